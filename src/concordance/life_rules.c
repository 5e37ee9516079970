/* Follows a printed life table from its source column: p = 1 - q, l' = l p, d = l - l', and from the last row
 * upwards e = a + p (n - a + e'). That recursion does not suffer from the rounding of l at high ages. */
#include "concordance/survival.h"

#include <math.h>

#define NOBODY_LEFT (0.5 / RADIX) /* the share of survivors that rounds to none */
enum { EARLIEST_END = 80, HIGHEST_AGE = 120 };

typedef struct {
    Versions survival;
    double error; /* of the survival, from the rounding of its source */
} Step;

static Step step_through(const PrintedLife *life, size_t row)
{
    const LifeRow *at = &life->rows[row];
    const PrintedColumn source = source_column(life, row);
    if (source == PRINTED_COUNT)
        return (Step){versions_of(0), 0};
    const Versions l = at->cell[PRINTED_L]->value, figure = at->cell[source]->value;
    const Estimate estimate = survival_estimate(life, row, source, l.as[AS_MENDED]);
    Step step = {versions_of(estimate.value), estimate.error};
    for (Version v = 0; v < VERSION_COUNT; v++) {
        double *survival = &step.survival.as[v];
        if (source < PRINTED_L)
            *survival = survival_from_figure(life, row, source, figure.as[v]);
        else if (source == PRINTED_L)
            *survival = at[1].cell[PRINTED_L]->value.as[v] / l.as[v];
        else if (source == PRINTED_D)
            *survival = 1 - years_of_d(life, row) * figure.as[v] / l.as[v];
        *survival = fmin(fmax(*survival, 0), 1);
    }
    /* A figure that had to be replaced is known only as well as whatever replaced it. */
    const Entry *entry = at->cell[source];
    if (source < PRINTED_L && entry->status == STATUS_DIFFERS)
        step.error += fabs(survival_from_figure(life, row, source, entry->computed + entry->tolerance) -
                           step.survival.as[AS_MENDED]);
    return step;
}

static void follow_probabilities(PrintedLife *life, size_t row, Step step)
{
    const LifeRow *at = &life->rows[row];
    const PrintedColumn source = source_column(life, row);
    for (PrintedColumn column = PRINTED_Q; column <= PRINTED_P; column++) {
        Entry *entry = at->cell[column];
        Versions figures;
        for (Version v = 0; v < VERSION_COUNT; v++)
            figures.as[v] = figure_from_survival(life, row, column, step.survival.as[v]);
        const Entry *q = at->cell[PRINTED_Q];
        if (at->width == 0) {
            /* Some tables give an open class the q of one year, which only its p can check. */
            const double survival = survival_from_figure(life, row, column, entry->printed);
            if (!(survival > 0 && survival <= 1) || entry_follows(entry, figures, 0))
                entry_judge(entry, figures, 0, "rule.open_class");
            else if (column == PRINTED_P && entry_is_printed(q))
                entry_judge(
                    entry,
                    versions_of(figure_from_survival(
                        life, row, column, survival_from_figure(life, row, PRINTED_Q, entry_trusted(q)))),
                    0, "rule.p");
        } else if (column != source) {
            const double of_q = q->status == STATUS_DIFFERS ? q->tolerance : entry_unit(q) / 2;
            entry_judge(entry, figures,
                        of_q * figure_from_survival(life, row, PRINTED_P, 1) / life->conventions.per,
                        "rule.p");
        }
    }
}

static void follow_survivors(PrintedLife *life, size_t row, Step step)
{
    const LifeRow *at = &life->rows[row];
    const PrintedColumn source = source_column(life, row);
    const Versions l = at->cell[PRINTED_L]->value;
    const double years = years_of_d(life, row),
                 from_source = source < PRINTED_L ? l.as[AS_MENDED] * step.error : 0;
    Entry *d = at->cell[PRINTED_D];
    Versions next, deaths;
    for (Version v = 0; v < VERSION_COUNT; v++)
        next.as[v] = l.as[v] * step.survival.as[v];
    if (row + 1 < life->count) {
        Entry *entry = at[1].cell[PRINTED_L];
        if (source != PRINTED_L)
            entry_judge(entry, next,
                        life->choices.tolerance_l * entry_unit(entry) + from_source +
                            entry_doubt(at->cell[PRINTED_L]),
                        source == PRINTED_D ? "rule.l_from_d" : "rule.l");
        next = entry->value;
    }
    for (Version v = 0; v < VERSION_COUNT; v++)
        deaths.as[v] = (l.as[v] - next.as[v]) / years;
    if (source == PRINTED_D)
        return;
    /* Many tables end by letting all who are left die in the last row, whatever its q. */
    const double doubt =
        entry_doubt(at->cell[PRINTED_L]) + (row + 1 < life->count ? entry_doubt(at[1].cell[PRINTED_L]) : 0);
    const double tolerance = life->choices.tolerance_l * entry_unit(d) + (from_source + doubt) / years;
    const Versions all = versions_linear(0, 1 / years, l);
    if (row + 1 == life->count && !entry_follows(d, deaths, tolerance) && entry_follows(d, all, tolerance))
        deaths = all;
    entry_judge(d, deaths, tolerance, "rule.d");
    /* Without l in print, the author's own survivors are what his d leave. */
    if (row + 1 < life->count && !entry_is_printed(at[1].cell[PRINTED_L]) && entry_is_printed(d))
        at[1].cell[PRINTED_L]->value.as[AS_PRINTED] = l.as[AS_PRINTED] - years * d->printed;
}

