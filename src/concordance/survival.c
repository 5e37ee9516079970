/* Survival through a row of n years is 1 - q, p, l'/l, 1 - d/l, or by e = a + survival (n - a + e'), where
 * the prime marks the next row and a is the time that the dying live in the row. */
#include "concordance/survival.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

enum { MAX_ROWS = 200, FIRST_RISING_AGE = 30 };
#define CHILDHOOD_FALL 0.65 /* of the force of mortality from year to year, below age 5 */
#define INFANT_SLACK 0.45   /* years */
#define CLASS_SLACK 0.05    /* of the width */

bool estimates_agree(Estimate a, Estimate b)
{
    return fabs(a.value - b.value) <= (a.error + b.error) * (1 + 1e-7);
}

static double years_of_q(const PrintedLife *life, size_t row)
{
    return life->conventions.yearly_q && life->rows[row].width > 0 ? life->rows[row].width : 1;
}

double years_of_d(const PrintedLife *life, size_t row)
{
    return life->conventions.yearly_d && life->rows[row].width > 0 ? life->rows[row].width : 1;
}

/* A table may give q per mille and p as a fraction. */
static double scale_of(const PrintedLife *life, PrintedColumn column)
{
    if (column == PRINTED_Q)
        return life->conventions.per;
    const double middle = life->rows[life->count / 2].cell[PRINTED_P]->printed;
    return middle > life->conventions.per / 10 ? life->conventions.per : 1;
}

double survival_from_figure(const PrintedLife *life, size_t row, PrintedColumn column, double figure)
{
    const double share = figure / scale_of(life, column), p = column == PRINTED_Q ? 1 - share : share;
    return p > 0 ? pow(p, years_of_q(life, row)) : p;
}

double figure_from_survival(const PrintedLife *life, size_t row, PrintedColumn column, double survival)
{
    const double p = survival > 0 ? pow(survival, 1 / years_of_q(life, row)) : survival;
    return scale_of(life, column) * (column == PRINTED_Q ? 1 - p : p);
}

/* With the force of mortality changing by the factor `rise` from each year of the row to the next. */
static double dying_under(double rise, int width, double survival)
{
    double sum = 0, years = 0, living = 1;
    for (int year = 0; year < width; year++)
        sum += pow(rise, year);
    for (int year = 0; year < width; year++) {
        const double dying = living * (1 - pow(fmax(survival, 0), pow(rise, year) / sum));
        years += dying * (year + 0.5);
        living -= dying;
    }
    return years / (1 - living);
}

double years_of_dying(const LifeRow *row, double survival)
{
    if (row->width <= 1 || !(survival < 1 - 1e-6))
        return row->width / 2.0;
    const double rise = row->age < 5 ? CHILDHOOD_FALL : row->age < FIRST_RISING_AGE ? 1 : YEARLY_RISE;
    return dying_under(rise, row->width, survival);
}

/* Infants die early in their year. In classes, tables assume anything from an even spread of the deaths to
 * the same q in each year, or they know the single ages. */
double expectation_slack(const LifeRow *row, double survival)
{
    if (row->width <= 1 || !(survival < 1 - 1e-6))
        return row->age == 0 ? INFANT_SLACK * fabs(1 - survival) : 0;
    const double a = years_of_dying(row, survival);
    const double spread = fmax(fabs(row->width / 2.0 - a), fabs(dying_under(1, row->width, survival) - a));
    return (1 - survival) * (spread + CLASS_SLACK * row->width + (row->age == 0 ? INFANT_SLACK : 0));
}

static Estimate from_expectation(const PrintedLife *life, size_t row)
{
    const LifeRow *at = &life->rows[row];
    const double half = life->conventions.curtate ? 0.5 : 0;
    const double e = at->cell[PRINTED_E]->printed + half, next = at[1].cell[PRINTED_E]->printed + half;
    double a = at->width / 2.0;
    a = years_of_dying(at, (e - a) / (at->width - a + next));
    const double ahead = at->width - a + next, survival = (e - a) / ahead;
    const double tolerance = life->choices.tolerance_e * entry_unit(at->cell[PRINTED_E]);
    return (Estimate){survival, (tolerance + expectation_slack(at, survival)) / ahead};
}

Estimate survival_estimate(const PrintedLife *life, size_t row, PrintedColumn column, double living)
{
    const LifeRow *at = &life->rows[row];
    const Entry *entry = at->cell[column];
    const bool is_last = row + 1 == life->count;
    if (!entry_is_printed(entry) || at->width == 0 ||
        (is_last && (column == PRINTED_L || column == PRINTED_E)))
        return (Estimate){NAN, NAN};
    if (column == PRINTED_E)
        return from_expectation(life, row);
    if (column == PRINTED_Q || column == PRINTED_P) {
        const double survival = survival_from_figure(life, row, column, entry->printed);
        return (Estimate){
            survival,
            fabs(survival_from_figure(life, row, column, entry->printed + entry_unit(entry) / 4) - survival) *
                2};
    }
    const double l = entry_is_printed(at->cell[PRINTED_L]) ? entry_trusted(at->cell[PRINTED_L]) : living;
    const double tolerance = life->choices.tolerance_l * entry_unit(entry);
    if (l <= 0)
        return (Estimate){0, 1};
    if (column == PRINTED_L)
        return (Estimate){at[1].cell[PRINTED_L]->printed / l, tolerance / l};
    return (Estimate){1 - years_of_d(life, row) * entry->printed / l, years_of_d(life, row) * tolerance / l};
}

PrintedColumn source_column(const PrintedLife *life, size_t row)
{
    PrintedColumn column = PRINTED_Q;
    while (column < PRINTED_COUNT && isnan(survival_estimate(life, row, column, 1).value))
        column++;
    return column;
}

static double as_power_of_ten(double radix)
{
    const double power = pow(10, round(log10(radix)));
    return fabs(radix / power - 1) < 0.02 ? power : NAN;
}

/* Each row's d and q imply its l, and so a radix by the q above it and another by the d above it. A slip
 * spoils only one of the two, so a round number near the middle of them all is taken. Without q, all d add up
 * to the radix. */
static double radix_from_deaths(const PrintedLife *life)
{
    double implied[2 * MAX_ROWS], sum = 0, share = 1;
    size_t count = 0;
    for (size_t row = 0; row < life->count && row < MAX_ROWS; row++) {
        const double deaths = years_of_d(life, row) * entry_trusted(life->rows[row].cell[PRINTED_D]);
        const PrintedColumn source = source_column(life, row);
        const double survival = source < PRINTED_L ? survival_estimate(life, row, source, NAN).value : NAN;
        if (deaths > 0 && share > 0 && survival < 1) {
            implied[count++] = deaths / (1 - survival) / share;
            implied[count++] = deaths / (1 - survival) + sum;
        }
        sum += deaths > 0 ? deaths : 0;
        share *= survival;
    }
    if (count == 0)
        return sum > 0 ? sum : RADIX;
    gsl_sort(implied, 1, count);
    const double lower = implied[count / 3], upper = implied[count - 1 - count / 3];
    const double round_radix = fmax(as_power_of_ten(lower), as_power_of_ten(upper));
    return isnan(round_radix) ? implied[count / 2] : round_radix;
}

double printed_radix(const PrintedLife *life)
{
    const Entry *first = life->rows[0].cell[PRINTED_L];
    if (entry_is_printed(first))
        return first->value.as[AS_MENDED];
    return life->choices.radix > 0 ? life->choices.radix : radix_from_deaths(life);
}
