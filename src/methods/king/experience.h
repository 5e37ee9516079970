/* The counts by single age that a graduation works on. */
#ifndef METHODS_KING_EXPERIENCE_H
#define METHODS_KING_EXPERIENCE_H

#include "counts/dataset.h"
#include "counts/observation.h"

/* The length of every array that is indexed by age. */
enum { AGE_SLOTS = MAX_AGE + 1 };

typedef struct {
    Range ages; /* the closed one-year classes; `last` is below `first` if there are none */
    double deaths[AGE_SLOTS];
    double population[AGE_SLOTS]; /* P */
    double at_risk[AGE_SLOTS];    /* P + D/2 */
    double q[AGE_SLOTS];          /* crude: D / (P + D/2), but at most 1 */
} Experience;

/* The observation's single ages, up to `last_age` at most. An age at which there was nobody shares the
 * counts of the neighbour that it joined. Warns of the ages at which q had to be capped. */
const Experience *experience_of(Arena *arena, const Observation *observation, int last_age, Notes *notes);

/* Those of `ages` that have counts. */
Range experience_within(const Experience *experience, Range ages);

/* The sum of one of its arrays over those of `ages` that have counts. */
double experience_sum(const Experience *experience, const double *values, Range ages);

static inline int age_count(Range ages)
{
    return ages.last < ages.first ? 0 : ages.last - ages.first + 1;
}

#endif
