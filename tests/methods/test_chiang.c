/* Chiang's table: a case worked through, the rules for withholding, hard data, and the interval's coverage.
 */
#include "methods/chiang.h"
#include "support/counts.h"

enum { CLASSES = 20, AGE_80 = 17, OPEN = CLASSES - 1 };

typedef struct {
    int age[CLASSES];
    double deaths[CLASSES], population[CLASSES];
} Town;

/* The classes 0, 1-4, ..., 90+, with `people` at each year of age and Gompertz's rates. */
static Town town_of(double people)
{
    Town town;
    for (int i = 0; i < CLASSES; i++) {
        town.age[i] = i < 2 ? i : 5 * (i - 1);
        town.population[i] = people * (i == 0 ? 1 : i == 1 ? 4 : 5);
        town.deaths[i] = town.population[i] * (0.0005 + 0.00003 * pow(1.1, town.age[i] + 2));
    }
    return town;
}

static Observation observation_of(const Town *town)
{
    return (Observation){.years = 1,
                         .count = CLASSES,
                         .age = town->age,
                         .deaths = town->deaths,
                         .population = town->population,
                         .last_age = RANGE_OPEN};
}

static MethodResult chiang(Observation observation)
{
    MethodResult result = method_run(test_arena(), &method_chiang, &observation, NULL);
    assert_true(result.ran);
    return result;
}

static void assert_all_withheld(const MethodResult *result, const char *reason)
{
    assert_non_null(notes_find(result->notes, reason));
    assert_true(notes_find(result->notes, reason)->warning);
    for (size_t i = 0; i < result->table.count; i++)
        assert_true(isnan(result->table.e[i]) && isnan(result->table.e_low[i]) &&
                    isnan(result->table.e_high[i]));
}

/* 80-84 with m = 0.1 gives q = 0.5 / 1.25 = 0.4; 85+ has e = 5. So e80 = 5 (0.6 + 0.2) + 0.6 * 5 = 7, and
 * its variance is 7.5^2 * 0.16 * 0.6 / 1000 + 0.36 / (800 * 0.04) = 0.01665. */
static void two_classes_worked_through(void **state)
{
    (void)state;
    const MethodResult result = chiang((Observation){.count = 2,
                                                     .age = (int[]){80, 85},
                                                     .deaths = (double[]){1000, 800},
                                                     .population = (double[]){10000, 4000}});
    assert_near(result.table.q[0], 0.4, 1e-12);
    assert_near(result.table.e[0], 7, 1e-12);
    assert_near(result.table.e_low[0], 7 - 1.959964 * sqrt(0.01665), 1e-7);
    assert_near(result.table.e_high[1], 5 + 1.959964 * 5 / sqrt(800), 1e-7);
}

static void withholds_at_5000_person_years_and_not_above(void **state)
{
    (void)state;
    Town town = town_of(50); /* 4750 in all */
    town.population[5] += 250;
    MethodResult result = chiang(observation_of(&town));
    assert_all_withheld(&result, "chiang.small_population");
    town.population[5] += 1;
    Observation pooled = observation_of(&town);
    pooled.years = 5;
    assert_true(isfinite(chiang(pooled).table.e_low[0]));
}

static void withholds_where_a_class_has_more_deaths_than_people(void **state)
{
    (void)state;
    Town town = town_of(1000);
    town.deaths[OPEN] = town.population[OPEN] + 1;
    MethodResult result = chiang(observation_of(&town));
    assert_all_withheld(&result, "chiang.more_deaths_than_people");
}

static void withholds_where_a_whole_class_is_empty(void **state)
{
    (void)state;
    const Town town = town_of(1000);
    Observation observation = observation_of(&town);
    APPEND(test_arena(), observation.empty_ages, (Range){6, 13});
    assert_true(isfinite(chiang(observation).table.e[0]));
    observation.empty_ages.items[0].last = 14;
    const MethodResult result = chiang(observation);
    assert_all_withheld(&result, "chiang.empty_class");
}

