/* Causes of death and Arriaga's decomposition: closed forms, and seeded properties. */
#include "methods/arriaga.h"
#include "support/testing.h"

enum { CAUSES = 4, TRIALS = 200 };

static const int class_starts[] = {0, 1, 15, 20, 25, 30, 40, 50, 60, 65, 70, 75, 80, 85};
static const AgeClasses classes = {class_starts, COUNT_OF(class_starts)};

/* Closed, by single age, with some ages at which nobody dies. */
static LifeTable random_table(uint64_t *seed)
{
    double q[110];
    const size_t count = 88 + (size_t)(22 * random_unit(seed));
    for (size_t x = 0; x < count; x++)
        q[x] = random_unit(seed) < 0.1 ? 0 : 0.0002 * pow(1.07, (double)x) * (0.5 + random_unit(seed));
    return life_table_from_single_q(test_arena(), 0, q, count);
}

static CauseMix random_deaths(uint64_t *seed)
{
    CauseMix deaths = cause_mix_new(test_arena(), classes, CAUSES);
    for (size_t cause = 0; cause < CAUSES; cause++)
        for (size_t i = 0; i < classes.count; i++)
            deaths.deaths[cause][i] = random_unit(seed) < 0.5 ? 0 : floor(20 * random_unit(seed));
    return deaths;
}

/* Two causes, of which the first has the same share at every age. */
static CauseMix constant_share(double share)
{
    CauseMix deaths = cause_mix_new(test_arena(), classes, 2);
    for (size_t i = 0; i < classes.count; i++) {
        deaths.deaths[0][i] = 100 * share;
        deaths.deaths[1][i] = 100 * (1 - share);
    }
    return deaths;
}

/* A constant force of mortality, under which e = 1 / force at every age. */
static LifeTable exponential_table(double force)
{
    int ages[91];
    for (size_t x = 0; x < COUNT_OF(ages); x++)
        ages[x] = (int)x;
    LifeTable table = life_table_new(test_arena(), ages, COUNT_OF(ages), RANGE_OPEN);
    for (size_t x = 0; x < table.count; x++) {
        table.l[x] = RADIX * exp(-force * (double)x);
        table.e[x] = 1 / force;
    }
    return table;
}

static CauseEffect effect_of(const LifeTable *table, const CauseMix *deaths, size_t cause)
{
    const CauseMix fitted = cause_mix_fitted(test_arena(), deaths, living_classes(table));
    const LifeTable open =
        life_table_regrouped(test_arena(), table, rows_for_causes(living_classes(table), &fitted));
    return cause_effect(test_arena(), &open, &fitted, cause);
}

static void a_constant_force_gives_the_closed_form(void **state)
{
    (void)state;
    const LifeTable table = exponential_table(0.02);
    const CauseMix deaths = constant_share(0.2);
    const CauseEffect effect = effect_of(&table, &deaths, 0);
    assert_near(effect.probability[0], 0.2, 1e-12);
    assert_near(effect.gain[classes.count - 1], 1 / 0.016 - 1 / 0.02, 1e-10);
    /* Keeping the time of death within the year costs (0.02 - 0.016) / 12 years at most. */
    assert_near(effect.gain[0], 1 / 0.016 - 1 / 0.02, 0.004 / 12);
}

static void no_deaths_gain_nothing_and_all_deaths_have_no_bound(void **state)
{
    (void)state;
    const LifeTable table = exponential_table(0.02);
    const CauseMix none = constant_share(0), all = constant_share(1);
    assert_near(effect_of(&table, &none, 0).gain[0], 0, 0);
    assert_true(isnan(effect_of(&table, &all, 0).gain[0]));
    assert_near(effect_of(&table, &all, 0).probability[0], 1, 1e-12);
}

static void probabilities_add_up_to_one_and_gains_are_finite(void **state)
{
    (void)state;
    uint64_t seed = 1975;
    for (int trial = 0; trial < TRIALS; trial++) {
        const LifeTable table = random_table(&seed);
        const CauseMix deaths = random_deaths(&seed);
        double sum = 0;
        for (size_t cause = 0; cause < CAUSES; cause++) {
            const CauseEffect effect = effect_of(&table, &deaths, cause);
            sum += effect.probability[0];
            assert_true(cause + 1 == CAUSES || (effect.gain[0] >= 0 && isfinite(effect.gain[0])));
        }
        assert_near(sum, 1, 1e-12);
    }
}

