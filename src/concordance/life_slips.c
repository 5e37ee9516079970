/* Finds the slips in a life table's source column, which no rule can judge since all rules start from it.
 *
 * The other columns of the row are witnesses. A slip in q breaks only that row's relations, whereas a slip in
 * l also breaks the next row's, and the step across both rows still holds. Where the witnesses cannot decide
 * between two figures, the one whose digits show a slip is taken to be wrong, or else the less smooth. */
#include "concordance/slip.h"
#include "concordance/smoothness.h"
#include "concordance/survival.h"

#include <math.h>

static Estimate source_estimate(const PrintedLife *life, size_t row)
{
    const PrintedColumn source = row < life->count ? source_column(life, row) : PRINTED_COUNT;
    return source < PRINTED_L ? survival_estimate(life, row, source, NAN) : (Estimate){NAN, NAN};
}

/* `values` are a column's figures two above to two below the one in question, NAN where there is none. */
static double continued(const double values[5])
{
    const double candidates[] = {(4 * (values[1] + values[3]) - values[0] - values[4]) / 6,
                                 (values[1] + values[3]) / 2,
                                 2 * values[1] - values[0],
                                 2 * values[3] - values[4],
                                 values[1],
                                 values[3]};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (isfinite(candidates[i]))
            return candidates[i];
    return NAN;
}

static double from_neighbours(const PrintedLife *life, size_t row, PrintedColumn column)
{
    double values[5];
    for (size_t i = 0; i < 5; i++) {
        const bool exists = row + i >= 2 && row + i - 2 < life->count;
        const LifeRow *other = &life->rows[exists ? row + i - 2 : row];
        const bool comparable = exists && (column == PRINTED_L || other->width == life->rows[row].width);
        values[i] = comparable ? other->cell[column]->value.as[AS_MENDED] : NAN;
    }
    return continued(values);
}

static bool is_smoother(const PrintedLife *life, size_t row, PrintedColumn column, double other)
{
    const double smooth = from_neighbours(life, row, column);
    return !(fabs(other - smooth) >= fabs(life->rows[row].cell[column]->printed - smooth));
}

/* 1 if the two rows from `row` on lead from l to l, or from e to e; 0 if they do not; -1 if it cannot be
 * told. */
static int step_across_holds(const PrintedLife *life, size_t row, PrintedColumn column)
{
    if (row >= life->count || row + 2 >= life->count)
        return -1;
    const LifeRow *at = &life->rows[row];
    const Estimate first = source_estimate(life, row), second = source_estimate(life, row + 1);
    const Entry *start = at[0].cell[column], *end = at[2].cell[column];
    double gap, tolerance;
    if (column == PRINTED_L) {
        gap = entry_trusted(start) * first.value * second.value - end->printed;
        tolerance =
            life->choices.tolerance_l * entry_unit(end) + start->printed * (first.error + second.error);
    } else {
        const double half = life->conventions.curtate ? 0.5 : 0;
        const double a = years_of_dying(at, first.value), b = years_of_dying(at + 1, second.value);
        const double middle = b + second.value * (at[1].width - b + end->printed + half);
        gap = a + first.value * (at->width - a + middle) - start->printed - half;
        tolerance = life->choices.tolerance_e * entry_unit(end) + expectation_slack(at, first.value) +
                    expectation_slack(at + 1, second.value);
    }
    return isnan(gap) ? -1 : fabs(gap) <= tolerance;
}

/* Whether a witness's dissent comes from a slip in one of its own two figures. */
static bool has_own_slip(const PrintedLife *life, size_t row, PrintedColumn column)
{
    return (column == PRINTED_L || column == PRINTED_E) &&
           (step_across_holds(life, row - 1, column) == 1 || step_across_holds(life, row, column) == 1);
}

static void mark(Entry *entry, double right, double tolerance, const char *rule)
{
    if (!entry_follows(entry, versions_of(right), tolerance))
        entry_judge(entry, versions_of(right), tolerance, rule);
}

static bool digits_explain(Entry entry, double right, double tolerance)
{
    entry_judge(&entry, versions_of(right), tolerance, NULL);
    return likely_slip(&entry).kind != SLIP_UNKNOWN;
}

