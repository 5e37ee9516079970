/* Groups counts for the abridged methods, and finds each class's mean q and alpha. */
#include "methods/abridged/classes.h"

#include "counts/dataset.h"

#include <math.h>

/* Up to YOUNG_UNTIL, q changes so little that a class of any width can take (1 - q)^n. From OLD_FROM, a class
 * that is too wide may start the open one. In between, the methods need five-year classes. */
enum { YOUNG_UNTIL = 45, OLD_FROM = 75, LEAST_FIVES = 2 };

bool classes_is_five(const Classes *classes, size_t index)
{
    return index >= classes->first_of_fives && index < classes->end_of_fives;
}

bool classes_is_child(const Classes *classes, size_t index)
{
    return classes->counts.age[index] == 1 && observation_width(&classes->counts, index) == CLASS_YEARS - 1;
}

static bool find_fives(Arena *arena, const Observation *observation, Classes *classes)
{
    const Observation all = observation_abridge(arena, observation, MAX_AGE);
    size_t first = 0, end = 0;
    for (; end + 1 < all.count; end++) {
        const int width = observation_width(&all, end);
        if (width == CLASS_YEARS && all.age[end] >= CLASS_YEARS)
            continue;
        if (width > CLASS_YEARS && all.age[end + 1] > YOUNG_UNTIL)
            break;
        first = end + 1;
    }
    classes->counts = observation_regroup(arena, &all, all.age, end + 1);
    classes->first_of_fives = first;
    classes->end_of_fives = end;
    return end - first >= LEAST_FIVES && (end + 1 == all.count || all.age[end] >= OLD_FROM);
}

/* Delta from the neighbouring classes. Where one is missing, adds the class's ages to `extended`. */
static double delta_of(Arena *arena, const Classes *classes, size_t index, Ranges *extended)
{
    const double *q = classes->mean_q;
    const bool lowest = index == classes->first_of_fives, highest = index + 1 == classes->end_of_fives;
    if (lowest || highest)
        APPEND(arena, *extended, (Range){classes->counts.age[index], classes->counts.age[index + 1] - 1});
    return thullen_delta(lowest ? thullen_extend(q[index + 1], q[index]) : q[index - 1],
                         highest ? thullen_extend(q[index - 1], q[index]) : q[index + 1]);
}

static void fill_alpha(Arena *arena, const ThullenRules *rules, Classes *classes, Notes *notes)
{
    const int *age = classes->counts.age;
    const double *q = classes->mean_q;
    Ranges extended = {0}, irregular = {0};
    for (size_t i = 0; i < classes->closed; i++) {
        const Alpha kind = thullen_alpha_at(rules, age[i]);
        const int width = observation_width(&classes->counts, i);
        classes->alpha[i] = 1;
        if (classes_is_child(classes, i))
            classes->alpha[i] = thullen_child_alpha(rules, q[i], q[i + 1]);
        else if (classes_is_five(classes, i) && kind != ALPHA_ONE)
            classes->alpha[i] = thullen_alpha(kind, q[i], delta_of(arena, classes, i, &extended));
        else if (width > 1 && (width != CLASS_YEARS || age[i] < CLASS_YEARS))
            APPEND(arena, irregular, (Range){age[i], age[i + 1] - 1});
    }
    if (irregular.count > 0)
        NOTE(arena, notes, "abridged.irregular", V_RANGES("ages", irregular));
    if (extended.count > 0)
        NOTE(arena, notes, "abridged.extended", V_RANGES("ages", extended));
}

bool classes_make(Arena *arena, const Observation *observation, const AbridgedOptions *options,
                  Classes *classes, MethodResult *result)
{
    if (!find_fives(arena, observation, classes))
        return LACKS(arena, result, "method.needs_classes", V_INT("age", OLD_FROM));
    classes->rows = observation_abridge(arena, &classes->counts, options->open_age);
    classes->closed = classes->rows.count - 1;
    if (classes->closed == 0)
        return LACKS(arena, result, "abridged.starts_too_late", V_INT("age", options->open_age));

    classes->mean_q = NEW(arena, double, classes->counts.count);
    classes->alpha = NEW(arena, double, classes->closed);
    for (size_t i = 0; i < classes->counts.count; i++)
        classes->mean_q[i] = fmin(observation_q(&classes->counts, i), 1);
    fill_alpha(arena, &options->rules, classes, &result->notes);
    return true;
}
