/* The keys of [report] and [table], and the parts that every report has. */
#include "support/town.h"

/* The different values of a column of life-tables.csv, in their order. */
static const char *values_of(const char *areas, const char *report, const char *column)
{
    const Csv tables = life_tables(run_study(town_study("in", areas, report), "--only csv"));
    Texts values = {0};
    for (size_t row = 0; row < tables.rows.count; row++)
        if (texts_find(values, csv_text(&tables, row, column)) == values.count)
            APPEND(test_arena(), values, csv_text(&tables, row, column));
    return text_join(test_arena(), values, " ");
}

static const char *report_text(const char *areas, const char *report)
{
    return pdf_text(TEXT(
        "%s/town.pdf", run_study(town_study("in", areas, TEXT("language = en\n%s", report)), "--only pdf")));
}

static void the_keys_choose_periods_areas_sexes_and_methods(void **state)
{
    (void)state;
    assert_string_equal(values_of("", "methods = crude", "period"), "2001-2004");
    assert_string_equal(values_of("", "methods = crude\nyears = 2004, 2001-2002", "period"),
                        "2004 2001-2002");
    assert_string_equal(values_of("", "methods = crude\nwindow = 3", "period"), "2001-2003 2002-2004");
    assert_string_equal(values_of("", "methods = crude\nwindow = 2\nstep = 2", "period"),
                        "2001-2002 2003-2004");
    assert_string_equal(values_of("Uri,Zug,Jura", "methods = crude\nareas = zug\nsum = All", "area"),
                        "All Zug");
    assert_string_equal(values_of("", "methods = crude", "sex"), "male female");
    assert_string_equal(values_of("", "methods = crude\nsexes = total", "sex"), "total");
    assert_string_equal(values_of("", "methods = chiang, crude", "method"), "crude chiang");
}

static void a_choice_that_cannot_be_met_is_refused_at_its_line(void **state)
{
    (void)state;
    const char *cases[][3] = {
        {"", "methods = kign", "unknown method 'kign'; did you mean 'king'?"},
        {"", "methods = zeuner", "the method 'zeuner' cannot run"},
        {"", "quote = king\nmethods = crude", "'king' is not among the methods"},
        {"", "years = 2001, 2001", "the period 2001-2001 comes twice"},
        {"", "window = 5", "a window of 5 years does not fit"},
        {"", "sum = All", "'sum' is set, but the files have no areas"},
        {"Uri,Zug", "sum = Uri", "the files already have an area 'Uri'"},
        {"Uri,Zug", "areas = Url", "unknown area 'Url'; did you mean 'Uri'?"},
        {"", "chapters = curde", "unknown chapter 'curde'; did you mean 'crude'?"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = tafelwerk("check '%s'", town_study("in", cases[i][0], cases[i][1]));
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, TEXT("town.ini:7: error: %s", cases[i][2]));
    }
    assert_contains(refused_config("[report]\ntitle = x\n", ""), "the config names no data");
}

static void a_complete_table_may_stand_in_place_of_counts(void **state)
{
    (void)state;
    scratch_file("table.csv", "sex,age,l\nmale,0,1000\nmale,1,800\nmale,2,400\nmale,3,100\nmale,4,10\n");
    const Csv tables = life_tables(run_config("[table]\nfile = table.csv\n", "--only csv"));
    assert_near(csv_value(&tables, "method=crude,age=1", "q"), 0.5, 1e-12);
    assert_near(csv_value(&tables, "method=crude,age=0", "e"), 2310.0 / 1000 - 0.5, 1e-12);
    scratch_file("table.csv", "sex,age,q\nmale,0,0.1\nmale,1,0.1\nmale,2,0.1\n");
    assert_contains(refused_config("[table]\nfile = table.csv\n", ""),
                    "table.csv:4: error: the table ends at age 2");
}

static void the_summary_gives_the_figures_of_the_table_that_it_names(void **state)
{
    (void)state;
    const char *folder = run_study(
        town_study("in", "", "language = en\nmethods = crude, chiang\nquote = crude"), "--only pdf,csv");
    const Csv tables = life_tables(folder);
    const char *text = pdf_text(TEXT("%s/town.pdf", folder));
    assert_contains(text, TEXT("at birth is %.1f years for men and %.1f years for women",
                               csv_value(&tables, "method=crude,sex=male,age=0", "e"),
                               csv_value(&tables, "method=crude,sex=female,age=0", "e")));
    assert_contains(text, "come from the table “Crude table”");
}

static void the_back_matter_says_what_was_left_out_and_what_was_read(void **state)
{
    (void)state;
    const char *text = report_text("", "chapters = crude\nsource = Registry of Musterstadt\nsimulated = yes");
    assert_contains(text, "Methods left out");
    assert_contains(text, "Zeuner");
    assert_contains(text, "Source of the data: Registry of Musterstadt");
    assert_contains(text, "The counts in this report are simulated.");
    assert_contains(text, "Glossary");
    assert_contains(text, shell("sha256sum <'%s' | head -c 64", scratch_path("in/deaths.csv")).out);
}

static void the_total_and_the_areas_get_their_own_chapters(void **state)
{
    (void)state;
    const char *method = "The crude table follows directly";
    assert_contains(
        report_text("Uri,Zug", "methods = crude\nsum = All\nchapters = overview\narea_chapters = crude"),
        method);
    assert_lacks(
        report_text("Uri,Zug", "methods = crude\nsum = All\nchapters = overview\narea_chapters = none"),
        method);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_keys_choose_periods_areas_sexes_and_methods),
        cmocka_unit_test(a_choice_that_cannot_be_met_is_refused_at_its_line),
        cmocka_unit_test(a_complete_table_may_stand_in_place_of_counts),
        cmocka_unit_test(the_summary_gives_the_figures_of_the_table_that_it_names),
        cmocka_unit_test(the_back_matter_says_what_was_left_out_and_what_was_read),
        cmocka_unit_test(the_total_and_the_areas_get_their_own_chapters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
