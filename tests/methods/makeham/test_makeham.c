/* Willigens's method, on his printed table and on counts made from known constants. */
#include "methods/makeham/makeham.h"
#include "methods/makeham/observed.h"
#include "support/mortality.h"
#include "support/program.h"

enum { AGES = 106 };

static const MakehamConstants men_1920 = {0.003249, 0.000129464, 1.09337},
                              women_1920 = {0.004417, 0.000029126, 1.114};

/* q = 1 - l(x + 1) / l(x), straight from l = k s^x g^(c^x). */
static Observation counts_from_law(double s, double g, double c, Sex sex)
{
    double q[AGES];
    for (int x = 0; x < AGES; x++)
        q[x] = 1 - s * pow(g, pow(c, x + 1) - pow(c, x));
    return observation_with_q(q, AGES, 1e5, sex);
}

static const MakehamDetail *detail_of(const Observation *observation, const char *settings)
{
    const MethodResult result = run_with(&method_makeham, observation, settings);
    assert_consistent(&result);
    return result.detail;
}

static void derived_constants_are_the_printed_ones(void **state)
{
    (void)state;
    assert_near(makeham_s(men_1920), 0.996751, 5e-7);
    assert_near(makeham_ln_g(men_1920), -0.0013910, 1e-7);
    assert_near(exp(makeham_ln_g(men_1920)), 0.998610, 5e-7);
    assert_near(exp(makeham_ln_g(women_1920)), 0.9997435, 2e-7);
}

/* The others are slips in the print. */
static void stepwise_series_gives_most_of_the_printed_table(void **state)
{
    (void)state;
    const Csv printed = csv_load("input/schweiz-1920-21/q.csv");
    for (Sex sex = SEX_MALE; sex <= SEX_FEMALE; sex++) {
        MakehamOptions options;
        parameters_reset(test_arena(), method_makeham.parameters, sex, &options);
        options.form = FORM_STEPWISE;
        int agreeing = 0;
        for (int age = options.formula_from; age <= 100; age++)
            agreeing +=
                fabs(makeham_q(sex == SEX_MALE ? men_1920 : women_1920, age, makeham_terms(&options, age)) -
                     csv_value(&printed, TEXT("sex=%s,age=%d", sex_id(sex), age), "q")) <= 4.5e-6;
        assert_int_equal(agreeing, sex == SEX_MALE ? 73 : 70);
    }
}

static void r_is_the_derivative_by_c(void **state)
{
    (void)state;
    MakehamConstants above = men_1920, below = men_1920;
    above.c += 1e-7;
    below.c -= 1e-7;
    for (int terms = MAKEHAM_CLOSED; terms <= MAKEHAM_TERMS; terms++)
        assert_near(80 * makeham_r(men_1920, 80, terms) / men_1920.c,
                    (makeham_q(above, 80, terms) - makeham_q(below, 80, terms)) / 2e-7, 1e-6);
}

/* The paper's fit leaves out the series' second term, and its variant the third. */
static void known_constants_come_back(void **state)
{
    (void)state;
    static const struct {
        const char *settings;
        double c, s, relative_ln_g;
    } cases[] = {{"refit=no", 1e-3, 2e-4, 0.08},
                 {"refit=square", 2e-4, 5e-5, 0.01},
                 {"refit=all;c_tolerance=1e-11", 1e-9, 1e-10, 1e-7}};
    uint64_t seed = 1925;
    for (int trial = 0; trial < 20; trial++) {
        const double s = 0.999 - 0.004 * random_unit(&seed), c = 1.08 + 0.04 * random_unit(&seed);
        const double g = exp(-(0.06 + 0.1 * random_unit(&seed)) / (pow(c, 80) * (c - 1)));
        const Observation counts = counts_from_law(s, g, c, (Sex)(trial % SEX_COUNT));
        for (size_t i = 0; i < COUNT_OF(cases); i++) {
            const MakehamConstants found = detail_of(&counts, cases[i].settings)->constants;
            assert_near(found.c, c, cases[i].c);
            assert_near(makeham_s(found), s, cases[i].s);
            assert_near(makeham_ln_g(found) / log(g), 1, cases[i].relative_ln_g);
        }
    }
}

