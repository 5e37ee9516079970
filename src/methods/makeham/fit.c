/* Least squares for a and b1 (equation 4), the correction of c (equation 6), bracketing and bisection. */
#include "methods/makeham/fit.h"

#include "counts/dataset.h"

#include <gsl/gsl_fit.h>
#include <math.h>

enum { MAX_STEPS = 100, MAX_REFITS = 50 };

int makeham_terms(const MakehamOptions *options, int age)
{
    if (options->form == FORM_STEPWISE)
        return makeham_terms_at(options->term_ages, age);
    return options->form == FORM_SERIES ? MAKEHAM_TERMS : MAKEHAM_CLOSED;
}

/* Fits a + b1 c^x to q, after taking from q what the terms after the first, up to `terms`, give under the
 * `earlier` constants. With one term that is nothing; with two it is -b2 c^(2x). */
static MakehamConstants fit_line(const double *q, Range ages, MakehamConstants earlier, int terms)
{
    double power[MAX_AGE + 1], value[MAX_AGE + 1];
    size_t count = 0;
    for (int age = ages.first; age <= ages.last; age++, count++) {
        power[count] = pow(earlier.c, age);
        value[count] = q[age] - (makeham_q(earlier, age, terms) - makeham_q(earlier, age, 1));
    }
    MakehamConstants fitted = {.c = earlier.c};
    double unused[4];
    gsl_fit_linear(power, 1, value, 1, count, &fitted.a, &fitted.b1, &unused[0], &unused[1], &unused[2],
                   &unused[3]);
    return fitted;
}

static MakehamConstants constants_for(const double *q, const MakehamOptions *options, double c)
{
    const Range longer = {options->fit_ages.first, options->refit_to};
    MakehamConstants constants = fit_line(q, options->fit_ages, (MakehamConstants){.c = c}, 1);
    if (options->refit == REFIT_SQUARE)
        return fit_line(q, longer, constants, 2);
    for (int round = 0; options->refit == REFIT_ALL && round < MAX_REFITS; round++) {
        const double before = constants.b1;
        constants = fit_line(q, longer, constants, MAKEHAM_CLOSED);
        if (fabs(constants.b1 - before) <= 1e-13 * fabs(before))
            break;
    }
    return constants;
}

/* lambda = c sum((q - y) x R) / sum((x R)^2) */
static double correction(const double *q, const MakehamOptions *options, MakehamConstants constants)
{
    double products = 0, squares = 0;
    for (int age = options->fit_ages.first; age <= options->correction_to; age++) {
        const int terms = makeham_terms(options, age);
        const double slope = age * makeham_r(constants, age, terms);
        products += (q[age] - makeham_q(constants, age, terms)) * slope;
        squares += slope * slope;
    }
    return constants.c * products / squares;
}

/* Adding lambda alone creeps towards c from one side, since a and b1 take up most of each correction. So the
 * multiple of lambda doubles until its sign turns, and from then on the interval is halved. */
MakehamOutcome makeham_fit(Arena *arena, const double *q, const MakehamOptions *options, MakehamSteps *steps)
{
    double c = options->start_c, too_small = NAN, too_large = NAN;
    bool bracketed = false;
    for (int step = 0; step < MAX_STEPS; step++) {
        const MakehamConstants constants = constants_for(q, options, c);
        if (!(constants.b1 > 0 && constants.a < 1))
            return MAKEHAM_NO_RISE;
        const double lambda = correction(q, options, constants);
        if (!isfinite(lambda))
            return MAKEHAM_NO_C;
        APPEND(arena, *steps, (MakehamStep){constants, lambda, bracketed});

        *(lambda > 0 ? &too_small : &too_large) = c;
        bracketed = !isnan(too_small) && !isnan(too_large);
        const double next = bracketed ? (too_small + too_large) / 2 : c + ldexp(lambda, step);
        if (lambda == 0 || (bracketed && fabs(too_large - too_small) <= options->c_tolerance))
            return MAKEHAM_FITTED;
        if ((c <= MAKEHAM_LEAST_C && next < c) || (c >= MAKEHAM_MOST_C && next > c))
            return MAKEHAM_NO_C;
        c = fmin(fmax(next, MAKEHAM_LEAST_C), MAKEHAM_MOST_C);
    }
    return MAKEHAM_NO_C;
}
