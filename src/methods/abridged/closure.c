/* The three closures. Each starts from the table as its own open class closes it, which is also the yardstick
 * for what Thullen's line and the UN rule make of the highest ages. */
#include "methods/abridged/closure.h"

#include <math.h>

/* A rule's T counts as credible within this factor of the counts' own. */
static const double credible_factor = 1.25;

double class_years_lived(YearsLived formula, double l, double next_l, double mean_q, int width)
{
    return formula == YEARS_BY_FORMULA_8 ? width * (l + next_l) / 2
                                         : years_lived(l, l - next_l, mean_q, width);
}

/* A class lives no more than if all stayed to its end, and no less than those who do. */
static double possible_years(const LifeTable *table, size_t row, double years)
{
    const int width = life_table_width(table, row);
    return fmin(fmax(years, width * table->l[row + 1]), width * table->l[row]);
}

static bool is_credible(double years, double own_years)
{
    return years <= own_years * credible_factor && years >= own_years / credible_factor;
}

/* Makes T equal `ahead` in the row `anchor`. Higher rows get what remains after each class's L, as in
 * formulas 8 and 10. That remainder carries the rule's whole error on ever fewer survivors; from where it is
 * no longer credible, what is left is shared in the proportions of the counts' own T. Changes nothing and
 * returns false if `ahead` is too little even for that. */
static bool anchor_years(Arena *arena, LifeTable *table, size_t anchor, double ahead, Notes *notes)
{
    const size_t last = table->count - 1;
    double *years = arena_copy(arena, table->L, table->count, sizeof *years);
    size_t first_shared = 0;
    for (size_t i = anchor; i < last; i++) {
        if (table->l[i] > 0 && !is_credible(ahead - years[i], table->T[i + 1])) {
            years[i] = possible_years(table, i, years[i] * (ahead / table->T[i]));
            first_shared = first_shared == 0 ? i + 1 : first_shared;
        }
        ahead = table->l[i + 1] > 0 ? ahead - years[i] : 0;
    }
    if (ahead < table->l[last] / 2)
        return false;
    years[last] = ahead;
    table->L = years;
    life_table_fill_expectation(table);
    if (first_shared > 0)
        NOTE(arena, notes, "abridged.shared", V_INT("age", table->age[first_shared]));
    return true;
}

static Closure close_by_rule(Arena *arena, LifeTable *table, const AbridgedOptions *options, Notes *notes)
{
    const ThullenRules *rules = &options->rules;
    const bool by_un = options->closure == CLOSURE_UN;
    const int age = by_un ? E75_UPPER_AGE : E75_AGE;
    const double l = life_table_l(table, age), l85 = life_table_l(table, E75_UPPER_AGE);
    if (!(l > 0 && l85 > 0) || (by_un && table->age[0] > 0)) {
        NOTE(arena, notes, by_un ? "abridged.no_un" : "abridged.no_e75");
        return CLOSURE_OPEN_CLASS;
    }
    const double e = by_un ? thullen_un_e85(rules, l85) : thullen_e75(rules, l85 / l);
    const double own_e = life_table_e(table, age);
    if (!anchor_years(arena, table, life_table_find(table, age), e * l, notes)) {
        WARN(arena, notes, "abridged.rule_fails", V_INT("age", age));
        return CLOSURE_OPEN_CLASS;
    }
    if (!is_credible(e, own_e))
        WARN(arena, notes, "abridged.rule_departs", V_INT("age", age), V_NUMBER("rule", e, 1),
             V_NUMBER("own", own_e, 1));
    if (!by_un && (e < rules->e75_least || e > rules->e75_most))
        WARN(arena, notes, "abridged.outside_line", V_NUMBER("least", rules->e75_least, 1),
             V_NUMBER("most", rules->e75_most, 1));
    return (Closure)options->closure;
}

Closure abridged_close(Arena *arena, LifeTable *table, const double *mean_q, double open_e,
                       const AbridgedOptions *options, Notes *notes)
{
    const size_t last = table->count - 1;
    for (size_t i = 0; i < last; i++)
        table->L[i] =
            possible_years(table, i,
                           class_years_lived((YearsLived)options->years_lived, table->l[i], table->l[i + 1],
                                             mean_q[i], life_table_width(table, i)));
    table->L[last] = table->l[last] * open_e;
    life_table_fill_expectation(table);
    return options->closure == CLOSURE_OPEN_CLASS ? CLOSURE_OPEN_CLASS
                                                  : close_by_rule(arena, table, options, notes);
}