static void k_makes_the_formula_give_the_tables_survivors(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    const MethodResult result = run_with(&method_makeham, &counts, "");
    const MakehamDetail *detail = result.detail;
    const MakehamConstants found = detail->constants;
    for (int x = 18; x <= 100; x += 41)
        assert_near(detail->k * pow(makeham_s(found), x) * pow(exp(makeham_ln_g(found)), pow(found.c, x)),
                    life_table_l(&result.table, x), 1e-5);
    const size_t last = result.table.count - 1;
    assert_true(result.table.l[last] >= 0.5 && result.table.l[last] - result.table.d[last] < 0.5);
    assert_int_equal(result.notes.count, 0);
}

static void c_is_bracketed_and_bisected_from_any_start(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_FEMALE);
    const double c = detail_of(&counts, "")->constants.c;
    for (int start = 101; start <= 130; start++) {
        const MakehamSteps steps = detail_of(&counts, TEXT("start_c=1.%02d", start - 100))->steps;
        assert_in_range(steps.count, 3, 30);
        assert_near(steps.items[1].constants.c, steps.items[0].constants.c + steps.items[0].lambda, 1e-15);
        assert_true(steps.items[steps.count - 1].bisected);
        assert_near(steps.items[steps.count - 1].constants.c, c, 2e-7);
    }
}

static void the_form_chooses_the_terms(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    const MethodResult result = run_with(&method_makeham, &counts, "form=stepwise;term_ages=50,60,70,80");
    const MakehamConstants found = ((const MakehamDetail *)result.detail)->constants;
    const double b2 = found.b1 * found.b1 / (2 * (1 - found.a));
    assert_near(result.table.q[49], found.a + found.b1 * pow(found.c, 49), 1e-15);
    assert_near(result.table.q[50], found.a + found.b1 * pow(found.c, 50) - b2 * pow(found.c, 100), 1e-15);

    const MethodResult series = run_with(&method_makeham, &counts, "form=series");
    const MethodResult closed = run_with(&method_makeham, &counts, "");
    assert_near(series.table.q[70], closed.table.q[70], 1e-6);
    assert_true(series.table.q[102] > closed.table.q[102] + 1e-4);
}

static void young_ages_are_smoothed_in_three_stretches(void **state)
{
    (void)state;
    uint64_t seed = 7;
    const Observation counts = with_random_deaths(model_population(1, 1e5, 100, SEX_FEMALE), &seed);
    const MethodResult result = run_with(&method_makeham, &counts, "");
    const MakehamConstants found = ((const MakehamDetail *)result.detail)->constants;
    for (int x = 0; x <= 24; x++) {
        double mean_q = 0, mean_gap = 0;
        for (int near = x - 2; x >= 2 && near <= x + 2; near++) {
            mean_q += observation_q(&counts, (size_t)near) / 5;
            mean_gap += (makeham_q(found, near, MAKEHAM_CLOSED) - observation_q(&counts, (size_t)near)) / 5;
        }
        const double y = makeham_q(found, x, MAKEHAM_CLOSED);
        assert_near(result.table.q[x],
                    x < 5    ? observation_q(&counts, (size_t)x)
                    : x < 12 ? mean_q
                    : x < 24 ? y - mean_gap
                             : y,
                    1e-15);
    }
}

static void nearest_birthday_takes_the_mean_of_two_cohorts(void **state)
{
    (void)state;
    Observation counts = {.count = 6,
                          .age = (const int[]){0, 1, 2, 3, 4, 5},
                          .deaths = (const double[]){90, 20, 12, 8, 4, 50},
                          .population = (const double[]){1000, 900, 800, 1100, 700, 500}};
    const double *q = makeham_observed_q(test_arena(), &counts, true);
    assert_near(q[1], 20 / 910.0, 1e-15);
    assert_near(q[2], 13 / (900 + 6.5), 1e-15); /* D = (20 + 24 + 8) / 4, P = (900 + 1600 + 1100) / 4 */
    assert_near(q[4], 4 / 702.0, 1e-15);

    counts.triangles = &(Triangles){.count = 5,
                                    .stock = (const double[]){990, 880, 810, 1090, 720},
                                    .lower = (const double[]){70, 13, 7, 3, 1},
                                    .upper = (const double[]){20, 7, 5, 5, 3}};
    q = makeham_observed_q(test_arena(), &counts, true);
    assert_near(q[2], (7 + 7 + 5 + 3) / (810 + 1090 + 22.0), 1e-15);
}