/* e at `age` if the force of mortality goes on rising from what it is in the row `from`. */
static double extrapolated_expectation(const LifeRow *from, double survival, int age)
{
    double force = -log(survival) / from->width * pow(YEARLY_RISE, age + 0.5 - from->age - from->width / 2.0);
    double living = 1, e = 0.5;
    for (; age < HIGHEST_AGE; age++) {
        living *= exp(-force);
        e += living;
        force *= YEARLY_RISE;
    }
    return e;
}

/* The complete e of the last row where none is printed or chosen. */
static double closing_expectation(PrintedLife *life, const Step *steps)
{
    const size_t last = life->count - 1;
    const LifeRow *at = &life->rows[last];
    const double survival = steps[last].survival.as[AS_RECOMPUTED];
    const double share =
        at->cell[PRINTED_L]->value.as[AS_RECOMPUTED] / life->rows[0].cell[PRINTED_L]->value.as[AS_RECOMPUTED];
    const bool all_die_in_a_year =
        at->width == 0 && at[-1].width == 1 && at->age >= EARLIEST_END && share < 1e-3;
    if (all_die_in_a_year || (at->width > 0 && share * survival < NOBODY_LEFT))
        return at->width > 1 ? years_of_dying(at, survival) : 0.5;
    life->extrapolated = true;
    if (at->age + at->width < EARLIEST_END)
        return NAN;
    if (at->width == 0)
        return extrapolated_expectation(at - 1, steps[last - 1].survival.as[AS_RECOMPUTED], at->age);
    const double a = years_of_dying(at, survival);
    return a + survival * (at->width - a + extrapolated_expectation(at, survival, at->age + at->width));
}

static Versions expectation_before(const PrintedLife *life, size_t row, Versions survival)
{
    const LifeRow *at = &life->rows[row];
    const double half = life->conventions.curtate ? 0.5 : 0;
    Versions e;
    for (Version v = 0; v < VERSION_COUNT; v++) {
        const double a = years_of_dying(at, survival.as[v]), next = at[1].cell[PRINTED_E]->value.as[v] + half;
        e.as[v] = a - half + (survival.as[v] > 0 ? survival.as[v] * (at->width - a + next) : 0);
    }
    return e;
}

static void follow_expectation(PrintedLife *life, size_t row, Step step)
{
    const LifeRow *at = &life->rows[row];
    Entry *entry = at->cell[PRINTED_E];
    const double tolerance = life->choices.tolerance_e * entry_unit(entry) +
                             expectation_slack(at, step.survival.as[AS_MENDED]) +
                             entry_doubt(at[1].cell[PRINTED_E]) +
                             step.error * fmax(at->width + at[1].cell[PRINTED_E]->value.as[AS_MENDED], 0);
    Versions e = expectation_before(life, row, step.survival);
    /* An author who summed his rounded l followed the same recursion, with their ratio for p. */
    if (!entry_follows(entry, e, tolerance) && entry_is_printed(at->cell[PRINTED_L])) {
        const double ratio = at[1].cell[PRINTED_L]->printed / at->cell[PRINTED_L]->printed;
        const Versions from_l = expectation_before(life, row, versions_of(ratio));
        if (entry_follows(entry, from_l, tolerance))
            e = (Versions){{from_l.as[AS_PRINTED], from_l.as[AS_MENDED], e.as[AS_RECOMPUTED]}};
    }
    entry_judge(entry, e, tolerance, "rule.e");
}

static void close_table(PrintedLife *life, const Step *steps)
{
    Entry *entry = life->rows[life->count - 1].cell[PRINTED_E];
    const double half = life->conventions.curtate ? 0.5 : 0;
    if (entry_is_printed(entry)) {
        if (entry_follows(entry, versions_of(0.5 - half), 0))
            entry_judge(entry, versions_of(0.5 - half), 0, "rule.last_e");
        return;
    }
    const double chosen = life->choices.last_e;
    entry_judge(entry, versions_of(isnan(chosen) ? closing_expectation(life, steps) - half : chosen), 0,
                NULL);
}

static LifeTable recomputed_table(Arena *arena, const PrintedLife *life, const Step *steps)
{
    int *ages = NEW(arena, int, life->count);
    for (size_t row = 0; row < life->count; row++)
        ages[row] = life->rows[row].age;
    const LifeRow *last = &life->rows[life->count - 1];
    LifeTable table =
        life_table_new(arena, ages, life->count, last->width == 0 ? RANGE_OPEN : last->age + last->width);
    for (size_t row = 0; row < life->count; row++)
        table.q[row] = 1 - steps[row].survival.as[AS_RECOMPUTED];
    life_table_fill_survivors(&table);
    for (size_t row = life->count; row-- > 0;) {
        const double e =
            life->rows[row].cell[PRINTED_E]->value.as[AS_RECOMPUTED] + (life->conventions.curtate ? 0.5 : 0);
        table.e[row] = table.l[row] > 0 ? e : NAN;
        table.T[row] = table.l[row] > 0 ? table.l[row] * e : 0;
        table.L[row] = table.T[row] - (row + 1 < life->count ? table.T[row + 1] : 0);
    }
    return table;
}

void printed_life_complete(Arena *arena, PrintedLife *life)
{
    Step *steps = NEW(arena, Step, life->count);
    if (!entry_is_printed(life->rows[0].cell[PRINTED_L]))
        life->rows[0].cell[PRINTED_L]->value = versions_of(printed_radix(life));
    for (size_t row = 0; row < life->count; row++) {
        steps[row] = step_through(life, row);
        follow_probabilities(life, row, steps[row]);
        follow_survivors(life, row, steps[row]);
    }
    close_table(life, steps);
    for (size_t row = life->count - 1; row-- > 0;)
        if (source_column(life, row) != PRINTED_E)
            follow_expectation(life, row, steps[row]);
    life->table = recomputed_table(arena, life, steps);
}
