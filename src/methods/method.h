/* A method turns an observation into a life table. It is numerics alone: no I/O, no language, no state
 * outside its arena, and so safe on any thread. GSL's aborting error handler is off in the program. */
#ifndef METHODS_METHOD_H
#define METHODS_METHOD_H

#include "base/parameter.h"
#include "methods/life_table.h"

typedef struct {
    bool ran;
    Note lack; /* if it did not: what the data lack, as a sentence. No key if it was not asked for */
    LifeTable table;
    Notes notes;        /* what it capped, extended or fell back on; these need not name method or sex */
    const void *detail; /* for the method's own chapter; its header declares the type */
} MethodResult;

typedef struct {
    const char *id;              /* in `methods =` and the CSV files, and the name of its config section */
    const char *name_key;        /* of the wording of its name */
    const Parameter *parameters; /* NULL for none. Each can be set for one sex */
    size_t options_size;
    /* Fills the zeroed `result` and returns true, or sets its `lack` and returns false. */
    bool (*run)(Arena *arena, const Observation *observation, const void *options, MethodResult *result);
} Method;

/* `return LACKS(arena, result, key, values...);` */
#define LACKS(arena, result, ...) ((result)->lack = NOTE_OF(arena, __VA_ARGS__), false)

extern const Method method_crude, method_zeuner, method_boeckh, method_gruetter, method_king, method_makeham,
    method_thullen, method_wiesler, method_reed_merrell, method_king_abridged, method_wales_1951,
    method_chiang, method_whittaker;

/* The registry, in the order of the output. */
size_t method_count(void);
const Method *method_at(size_t position);
size_t method_position(const Method *method);

/* Runs a method, with its defaults if `options` is NULL, and refuses a table that is not sound. */
MethodResult method_run(Arena *arena, const Method *method, const Observation *observation,
                        const void *options);

#endif
