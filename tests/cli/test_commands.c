/* The command line: its exit statuses, and what it prints. */
#include "support/town.h"

static void help_and_version_go_to_standard_output(void **state)
{
    (void)state;
    Outcome outcome = tafelwerk("--help");
    assert_true(outcome.status == 0 && outcome.err[0] == '\0');
    assert_contains(outcome.out, "tafelwerk run CONFIG");
    outcome = tafelwerk("--version");
    assert_true(outcome.status == 0 && text_starts(outcome.out, "tafelwerk "));
    assert_int_equal(tafelwerk("--version >/dev/full").status, 1);
}

static void wrong_usage_is_status_2_and_says_what_is_wrong(void **state)
{
    (void)state;
    const char *cases[][2] = {
        {"", "no command"},
        {"rnu a.ini", "did you mean 'run'?"},
        {"a.ini", "did you mean 'run'?"},
        {"run", "takes one or more configs"},
        {"run a.ini --fast", "'--fast' is unknown"},
        {"run a.ini -o", "'-o' needs a value"},
        {"run a.ini -j 0", "-j takes a number"},
        {"run a.ini --only pdf,doc", "--only takes"},
        {"run a.ini --set years=1", "SECTION.KEY=VALUE"},
        {"check a.ini -o x", "does not take --output"},
        {"init a.csv", "takes two files"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Outcome outcome = tafelwerk("%s", cases[i][0]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, cases[i][1]);
    }
}

static void one_failing_config_does_not_stop_the_others(void **state)
{
    (void)state;
    town_study("a", "", "methods = crude");
    town_study("b", "", "methods = crude");
    const Outcome outcome = shell("cd '%s' && '%s' run absent.ini a/town.ini b/town.ini --only csv",
                                  scratch_path(""), program_path());
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "absent.ini: error: cannot read");
    assert_contains(outcome.err, "b/town.ini: error: its report would replace that of 'a/town.ini'");
    assert_true(file_exists(scratch_path("output/town/life-tables.csv")));
}

static void a_run_says_what_it_left_out_unless_it_is_to_be_quiet(void **state)
{
    (void)state;
    const char *command = TEXT("run '%s' -o '%s' --only csv", town_study("a", "", ""), scratch_path("out"));
    const Outcome outcome = tafelwerk("%s", command);
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "methods: crude, ");
    assert_contains(outcome.out, "left out: ");
    assert_contains(outcome.out, "cohort column");
    assert_contains(outcome.out, "out/town/: ");
    assert_lacks(outcome.err, "\r");
    assert_string_equal(tafelwerk("%s -q", command).out, "");
}

static void a_terminal_is_shown_progress(void **state)
{
    (void)state;
    const Outcome outcome =
        shell("script -qec \"'%s' run '%s' -o '%s' --only csv\" /dev/null", program_path(),
              town_study("a", "Uri,Zug", "methods = crude"), scratch_path("out"));
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "\rwriting");
    assert_contains(outcome.out, "areas: 2; periods: 1; withheld: 0");
}

static void check_shows_files_totals_and_methods_and_writes_nothing(void **state)
{
    (void)state;
    town_study("c", "", "");
    const char *before = folder_digest(scratch_path("c"));
    const Outcome outcome =
        shell("cd '%s' && '%s' check town.ini --set report.years=2002", scratch_path("c"), program_path());
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "[population] population.csv");
    const Outcome sum =
        shell("awk -F , '/^2002,female/ { s += $4 } END { printf s }' '%s'", scratch_path("c/deaths.csv"));
    assert_contains(outcome.out, TEXT("2002, female: %s deaths", sum.out));
    assert_contains(outcome.out, "crude          can run");
    assert_contains(outcome.out, "zeuner         cannot run. It needs");
    assert_string_equal(folder_digest(scratch_path("c")), before);
}

static void copy_gives_the_shipped_files_and_overwrites_none(void **state)
{
    (void)state;
    assert_int_equal(tafelwerk("copy '%s'", scratch_path("mine")).status, 0);
    assert_string_equal(folder_digest(scratch_path("mine/templates")), folder_digest("templates"));
    assert_string_equal(folder_digest(scratch_path("mine/input")), folder_digest("input"));
    const char *own = scratch_file("yours/templates/styles/modern.ini", "; mine");
    assert_int_equal(tafelwerk("copy '%s'", scratch_path("yours")).status, 1);
    assert_string_equal(file_text(own), "; mine");
    assert_false(file_exists(scratch_path("yours/input")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_and_version_go_to_standard_output),
        cmocka_unit_test(wrong_usage_is_status_2_and_says_what_is_wrong),
        cmocka_unit_test(one_failing_config_does_not_stop_the_others),
        cmocka_unit_test(a_run_says_what_it_left_out_unless_it_is_to_be_quiet),
        cmocka_unit_test(a_terminal_is_shown_progress),
        cmocka_unit_test(check_shows_files_totals_and_methods_and_writes_nothing),
        cmocka_unit_test(copy_gives_the_shipped_files_and_overwrites_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
