/* Configs: their syntax, their encodings, their values and what is said of their faults. */
#include "config/config.h"
#include "support/testing.h"

typedef struct {
    const char *title;
    Path file;
    Texts areas;
    bool quiet;
    int edge_years, start;
    double rate;
    Numbers pair;
    Ranges years;
} Options;

static const Parameter parameters[] = {
    {PARAMETER(Options, title, TEXT)},
    {PARAMETER(Options, file, PATH)},
    {PARAMETER(Options, areas, TEXTS)},
    {PARAMETER(Options, quiet, FLAG)},
    {PARAMETER(Options, edge_years, CHOICE), .fallback = "full", .choices = "full|half"},
    {PARAMETER(Options, start, INTEGER), .fallback = "20", .female_fallback = "15", .least = 1, .most = 99},
    {PARAMETER(Options, rate, NUMBER)},
    {PARAMETER(Options, pair, NUMBERS), .length = 2},
    {PARAMETER(Options, years, RANGES)},
    {0},
};
static const Section sections[] = {{"study", parameters, .by_sex = true}, {.name = "other"}, {0}};

static bool load(const char *path, const char *overrides, Config *config, Error *error)
{
    Sections known = {0};
    Paths files = {0};
    sections_add(test_arena(), &known, sections);
    return config_load(test_arena(), path, text_split(test_arena(), overrides, '|'), config, error) &&
           config_check(test_arena(), config, known, &files, error);
}

static Options bound(const char *path, const char *overrides, Sex sex)
{
    Config config;
    Error error;
    if (!load(path, overrides, &config, &error))
        fail_msg("%s", error.text);
    Options options;
    config_bind(test_arena(), &config, "study", parameters, sex, &options);
    return options;
}

static void every_kind_of_value_is_bound(void **state)
{
    (void)state;
    const char *path = scratch_file("in/a.ini", "; comment\n[study] ; comment\n"
                                                "  title = \"A ; B\"   ; comment\n"
                                                "file = data/x.csv\nareas = Uri, \"Bern, Stadt\"\n"
                                                "quiet = Yes\nedge_years = HALF\nrate = 0.025\n"
                                                "years = 1968/73, 1998–02, 2020\n");
    Options options = bound(path, "", SEX_COUNT);
    assert_string_equal(options.title, "A ; B");
    assert_string_equal(options.file.path, scratch_path("in/data/x.csv"));
    assert_string_equal(options.areas.items[1], "Bern, Stadt");
    assert_true(options.quiet && options.edge_years == 1 && options.rate == 0.025);
    const Range years[] = {{1968, 1973}, {1998, 2002}, {2020, 2020}};
    assert_int_equal(options.years.count, 3);
    assert_memory_equal(options.years.items, years, sizeof years);
}

static void a_key_for_one_sex_goes_before_the_key_for_all_and_the_default(void **state)
{
    (void)state;
    const char *path = scratch_file("a.ini", "[study]\nstart_male = 30\n");
    assert_int_equal(bound(path, "", SEX_MALE).start, 30);
    assert_int_equal(bound(path, "", SEX_FEMALE).start, 15);
    assert_int_equal(bound(path, "study.start=40", SEX_MALE).start, 30);
    assert_int_equal(bound(path, "study.start=40", SEX_FEMALE).start, 40);
    assert_int_equal(bound(path, "study.start_male=", SEX_MALE).start, 20);
    assert_int_equal(bound(path, "study.start_male=7|study.start_male=8", SEX_MALE).start, 8);
}

static void a_config_may_be_saved_as_editors_save_it(void **state)
{
    (void)state;
    static const char utf16[] =
        "\xFF\xFE[\0s\0t\0u\0d\0y\0]\0\r\0\n\0t\0i\0t\0l\0e\0=\0Z\0\xFC\0r\0i\0c\0h\0";
    const char *texts[] = {"\xEF\xBB\xBF[study]\r\ntitle = Zürich\r\n", "[study]\rtitle = Z\xFCrich",
                           "[ study ]\n\ttitle=Zürich"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_string_equal(bound(scratch_file("a.ini", texts[i]), "", SEX_COUNT).title, "Zürich");
    assert_string_equal(bound(scratch_bytes("a.ini", utf16, sizeof utf16 - 1), "", SEX_COUNT).title,
                        "Zürich");
}

static void a_long_line_is_read_whole(void **state)
{
    (void)state;
    const char *title = TEXT("%05000d", 7);
    assert_string_equal(
        bound(scratch_file("a.ini", TEXT("[study]\ntitle = %s\n", title)), "", SEX_COUNT).title, title);
}

static void each_fault_is_named_with_its_line_and_a_remedy(void **state)
{
    (void)state;
    const char *cases[][2] = {
        {"[study]\n\ntitel = x", ":3: error: unknown key 'titel' in [study]; did you mean 'title'?"},
        {"\n[stduy]\ntitle = x", ":2: error: unknown section [stduy]; did you mean [study]?"},
        {"[other]\nrate = 1", "Or move it under [study]."},
        {"title = x", ":1: error: 'title' stands before any section; put"},
        {"[study]\ntitle x", ":2: error: 'title x' is not a setting; write"},
        {"[study\ntitle = x", ":1: error: '[study' is not a section line; write"},
        {"[study]\nrate = 1\nrate = 2", ":3: error: 'rate' is already set on line 2; keep"},
        {"[study]\nrate = 2,5", ":2: error: 'rate' cannot be '2,5'; write a number with a decimal point"},
        {"[study]\nstart_female = 100",
         ":2: error: 'start_female' cannot be '100'; write a value from 1 to 99"},
        {"[study]\nedge_years = halb", "write one of full, half"},
        {"[study]\nquiet = ja", "write yes or no"},
        {"[study]\npair = 1, 2, 3", "write 2 values"},
        {"[study]\nyears = 1973-1968", "a rising span"},
        {"[study]\nyears = 1973/68", "a rising span"},
        {TEXT("[study]\ntitle = %070000d", 1), ":2: error: the line is longer than the limit"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Config config;
        Error error;
        assert_false(load(scratch_file("a.ini", cases[i][0]), "", &config, &error));
        assert_contains(error.text, cases[i][1]);
    }
}

static void a_fault_in_an_override_names_the_override(void **state)
{
    (void)state;
    Config config;
    Error error;
    assert_false(load(scratch_file("a.ini", "[study]\nrate = 1\n"), "study.rate=x", &config, &error));
    assert_contains(error.text, "a.ini (--set study.rate=x): error: 'rate' cannot be 'x'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_value_is_bound),
        cmocka_unit_test(a_key_for_one_sex_goes_before_the_key_for_all_and_the_default),
        cmocka_unit_test(a_config_may_be_saved_as_editors_save_it),
        cmocka_unit_test(a_long_line_is_read_whole),
        cmocka_unit_test(each_fault_is_named_with_its_line_and_a_remedy),
        cmocka_unit_test(a_fault_in_an_override_names_the_override),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
