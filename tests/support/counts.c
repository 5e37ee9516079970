/* Observations for tests of the methods. */
#include "support/counts.h"

Observation observation_with_q(const double *q, size_t count, double births, Sex sex)
{
    int *age = NEW(test_arena(), int, count);
    double *deaths = NEW(test_arena(), double, count), *population = NEW(test_arena(), double, count);
    for (size_t x = 0; x < count; x++) {
        age[x] = (int)x;
        deaths[x] = births * q[x];
        population[x] = births - deaths[x] / 2;
        births -= deaths[x];
    }
    return (Observation){.sex = sex,
                         .years = 1,
                         .count = count,
                         .age = age,
                         .deaths = deaths,
                         .population = population,
                         .last_age = RANGE_OPEN};
}
