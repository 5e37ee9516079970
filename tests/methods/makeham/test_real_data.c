/* Makeham's formula on the Human Mortality Database's Switzerland and Sweden. */
#include "methods/makeham/makeham.h"
#include "study/load.h"
#include "support/mortality.h"
#include "support/program.h"

static Study computed_study(const char *report, const char *population, const char *deaths)
{
    Arena *arena = test_arena();
    const char *path =
        scratch_file("study.ini", TEXT("[report]\nmethods = crude, makeham\n%s\n[population]\nfile = %s\n"
                                       "date = 01-01\n[deaths]\nfile = %s\n",
                                       report, real_data(population), real_data(deaths)));
    Error error = {{0}};
    Config *config = NEW(arena, Config, 1);
    Study study = {0};
    const Voice english = {arena, language_load(arena, "templates", "en", (Path){0}, &error), NULL};
    if (english.language == NULL || !config_load(arena, path, (Texts){0}, config, &error) ||
        !study_configure(arena, config, study_sections(arena), &study, &error) ||
        !study_read(arena, &english, &study, &error) ||
        !study_compute(arena, &english, (Workforce){.jobs = 1}, &study, &error))
        fail_msg("%s", error.text);
    return study;
}

static Study swiss_study(const char *report)
{
    return computed_study(report, "hmd/CHE.Population.txt", "hmd/CHE.Deaths_1x1.txt");
}

/* The totals and q are Willigens's; c is from a separate calculation on the database's counts. */
static void switzerland_1920_21_gives_willigens_table(void **state)
{
    (void)state;
    static const double total_deaths[] = {52500, 53010}, c[] = {1.09288, 1.11616};
    const Study study = swiss_study("years = 1920-1921");
    const Csv printed = csv_load("input/schweiz-1920-21/q.csv");
    for (Sex sex = SEX_MALE; sex <= SEX_FEMALE; sex++) {
        const SexResults *results = population_sex(&study.populations[0], sex);
        const MethodResult *result = results_of(results, &method_makeham);
        assert_consistent(result);
        double deaths = 0;
        for (size_t i = 0; i < results->observation.count; i++)
            deaths += results->observation.deaths[i];
        assert_near(deaths, total_deaths[sex], 0.5);
        assert_near(((const MakehamDetail *)result->detail)->constants.c, c[sex], 5e-6);
        for (int age = 30; age <= 79; age++)
            assert_near(result->table.q[age] /
                            csv_value(&printed, TEXT("sex=%s,age=%d", sex_id(sex), age), "q"),
                        1, 0.05);
        assert_false(has_note(result, "makeham.departs"));
    }
}

/* Returns the number of tables that were refused. */
static size_t check_every_fit(const Study *study)
{
    size_t refused = 0;
    for (size_t p = 0; p < study->population_count; p++) {
        assert_int_equal(study->populations[p].sex_count, 2);
        for (size_t s = 0; s < 2; s++) {
            const SexResults *results = &study->populations[p].sexes[s];
            const MethodResult *fit = results_of(results, &method_makeham);
            const LifeTable *crude = &results_of(results, &method_crude)->table;
            if (!fit->ran) {
                assert_true(text_starts(fit->lack.key, "makeham."));
                refused++;
                continue;
            }
            assert_consistent(fit);
            for (int age = 0; age <= 65; age += 65)
                assert_near(fit->table.e[age], crude->e[age], has_note(fit, "makeham.departs") ? 5 : 0.5);
            for (size_t age = 18; age < fit->table.count; age++)
                assert_true(fit->table.q[age] > 0);
        }
    }
    return refused;
}

static void no_swiss_year_gives_a_poor_fit_unnoticed(void **state)
{
    (void)state;
    const Study study = swiss_study("years = 1876-2018\nwindow = 1");
    assert_int_equal(study.population_count, 143);
    assert_in_range(check_every_fit(&study), 0, 5);
}

static void no_swedish_year_gives_a_poor_fit_unnoticed(void **state)
{
    (void)state;
    const Study study =
        computed_study("years = 1751-2015\nwindow = 1", "hmd/SWE.Population.txt", "hmd/SWE.Deaths_lexis.txt");
    assert_int_equal(study.population_count, 265);
    assert_in_range(check_every_fit(&study), 0, 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(switzerland_1920_21_gives_willigens_table),
        cmocka_unit_test(no_swiss_year_gives_a_poor_fit_unnoticed),
        cmocka_unit_test(no_swedish_year_gives_a_poor_fit_unnoticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
