/* The first and the last steps of a graduation by single age, with their fallbacks. */
#include "methods/king/graduation.h"

#include "methods/king/polynomial.h"

#include <math.h>

enum {
    LEAST_TAIL_AGES = 5,
    WIDER_TAIL = 20,   /* the ages that the last fallback adds below */
    LEAST_EXPECTED = 5 /* deaths at an age, for z to be about normal */
};
static const double MOST_DEPARTURE = 0.5; /* years of life expectancy, from the crude table */

OptionFault graduation_fault(const GraduationOptions *options, int last_age)
{
    if (options->tail_from <= last_age)
        return (OptionFault){"tail_from", "the tail starts within the graduated ages; raise tail_from"};
    if (age_count(options->tail_ages) < LEAST_TAIL_AGES)
        return (OptionFault){"tail_ages", "the tail has three constants to fit; give it five ages or more"};
    if (age_count(options->test_ages) < LEAST_TAIL_AGES)
        return (OptionFault){"test_ages", "the tests have too few ages; give them five or more"};
    for (size_t i = 1; i < options->z_limits.count; i++)
        if (options->z_limits.items[i] <= options->z_limits.items[i - 1])
            return (OptionFault){"z_limits", "the limits do not rise; list each once, the lowest first"};
    return (OptionFault){0};
}

static bool try_tail(Graduation *graduation, Range ages, TailLaw law)
{
    const int unobserved = graduation->experience->ages.last + 1;
    graduation->tail_ages = experience_within(graduation->experience, ages);
    graduation->law = law;
    return tail_fit(graduation->experience, ages, law, &graduation->tail) &&
           tail_is_sound(graduation->tail, graduation->tail_from) && tail_q(graduation->tail, unobserved) > 0;
}

/* Makeham's curve; else Gompertz's, which has a constant less; else that on more ages. Where the counts end
 * early, the fitted ages move down with them. */
static bool find_tail(Arena *arena, Range ages, Graduation *graduation, MethodResult *result)
{
    const int last = graduation->experience->ages.last;
    const bool ends_early = last < ages.last;
    if (ends_early)
        ages = (Range){last + 1 - age_count(ages), last};
    const bool found = try_tail(graduation, ages, TAIL_MAKEHAM) ||
                       try_tail(graduation, ages, TAIL_GOMPERTZ) ||
                       try_tail(graduation, (Range){ages.first - WIDER_TAIL, ages.last}, TAIL_GOMPERTZ);
    const Value fitted = V_RANGE("ages", graduation->tail_ages.first, graduation->tail_ages.last);
    if (!found)
        return LACKS(arena, result, "graduation.no_tail", fitted);
    if (ends_early)
        NOTE(arena, &result->notes, "graduation.ends_early", V_INT("last", last), fitted);
    if (graduation->law == TAIL_GOMPERTZ)
        NOTE(arena, &result->notes, "graduation.gompertz", fitted);
    return true;
}

bool graduation_begin(Arena *arena, const Observation *observation, const GraduationOptions *options,
                      int last_age, Graduation *graduation, MethodResult *result)
{
    if (observation->from_table)
        return LACKS(arena, result, "method.needs_counts");
    const Range tail_ages = options->tail_ages;
    const Experience *experience = experience_of(
        arena, observation, last_age > tail_ages.last ? last_age : tail_ages.last, &result->notes);
    const int first = experience->ages.first < tail_ages.first - LEAST_TAIL_AGES
                          ? experience->ages.first
                          : tail_ages.first - LEAST_TAIL_AGES;
    if (experience->ages.first > first || experience->ages.last < tail_ages.first - 1)
        return LACKS(arena, result, "method.needs_single_ages", V_RANGE("ages", first, tail_ages.first - 1));
    const double deaths = experience_sum(experience, experience->deaths, experience->ages);
    if (deaths < options->least_deaths)
        return LACKS(arena, result, "graduation.too_few_deaths", V_NUMBER("deaths", floor(deaths), 0),
                     V_NUMBER("least", options->least_deaths, 0));
    graduation->experience = experience;
    graduation->tail_from = options->tail_from;
    return find_tail(arena, tail_ages, graduation, result);
}

void graduation_join_tail(const Graduation *graduation, int last_age, double *q)
{
    for (int age = graduation->tail_from; age <= MAX_AGE; age++)
        q[age] = tail_q(graduation->tail, age);
    transition_cubic(q, (Range){last_age + 1, graduation->tail_from - 1});
}

/* Five ages, or as many more as it takes to find a death. */
static double pooled_q(const Experience *experience, int age)
{
    Range around = {age - 2, age + 2};
    while (around.first > -AGE_SLOTS && !(experience_sum(experience, experience->deaths, around) > 0))
        around = (Range){around.first - 1, around.last + 1};
    return fmin(1, experience_sum(experience, experience->deaths, around) /
                       experience_sum(experience, experience->at_risk, around));
}

Ranges graduation_mend(Arena *arena, const Experience *experience, Range ages, double *q)
{
    Ranges mended = {0};
    for (int age = ages.first; age <= ages.last; age++)
        if (!(q[age] > 0 && q[age] < 1)) {
            q[age] = pooled_q(experience, age);
            ranges_add(arena, &mended, age);
        }
    return mended;
}

TestResults graduation_test(const Graduation *graduation, const GraduationOptions *options, const double *q,
                            const double *freedom)
{
    const TestPlan plan = {options->test_ages, options->young_test_ages, options->z_limits, freedom};
    return test_graduation(graduation->experience, q, &plan);
}

LifeTable graduated_table(Arena *arena, int first_age, const double *q)
{
    int end = first_age;
    for (double living = RADIX; end <= MAX_AGE && living >= 0.5; end++)
        living *= 1 - q[end];
    return life_table_from_single_q(arena, first_age, q + first_age, (size_t)(end - first_age));
}

/* Cochran's rule: a χ² test stands if at most a fifth of its cells expect fewer than five. */
static void warn_of_thin_tests(Arena *arena, const Graduation *graduation, Notes *notes)
{
    const Range ages = graduation->tests.ages;
    int thin = 0;
    for (int age = ages.first; age <= ages.last; age++)
        thin += graduation->q[age] * graduation->experience->at_risk[age] < LEAST_EXPECTED;
    if (5 * thin > age_count(ages))
        WARN(arena, notes, "graduation.thin", V_INT("thin", thin), V_INT("count", age_count(ages)),
             V_INT("least", LEAST_EXPECTED));
}

static void warn_of_departure(Arena *arena, const Observation *observation, MethodResult *result)
{
    double *mean_q = NEW(arena, double, observation->count);
    for (size_t i = 0; i < observation->count; i++)
        mean_q[i] = fmin(1, observation_q(observation, i));
    const double crude = life_table_from_mean_q(arena, observation, mean_q).e[0];
    if (fabs(result->table.e[0] - crude) > MOST_DEPARTURE)
        WARN(arena, &result->notes, "graduation.departs", V_INT("age", observation->age[0]),
             V_NUMBER("graduated", result->table.e[0], 2), V_NUMBER("crude", crude, 2));
}

void graduation_finish(Arena *arena, const Observation *observation, const Graduation *graduation,
                       Ranges mended, MethodResult *result)
{
    result->table = graduated_table(arena, graduation->experience->ages.first, graduation->q);
    if (mended.count > 0)
        WARN(arena, &result->notes, "graduation.mended", V_RANGES("ages", mended));
    warn_of_thin_tests(arena, graduation, &result->notes);
    warn_of_departure(arena, observation, result);
}
