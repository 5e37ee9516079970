/* A simulated population with known births, deaths and even migration: the preparation finds its stocks. */
#include "support/program.h"

enum { FIRST = 1910, YEARS = 10, AGES = 111 };

/* By year since FIRST, and age at that year's end. */
typedef struct {
    double stock[YEARS + 1][AGES], deaths[YEARS + 1][AGES], births[YEARS + 1];
} History;

static History simulate(uint64_t seed, double mobility)
{
    History history = {0};
    double moves[AGES + YEARS]; /* of each cohort in a year, from the youngest */
    for (int cohort = 0; cohort < AGES + YEARS; cohort++)
        moves[cohort] = cohort < 65 ? mobility * (random_unit(&seed) - 0.4) : 0;
    for (int age = 0; age < 100; age++)
        history.stock[0][age] = 9000 * exp(-pow(age / 68.0, 4)) * (0.8 + 0.4 * random_unit(&seed));
    for (int year = 1; year <= YEARS; year++) {
        history.births[year] = 9000 + 2000 * random_unit(&seed);
        for (int age = 0; age < AGES; age++) {
            const double before = age == 0 ? history.births[year] : history.stock[year - 1][age - 1];
            history.deaths[year][age] = before *
                                        fmin(0.5, (age == 0 ? 0.05 : 0.003) + 1e-4 * pow(1.09, age)) *
                                        (0.9 + 0.2 * random_unit(&seed));
            history.stock[year][age] =
                before - history.deaths[year][age] + moves[age - year + YEARS] * (age == 0 ? 0.5 : 1);
        }
    }
    return history;
}

/* Each cohort's deaths fall half before its birthday, and half after. */
static void write_events(const History *history)
{
    Buffer deaths = {.arena = test_arena()}, births = {.arena = test_arena()};
    buffer_add(&deaths, "year,age,cohort,count\n");
    buffer_add(&births, "year,count\n");
    for (int year = 1; year <= YEARS; year++) {
        buffer_printf(&births, "%d,%.9f\n", FIRST + year, history->births[year]);
        for (int age = 0; age + 1 < AGES; age++)
            buffer_printf(&deaths, "%d,%d,%d,%.9f\n%d,%d,%d,%.9f\n", FIRST + year, age, FIRST + year - age,
                          history->deaths[year][age] / (age == 0 ? 1 : 2), FIRST + year, age,
                          FIRST + year - age - 1, history->deaths[year][age + 1] / 2);
    }
    scratch_file("deaths.csv", buffer_text(&deaths));
    scratch_file("births.csv", buffer_text(&births));
}

static void add_census(Buffer *text, const double *stock, int year, bool by_birth_year)
{
    if (text->length == 0)
        buffer_printf(text, "year,%s,count\n", by_birth_year ? "year of birth" : "age");
    for (int age = 0; age + 1 < AGES; age++)
        buffer_printf(text, "%d,%d,%.9f\n", FIRST + year, by_birth_year ? FIRST + year - age : age,
                      stock[age]);
}

static const char *prepare(const Buffer *censuses, const char *years, const char *population)
{
    scratch_file("people.csv", buffer_text(censuses));
    return run_config(TEXT("[report]\nlanguage = en\nmethods = crude\nyears = %s\n[deaths]\nfile = "
                           "deaths.csv\n[births]\nfile = births.csv\n"
                           "[population]\nfile = people.csv\n%s\n",
                           years, population),
                      "--only csv,pdf");
}

static void assert_stocks(const char *folder, const History *history, Range years, double tolerance)
{
    const Csv stocks = csv_load(TEXT("%s/stocks.csv", folder));
    for (int year = years.first; year <= years.last; year++)
        for (int age = 0; age < 90; age++)
            assert_near(csv_value(&stocks, TEXT("year=%d,age=%d", FIRST + year, age), "count"),
                        history->stock[year][age], tolerance);
}

static void the_years_between_two_censuses(void **state)
{
    (void)state;
    for (int by_birth_year = 0; by_birth_year < 2; by_birth_year++) {
        const History history = simulate(7 + (uint64_t)by_birth_year, 200);
        write_events(&history);
        Buffer censuses = {.arena = test_arena()};
        add_census(&censuses, history.stock[0], 0, by_birth_year);
        add_census(&censuses, history.stock[YEARS], YEARS, by_birth_year);
        const char *folder = prepare(&censuses, "1911-1920", "date = 12-31");
        assert_stocks(folder, &history, (Range){0, YEARS}, 1e-6);
        assert_contains(pdf_text(TEXT("%s/study.pdf", folder)), "following each birth cohort");
        double deaths = 0, people = 0;
        for (int year = 1; year <= YEARS; year++) {
            deaths += (history.deaths[year][40] + history.deaths[year][41]) / 2;
            people += (history.stock[year - 1][40] + history.stock[year][40]) / 2;
        }
        const Csv tables = life_tables(folder);
        assert_near(csv_value(&tables, "age=40", "q"), deaths / (people + deaths / 2), 1e-12);
    }
}

static void a_stock_rolled_back_and_forth(void **state)
{
    (void)state;
    const History history = simulate(9, 0);
    write_events(&history);
    Buffer census = {.arena = test_arena()};
    add_census(&census, history.stock[5], 5, false);
    assert_stocks(prepare(&census, "1913-1918", "date = 12-31\nroll = yes"), &history, (Range){2, 8}, 1e-6);
}

static void a_census_rolled_to_the_years_end(void **state)
{
    (void)state;
    const History history = simulate(11, 0);
    write_events(&history);
    Buffer census = {.arena = test_arena()}, late = {.arena = test_arena()};
    double on_day[AGES];
    buffer_add(&late, "year of birth,count\n");
    for (int age = 0; age + 1 < AGES; age++) {
        const double died = history.deaths[5][age] * (0.05 + 0.01 * (age % 7));
        on_day[age] = history.stock[5][age] + died - (age == 0 ? 777 : 0);
        buffer_printf(&late, "%d,%.9f\n", FIRST + 5 - age, died);
    }
    add_census(&census, on_day, 5, true);
    scratch_file("late-deaths.csv", buffer_text(&late));
    scratch_file("late-births.csv", "sex,count\ntotal,777\n");
    const char *folder = prepare(&census, "1915-1916",
                                 "date = 1915-12-01\nroll = yes\n[births_after_census]\nfile = "
                                 "late-births.csv\n[deaths_after_census]\nfile = late-deaths.csv");
    assert_stocks(folder, &history, (Range){4, 6}, 1e-6);
    assert_contains(pdf_text(TEXT("%s/study.pdf", folder)), "777");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_years_between_two_censuses),
        cmocka_unit_test(a_stock_rolled_back_and_forth),
        cmocka_unit_test(a_census_rolled_to_the_years_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
