/* The method `whittaker`: smoothed log rates, closed by King's tail and judged by his tests. */
#ifndef METHODS_WHITTAKER_WHITTAKER_H
#define METHODS_WHITTAKER_WHITTAKER_H

#include "methods/king/graduation.h"

typedef struct {
    double lambda; /* NAN: by restricted maximum likelihood */
    int order;
    Range main_ages; /* at which the table takes the smoothed values; below them it is crude */
    GraduationOptions graduation;
} WhittakerOptions;

OptionFault whittaker_fault(const WhittakerOptions *options);

/* The result's `detail`. */
typedef struct {
    Graduation graduation; /* stays first */
    Range main_ages;       /* as far as they have counts */
    int order;
    double lambda;
    bool lambda_is_set;
    double constants; /* how many the curve is worth: the trace of its hat matrix */
} WhittakerDetail;

#endif