/* A probability against its only witness, which gives `right` within `tolerance`. */
static bool loses_tie(const PrintedLife *life, size_t row, PrintedColumn source, PrintedColumn witness,
                      double right, double tolerance)
{
    if (witness != PRINTED_L)
        return is_smoother(life, row, source, right);
    if (step_across_holds(life, row, PRINTED_L) == 0)
        return true;
    const LifeRow *at = &life->rows[row];
    const Entry *next = at[1].cell[PRINTED_L];
    const Estimate survival = source_estimate(life, row);
    const double l = entry_trusted(at->cell[PRINTED_L]);
    const bool in_own = digits_explain(*at->cell[source], right, tolerance);
    const bool in_next = digits_explain(*next, l * survival.value, entry_unit(next) + l * survival.error);
    return in_own != in_next ? in_own : is_smoother(life, row, source, right);
}

static void try_probability(PrintedLife *life, size_t row, PrintedColumn source, double living)
{
    static const char *const rules[] = {NULL, "rule.q_from_p", "rule.q_from_l", "rule.q_from_d",
                                        "rule.q_from_e"};
    Entry *entry = life->rows[row].cell[source];
    Estimate own = survival_estimate(life, row, source, NAN), witnesses[PRINTED_COUNT];
    PrintedColumn sharpest = PRINTED_COUNT;
    for (PrintedColumn column = source + 1; column < PRINTED_COUNT; column++) {
        Estimate *witness = &witnesses[column];
        *witness = survival_estimate(life, row, column, living);
        if (column == PRINTED_P) /* two roundings of one value never lie a whole unit apart */
            witness->error *= 0.99;
        if (!estimates_agree(own, *witness) && has_own_slip(life, row, column))
            witness->value = NAN;
        if (witness->value >= 0 && witness->value <= 1 + witness->error && !estimates_agree(own, *witness) &&
            (sharpest == PRINTED_COUNT || witness->error < witnesses[sharpest].error))
            sharpest = column;
    }
    const bool impossible = own.value < 0 || own.value > 1;
    if (sharpest == PRINTED_COUNT) {
        const double smooth = survival_from_figure(life, row, source, from_neighbours(life, row, source));
        if (impossible)
            mark(entry, figure_from_survival(life, row, source, fmin(fmax(smooth, 0), 1)), 0,
                 "rule.impossible");
        return;
    }
    const Estimate other = witnesses[sharpest];
    int against = 0, in_favour = 0;
    for (PrintedColumn column = source + 1; column < PRINTED_COUNT; column++) {
        const bool fits_own = estimates_agree(own, witnesses[column]),
                   fits_other = estimates_agree(other, witnesses[column]);
        against += fits_other && !fits_own;
        in_favour += fits_own && !fits_other;
    }
    const double right = figure_from_survival(life, row, source, fmin(other.value, 1));
    const double tolerance =
        fabs(figure_from_survival(life, row, source, fmin(other.value, 1) - other.error) - right);
    const bool outvoted = against == 1 && in_favour == 0
                              ? loses_tie(life, row, source, sharpest, right, tolerance)
                              : against > in_favour;
    if (impossible || outvoted)
        mark(entry, right, tolerance, rules[sharpest]);
}

/* l as the row above gives it, and as the row below does, by d or else by e. */
static Estimate survivors_from(const PrintedLife *life, size_t row, bool above, PrintedColumn column)
{
    const size_t link = above ? row - 1 : row;
    const Entry *known = life->rows[above ? row - 1 : row + 1].cell[PRINTED_L];
    const double l = known->value.as[AS_MENDED], tolerance = life->choices.tolerance_l * entry_unit(known);
    if (column == PRINTED_D) {
        const double deaths = years_of_d(life, link) * life->rows[link].cell[PRINTED_D]->printed;
        return (Estimate){above ? l - deaths : l + deaths, years_of_d(life, link) * tolerance};
    }
    const Estimate survival = survival_estimate(life, link, PRINTED_E, NAN);
    const double value = above ? l * survival.value : l / survival.value;
    return (Estimate){value, tolerance + value * survival.error / survival.value};
}

