/* Finds Makeham's constants as Willigens did: a and b1 by least squares on q for a given c, and c by
 * correcting it until the correction vanishes. */
#ifndef METHODS_MAKEHAM_FIT_H
#define METHODS_MAKEHAM_FIT_H

#include "methods/makeham/makeham.h"

#define MAKEHAM_LEAST_C 1.01
#define MAKEHAM_MOST_C 1.3

typedef enum {
    MAKEHAM_FITTED,
    MAKEHAM_NO_RISE, /* q does not rise over the fitted ages */
    MAKEHAM_NO_C     /* the correction leads out of the bounds on c */
} MakehamOutcome;

/* `q` is indexed by age, and covers the options' ages. Appends each trial to `steps`; the last is the result.
 */
MakehamOutcome makeham_fit(Arena *arena, const double *q, const MakehamOptions *options, MakehamSteps *steps);

#endif
