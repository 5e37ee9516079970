/* Whittaker-Henderson smoothing of log death rates as a penalised Poisson likelihood. The log rates θ
 * minimise 2 Σ (P exp θ - D θ) + λ Σ (Δ^order θ)² so an age without deaths counts like any other. */
#ifndef METHODS_WHITTAKER_SMOOTHING_H
#define METHODS_WHITTAKER_SMOOTHING_H

#include "methods/whittaker/band.h"

/* The arrays are indexed by age. */
typedef struct {
    double lambda;
    double rate[AGE_SLOTS];
    double leverage[AGE_SLOTS]; /* the part of a degree of freedom that the curve takes at this age */
} Smoothing;

/* `ages` have counts and are more than `order`, which is at most MOST_BANDS. A `lambda` of NAN is chosen by
 * restricted maximum likelihood. False if the fit does not converge. */
bool smooth_rates(const Experience *experience, Range ages, int order, double lambda, Smoothing *smoothing);

#endif