static void withholds_only_the_ages_whose_interval_is_too_wide(void **state)
{
    (void)state;
    Town town = town_of(1000);
    town.population[OPEN] = 6; /* the interval of e90 is 2 * 1.96 * 6 years wide */
    town.deaths[OPEN] = 1;
    MethodResult result = chiang(observation_of(&town));
    assert_true(isnan(result.table.e[OPEN]) && isfinite(result.table.e[OPEN - 1]));
    assert_non_null(notes_find(result.notes, "chiang.wide_interval"));
    town.population[OPEN] = 5;
    result = chiang(observation_of(&town));
    assert_near(result.table.e[OPEN], 5, 1e-12);
    assert_near(result.table.e_low[OPEN], 0, 0);
}

static void a_class_without_deaths_is_a_value(void **state)
{
    (void)state;
    Town town = town_of(200);
    town.deaths[0] = town.deaths[2] = 0;
    const LifeTable table = chiang(observation_of(&town)).table;
    assert_near(table.q[2], 0, 0);
    assert_near(table.e[2], 5 + table.e[3], 1e-10);
    assert_near(table.e_high[0] - table.e[0], table.e_high[1] - table.e[1], 1e-10);
}

static void a_rate_too_high_for_the_formula_is_capped(void **state)
{
    (void)state;
    Town town = town_of(1000);
    town.deaths[AGE_80] = 0.6 * town.population[AGE_80];
    const MethodResult result = chiang(observation_of(&town));
    assert_near(result.table.q[AGE_80], 1, 0);
    assert_near(result.table.l[AGE_80 + 1], 0, 0);
    assert_true(result.table.e_low[0] < result.table.e[0] && isnan(result.table.e_low[OPEN]));
    assert_non_null(notes_find(result.notes, "method.capped"));
}

static void the_open_class_has_population_over_deaths(void **state)
{
    (void)state;
    double q[100];
    for (size_t x = 0; x < COUNT_OF(q); x++)
        q[x] = 0.0001 * pow(1.085, (double)x);
    const int open_ages[][2] = {{80, 80}, {85, 85}, {88, 85}, {90, 90}, {99, 90}};
    for (size_t i = 0; i < COUNT_OF(open_ages); i++) {
        const Observation single = observation_with_q(q, (size_t)open_ages[i][0] + 1, 1e4, SEX_TOTAL);
        const MethodResult result = chiang(single);
        double deaths = 0, population = 0;
        for (size_t x = (size_t)open_ages[i][1]; x < single.count; x++) {
            deaths += single.deaths[x];
            population += single.population[x];
        }
        assert_int_equal(result.table.age[result.table.count - 1], open_ages[i][1]);
        assert_near(result.table.e[result.table.count - 1], population / deaths, 1e-10);
        assert_true((notes_find(result.notes, "chiang.earlier_open_class") != NULL) ==
                    (open_ages[i][1] < 90));
    }
}

static double poisson(double mean, uint64_t *seed)
{
    double count = 0, time = -log1p(-random_unit(seed));
    for (; time < mean; count++)
        time -= log1p(-random_unit(seed));
    return count;
}

static void the_interval_covers_the_true_value_95_times_in_100(void **state)
{
    (void)state;
    enum { TRIALS = 2000 };
    const Town truth = town_of(400);
    const double true_e = chiang(observation_of(&truth)).table.e[0];
    uint64_t seed = 1984;
    double covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        Town drawn = truth;
        for (int i = 0; i < CLASSES; i++)
            drawn.deaths[i] = poisson(truth.deaths[i], &seed);
        const LifeTable table = chiang(observation_of(&drawn)).table;
        covered += table.e_low[0] <= true_e && true_e <= table.e_high[0];
    }
    assert_near(covered / TRIALS, 0.95, 0.015);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_classes_worked_through),
        cmocka_unit_test(withholds_at_5000_person_years_and_not_above),
        cmocka_unit_test(withholds_where_a_class_has_more_deaths_than_people),
        cmocka_unit_test(withholds_where_a_whole_class_is_empty),
        cmocka_unit_test(withholds_only_the_ages_whose_interval_is_too_wide),
        cmocka_unit_test(a_class_without_deaths_is_a_value),
        cmocka_unit_test(a_rate_too_high_for_the_formula_is_capped),
        cmocka_unit_test(the_open_class_has_population_over_deaths),
        cmocka_unit_test(the_interval_covers_the_true_value_95_times_in_100),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
