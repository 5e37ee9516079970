/* The causes of death that a config picks in [causes] and [cause.LABEL], and their deaths. */
#ifndef STUDY_CAUSES_H
#define STUDY_CAUSES_H

#include "counts/causes.h"
#include "methods/causes.h"
#include "study/inputs.h"

/* A row of the tables: one of the file's causes, or several added up. */
typedef struct {
    const char *name;     /* users' text */
    LIST(size_t) members; /* positions in the dataset's list; no two causes share one */
} Cause;

typedef struct {
    const Dataset *dataset;
    const CauseCounts *counts;
    LIST(Cause) chosen;
    Cause total; /* what adds up to all deaths; without members, the study's own deaths stand in */
    bool has_unknown_ages;
    Place place; /* of the choice, in the config */
} Causes;

extern const Section cause_sections[];

/* Reads the file, which is that of [deaths] unless another is named, and adds it to `inputs`. `*causes` is
 * NULL if the config has neither section. */
bool causes_load(Arena *arena, const Config *config, Inputs *inputs, const Causes **causes, Notes *notes,
                 Error *error);

typedef struct {
    CauseMix mix;  /* the chosen causes, then the rest; from the observation's first age on */
    Note lack;     /* if its key is set: why there is no mix */
    bool overlaps; /* that reason is that the causes exceed all deaths */
    Notes notes;
} PooledCauses;

/* `observation` holds the study's counts for the same selection. */
PooledCauses causes_pool(Arena *arena, const Causes *causes, Selection selection,
                         const Observation *observation);

#endif
