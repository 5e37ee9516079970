/* One digit of a q or an l is changed in a copy of a shipped transcription, and the study is run on it. */
#include "chapters/archive/editions.h"
#include "concordance/prints.h"

typedef struct {
    const char *study, *key, *table;
    const char *column;
    int decimals;
    double tolerance; /* twice that of the rule, since the figure may already be off by as much */
    int nearby;       /* years of age within which another figure may come to differ */
    int from_age;
} Target;

static const char *cell_key(const Csv *csv, size_t row)
{
    return TEXT("table=%s,sex=%s,row=%s,column=%s", csv_text(csv, row, "table"), csv_text(csv, row, "sex"),
                csv_text(csv, row, "row"), csv_text(csv, row, "column"));
}

static bool differs(const Csv *csv, size_t row)
{
    return text_equal(csv_text(csv, row, "status"), "differs");
}

static void assert_only_nearby(const Csv *before, const Csv *after, size_t changed, int nearby)
{
    assert_int_equal(after->rows.count, before->rows.count);
    for (size_t row = 0; row < after->rows.count; row++) {
        const long distance = labs(strtol(csv_text(after, row, "row"), NULL, 10) -
                                   strtol(csv_text(after, changed, "row"), NULL, 10));
        const bool is_near =
            text_equal(csv_text(after, row, "sex"), csv_text(after, changed, "sex")) && distance <= nearby;
        if (!is_near && differs(after, row) != differs(before, row))
            fail_msg("%s as %s changes the verdict on %s", cell_key(after, changed),
                     csv_text(after, changed, "printed"), cell_key(after, row));
    }
}

static void change_digits(Target target, uint64_t seed)
{
    const Csv before = concordance_of(target.study, "");
    const int trials = 12;
    Csv copy = csv_load(TEXT("input/%s/%s.csv", target.study, target.table));
    const char *ages = texts_find(copy.header, "age") < copy.header.count ? "age" : "ages";
    const bool by_sex = texts_find(copy.header, "sex") < copy.header.count;
    for (int done = 0; done < trials;) {
        const size_t row = (size_t)(random_unit(&seed) * (double)copy.rows.count);
        const char **text = &copy.rows.items[row].items[texts_find(copy.header, target.column)],
                   *original = *text;
        const double figure = csv_number(&copy, row, target.column);
        const double changed = with_digit_changed(figure, target.decimals, &seed);
        const size_t cell = csv_find(&before, TEXT("table=%s,sex=%s,row=%s,column=%s", target.table,
                                                   by_sex ? csv_text(&copy, row, "sex") : "male",
                                                   csv_text(&copy, row, ages), target.column));
        if (!(fabs(changed - figure) > target.tolerance) || differs(&before, cell) ||
            strtol(csv_text(&copy, row, ages), NULL, 10) < target.from_age)
            continue;
        *text = TEXT("%.*f", target.decimals, changed);
        const Csv after = concordance_of(
            target.study, TEXT("--set 'archive.%s=%s'", target.key, csv_saved(&copy, "copy.csv")));
        *text = original;
        if (!differs(&after, cell))
            fail_msg("%s as %g for %g does not differ", cell_key(&after, cell), changed, figure);
        assert_only_nearby(&before, &after, cell, target.nearby);
        done++;
    }
}

static void in_the_swiss_table_of_1975(void **state)
{
    (void)state;
    change_digits((Target){"schweiz-1968-73", "table_4", "tabelle-4", "q", 6, 4e-6, .nearby = 0}, 1);
    change_digits((Target){"schweiz-1968-73", "table_4", "tabelle-4", "l", 0, 2.5, .nearby = 1}, 2);
}

static void in_the_bern_tables(void **state)
{
    (void)state;
    change_digits((Target){"bern-1919-22", "table_1", "uebersicht-1", "q", 5, 2e-5, .nearby = 0}, 3);
    change_digits((Target){"bern-1919-22", "table_3", "uebersicht-3", "q", 5, 2e-5, .nearby = 0}, 4);
    change_digits((Target){"bern-1919-22", "table_4", "uebersicht-4", "q", 5, 2e-5, .nearby = 0}, 5);
    change_digits((Target){"bern-1919-22", "table_4", "uebersicht-4", "l", 0, 4, .nearby = 5}, 6);
}

static void in_willigenss_table(void **state)
{
    (void)state;
    change_digits((Target){"schweiz-1920-21", "file", "q", "q", 6, 9e-6, .from_age = 24}, 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_the_swiss_table_of_1975),
        cmocka_unit_test(in_the_bern_tables),
        cmocka_unit_test(in_willigenss_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
