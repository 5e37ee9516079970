/* From an abridged table's survivors to its expectation of life (Thullen, section 5). */
#ifndef METHODS_ABRIDGED_CLOSURE_H
#define METHODS_ABRIDGED_CLOSURE_H

#include "methods/abridged/abridged.h"

enum { E75_AGE = 75, E75_UPPER_AGE = 85 };

/* The years lived in a closed class from `l` down to `next_l`, by formula 10 or by formula 8's trapezoid. */
double class_years_lived(YearsLived formula, double l, double next_l, double mean_q, int width);

/* Fills L, T and e of an open table that has its l and d. `mean_q` is for each closed row, and `open_e` is
 * P / D of the open one. Returns the closure that was used, with a note if it is not the one asked for. */
Closure abridged_close(Arena *arena, LifeTable *table, const double *mean_q, double open_e,
                       const AbridgedOptions *options, Notes *notes);

#endif
