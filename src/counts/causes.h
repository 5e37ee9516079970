/* Deaths by cause, pooled over the same areas, years and weights as an observation. */
#ifndef COUNTS_CAUSES_H
#define COUNTS_CAUSES_H

#include "counts/counts.h"

typedef struct CauseCounts CauseCounts;

/* Indexes a dataset that was read with `by_cause`, and matches its areas to those of `counts`. If it is the
 * file of the study's deaths, what the config says of their ages and years holds for it too. A cause that
 * has no row for an age, a sex or an area had no deaths there, and a note says so. NULL on failure. */
const CauseCounts *cause_counts_new(Arena *arena, const Counts *counts, const Dataset *dataset, Error *error);

/* On the file's own classes: class i runs from age[i] up to age[i + 1], and the last is open. Ages without a
 * row come as single ages, so causes can differ in their classes: take the ages that all have. */
typedef struct {
    size_t count;
    const int *age;
    const double *deaths;
} CauseDeaths;

/* Pools the cause at this position of the dataset's list, with unknown ages spread. Notes and `problem` are
 * as in counts_observe. Any number of threads may call it at once. */
bool cause_counts_observe(Arena *arena, const CauseCounts *causes, Selection selection, size_t cause,
                          CauseDeaths *deaths, Notes *notes, Note *problem);

#endif
