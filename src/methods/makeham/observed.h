/* The observed q that Willigens graduated, and his treatment of the ages below the formula's. All arrays are
 * indexed by age. */
#ifndef METHODS_MAKEHAM_OBSERVED_H
#define METHODS_MAKEHAM_OBSERVED_H

#include "methods/makeham/makeham.h"

/* D / (P + D/2) for the observation's single ages, from its first age on. It can exceed 1.
 *
 * With `nearest_birthday`, those aged x are the mean of the two birth cohorts that are x - 1 and x on
 * 1 January, and their deaths are the mean of these cohorts' deaths in the year. Ages 0 and 1, which would
 * take in infant deaths, and the first and last single age stay as they are. */
double *makeham_observed_q(Arena *arena, const Observation *observation, bool nearest_birthday);

/* The value for an age below `formula_from`: observed, the five-point mean of q, or y less the five-point
 * mean of y - q. Where `observed_ages` lack one of the five, it is the observed value. Never negative. */
double makeham_young_q(const double *observed, Range observed_ages, MakehamConstants constants,
                       const MakehamOptions *options, int age);

#endif