static void try_survivors(PrintedLife *life, size_t row)
{
    Entry *entry = life->rows[row].cell[PRINTED_L];
    const Estimate own = {entry->printed, 0};
    const PrintedColumn column = entry_is_printed(life->rows[row].cell[PRINTED_D]) ? PRINTED_D : PRINTED_E;
    const Estimate above = survivors_from(life, row, true, column);
    const bool is_last = row + 1 == life->count;
    const Estimate below =
        is_last ? (Estimate){life->rows[row].width == 0 ? life->rows[row].cell[PRINTED_D]->printed : NAN, 0}
                : survivors_from(life, row, false, column);
    if (estimates_agree(above, below) && !estimates_agree(own, above) && !estimates_agree(own, below) &&
        (column == PRINTED_D || is_smoother(life, row, PRINTED_L, above.value))) {
        mark(entry, above.value, above.error, column == PRINTED_D ? "rule.l_from_d" : "rule.l_from_e");
        return;
    }
    const double before = life->rows[row - 1].cell[PRINTED_L]->value.as[AS_MENDED];
    const double after = is_last ? 0 : life->rows[row + 1].cell[PRINTED_L]->printed;
    const double later = row + 2 < life->count ? life->rows[row + 2].cell[PRINTED_L]->printed : 0;
    const double smooth =
        fmin(before, fmax(from_neighbours(life, row, PRINTED_L), after <= before ? after : 0));
    const bool dips = entry->printed < after && after <= before &&
                      (entry->printed < later || fabs(entry->printed - smooth) >
                                                     fabs(after - from_neighbours(life, row + 1, PRINTED_L)));
    if (entry->printed > before || dips)
        mark(entry, smooth, 0, "rule.impossible");
}

/* The first l is carried, unless it was chosen, or the second row points to a round number in its place. */
static void try_radix(PrintedLife *life)
{
    Entry *entry = life->rows[0].cell[PRINTED_L];
    const Entry *second = life->rows[1].cell[PRINTED_L];
    const Estimate survival = source_estimate(life, 0);
    const double deaths = years_of_d(life, 0) * life->rows[0].cell[PRINTED_D]->printed;
    const double implied =
        isnan(survival.value) ? second->printed + deaths : second->printed / survival.value;
    const double power = pow(10, round(log10(implied)));
    const double tolerance =
        life->choices.tolerance_l * entry_unit(second) + (isnan(survival.error) ? 0 : power * survival.error);
    if (life->choices.radix > 0)
        entry_judge(entry, versions_of(life->choices.radix), 0, "rule.radix");
    else if (fabs(implied - power) <= tolerance)
        entry_judge(entry, versions_of(power), 0, "rule.radix");
}

/* Whether no column but e, which is too coarse, has a say on the row's source. */
static bool stands_alone(const PrintedLife *life, size_t row)
{
    const PrintedColumn source = source_column(life, row);
    for (PrintedColumn column = source + 1; column < PRINTED_E; column++)
        if (entry_is_printed(life->rows[row].cell[column]))
            return false;
    return source < PRINTED_COUNT;
}

/* Tries each stretch of rows of one width whose source stands alone. */
static void try_smoothness(Arena *arena, PrintedLife *life)
{
    Entry **column = NEW(arena, Entry *, life->count);
    for (size_t first = 0, end = 1; first < life->count; first = end++) {
        const PrintedColumn source = source_column(life, first);
        if (!stands_alone(life, first))
            continue;
        while (end < life->count && stands_alone(life, end) && source_column(life, end) == source &&
               life->rows[end].width == life->rows[first].width)
            end++;
        for (size_t row = first; row < end; row++)
            column[row - first] = life->rows[row].cell[source];
        const double origin = source == PRINTED_P ? figure_from_survival(life, first, source, 1) : 0;
        find_breaks(arena, column, end - first, (Scale){source < PRINTED_L, origin});
    }
}

void printed_life_find_slips(Arena *arena, PrintedLife *life)
{
    if (life->choices.smoothness)
        try_smoothness(arena, life);
    if (entry_is_printed(life->rows[0].cell[PRINTED_L]))
        try_radix(life);
    double living = printed_radix(life);
    for (size_t row = 0; row < life->count; row++) {
        const PrintedColumn source = source_column(life, row);
        if (source < PRINTED_L) {
            if (life->rows[row].cell[source]->status == STATUS_CARRIED)
                try_probability(life, row, source, living);
            living *=
                survival_from_figure(life, row, source, life->rows[row].cell[source]->value.as[AS_MENDED]);
        } else {
            living *= source < PRINTED_COUNT ? survival_estimate(life, row, source, living).value : NAN;
            if (source == PRINTED_L && life->rows[row + 1].cell[PRINTED_L]->status == STATUS_CARRIED)
                try_survivors(life, row + 1);
        }
    }
}