/* It smooths, but must not shift the table by half a year of age, which would be 5 % in q. */
static void nearest_birthday_keeps_the_level(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    const MethodResult plain = run_with(&method_makeham, &counts, "");
    const MethodResult nearest = run_with(&method_makeham, &counts, "nearest_birthday=yes");
    assert_true(nearest.table.q[60] != plain.table.q[60]);
    assert_near(nearest.table.q[60] / plain.table.q[60], 1, 0.005);
}

static void set_q(const Observation *counts, int age, double q)
{
    ((double *)counts->deaths)[age] = counts->population[age] * q / (1 - q / 2);
}

static void a_negative_value_postpones_the_formula(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    for (int x = 10; x < 100; x++)
        set_q(&counts, x, fmax(0.0003, -expm1(0.0004 - 0.00005 * pow(1.1, x))));
    const MethodResult result = run_with(&method_makeham, &counts, "");
    assert_consistent(&result);
    assert_true(has_note(&result, "makeham.postponed"));
    for (int x = 18; x < 40; x++)
        assert_true(result.table.q[x] > 0.00015);
}

static void a_poor_fit_warns_and_an_absurd_one_is_refused(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    for (int x = 18; x < 30; x++)
        set_q(&counts, x, 0.004);
    MethodResult result = run_with(&method_makeham, &counts, "");
    assert_true(has_note(&result, "makeham.departs"));
    const Note *missed = notes_find(result.notes, "makeham.too_low");
    assert_non_null(missed);
    assert_int_equal(missed->values[0].ranges.items[0].first, 18);
    assert_int_equal(missed->values[0].ranges.items[0].last, 29);

    for (int x = 18; x < 30; x++)
        set_q(&counts, x, 0.03);
    result = run_with(&method_makeham, &counts, "");
    assert_false(result.ran);
    assert_string_equal(result.lack.key, "makeham.refused");
}

static void unfit_data_and_settings_are_refused_with_the_reason(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 1e5, 100, SEX_MALE);
    const Observation classes = observation_abridge(test_arena(), &counts, 90), old = from_age(counts, 60);
    assert_string_equal(run_with(&method_makeham, &classes, "").lack.key, "makeham.needs_ages");
    assert_string_equal(run_with(&method_makeham, &old, "").lack.key, "makeham.needs_ages");
    assert_true(run_with(&method_makeham, &old, "fit_ages=60-70;correction_to=90").ran);
    assert_string_equal(run_with(&method_makeham, &counts, "correction_to=50").lack.key, "makeham.bad_ages");
    assert_string_equal(run_with(&method_makeham, &counts, "fit_ages=40").lack.key, "makeham.bad_ages");

    for (int x = 56; x < 100; x++)
        set_q(&counts, x, 0.005);
    assert_string_equal(run_with(&method_makeham, &counts, "").lack.key, "makeham.no_c");
    for (int x = 30; x <= 55; x++)
        set_q(&counts, x, 0);
    assert_string_equal(run_with(&method_makeham, &counts, "").lack.key, "makeham.no_rise");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(derived_constants_are_the_printed_ones),
        cmocka_unit_test(stepwise_series_gives_most_of_the_printed_table),
        cmocka_unit_test(r_is_the_derivative_by_c),
        cmocka_unit_test(known_constants_come_back),
        cmocka_unit_test(k_makes_the_formula_give_the_tables_survivors),
        cmocka_unit_test(c_is_bracketed_and_bisected_from_any_start),
        cmocka_unit_test(the_form_chooses_the_terms),
        cmocka_unit_test(young_ages_are_smoothed_in_three_stretches),
        cmocka_unit_test(nearest_birthday_takes_the_mean_of_two_cohorts),
        cmocka_unit_test(nearest_birthday_keeps_the_level),
        cmocka_unit_test(a_negative_value_postpones_the_formula),
        cmocka_unit_test(a_poor_fit_warns_and_an_absurd_one_is_refused),
        cmocka_unit_test(unfit_data_and_settings_are_refused_with_the_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
