/* Thullen's formulas. */
#include "methods/abridged/thullen.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Tables closer than this in l85 / l75 are in effect one point. */
static const double least_spread = 0.02;

Alpha thullen_alpha_at(const ThullenRules *rules, int age)
{
    return age >= rules->old_from ? ALPHA_OLD : age >= rules->slope_from ? ALPHA_SLOPE : ALPHA_ONE;
}

double thullen_delta(double below, double above)
{
    return (above - below) / 10;
}

double thullen_extend(double inner, double edge)
{
    return inner > 0 ? fmin(edge * edge / inner, 1) : edge;
}

double thullen_alpha(Alpha alpha, double mean_q, double delta)
{
    return alpha == ALPHA_ONE ? 1 : 1 + 2 * delta * (alpha == ALPHA_OLD ? 1 + mean_q : 1);
}

double thullen_child_alpha(const ThullenRules *rules, double child_q, double next_q)
{
    return 1 - (rules->child_weights.items[0] * child_q - rules->child_weights.items[1] * next_q);
}

double thullen_survival(double alpha, double mean_q, int years)
{
    return alpha * mean_q > 1 ? 0 : pow(1 - alpha * mean_q, years);
}

double thullen_e75(const ThullenRules *rules, double ten_year_survival)
{
    return rules->e75_intercept + rules->e75_slope * ten_year_survival;
}

double thullen_un_e85(const ThullenRules *rules, double l85)
{
    size_t band = 0;
    while (band < rules->un_limits.count && l85 < rules->un_limits.items[band])
        band++;
    return rules->un_factors.items[band];
}

size_t thullen_refit(Arena *arena, const double *ten_year_survival, const double *e75, size_t count,
                     ThullenRules *rules)
{
    double *x = NEW(arena, double, count), *y = NEW(arena, double, count), unused[4];
    size_t used = 0;
    for (size_t i = 0; i < count; i++)
        if (isfinite(ten_year_survival[i]) && isfinite(e75[i])) {
            x[used] = ten_year_survival[i];
            y[used++] = e75[i];
        }
    if (used < 2 || gsl_stats_max(x, 1, used) - gsl_stats_min(x, 1, used) < least_spread)
        return 0;
    gsl_fit_linear(x, 1, y, 1, used, &rules->e75_intercept, &rules->e75_slope, &unused[0], &unused[1],
                   &unused[2], &unused[3]);
    gsl_stats_minmax(&rules->e75_least, &rules->e75_most, y, 1, used);
    return used;
}
