/* Observations for tests of the methods. */
#ifndef SUPPORT_COUNTS_H
#define SUPPORT_COUNTS_H

#include "counts/observation.h"
#include "support/testing.h"

/* Single ages from 0 to count - 1, the last open, whose crude q are exactly `q`, from `births` a year. */
Observation observation_with_q(const double *q, size_t count, double births, Sex sex);

#endif
