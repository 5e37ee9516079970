/* Newton's method for the log rates at one λ, inside a search for the λ with the best restricted likelihood.
 */
#include "methods/whittaker/smoothing.h"

#include <gsl/gsl_min.h>
#include <math.h>

enum { MOST_STEPS = 200, LEAST_POWER = -2, MOST_POWER = 9 /* of ten, for λ */ };
static const double TOLERANCE = 1e-8;       /* on a log rate */
static const double POWER_TOLERANCE = 1e-4; /* on log10 λ */

/* Arrays count from the first smoothed age. Each fit starts from the log rates of the one before. */
typedef struct {
    const double *deaths, *population;
    int count, order;
    double weights[MOST_BANDS + 1]; /* of a difference: 1, -2, 1 */
    Band penalty;                   /* Δ'Δ */
    Band curvature;                 /* diag(expected) + λ Δ'Δ, factored */
    double log_rate[AGE_SLOTS], expected[AGE_SLOTS];
    bool failed;
} Problem;

static void set_penalty(Problem *problem)
{
    double *weights = problem->weights;
    weights[0] = 1;
    for (int k = 1; k <= problem->order; k++)
        weights[k] = -weights[k - 1] * (problem->order - k + 1) / k;
    problem->penalty = (Band){.size = problem->count, .bands = problem->order};
    for (int i = 0; i + problem->order < problem->count; i++)
        for (int j = 0; j <= problem->order; j++)
            for (int k = j; k <= problem->order; k++)
                problem->penalty.at[i + j][k - j] += weights[j] * weights[k];
}

static double difference(const Problem *problem, int first)
{
    double sum = 0;
    for (int k = 0; k <= problem->order; k++)
        sum += problem->weights[k] * problem->log_rate[first + k];
    return sum;
}

static bool find_step(Problem *problem, double lambda, double *step)
{
    for (int i = 0; i < problem->count; i++) {
        problem->expected[i] = problem->population[i] * exp(problem->log_rate[i]);
        step[i] = problem->deaths[i] - problem->expected[i];
        for (int k = 0; k <= problem->order; k++)
            problem->curvature.at[i][k] = lambda * problem->penalty.at[i][k];
        problem->curvature.at[i][0] += problem->expected[i];
    }
    for (int i = 0; i + problem->order < problem->count; i++) {
        const double pull = lambda * difference(problem, i);
        for (int k = 0; k <= problem->order; k++)
            step[i + k] -= pull * problem->weights[k];
    }
    if (!band_factor(&problem->curvature))
        return false;
    band_solve(&problem->curvature, step);
    return true;
}

/* A step is shortened to move no log rate by more than 1, which makes sure that it improves the fit. */
static bool fit(Problem *problem, double lambda)
{
    double step[AGE_SLOTS] = {0};
    for (int steps = 0; steps < MOST_STEPS && find_step(problem, lambda, step); steps++) {
        double longest = 0;
        for (int i = 0; i < problem->count; i++)
            longest = fabs(step[i]) <= longest ? longest : fabs(step[i]);
        if (longest < TOLERANCE)
            return true;
        const double share = longest > 1 ? 1 / longest : 1;
        for (int i = 0; i < problem->count; i++)
            problem->log_rate[i] += share * step[i];
    }
    return false;
}

/* Minus twice the log of the restricted likelihood in Laplace's approximation, but for a constant:
 *     deviance + λ Σ (Δθ)² + ln det(diag(expected) + λ Δ'Δ) - (n - order) ln λ */
static double criterion(double power, void *data)
{
    Problem *problem = data;
    const double lambda = pow(10, power);
    if (!fit(problem, lambda)) {
        problem->failed = true;
        return 0;
    }
    double sum = band_log_determinant(&problem->curvature) - (problem->count - problem->order) * log(lambda);
    for (int i = 0; i < problem->count; i++) {
        const double deaths = problem->deaths[i], expected = problem->expected[i];
        sum += 2 * (expected - deaths + (deaths > 0 ? deaths * log(deaths / expected) : 0));
        if (i + problem->order < problem->count)
            sum += lambda * difference(problem, i) * difference(problem, i);
    }
    return sum;
}

/* Brent's method around a whole power whose criterion, values[1], is below that of its two neighbours. */
static double refine_power(Problem *problem, int power, const double values[3])
{
    gsl_function function = {criterion, problem};
    gsl_min_fminimizer *search = allocated(gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent));
    gsl_min_fminimizer_set_with_values(search, &function, power, values[1], power - 1, values[0], power + 1,
                                       values[2]);
    for (int steps = 0; steps < MOST_STEPS && search->x_upper - search->x_lower > POWER_TOLERANCE; steps++)
        if (gsl_min_fminimizer_iterate(search) != 0)
            break;
    const double best = search->x_minimum;
    gsl_min_fminimizer_free(search);
    return best;
}

/* The criterion can have several minima, so every power of ten is tried first, from the stiffest curve down
 * and for as long as the fit converges. */
static double best_lambda(Problem *problem)
{
    double values[MOST_POWER - LEAST_POWER + 1] = {0};
    const int top = MOST_POWER - LEAST_POWER;
    int best = top, lowest = top;
    for (int i = top; i >= 0; i--) {
        values[i] = criterion(LEAST_POWER + i, problem);
        if (problem->failed)
            break;
        lowest = i;
        best = values[i] < values[best] ? i : best;
    }
    problem->failed = false;
    const bool inside = best > lowest && best < top && values[best] < values[best - 1];
    return pow(10,
               inside ? refine_power(problem, LEAST_POWER + best, values + best - 1) : LEAST_POWER + best);
}

bool smooth_rates(const Experience *experience, Range ages, int order, double lambda, Smoothing *smoothing)
{
    Problem problem = {.deaths = experience->deaths + ages.first,
                       .population = experience->population + ages.first,
                       .count = age_count(ages),
                       .order = order};
    set_penalty(&problem);
    problem.curvature = problem.penalty;
    for (int i = 0; i < problem.count; i++)
        problem.log_rate[i] = log((problem.deaths[i] + 0.1) / problem.population[i]);
    smoothing->lambda = isnan(lambda) ? best_lambda(&problem) : lambda;
    if (problem.failed || !fit(&problem, smoothing->lambda))
        return false;
    band_inverse_diagonal(&problem.curvature, smoothing->leverage + ages.first);
    for (int i = 0; i < problem.count; i++) {
        smoothing->rate[ages.first + i] = exp(problem.log_rate[i]);
        smoothing->leverage[ages.first + i] *= problem.expected[i];
    }
    return true;
}
