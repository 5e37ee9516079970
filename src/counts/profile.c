/* Adding and regrouping counts by age class. */
#include "counts/profile.h"

int profile_next(const Profile *profile, int age)
{
    do
        age++;
    while (age < profile->open && !profile->starts[age]);
    return age;
}

int profile_single_until(const Profile *profile)
{
    int age = profile->first;
    while (age < profile->open && profile->starts[age + 1])
        age++;
    return age;
}

double profile_total(const Profile *profile, int age)
{
    double total = 0;
    for (; age <= profile->open; age++)
        total += profile->value[age];
    return total;
}

bool profile_align(Profile *profile, const Profile *other)
{
    int first = profile->first;
    while (first <= profile->open && !(profile->starts[first] && other->starts[first]))
        first++;
    if (first > profile->open)
        return false;
    int start = first;
    for (int age = profile->first; age <= profile->open; age++) {
        if (age >= first && profile->starts[age] && other->starts[age]) {
            start = age;
            continue;
        }
        if (age > first)
            profile->value[start] += profile->value[age];
        profile->value[age] = 0;
        profile->starts[age] = false;
    }
    profile->first = first;
    profile->open = start;
    return true;
}

void profile_add(Profile *sum, const Profile *part, double weight)
{
    if (sum->filled) {
        profile_align(sum, part);
    } else {
        *sum = *part;
        for (int age = sum->first; age <= sum->open; age++)
            sum->value[age] = 0;
        sum->unspread = 0;
        sum->marks = (Marks){0};
    }
    for (int age = sum->first, start = age; age <= part->open; age++) {
        start = sum->starts[age] ? age : start;
        sum->value[start] += weight * part->value[age];
        if (sum->line[age] == 0)
            sum->line[age] = part->line[age];
    }
    if (part->last_age > sum->last_age)
        sum->last_age = part->last_age;
    sum->unspread += weight * part->unspread;
    sum->marks.unknown += weight * part->marks.unknown;
    sum->marks.moved += weight * part->marks.moved;
    sum->marks.adults += weight * part->marks.adults;
    sum->marks.on_fives += weight * part->marks.on_fives;
}

void profile_join(Profile *profile, int age)
{
    int below = age - 1;
    while (!profile->starts[below])
        below--;
    profile->value[below] += profile->value[age];
    profile->value[age] = 0;
    profile->starts[age] = false;
    if (age == profile->open)
        profile->open = below;
}

void profile_close(Profile *profile, int age)
{
    while (profile->open > age && profile->open > profile->first)
        profile_join(profile, profile->open);
}

double profile_spread(Profile *profile)
{
    const double known = profile->unspread != 0 ? profile_total(profile, 0) : 0;
    if (known <= 0)
        return 1;
    const double factor = 1 + profile->unspread / known;
    for (int age = profile->first; age <= profile->open; age++)
        profile->value[age] *= factor;
    profile->unspread = 0;
    return factor;
}
