/* Converts between completed ages and birth cohorts, that is, ages reached by the year's end. */
#include "counts/tally.h"

#include <math.h>

/* The count of those who reached exactly `age`, the start of the class above `below`. In a wider class
 * it is the geometric mean of the yearly counts in the classes on both sides. */
static double first_cohort(const Profile *reached, int below, int age)
{
    const double under = reached->value[below] / (age - below), all = reached->value[age];
    if (age == reached->open)
        return fmin(under, all);
    const int width = profile_next(reached, age) - age;
    return width == 1 ? all : fmin(sqrt(under * all / width), all);
}

void tally_to_completed_ages(Tally *tally, double passed)
{
    const Profile reached = tally->ages;
    Profile *completed = &tally->ages;
    if (reached.first == reached.open)
        return;
    /* Those who had not yet reached the first age are below the table. */
    if (reached.first > 0)
        completed->value[reached.first] -= (1 - passed) * reached.value[reached.first] /
                                           (profile_next(&reached, reached.first) - reached.first);
    for (int below = reached.first, age; below < reached.open; below = age) {
        age = profile_next(&reached, below);
        const bool single = age - below == 1;
        tally->lower[below] = single ? completed->value[below] : NAN;
        tally->roughly_moved = tally->roughly_moved || !single;
        if (single && age == reached.open) {
            /* The open class hides its youngest cohort, so it takes in the last single age. */
            profile_join(completed, age);
            tally->lower[below] = NAN;
            break;
        }
        const double moved = (1 - passed) * first_cohort(&reached, below, age);
        completed->value[below] += moved;
        completed->value[age] -= moved;
        completed->marks.moved += moved;
    }
}

void tally_by_cohort(const Tally *tally, double passed, double infants_passed, double cohorts[AGE_SLOTS])
{
    const Profile *profile = &tally->ages;
    for (int age = 0; age < AGE_SLOTS; age++)
        cohorts[age] = 0;
    for (int start = profile->first, end; start < profile->open; start = end) {
        end = profile_next(profile, start);
        const double each = profile->value[start] / (end - start);
        for (int age = start; age < end; age++) {
            const bool known = end - start == 1 && !isnan(tally->lower[age]);
            const double lower = known ? tally->lower[age] : each * (age == 0 ? infants_passed : passed);
            cohorts[age] += lower;
            cohorts[age + 1] += each - lower;
        }
    }
    cohorts[profile->open] += profile->value[profile->open];
}