static void causes_that_start_at_another_age_do_not_fit(void **state)
{
    (void)state;
    const CauseMix deaths = constant_share(0.5);
    const AgeClasses adults = {class_starts + 3, classes.count - 3};
    assert_int_equal(cause_mix_fitted(test_arena(), &deaths, adults).classes.count, 0);
}

/* The direct and the indirect effect, as textbooks write them. */
static double textbook_part(const LifeTable *a, const LifeTable *b, size_t x, size_t next)
{
    const double direct = a->l[x] * ((b->T[x] - b->T[next]) / b->l[x] - (a->T[x] - a->T[next]) / a->l[x]);
    return (direct + b->T[next] * (a->l[x] / b->l[x] - a->l[next] / b->l[next])) / RADIX;
}

static void parts_follow_the_textbook_and_add_up(void **state)
{
    (void)state;
    uint64_t seed = 1984;
    for (int trial = 0; trial < TRIALS; trial++) {
        const LifeTable a = random_table(&seed), b = random_table(&seed);
        const CauseMix deaths_a = random_deaths(&seed), deaths_b = random_deaths(&seed);
        const Decomposition parts =
            arriaga(test_arena(), (ArriagaSide){&a, &deaths_a}, (ArriagaSide){&b, &deaths_b}, classes);
        assert_int_equal(parts.cause_count, CAUSES);
        double sum = 0;
        for (size_t i = 0; i < parts.classes.count; i++) {
            double of_causes = 0;
            for (size_t cause = 0; cause < CAUSES; cause++)
                of_causes += parts.by_cause[cause][i];
            assert_near(of_causes, parts.by_age[i], 1e-10);
            if (i + 1 < parts.classes.count)
                assert_near(parts.by_age[i],
                            textbook_part(&a, &b, (size_t)class_starts[i], (size_t)class_starts[i + 1]),
                            1e-10);
            sum += of_causes;
        }
        assert_near(sum, b.e[0] - a.e[0], 1e-9);
    }
}

static void the_only_cause_that_changed_gets_the_whole_difference(void **state)
{
    (void)state;
    const LifeTable before = exponential_table(0.02), after = exponential_table(0.016);
    const CauseMix deaths_before = constant_share(0.4), deaths_after = constant_share(0.25);
    const Decomposition parts = arriaga(test_arena(), (ArriagaSide){&before, &deaths_before},
                                        (ArriagaSide){&after, &deaths_after}, classes);
    double changed = 0;
    for (size_t i = 0; i < parts.classes.count; i++) {
        changed += parts.by_cause[0][i];
        assert_near(parts.by_cause[1][i], 0, 1e-9);
    }
    assert_near(changed, 12.5, 1e-9);
}

static void equal_tables_differ_nowhere(void **state)
{
    (void)state;
    const LifeTable table = exponential_table(0.02);
    const CauseMix deaths = constant_share(0.4);
    const ArriagaSide side = {&table, &deaths};
    const Decomposition parts = arriaga(test_arena(), side, side, classes);
    for (size_t i = 0; i < classes.count; i++)
        assert_near(parts.by_cause[0][i], 0, 0);
}

/* With the force 0.02 throughout, a unit of force costs 1 / 0.02^2 years, and each cause's moves by 0.002. */
static void causes_that_offset_each_other_are_both_shown(void **state)
{
    (void)state;
    const LifeTable table = exponential_table(0.02);
    const CauseMix before = constant_share(0.4), after = constant_share(0.3);
    const Decomposition parts = arriaga(test_arena(), (ArriagaSide){&table, &before},
                                        (ArriagaSide){&table, &after}, (AgeClasses){class_starts, 1});
    assert_near(parts.by_cause[0][0], 5, 0.001);
    assert_near(parts.by_cause[1][0], -5, 0.001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_constant_force_gives_the_closed_form),
        cmocka_unit_test(no_deaths_gain_nothing_and_all_deaths_have_no_bound),
        cmocka_unit_test(probabilities_add_up_to_one_and_gains_are_finite),
        cmocka_unit_test(causes_that_start_at_another_age_do_not_fit),
        cmocka_unit_test(parts_follow_the_textbook_and_add_up),
        cmocka_unit_test(the_only_cause_that_changed_gets_the_whole_difference),
        cmocka_unit_test(equal_tables_differ_nowhere),
        cmocka_unit_test(causes_that_offset_each_other_are_both_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
