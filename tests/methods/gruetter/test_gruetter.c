/* The Bern table and the estimates of infant mortality, against the paper and on other data. */
#include "methods/gruetter.h"
#include "support/mortality.h"

/* Übersicht 1, men: the population, and the deaths of four years. */
static const double people[] = {891,  2876, 4033, 4330, 4552, 4956, 4712, 4106, 3892, 3612,
                                3052, 2332, 1772, 1206, 771,  532,  299,  102,  22,   5};
static const double dead[] = {245, 79,  38,  26,  65,  88,  79,  82, 94, 117,
                              143, 167, 182, 174, 190, 174, 149, 59, 29, 6};
static InfantYear boys[] = {{{1919, 1919}, 1, 835, 64, 51, 13, 22, NAN, NAN},
                            {{1920, 1920}, 1, 971, 73, 51, 22, 9, 835, 51},
                            {{1921, 1921}, 1, 901, 48, 39, 9, 17, 971, 51},
                            {{1922, 1922}, 1, 876, 60, 43, 17, NAN, 901, 39}};

static Observation bern_men(void)
{
    const BernTable classes = bern_classes(0);
    double *years = NEW(test_arena(), double, COUNT_OF(people));
    for (size_t i = 0; i < COUNT_OF(people); i++)
        years[i] = 4 * people[i];
    return (Observation){.sex = SEX_MALE,
                         .years = 4,
                         .count = COUNT_OF(people),
                         .age = arena_copy(test_arena(), classes.age, 1, sizeof classes.age),
                         .deaths = arena_copy(test_arena(), dead, 1, sizeof dead),
                         .population = years,
                         .last_age = 94,
                         .infants = {boys, COUNT_OF(boys), COUNT_OF(boys)}};
}

static void the_boys_give_the_papers_estimates(void **state)
{
    (void)state;
    Observation men = bern_men();
    InfantMortality infants = infant_mortality(&men);
    assert_near(infants.q[INFANT_STOCK_OLDER], 0.06645, 1e-5);
    assert_near(infants.q[INFANT_BIRTHS_ELEMENTARY], 0.06837, 1e-5);
    assert_near(infants.q[INFANT_BIRTHS_ZEUNER], 0.07045, 1e-5);
    assert_near(infants.q[INFANT_BIRTHS_BOECKH], 0.06653, 1e-5);
    assert_int_equal(infants.available, 4);
    assert_near(run_with(&method_gruetter, &men, "").table.q[0], (0.06645 + 0.06837 + 0.07045 + 0.06653) / 4,
                1e-5);

    /* His equation 5 with the 184 boys who died in their year of birth and the 61 who died in the next. */
    const double stock = 4 * 891, lower = 184, upper = 61, older = 3000;
    const Triangles triangles = {1, &stock, &lower, &upper, &upper, &older};
    men.triangles = &triangles;
    infants = infant_mortality(&men);
    assert_near(infants.q[INFANT_STOCK_ZEUNER], 0.06537, 1e-5);
    assert_near(infants.q[INFANT_STOCK_BOECKH], 1 - 3564.0 / 3748 * 3000 / 3061, 1e-12);
    assert_int_equal(infants.available, 6);
}

static void the_papers_anchors_give_its_hyperbolas(void **state)
{
    (void)state;
    const Hyperbola men = hyperbola_through((Range){70, 80}, 0.07856, 0.13492, 100);
    const Hyperbola women = hyperbola_through((Range){70, 80}, 0.07314, 0.16250, 100);
    assert_near(men.a, 3.3816, 5e-5);
    assert_near(men.b, -0.03416, 5e-6);
    assert_near(women.a, 5.3616, 5e-5);
    assert_near(women.b, -0.10558, 5e-6);
    assert_near(hyperbola_q(&men, 95), 0.64216, 5e-6);
    assert_near(hyperbola_q(&women, 85), 0.25186, 5e-6);
}

static void the_mens_counts_give_the_known_table(void **state)
{
    (void)state;
    const Observation men = bern_men();
    const MethodResult result = run_with(&method_gruetter, &men, "q0=0.068");
    assert_consistent(&result);
    assert_near(result.table.e[0], 56.766, 5e-4);
    assert_near(life_table_l(&result.table, 60), 57678, 0.5);
    assert_near(life_table_e(&result.table, 65), 11.021, 5e-4);
    assert_true(has_note(&result, "gruetter.q0_set"));
}

