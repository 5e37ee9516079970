/* Hard data, for the five abridged methods and Makeham's formula alike. */
#include "support/mortality.h"

static const Method *const methods[] = {&method_thullen,       &method_wiesler,    &method_reed_merrell,
                                        &method_king_abridged, &method_wales_1951, &method_makeham};

static double crude_e(const Observation *counts)
{
    return method_run(test_arena(), &method_crude, counts, NULL).table.e[0];
}

static void set_rate(const Observation *counts, int first, int last, double rate)
{
    for (int age = first; age <= last; age++)
        ((double *)counts->deaths)[age] = rate * counts->population[age];
}

static void ages_without_deaths_have_a_q_of_zero(void **state)
{
    (void)state;
    const Observation counts = model_population(1, 2000, 100, SEX_MALE);
    set_rate(&counts, 1, 16, 0);
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        const MethodResult result = run_with(methods[m], &counts, "");
        assert_consistent(&result);
        const size_t row = life_table_find(&result.table, 5);
        assert_near(result.table.q[row], 0, 0);
        assert_near(result.table.L[row], life_table_width(&result.table, row) * result.table.l[row], 1e-9);
        assert_near(result.table.e[0], crude_e(&counts), 0.15);
    }
}

/* A rate of 0.6 takes the usual n m / (1 + n m / 2) above 1; a rate of 3 takes even the one-year q there. */
static void very_high_rates_leave_q_at_most_1(void **state)
{
    (void)state;
    static const double rates[] = {0.6, 3};
    for (size_t r = 0; r < COUNT_OF(rates); r++) {
        const Observation counts = model_population(1, 2000, 100, SEX_MALE);
        set_rate(&counts, 80, 84, rates[r]);
        for (size_t m = 0; m < COUNT_OF(methods); m++) {
            const MethodResult result = run_with(methods[m], &counts, "");
            if (methods[m] == &method_makeham && !result.ran) {
                assert_string_equal(result.lack.key, "makeham.refused");
                continue;
            }
            assert_consistent(&result);
            if (methods[m] == &method_makeham)
                assert_true(has_note(&result, "makeham.departs"));
            else if (rates[r] > 2)
                assert_true(has_note(&result, "method.capped"));
        }
    }
}

static void any_open_age_gives_a_table(void **state)
{
    (void)state;
    for (int open_age = 70; open_age <= 110; open_age++) {
        const Observation counts = model_population(1, 1e5, open_age, SEX_FEMALE);
        for (size_t m = 0; m < COUNT_OF(methods); m++) {
            const MethodResult result = run_with(methods[m], &counts, "");
            assert_consistent(&result);
            assert_near(result.table.e[0], crude_e(&counts), 0.15);
            if (methods[m] == &method_makeham)
                assert_int_equal(has_note(&result, "makeham.fewer_ages"), open_age <= 80);
            else
                assert_int_equal(has_note(&result, "abridged.no_e75"), open_age < 85);
        }
    }
}

static void data_may_start_above_0_and_be_for_both_sexes(void **state)
{
    (void)state;
    for (int first = 0; first <= 80; first++) {
        const Observation counts = from_age(model_population(1, 1e5, 100, SEX_TOTAL), first);
        for (size_t m = 0; m < COUNT_OF(methods); m++) {
            const MethodResult result = run_with(methods[m], &counts, "");
            if (methods[m] == &method_makeham && first > 46) {
                assert_string_equal(result.lack.key, "makeham.needs_ages");
                continue;
            }
            assert_consistent(&result);
            assert_int_equal(result.table.age[0], first);
            assert_near(result.table.e[0], crude_e(&counts), 0.2);
        }
    }
}

static bool has_warning(const MethodResult *result)
{
    for (size_t i = 0; i < result->notes.count; i++)
        if (result->notes.items[i].warning)
            return true;
    return false;
}

static void tiny_populations_give_a_sound_table_or_a_reason(void **state)
{
    (void)state;
    uint64_t seed = 4;
    int fitted = 0, refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
        const double level = 0.3 + 3 * random_unit(&seed), births = 3 * pow(1000, random_unit(&seed));
        const int open_age = 80 + (int)(21 * random_unit(&seed));
        const Observation counts =
            with_random_deaths(model_population(level, births, open_age, (Sex)(trial % SEX_COUNT)), &seed);
        for (size_t m = 0; m < COUNT_OF(methods); m++) {
            const MethodResult result = run_with(methods[m], &counts, "");
            if (methods[m] == &method_makeham && !result.ran) {
                assert_true(text_starts(result.lack.key, "makeham."));
                refused++;
                continue;
            }
            assert_consistent(&result);
            fitted += methods[m] == &method_makeham;
            if (!has_warning(&result) && births > 100)
                assert_near(result.table.e[0], crude_e(&counts), 1);
        }
    }
    assert_true(refused > 0 && fitted > refused);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ages_without_deaths_have_a_q_of_zero),
        cmocka_unit_test(very_high_rates_leave_q_at_most_1),
        cmocka_unit_test(any_open_age_gives_a_table),
        cmocka_unit_test(data_may_start_above_0_and_be_for_both_sexes),
        cmocka_unit_test(tiny_populations_give_a_sound_table_or_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
