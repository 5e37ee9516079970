/* Both graduations on counts that are small, cut short or odd: a sound table, or a reason for none. */
#include "methods/king/king.h"
#include "support/mortality.h"

static const Method *const methods[] = {&method_king, &method_whittaker};

static Observation country(int open_age)
{
    return model_population(1, 100000, open_age, SEX_MALE);
}

static MethodResult sound_result(const Method *method, const Observation *observation, const char *settings)
{
    const MethodResult result = run_with(method, observation, settings);
    assert_consistent(&result);
    const LifeTable *table = &result.table;
    assert_int_equal(table->age[0], observation->age[0]);
    assert_true(table->l[table->count - 1] >= 0.5);
    assert_true(table->l[table->count - 1] - table->d[table->count - 1] < 0.5);
    assert_near(table->e[table->count - 1], 0.5, 1e-12);
    return result;
}

static void assert_lack(const Method *method, const Observation *observation, const char *settings,
                        const char *key)
{
    const MethodResult result = run_with(method, observation, settings);
    assert_false(result.ran);
    assert_string_equal(result.lack.key, key);
}

static void smooth_counts_stay_as_they_are(void **state)
{
    (void)state;
    const Observation counts = country(105);
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        const MethodResult result = sound_result(methods[m], &counts, "");
        assert_int_equal(result.notes.count, 0);
        assert_near(result.table.q[0], observation_q(&counts, 0), 0);
        for (size_t age = 30; age < 100; age++)
            assert_near(result.table.q[age] / observation_q(&counts, age), 1, 0.01);
    }
}

static void early_open_classes_are_extrapolated(void **state)
{
    (void)state;
    const Observation whole = country(105);
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        for (int open_age = 80; open_age <= 95; open_age += 5) {
            const Observation counts = country(open_age);
            const MethodResult result = sound_result(methods[m], &counts, "");
            const Range fitted = ((const Graduation *)result.detail)->tail_ages;
            assert_int_equal(fitted.first, open_age - 20);
            assert_int_equal(fitted.last, open_age - 1);
            assert_true(has_note(&result, "graduation.ends_early"));
            assert_true(methods[m] != &method_king || open_age > 90 || has_note(&result, "king.stand_in"));
            assert_near(result.table.e[0], sound_result(methods[m], &whole, "").table.e[0], 0.02);
        }
}

static void tables_start_where_the_counts_do(void **state)
{
    (void)state;
    const Observation whole = country(100);
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        for (int first = 1; first <= 60; first++) {
            const Observation counts = from_age(whole, first);
            const MethodResult result = sound_result(methods[m], &counts, "");
            assert_near(result.table.e[0], run_with(&method_crude, &counts, "").table.e[0], 0.03);
        }
    const Observation pensioners = from_age(whole, 65), oldest = from_age(whole, 90);
    sound_result(&method_whittaker, &pensioners, "");
    assert_lack(&method_king, &pensioners, "", "method.needs_single_ages");
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        assert_lack(methods[m], &oldest, "", "method.needs_single_ages");
}

static void unfit_counts_are_refused_with_a_reason(void **state)
{
    (void)state;
    const Observation whole = country(100), classes = observation_abridge(test_arena(), &whole, 90);
    const Observation short_one = country(70), village = model_population(1, 20, 100, SEX_TOTAL);
    Observation table = whole, falling = country(100);
    table.from_table = true;
    for (size_t age = 60; age < 100; age++)
        ((double *)falling.deaths)[age] = falling.population[age] * 3 / (double)age;
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        assert_lack(methods[m], &classes, "", "method.needs_single_ages");
        assert_lack(methods[m], &short_one, "", "method.needs_single_ages");
        assert_lack(methods[m], &village, "", "graduation.too_few_deaths");
        assert_lack(methods[m], &table, "", "method.needs_counts");
        assert_lack(methods[m], &falling, "", "graduation.no_tail");
        assert_lack(methods[m], &whole, "tail_from=70", "graduation.bad_option");
    }
}

static void a_flattening_tail_falls_back_on_gompertz(void **state)
{
    (void)state;
    Observation counts = country(100);
    for (size_t age = 80; age < 100; age++)
        ((double *)counts.deaths)[age] = counts.population[age] * (0.3 - 0.2 * pow(0.8, (double)age - 80));
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        const MethodResult result = sound_result(methods[m], &counts, "");
        assert_true(has_note(&result, "graduation.gompertz"));
    }
}

