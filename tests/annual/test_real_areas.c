/* The districts of England and Wales and the Swedish counties, each from one config. */
#include "annual/sums.h"

static const char *districts(const char *report)
{
    return TEXT("[population]\nfile = %s\ndate = mid-year\n[deaths]\nfile = %s\n"
                "[report]\nlanguage = en\nmethods = chiang\n%s",
                real_data("areas/england.wales.popn.csv"), real_data("areas/england.wales.deaths.csv"),
                report);
}

static const char *counties(const char *report)
{
    return TEXT("[population]\nfile = %s\ndate = 12-31\n[deaths]\nfile = %s\n"
                "[report]\nlanguage = en\nmethods = chiang\nyears = 1969-2015\nwindow = 5\nsum = Sweden\n%s",
                real_data("areas/sweden.popn.csv"), real_data("areas/sweden.deaths.csv"), report);
}

static void the_districts_match_the_reference(void **state)
{
    (void)state;
    const Csv all = life_tables(run_config(districts(""), "--only csv"));
    const Csv expected = csv_load(real_data("areas/england.wales.expected.csv"));
    static const char *const columns[] = {"e", "e_low", "e_high"};
    size_t compared = 0;
    for (size_t row = 0; row < all.rows.count; row++) {
        const double age = csv_number(&all, row, "age");
        if (age != 0 && age != 65)
            continue;
        size_t other = 0;
        while (other < expected.rows.count &&
               !(text_equal(csv_text(&expected, other, "area"), csv_text(&all, row, "area")) &&
                 text_equal(csv_text(&expected, other, "sex"), csv_text(&all, row, "sex")) &&
                 csv_number(&expected, other, "age") == age))
            other++;
        assert_true(other < expected.rows.count);
        for (size_t i = 0; i < COUNT_OF(columns); i++) {
            const double value = csv_number(&all, row, columns[i]),
                         wanted = csv_number(&expected, other, columns[i]);
            assert_int_equal(isnan(value) != 0, isnan(wanted) != 0);
            if (!isnan(wanted))
                assert_near(value, wanted, 1e-5);
        }
        compared++;
    }
    assert_int_equal(compared, 346 * 2 * 2);
}

static void withheld_and_unmatched_districts_are_named(void **state)
{
    (void)state;
    const char *text = report_text(run_config(districts("area_chapters = none\n"), "--only pdf"), "study");
    const char *withheld = strstr(text, "Cases without a reliable value, and why");
    assert_non_null(withheld);
    assert_contains(withheld, "City of London");
    assert_contains(withheld, "The population is too small");
    assert_contains(text, "In 1 of 346 cases the data do not suffice");
    assert_contains(text, "Cornwall and Isles of Scilly");
    assert_contains(text, "Usual residence outside England and Wales");
}

/* The deaths and person-years of a class, straight from the files. */
static double death_rate(const char *county, int first_age, int last_age, Range years)
{
    const Outcome outcome =
        shell("awk -F, '$2 == \"Males\" && $3 ~ /%s/ && $1 + 0 >= %d && $1 + 0 <= %d { y = $4;"
              " if (FILENAME ~ /deaths/) d += $5 * (y >= %d && y <= %d);"
              " else p += $5 * ((y >= %d && y <= %d) + (y + 1 >= %d && y + 1 <= %d)) / 2 }"
              " END { printf \"%%.15g\", d / p }' '%s' '%s'",
              county, first_age, last_age, years.first, years.last, years.first, years.last, years.first,
              years.last, real_data("areas/sweden.deaths.csv"), real_data("areas/sweden.popn.csv"));
    return strtod(outcome.out, NULL);
}

static void the_counties_run_in_rolling_periods(void **state)
{
    (void)state;
    const Csv all = life_tables(run_config(counties(""), "--only csv"));
    size_t tables = 0;
    for (size_t row = 0; row < all.rows.count; row++)
        if (csv_number(&all, row, "age") == 0) {
            assert_true(csv_number(&all, row, "e_low") > 68 && csv_number(&all, row, "e_high") < 86);
            tables++;
        }
    assert_int_equal(tables, (21 + 1) * 43 * 2);

    const double m = death_rate("Gotland", 70, 74, (Range){1969, 1973});
    assert_near(csv_value(&all, "area=Gotland,period=1969-1973,sex=male,age=70", "q"), 5 * m / (1 + 2.5 * m),
                1e-9);
    assert_near(csv_value(&all, "area=Sweden,period=2011-2015,sex=male,age=90", "e"),
                1 / death_rate(".", 90, 200, (Range){2011, 2015}), 1e-8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_districts_match_the_reference),
        cmocka_unit_test(withheld_and_unmatched_districts_are_named),
        cmocka_unit_test(the_counties_run_in_rolling_periods),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
