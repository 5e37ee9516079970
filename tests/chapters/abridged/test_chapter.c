/* Thullen's tables from English Life Table 11, and the chapter in a real report. */
#include "chapters/abridged/tables.h"
#include "support/program.h"

static Writer new_writer(void)
{
    Error error;
    Arena *arena = test_arena();
    const Language *language = language_load(arena, "templates", "de", (Path){0}, &error);
    assert_non_null(language);
    Part *part = NEW(arena, Part, 1);
    part->style = style_load(arena, "templates", (Path){.path = "1963", .written = "1963"}, language, &error);
    assert_non_null(part->style);
    return (Writer){.arena = arena, .voice = {arena, language, part->style}, .part = part};
}

static Specimen english_men(void)
{
    const Csv source = csv_load(real_data("tables/english-life-table-11.csv"));
    Numbers q = {0};
    for (size_t row = 0; text_equal(csv_text(&source, row, "sex"), "male"); row++)
        APPEND(test_arena(), q, csv_number(&source, row, "q"));
    const LifeTable table = life_table_from_single_q(test_arena(), 0, q.items, q.count);
    return specimen_of_table("ELT 11", &table);
}

static double number_at(Placement placed, size_t row, size_t column)
{
    const Cell *cell = table_cell(placed.table, row, column);
    assert_int_equal(cell->kind, CELL_NUMBER);
    return cell->number;
}

static Csv printed_table(int number)
{
    return csv_load(TEXT("input/thullen-1963/tabelle-%d.csv", number));
}

static size_t british_row(const Csv *printed)
{
    size_t row = 0;
    while (!text_starts(csv_text(printed, row, "table"), "Grossbritannien"))
        row++;
    return row;
}

static void english_life_table_11_gives_tabelle_4(void **state)
{
    (void)state;
    static const char *const columns[ALPHA_COUNT] = {"alpha_1", "alpha_2delta", "alpha_2delta_q"};
    const Specimen men = english_men();
    Writer writer = new_writer();
    const Placement placed = write_thullen_4(&writer, &men, (Range){10, 85});
    const Csv printed = printed_table(4);
    assert_int_equal(placed.table->rows.count, printed.rows.count);
    for (size_t row = 0; row < printed.rows.count; row++) {
        const double tolerance = csv_number(&printed, row, "age") < 75 ? 3e-5 : 1e-4;
        assert_near(number_at(placed, row, placed.exact[0]), csv_number(&printed, row, "p5_exact"),
                    tolerance);
        for (size_t alpha = 0; alpha < ALPHA_COUNT; alpha++) {
            /* An empty cell is printed as "unchanged". */
            const double value = csv_number(&printed, row, columns[alpha]);
            assert_near(number_at(placed, row, placed.approximate[alpha]),
                        isnan(value) ? csv_number(&printed, row, columns[0]) : value, tolerance);
        }
    }
}

static void english_life_table_11_gives_the_british_rows(void **state)
{
    (void)state;
    Specimen men = english_men();
    const Specimens rows = {&men, 1, 1};
    const ThullenRules rules = abridged_defaults(test_arena()).rules;
    Writer writer = new_writer();

    Csv printed = printed_table(1);
    size_t row = british_row(&printed);
    Placement placed = write_thullen_1(&writer, rows, &rules);
    assert_near(number_at(placed, 0, placed.exact[0]), csv_number(&printed, row, "p4_exact"), 3e-5);
    assert_near(number_at(placed, 0, placed.approximate[0]), csv_number(&printed, row, "p4_plain"), 3e-5);
    assert_near(number_at(placed, 0, placed.approximate[1]), csv_number(&printed, row, "p4_corrected"), 3e-5);

    for (int number = 2; number <= 3; number++) {
        printed = printed_table(number);
        row = british_row(&printed);
        placed = number == 2 ? write_thullen_2(&writer, rows) : write_thullen_3(&writer, rows);
        const double tolerance = number == 2 ? 3e-5 : 1e-4;
        for (size_t k = 0; k < 3; k++) {
            assert_near(number_at(placed, 0, placed.exact[k]), csv_number(&printed, row + k, "p5_exact"),
                        tolerance);
            assert_near(number_at(placed, 0, placed.approximate[k]),
                        csv_number(&printed, row + k, "p5_approx"), tolerance);
        }
    }

    printed = printed_table(5);
    row = british_row(&printed);
    placed = write_thullen_5(&writer, rows, &rules, NULL);
    assert_near(number_at(placed, 0, placed.exact[0]), csv_number(&printed, row, "e75_exact"), 0.01);
    assert_near(number_at(placed, 0, placed.approximate[0]), csv_number(&printed, row, "e75_approx"), 0.01);
}

static const char *english_study(const char *more)
{
    return TEXT("[report]\nlanguage = en\nmethods = thullen\nchapters = abridged\n[table]\nfile = %s\n%s",
                real_data("tables/english-life-table-11.csv"), more);
}

static void the_comparison_of_e_agrees_with_the_methods_tables(void **state)
{
    (void)state;
    const Specimen men = english_men();
    const ThullenRules rules = abridged_defaults(test_arena()).rules;
    Writer writer = new_writer();
    const Placement placed = write_thullen_expectations(&writer, &men, &rules);
    assert_int_equal(placed.table->rows.count, 17);
    for (size_t formula = 0; formula < 2; formula++) {
        const Csv tables = life_tables(
            run_config(english_study(TEXT("[thullen]\nyears_lived = formula-%d\n", formula == 0 ? 10 : 8)),
                       "--only csv"));
        for (size_t row = 0; row < placed.table->rows.count; row++)
            assert_near(number_at(placed, row, placed.approximate[formula]),
                        csv_value(&tables, TEXT("sex=male,age=%zu", 5 + 5 * row), "e"), 1e-7);
    }
}

static void references_become_rows_and_can_be_the_example(void **state)
{
    (void)state;
    const char *more = TEXT("[reference.india]\ntitle = India *1901*\nfile = %s\n"
                            "[abridged]\nexample = india\nexample_sex = female\n",
                            real_data("tables/india-1901-10.csv"));
    const char *text = pdf_text(TEXT("%s/study.pdf", run_config(english_study(more), "--only pdf")));
    assert_contains(text, "Given table, Men 0.99434 0.99433 0.99434");
    assert_contains(text, "India *1901*, Men 0.");
    assert_contains(text, "three factors India *1901*, Women");
    assert_contains(text, "Fitted anew to these tables");
    assert_contains(refused_config(english_study("[abridged]\nexample = indja\n"), ""),
                    "study.ini:8: error: 'indja'");
}

static void counts_by_class_give_life_tables_and_say_what_the_rest_needs(void **state)
{
    (void)state;
    const char *folder =
        run_study("input/bern-1919-22/bern-1919-22.ini",
                  "--only pdf --set report.methods=thullen,wales-1951 --set report.chapters=abridged");
    const char *text = pdf_text(TEXT("%s/bern-1919-22.pdf", folder));
    assert_contains(text, "Abgekürzte Sterbetafel: Wales 1951");
    assert_contains(text, "Tabellen 1 bis 5) entfällt. Dazu braucht es Zahlen nach einzelnen");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(english_life_table_11_gives_tabelle_4),
        cmocka_unit_test(english_life_table_11_gives_the_british_rows),
        cmocka_unit_test(the_comparison_of_e_agrees_with_the_methods_tables),
        cmocka_unit_test(references_become_rows_and_can_be_the_example),
        cmocka_unit_test(counts_by_class_give_life_tables_and_say_what_the_rest_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
