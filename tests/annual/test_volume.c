/* The annual volume as a whole: its overview, its division into reports, its annuities and its last chapter.
 */
#include "annual/sums.h"
#include "support/town.h"
#include "support/workbook.h"

#define EXAMPLE "input/example/example.ini"

static void the_overview_names_both_ends_and_the_change(void **state)
{
    (void)state;
    const char *folder =
        run_study(town_study("ends", "North, Middle, South",
                             "language = en\nmethods = chiang\nyears = 2004, 2001\nsum = All"),
                  "--only csv,pdf");
    const Csv tables = life_tables(folder);
    const char *text = report_text(folder, "town");
    assert_contains(text, TEXT("In 2004, the expectation of life at birth for men ranges from %.2f years "
                               "(South) to %.2f years (North).",
                               csv_value(&tables, "area=South,period=2004,sex=male", "e"),
                               csv_value(&tables, "area=North,period=2004,sex=male", "e")));
    const double first = csv_value(&tables, "area=All,period=2001,sex=male", "e"),
                 last = csv_value(&tables, "area=All,period=2004,sex=male", "e");
    assert_contains(text, TEXT("for men rose by %.2f years, from %.2f to %.2f.", last - first, first, last));
    assert_contains(text, TEXT("%.2f %.2f %.2f 2 ",
                               csv_value(&tables, "area=Middle,period=2004,sex=male,age=65", "e"),
                               csv_value(&tables, "area=Middle,period=2004,sex=male,age=65", "e_low"),
                               csv_value(&tables, "area=Middle,period=2004,sex=male,age=65", "e_high")));
}

static void an_area_that_cannot_be_computed_is_withheld_and_the_rest_go_on(void **state)
{
    (void)state;
    const char *config = town_study("gap", "North, Middle, South", "language = en\nyears = 2004");
    assert_int_equal(shell("sed -i '/Middle\",2004/d' '%s'", scratch_path("gap/population.csv")).status, 0);
    assert_int_equal(shell("sed -i '/Middle\",2004/d' '%s'", scratch_path("gap/deaths.csv")).status, 0);
    const char *folder = run_study(config, "--only csv,pdf");
    const Csv tables = life_tables(folder);
    assert_int_equal(csv_find(&tables, "area=Middle"), tables.rows.count);
    assert_true(csv_value(&tables, "area=South,method=chiang", "e") > 70);
    const char *withheld = strstr(report_text(folder, "town"), "Cases without a reliable value, and why");
    assert_non_null(withheld);
    assert_contains(withheld, "Middle");
}

static void each_area_can_have_its_own_report_and_chapters(void **state)
{
    (void)state;
    const char *config = town_study("apart", "North, South",
                                    "language = en\nmethods = crude, chiang\nwindow = 3\nsum = All\n"
                                    "volumes = by-area\narea_chapters = chiang");
    const char *folder = run_study(config, "-j 1");
    const char *whole = report_text(folder, "town"), *south = report_text(folder, "areas/3-south");
    assert_contains(whole, "The methods compared");
    assert_contains(whole, "Expectation of life at birth by area");
    assert_lacks(whole, "South, 2002–2004");
    assert_contains(south, "South, 2001–2003");
    assert_contains(south, "Abridged life table with 95% confidence intervals");
    assert_lacks(south, "The methods compared");
    assert_lacks(south, "North");
    assert_true(file_exists(TEXT("%s/areas/2-north.xlsx", folder)));
    assert_string_equal(folder_digest(folder), folder_digest(run_study(config, "-j 2")));
}

static void annuities_are_the_discounted_survivors(void **state)
{
    (void)state;
    const char *flags = "--only csv --set report.methods=king --set report.areas=Nord --set report.sum= "
                        "--set decomposition.between=sexes";
    const char *folder = run_study(EXAMPLE, TEXT("%s --set commutation.rate=2,5%%", flags));
    const Csv tables = life_tables(folder), columns = listing(folder, "commutation");
    const size_t first = csv_find(&tables, "sex=male,age=65");
    double value = 0;
    for (size_t row = first; text_equal(csv_text(&tables, row, "sex"), "male"); row++)
        value += csv_number(&tables, row, "l") / pow(1.025, (double)(row - first));
    assert_near(csv_value(&columns, "sex=male,age=65", "annuity_due"),
                value / csv_number(&tables, first, "l"), 1e-8);

    const Outcome unclear =
        tafelwerk("run " EXAMPLE " -o '%s' %s --set commutation.rate=0.03", scratch_path("no"), flags);
    assert_int_equal(unclear.status, 1);
    assert_contains(unclear.err, "could mean 3% or 0.03%");
}

static void the_last_chapter_compares_the_methods(void **state)
{
    (void)state;
    const char *folder = run_study(town_study("last", "", "language = en\nmethods = crude, thullen, chiang"),
                                   "--only csv,pdf");
    const Csv tables = life_tables(folder);
    const double e = csv_value(&tables, "method=chiang,sex=male", "e"),
                 crude = csv_value(&tables, "method=crude,sex=male", "e");
    const char *text = report_text(folder, "town");
    assert_contains(text, "Quote the table “Chiang”.");
    assert_contains(text, TEXT("Chiang %.2f %s%.2f %.2f", e, e > crude ? "+" : "−", fabs(e - crude),
                               csv_value(&tables, "method=chiang,sex=male,age=65", "e")));
}

static void the_workbook_recalculates(void **state)
{
    (void)state;
    const Book book = book_of_report(
        run_study(EXAMPLE, "--only xlsx --set report.methods=crude,chiang --set report.area_chapters=none "
                           "--set report.chapters=overview,causes,decomposition,commutation,comparison --set "
                           "causes.file=causes.csv"));
    assert_true(assert_book_recalculates(&book) > 1500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_overview_names_both_ends_and_the_change),
        cmocka_unit_test(an_area_that_cannot_be_computed_is_withheld_and_the_rest_go_on),
        cmocka_unit_test(each_area_can_have_its_own_report_and_chapters),
        cmocka_unit_test(annuities_are_the_discounted_survivors),
        cmocka_unit_test(the_last_chapter_compares_the_methods),
        cmocka_unit_test(the_workbook_recalculates),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
