/* The multiple-decrement and the cause-deleted life table. With R = Di / D, the cause's share in a class:
 *
 *   the probability of dying of it is (sum of d R) / l;
 *   without it, p becomes p^(1 - R), and the open class's e becomes e / (1 - R).
 *
 * Those who still die in a row live as long in it as they did before, so a share of 0 gains exactly 0. */
#include "methods/causes.h"

#include <math.h>

CauseMix cause_mix_new(Arena *arena, AgeClasses classes, size_t cause_count)
{
    CauseMix made = {classes, cause_count, NEW(arena, double *, cause_count)};
    for (size_t cause = 0; cause < cause_count; cause++)
        made.deaths[cause] = NEW(arena, double, classes.count);
    return made;
}

double cause_mix_total(const CauseMix *deaths, size_t index)
{
    double sum = 0;
    for (size_t cause = 0; cause < deaths->cause_count; cause++)
        sum += deaths->deaths[cause][index];
    return sum;
}

double cause_share(const CauseMix *deaths, size_t cause, size_t index)
{
    return deaths->deaths[cause][index] / cause_mix_total(deaths, index);
}

static CauseMix regrouped(Arena *arena, const CauseMix *deaths, AgeClasses classes)
{
    CauseMix pooled = {classes, deaths->cause_count, NEW(arena, double *, deaths->cause_count)};
    for (size_t cause = 0; cause < deaths->cause_count; cause++)
        pooled.deaths[cause] = sums_by_class(arena, deaths->classes, deaths->deaths[cause], classes);
    return pooled;
}

/* Whether removing one cause would leave nobody to die in the open class. */
static bool open_class_has_one_cause(const CauseMix *deaths)
{
    for (size_t cause = 0; cause + 1 < deaths->cause_count; cause++)
        if (cause_share(deaths, cause, deaths->classes.count - 1) >= 1)
            return true;
    return false;
}

/* A class without deaths joins the next one that has some, or at the end the last one. */
static AgeClasses classes_with_deaths(Arena *arena, const CauseMix *deaths)
{
    int *start = NEW(arena, int, deaths->classes.count);
    size_t count = 0, next = 0;
    for (size_t i = 0; i < deaths->classes.count; i++)
        if (cause_mix_total(deaths, i) > 0) {
            start[count++] = deaths->classes.start[next];
            next = i + 1;
        }
    return (AgeClasses){start, count};
}

CauseMix cause_mix_fitted(Arena *arena, const CauseMix *deaths, AgeClasses rows)
{
    if (rows.count == 0 || deaths->classes.count == 0 || rows.start[0] != deaths->classes.start[0])
        return (CauseMix){0};
    CauseMix fitted = regrouped(arena, deaths, classes_in_common(arena, deaths->classes, rows));
    const AgeClasses filled = classes_with_deaths(arena, &fitted);
    if (filled.count == 0)
        return (CauseMix){0};
    fitted = regrouped(arena, &fitted, filled);

    CauseMix mixed = fitted;
    while (open_class_has_one_cause(&mixed)) {
        if (mixed.classes.count == 1)
            return fitted; /* one cause has every death: no pooling helps */
        mixed = regrouped(arena, &mixed, (AgeClasses){filled.start, mixed.classes.count - 1});
    }
    return mixed;
}

AgeClasses rows_for_causes(AgeClasses rows, const CauseMix *fitted)
{
    rows.count = class_of_age(rows, fitted->classes.start[fitted->classes.count - 1]) + 1;
    return rows;
}

/* e at the start of a row without the share R of its deaths, from the same at the start of the next. */
static double expectation_without(const LifeTable *table, size_t row, double share, double later_e)
{
    const int width = life_table_width(table, row);
    if (width == 0)
        return share < 1 ? table->e[row] / (1 - share) : NAN;
    if (table->d[row] == 0)
        return width + later_e;
    const double p = pow(1 - table->q[row], 1 - share);
    const double years_of_dying = (table->L[row] - width * table->l[row + 1]) / table->d[row];
    return p * (width + later_e) + (1 - p) * years_of_dying;
}

CauseEffect cause_effect(Arena *arena, const LifeTable *table, const CauseMix *fitted, size_t cause)
{
    const size_t count = fitted->classes.count;
    CauseEffect effect = {NEW(arena, double, count), NEW(arena, double, count), NEW(arena, double, count)};
    double dying = 0, e_with = 0, e_without = 0;
    size_t row = table->count;
    for (size_t index = count; index-- > 0;) {
        const double share = cause_share(fitted, cause, index);
        while (row > 0 && table->age[row - 1] >= fitted->classes.start[index]) {
            row--;
            effect.dying[index] += share * table->d[row];
            e_with = expectation_without(table, row, 0, e_with);
            e_without = expectation_without(table, row, share, e_without);
        }
        dying += effect.dying[index];
        effect.probability[index] = dying / table->l[row];
        effect.gain[index] = e_without - e_with;
    }
    return effect;
}
