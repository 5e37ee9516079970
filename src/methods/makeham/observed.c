/* Age at nearest birthday, and the smoothing of the young ages. */
#include "methods/makeham/observed.h"

#include <math.h>

/* The deaths in the year of the cohort that reaches `age` in it, and its number on 1 January. */
typedef struct {
    double deaths, living;
} Cohort;

static Cohort cohort_from_triangles(const Triangles *triangles, int age)
{
    const double deaths = triangles->upper[age - 1] + triangles->lower[age];
    return (Cohort){deaths, triangles->stock[age] + deaths};
}

/* Without triangles, a cohort has half of each of the two ages that it passes through. */
static Cohort cohort_from_ages(const Observation *observation, int age)
{
    const size_t index = (size_t)(age - observation->age[0]);
    const double deaths = (observation->deaths[index - 1] + observation->deaths[index]) / 2;
    return (Cohort){deaths,
                    (observation->population[index - 1] + observation->population[index]) / 2 + deaths / 2};
}

static double nearest_birthday_q(const Observation *observation, int age)
{
    const Triangles *triangles = observation->triangles;
    const bool counted = triangles != NULL && (size_t)age + 1 < triangles->count &&
                         triangles->stock[age] + triangles->stock[age + 1] > 0;
    double deaths = 0, living = 0;
    for (int reached = age; reached <= age + 1; reached++) {
        const Cohort cohort =
            counted ? cohort_from_triangles(triangles, reached) : cohort_from_ages(observation, reached);
        deaths += cohort.deaths;
        living += cohort.living;
    }
    return deaths / living;
}

double *makeham_observed_q(Arena *arena, const Observation *observation, bool nearest_birthday)
{
    const int first = observation->age[0], end = observation_single_until(observation);
    double *q = NEW(arena, double, (size_t)end + 1);
    for (int age = first; age < end; age++)
        q[age] = nearest_birthday && age > 1 && age > first && age + 1 < end
                     ? nearest_birthday_q(observation, age)
                     : observation_q(observation, (size_t)(age - first));
    return q;
}

double makeham_young_q(const double *observed, Range observed_ages, MakehamConstants constants,
                       const MakehamOptions *options, int age)
{
    if (age < options->smooth_from || age - 2 < observed_ages.first || age + 2 > observed_ages.last)
        return observed[age];
    double mean_q = 0, mean_y = 0;
    for (int near = age - 2; near <= age + 2; near++) {
        mean_q += observed[near] / 5;
        mean_y += makeham_q(constants, near, makeham_terms(options, near)) / 5;
    }
    if (age < options->blend_from)
        return mean_q;
    return fmax(0, makeham_q(constants, age, makeham_terms(options, age)) - (mean_y - mean_q));
}