static void a_negative_value_is_replaced_and_told(void **state)
{
    (void)state;
    Observation counts = country(100);
    for (size_t age = 28; age <= 38; age++)
        ((double *)counts.deaths)[age] = 0;
    const MethodResult result = sound_result(&method_king, &counts, "");
    assert_true(notes_find(result.notes, "graduation.mended")->warning);
    for (size_t age = 0; age < result.table.count; age++)
        assert_true(result.table.q[age] > 0);
}

static void a_crude_value_above_one_is_capped(void **state)
{
    (void)state;
    Observation counts = country(100);
    ((double *)counts.deaths)[98] = 3 * counts.population[98];
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        const MethodResult result = sound_result(methods[m], &counts, "");
        assert_true(has_note(&result, "method.capped"));
    }
}

static void an_open_class_that_contradicts_the_tail_is_told(void **state)
{
    (void)state;
    Observation counts = country(85);
    ((double *)counts.deaths)[85] /= 4;
    for (size_t m = 0; m < COUNT_OF(methods); m++) {
        const MethodResult result = sound_result(methods[m], &counts, "");
        assert_true(has_note(&result, "graduation.departs"));
    }
}

static void an_age_without_people_is_bridged(void **state)
{
    (void)state;
    const Observation whole = country(100);
    int ages[100];
    for (int i = 0; i < 100; i++)
        ages[i] = i <= 50 ? i : i + 1;
    Observation counts = observation_regroup(test_arena(), &whole, ages, 100);
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        assert_lack(methods[m], &counts, "", "method.needs_single_ages");
    APPEND(test_arena(), counts.empty_ages, (Range){51, 51});
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        assert_near(sound_result(methods[m], &counts, "").table.e[0],
                    sound_result(methods[m], &whole, "").table.e[0], 0.01);
}

/* From a few dozen deaths to a million: l never rises, and a table that rests on little says so. */
static void random_populations_give_sound_tables(void **state)
{
    (void)state;
    uint64_t seed = 1975;
    for (size_t m = 0; m < COUNT_OF(methods); m++)
        for (int round = 0; round < 600; round++) {
            const double births = pow(10, 1.5 + 4.5 * random_unit(&seed)),
                         level = 0.3 + 1.5 * random_unit(&seed);
            const Observation counts =
                with_random_deaths(model_population(level, births, 80 + round % 21, SEX_FEMALE), &seed);
            const MethodResult result = run_with(methods[m], &counts, "");
            if (!result.ran) {
                assert_true(births < 500);
                assert_non_null(result.lack.key);
                continue;
            }
            sound_result(methods[m], &counts, "");
            for (size_t age = 1; age < result.table.count; age++)
                assert_true(result.table.l[age] <= result.table.l[age - 1]);
            assert_true(births > 500 || has_note(&result, "graduation.thin"));
            const Observation truth = model_population(level, 100000, 100, SEX_FEMALE);
            if (births > 20000)
                assert_near(result.table.e[0], run_with(&method_crude, &truth, "").table.e[0], 0.6);
        }
}

static void the_sequence_can_be_set_with_a_reason(void **state)
{
    (void)state;
    uint64_t seed = 3;
    const Observation counts = with_random_deaths(country(100), &seed);
    assert_lack(&method_king, &counts, "sequence=3", "graduation.bad_option");
    for (int sequence = 1; sequence <= SEQUENCE_COUNT; sequence++) {
        const MethodResult result =
            sound_result(&method_king, &counts, TEXT("sequence=%d;reason=habit", sequence));
        const KingDetail *detail = result.detail;
        assert_int_equal(detail->chosen, sequence);
        assert_true(has_note(&result, "king.overruled") == (sequence != detail->ranking.best));
        assert_near(result.table.q[36 + sequence],
                    cardinal_point(detail->graduation.experience->q, 36 + sequence), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(smooth_counts_stay_as_they_are),
        cmocka_unit_test(early_open_classes_are_extrapolated),
        cmocka_unit_test(tables_start_where_the_counts_do),
        cmocka_unit_test(unfit_counts_are_refused_with_a_reason),
        cmocka_unit_test(a_flattening_tail_falls_back_on_gompertz),
        cmocka_unit_test(a_negative_value_is_replaced_and_told),
        cmocka_unit_test(a_crude_value_above_one_is_capped),
        cmocka_unit_test(an_open_class_that_contradicts_the_tail_is_told),
        cmocka_unit_test(an_age_without_people_is_bridged),
        cmocka_unit_test(random_populations_give_sound_tables),
        cmocka_unit_test(the_sequence_can_be_set_with_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
