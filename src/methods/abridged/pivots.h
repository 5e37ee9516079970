/* The two abridged methods that rest on King's pivotal values. Each fills `survival` for the table's closed
 * classes that it covers, and leaves the others as they are. */
#ifndef METHODS_ABRIDGED_PIVOTS_H
#define METHODS_ABRIDGED_PIVOTS_H

#include "methods/abridged/classes.h"

/* 5p = p^(5 (1 + beta)), with p at the pivotal age x + 2 (Thullen, section 3c). */
void survival_by_wales_1951(Arena *arena, const Classes *classes, const AbridgedOptions *options,
                            double *survival);

/* King's survivors at the pivotal ages (section 3a), brought back to the classes' bounds by a cubic in ln l.
 */
void survival_by_king(Arena *arena, const Classes *classes, const AbridgedOptions *options, double *survival);

#endif