static void each_parameter_has_its_effect(void **state)
{
    (void)state;
    const Observation men = bern_men();
    const LifeTable usual = run_with(&method_gruetter, &men, "").table;
    const LifeTable moved =
        run_with(&method_gruetter, &men, "correction=2.4;old_age_corrections=2,2,2,2,2,2").table;
    assert_near(life_table_e(&usual, 40) - life_table_e(&moved, 40), 0.1, 1e-12);
    assert_near(life_table_e(&usual, 70) - life_table_e(&moved, 70), 0.4, 1e-12);
    const LifeTable other = run_with(&method_gruetter, &men, "anchors=65-75;asymptote=115").table;
    const double first = 190 / (4 * 771 + 95.0), last = 149 / (4 * 299 + 74.5);
    const double at_85 = first + (last - first) * (1 / 30.0 - 1 / 50.0) / (1 / 40.0 - 1 / 50.0);
    assert_near(life_table_yearly_q(&other, life_table_find(&other, 85)), at_85, 1e-12);
    assert_string_equal(run_with(&method_gruetter, &men, "anchors=72-82").lack.key, "gruetter.bad_anchors");
}

static void a_hyperbola_past_one_is_capped_and_a_falling_one_is_not_used(void **state)
{
    (void)state;
    const Observation men = bern_men();
    double *at_80 = (double *)&men.deaths[observation_find(&men, 80)];
    *at_80 = 90;
    MethodResult result = run_with(&method_gruetter, &men, "");
    assert_consistent(&result);
    assert_near(result.table.q[life_table_find(&result.table, 95)], 1, 0);
    assert_int_equal(result.notes.count, 1);
    *at_80 = 20;
    result = run_with(&method_gruetter, &men, "");
    assert_consistent(&result);
    assert_true(has_note(&result, "gruetter.not_rising"));
    assert_near(life_table_yearly_q(&result.table, life_table_find(&result.table, 85)), 29 / (88 + 14.5),
                1e-12);
}

static void other_ages_are_taken_or_refused_with_a_reason(void **state)
{
    (void)state;
    const Observation whole = model_population(1, 1e5, 100, SEX_TOTAL);
    const double e_18 = method_run(test_arena(), &method_crude, &whole, NULL).table.e[18];
    const Observation adults = from_age(whole, 18), open_at_80 = model_population(1, 1e5, 80, SEX_TOTAL);
    const Observation open_at_70 = model_population(1, 1e5, 70, SEX_TOTAL), aged = from_age(whole, 75);
    MethodResult result = run_with(&method_gruetter, &adults, "");
    assert_consistent(&result);
    assert_near(life_table_e(&result.table, 18), e_18, 0.15);
    result = run_with(&method_gruetter, &open_at_80, "");
    assert_consistent(&result);
    assert_true(has_note(&result, "gruetter.anchors_moved"));
    assert_string_equal(run_with(&method_gruetter, &open_at_70, "").lack.key, "method.needs_classes");
    assert_string_equal(run_with(&method_gruetter, &aged, "").lack.key, "gruetter.starts_late");
}

static void small_random_populations_give_sound_tables(void **state)
{
    (void)state;
    uint64_t seed = 1920;
    for (int trial = 0; trial < 200; trial++) {
        const double level = 0.3 + 2 * random_unit(&seed), births = pow(10, 0.5 + 3 * random_unit(&seed));
        const Observation counts =
            with_random_deaths(model_population(level, births, 85 + trial % 20, SEX_FEMALE), &seed);
        const MethodResult result = run_with(&method_gruetter, &counts, "");
        const LifeTable *table = &result.table;
        assert_true(result.ran);
        for (size_t i = 0; i < table->count && table->l[i] > 0; i++) {
            assert_true(table->q[i] >= 0 && table->q[i] <= 1 && table->L[i] > 0);
            assert_true(table->e[i] > 0 && table->age[i] + table->e[i] < BERN_END + 3);
            assert_near(table->T[i], table->l[i] * table->e[i], 1e-6);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_boys_give_the_papers_estimates),
        cmocka_unit_test(the_papers_anchors_give_its_hyperbolas),
        cmocka_unit_test(the_mens_counts_give_the_known_table),
        cmocka_unit_test(each_parameter_has_its_effect),
        cmocka_unit_test(a_hyperbola_past_one_is_capped_and_a_falling_one_is_not_used),
        cmocka_unit_test(other_ages_are_taken_or_refused_with_a_reason),
        cmocka_unit_test(small_random_populations_give_sound_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
