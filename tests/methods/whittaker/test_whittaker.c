/* The Whittaker-Henderson smoothing against dense matrices in R, and what follows from its definition. */
#include "methods/whittaker/smoothing.h"
#include "methods/whittaker/whittaker.h"
#include "support/mortality.h"

static const Range AGES = {1, 90};

static Experience town(double size)
{
    Experience experience = {.ages = AGES};
    for (int x = AGES.first; x <= AGES.last; x++) {
        const double rate =
            0.0003 + 0.002 * exp(-x / 2.0) + 0.001 * exp(-(x - 22) * (x - 22) / 30.0) + 0.00004 * pow(1.1, x);
        experience.population[x] = size * (4000 - 40 * x);
        experience.deaths[x] = floor(experience.population[x] * rate * (1 + 0.4 * sin(x * x)));
    }
    return experience;
}

/* R: Newton's method with solve(), and optimize() on the criterion with determinant(). */
static void agrees_with_dense_matrices(void **state)
{
    (void)state;
    static const int ages[] = {1, 10, 22, 50, 90};
    static const struct {
        int order;
        double set, lambda, rate[5], constants, tolerance;
    } cases[] = {
        {2,
         100,
         100,
         {1.348568574e-3, 3.304989014e-4, 1.412475791e-3, 4.682087582e-3, 0.2450054314},
         20.6911473,
         1e-7},
        {3,
         100,
         100,
         {1.738706361e-3, 3.249107142e-4, 1.568859356e-3, 4.533188830e-3, 0.2586785846},
         23.0750401,
         1e-7},
        {2, NAN, 427.5622, {1.051035e-3, 4.119649e-4, 1.201664e-3, 4.892079e-3, 0.2277705}, 14.427195, 1e-4},
        {3, NAN, 14538.63, {1.234561e-3, 3.951309e-4, 1.126554e-3, 5.084180e-3, 0.2190796}, 10.656661, 1e-4}};
    const Experience experience = town(1);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Smoothing smoothing = {0};
        assert_true(smooth_rates(&experience, AGES, cases[i].order, cases[i].set, &smoothing));
        assert_near(smoothing.lambda / cases[i].lambda, 1, 3 * cases[i].tolerance);
        for (size_t k = 0; k < COUNT_OF(ages); k++)
            assert_near(smoothing.rate[ages[k]] / cases[i].rate[k], 1, cases[i].tolerance);
        assert_near(experience_sum(&experience, smoothing.leverage, AGES) / cases[i].constants, 1,
                    cases[i].tolerance);
    }
}

/* The penalty does not see a straight line, so the likelihood alone settles level and slope. */
static void keeps_the_deaths_and_their_mean_age(void **state)
{
    (void)state;
    const Experience experience = town(0.05);
    assert_near(experience_sum(&experience, experience.deaths, (Range){1, 40}), 0, 0);
    const double lambdas[] = {NAN, 1, 1000, 1e10};
    for (size_t i = 0; i < COUNT_OF(lambdas); i++) {
        Smoothing smoothing = {0};
        assert_true(smooth_rates(&experience, AGES, 2, lambdas[i], &smoothing));
        double surplus = 0, moment = 0;
        for (int age = AGES.first; age <= AGES.last; age++) {
            assert_true(smoothing.rate[age] > 0);
            const double gap = experience.deaths[age] - experience.population[age] * smoothing.rate[age];
            surplus += gap, moment += gap * age;
        }
        assert_near(surplus, 0, 1e-5);
        assert_near(moment, 0, 1e-3);
    }
}

static void a_stiff_curve_leaves_all_but_two_degrees_of_freedom(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 300, 100, SEX_MALE);
    const MethodResult result = run_with(&method_whittaker, &counts, "lambda=1e10;test_ages=1-99");
    const WhittakerDetail *detail = result.detail;
    assert_true(detail->lambda_is_set);
    assert_near(detail->constants, 2, 0.01);
    assert_near(detail->graduation.tests.freedom[TEST_CHI2], 97, 0.01);
}

/* If the degrees of freedom are right, the χ² of random counts averages about that many. */
static void chi2_matches_its_degrees_of_freedom(void **state)
{
    (void)state;
    uint64_t seed = 8;
    double chi2 = 0, freedom = 0;
    for (int round = 0; round < 200; round++) {
        const Observation counts = with_random_deaths(model_population(1, 50000, 100, SEX_MALE), &seed);
        const WhittakerDetail *detail = run_with(&method_whittaker, &counts, "").detail;
        chi2 += detail->graduation.tests.value[TEST_CHI2];
        freedom += detail->graduation.tests.freedom[TEST_CHI2];
    }
    assert_near(chi2 / freedom, 1, 0.15);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_dense_matrices),
        cmocka_unit_test(keeps_the_deaths_and_their_mean_age),
        cmocka_unit_test(a_stiff_curve_leaves_all_but_two_degrees_of_freedom),
        cmocka_unit_test(chi2_matches_its_degrees_of_freedom),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
