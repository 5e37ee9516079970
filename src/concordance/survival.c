/* Survival through a row of n years is 1 - q, p, l'/l, 1 - d/l, or by e = a + survival (n - a + e'), where
 * the prime marks the next row and a is the time that the dying live in the row. */
#include "concordance/survival.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { MAX_ROWS = 200 };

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

/* In a class, as if each of its years had the same q. */
double years_of_dying(const LifeRow *row, double survival)
{
    if (row->width == 1 || !(survival < 1 - 1e-6))
        return row->width / 2.0;
    const double left = fmax(survival, 0), yearly_q = 1 - pow(left, 1.0 / row->width);
    return (years_lived(1, 1 - left, yearly_q, row->width) - row->width * left) / (1 - left);
}

/* Infants die early in their year, and children early in 1-4. In other classes, tables assume anything
 * from an even spread of the deaths to a rising q. */
double expectation_slack(const LifeRow *row, double survival)
{
    const double share = row->age == 0 ? 0.45 : row->width == 1 ? 0 : row->age == 1 ? 0.25 : 0.08;
    return fabs(1 - survival) * (share * row->width + row->width / 2.0 - years_of_dying(row, survival));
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
    const double l = entry_is_printed(at->cell[PRINTED_L]) ? at->cell[PRINTED_L]->printed : living;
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

/* Each row's d and q imply a radix; their median withstands a slip. Without q, all d add up to it. */
static double radix_from_deaths(const PrintedLife *life)
{
    double implied[MAX_ROWS], sum = 0, share = 1;
    size_t count = 0;
    for (size_t row = 0; row < life->count && count < MAX_ROWS; row++) {
        const double deaths = years_of_d(life, row) * life->rows[row].cell[PRINTED_D]->printed;
        const PrintedColumn source = source_column(life, row);
        const double survival = source < PRINTED_L ? survival_estimate(life, row, source, NAN).value : NAN;
        if (deaths > 0 && share > 0 && survival < 1)
            implied[count++] = deaths / (share * (1 - survival));
        sum += deaths > 0 ? deaths : 0;
        share *= survival;
    }
    if (count == 0)
        return sum > 0 ? sum : RADIX;
    const double median = gsl_stats_median(implied, 1, count), power = pow(10, round(log10(median)));
    return fabs(median / power - 1) < 0.02 ? power : median;
}

double printed_radix(const PrintedLife *life)
{
    const Entry *first = life->rows[0].cell[PRINTED_L];
    if (entry_is_printed(first))
        return first->value.as[AS_MENDED];
    return life->choices.radix > 0 ? life->choices.radix : radix_from_deaths(life);
}
