/* Commutation columns against payments that are discounted one by one, and against closed forms. */
#include "methods/commutation.h"
#include "support/counts.h"

enum { AGES = 100 };

/* De Moivre's law: the same number die in each year up to age 100. */
static LifeTable de_moivre(int first_age)
{
    double q[AGES];
    for (int x = first_age; x < AGES; x++)
        q[x - first_age] = 1.0 / (AGES - x);
    return life_table_from_single_q(test_arena(), first_age, q, (size_t)(AGES - first_age));
}

static void columns_equal_discounted_payments(void **state)
{
    (void)state;
    const LifeTable table = de_moivre(20);
    const Commutation columns = commutation_columns(test_arena(), &table, 0.04);
    assert_int_equal(columns.count, 80);
    assert_near(columns.D[0], RADIX / pow(1.04, 20), 1e-8);
    for (size_t row = 0; row < columns.count; row++) {
        const int left = AGES - table.age[row];
        double annuity = 0, rising_annuity = 0, rising_assurance = 0;
        for (int t = 0; t < left; t++) {
            annuity += (double)(left - t) / left / pow(1.04, t);
            rising_annuity += (t + 1.0) * (left - t) / left / pow(1.04, t);
            rising_assurance += (t + 1.0) / left / pow(1.04, t + 1);
        }
        assert_near(columns.annuity_due[row], annuity, 1e-10);
        assert_near(columns.S[row] / columns.D[row], rising_annuity, 1e-9);
        assert_near(columns.M[row] / columns.D[row], (1 - pow(1.04, -left)) / 0.04 / left, 1e-12);
        assert_near(columns.R[row] / columns.D[row], rising_assurance, 1e-10);
    }
}

static LifeTable open_table(const Observation *observation)
{
    double mean_q[AGES];
    for (size_t i = 0; i < observation->count; i++)
        mean_q[i] = observation_q(observation, i);
    return life_table_from_mean_q(test_arena(), observation, mean_q);
}

static Observation constant_mortality(void)
{
    double q[86];
    for (size_t x = 0; x < COUNT_OF(q); x++)
        q[x] = 0.05;
    return observation_with_q(q, COUNT_OF(q), 1e5, SEX_MALE);
}

static void an_open_class_is_continued(void **state)
{
    (void)state;
    const Observation observation = constant_mortality();
    const LifeTable table = open_table(&observation);
    const Commutation columns = commutation_columns(test_arena(), &table, 0.03);
    const Commutation undiscounted = commutation_columns(test_arena(), &table, 0);
    for (size_t row = 0; row < table.count; row++) {
        assert_near(columns.annuity_due[row], 1.03 / 0.08, 1e-10);
        assert_near(columns.M[row] / columns.D[row], 0.05 / 0.08, 1e-10);
        assert_near(columns.S[row] / columns.D[row], pow(1.03 / 0.08, 2), 1e-9);
        assert_near(undiscounted.annuity_due[row], table.e[row] + 0.5, 1e-10);
    }
}

static void an_abridged_table_has_no_columns(void **state)
{
    (void)state;
    const Observation single = constant_mortality(), classes = observation_abridge(test_arena(), &single, 85);
    const LifeTable table = open_table(&classes);
    assert_int_equal(commutation_columns(test_arena(), &table, 0.03).count, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(columns_equal_discounted_payments),
        cmocka_unit_test(an_open_class_is_continued),
        cmocka_unit_test(an_abridged_table_has_no_columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
