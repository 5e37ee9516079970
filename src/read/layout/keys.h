/* Translates the labels of an axis into the keys of facts. */
#ifndef READ_LAYOUT_KEYS_H
#define READ_LAYOUT_KEYS_H

#include "read/layout/selection.h"
#include "read/tally/facts.h"

#define KEY_LEFT_OUT UINT32_MAX
#define KEY_NOT_UNDERSTOOD (UINT32_MAX - 1)

typedef enum { KEYS_FOUND, KEYS_LEFT_OUT, KEYS_REFUSED } KeysOutcome;

typedef struct {
    const Axis *axis;
    size_t slot;    /* among a fact's keys; KEY_COUNT if the axis only selects */
    uint32_t *keys; /* for each label */
} Translation;

bool translate_axis(Labels *labels, Facts *facts, Conditions conditions, const Table *table, const Axis *axis,
                    Translation *translation);

/* The key of a sex, by the config's `male` and `female`, by its words, or as the codes 1 and 2. */
uint32_t sex_key_of(Labels *labels, Facts *facts, Cell cell);

/* Sets the error for a label that was not understood. Always false. */
bool refuse_label(Labels *labels, const Axis *axis, Cell cell, Place place);

#endif
