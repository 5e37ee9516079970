/* Made-up populations and checks for the tests of Makeham's formula and the abridged methods. */
#ifndef SUPPORT_MORTALITY_H
#define SUPPORT_MORTALITY_H

#include "methods/method.h"
#include "support/counts.h"

/* Ages 0 to `open_age` of a stationary population with a smooth mortality like Europe's in 1950, times
 * `level`. Its counts may be changed through `(double *)`. */
Observation model_population(double level, double births, int open_age, Sex sex);

/* The same with Poisson deaths, and at least one in the open class. */
Observation with_random_deaths(Observation observation, uint64_t *seed);

Observation from_age(Observation observation, int age);

/* Runs a method with settings such as "form=series;refit=square" over its defaults. */
MethodResult run_with(const Method *method, const Observation *observation, const char *settings);

/* The method ran, and q, l, d, L, T and e are possible and agree with each other. */
void assert_consistent(const MethodResult *result);

bool has_note(const MethodResult *result, const char *key);

#endif
