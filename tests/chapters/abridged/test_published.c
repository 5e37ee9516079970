/* English Life Table 11, men, through the program: Thullen's Tabelle 4 and the British rows of his others. */
#include "support/program.h"
#include "support/workbook.h"

/* Three units in the last of five printed places, one in the last of four, and one in the last of e. */
static const double five_places = 3e-5, four_places = 1e-4, years = 0.01;

static const BookSheet *sheet_of(const char *name)
{
    static Book book;
    if (book.path == NULL)
        book = book_of_report(run_config(TEXT("[report]\nmethods = thullen\nchapters = abridged\n"
                                              "[table]\nfile = %s\n",
                                              real_data("tables/english-life-table-11.csv")),
                                         "--only xlsx"));
    return book_sheet(&book, name);
}

static Csv printed_table(int number)
{
    return csv_load(TEXT("input/thullen-1963/tabelle-%d.csv", number));
}

/* The number `offset` columns to the right of the men's name in this table. */
static double computed(int number, size_t offset)
{
    const BookSheet *sheet = sheet_of(TEXT("Tabelle %d", number));
    const BookCell *name = book_find_text(sheet, "Gegebene Tafel, Männer");
    assert_non_null(name);
    return book_cell(sheet, name->row, name->column + offset).number;
}

/* The value in the British men's row with this index. */
static double printed(int number, size_t index, const char *column)
{
    const Csv table = printed_table(number);
    size_t row = 0;
    while (!text_starts(csv_text(&table, row, "table"), "Grossbritannien"))
        row++;
    return csv_number(&table, row + index, column);
}

static void tabelle_1(void **state)
{
    (void)state;
    assert_near(computed(1, 1), printed(1, 0, "p4_exact"), five_places);
    assert_near(computed(1, 2), printed(1, 0, "p4_plain"), five_places);
    assert_near(computed(1, 3), printed(1, 0, "p4_corrected"), five_places);
}

static void tabellen_2_and_3(void **state)
{
    (void)state;
    enum { COLUMNS_AN_AGE = 5 }; /* exact, approximate, and the three mean q behind it */
    for (int number = 2; number <= 3; number++)
        for (size_t k = 0; k < 3; k++) {
            const double tolerance = number == 2 ? five_places : four_places;
            assert_near(computed(number, 1 + k * COLUMNS_AN_AGE), printed(number, k, "p5_exact"), tolerance);
            assert_near(computed(number, 2 + k * COLUMNS_AN_AGE), printed(number, k, "p5_approx"), tolerance);
        }
}

static void tabelle_4(void **state)
{
    (void)state;
    static const char *const columns[] = {"age", "p5_exact", "alpha_1", "alpha_2delta", "alpha_2delta_q"};
    const BookSheet *sheet = sheet_of("Tabelle 4");
    const BookCell *first = book_find_number(sheet, 10, 0);
    assert_non_null(first);
    const Csv table = printed_table(4);
    assert_int_equal(table.rows.count, 16);
    for (size_t row = 0; row < table.rows.count; row++)
        for (size_t k = 0; k < COUNT_OF(columns); k++) {
            /* An empty cell is printed as "unchanged". */
            const double value = csv_number(&table, row, columns[k]);
            assert_near(book_cell(sheet, first->row + row, first->column + k).number,
                        isnan(value) ? csv_number(&table, row, "alpha_1") : value,
                        csv_number(&table, row, "age") < 75 ? five_places : four_places);
        }
}

static void tabelle_5(void **state)
{
    (void)state;
    assert_near(computed(5, 1), printed(5, 0, "e75_exact"), years);
    assert_near(computed(5, 2), printed(5, 0, "e75_approx"), years);
}

/* Tabelle 4 has the method's own values in the column of the alpha that he recommends at each age. */
static void the_life_table_has_his_survival(void **state)
{
    (void)state;
    const Csv tables = life_tables(run_config(
        TEXT("[table]\nfile = %s\n", real_data("tables/english-life-table-11.csv")), "--only csv"));
    const Csv table = printed_table(4);
    for (size_t row = 0; row < table.rows.count; row++) {
        const int age = (int)csv_number(&table, row, "age");
        const char *column = age < 45 ? "alpha_1" : age < 75 ? "alpha_2delta" : "alpha_2delta_q";
        assert_near(1 - csv_value(&tables, TEXT("method=thullen,sex=male,age=%d", age), "q"),
                    csv_number(&table, row, column), age < 75 ? five_places : four_places);
    }
    assert_near(csv_value(&tables, "method=thullen,sex=male,age=75", "e"), printed(5, 0, "e75_approx"),
                years);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tabelle_1),
        cmocka_unit_test(tabellen_2_and_3),
        cmocka_unit_test(tabelle_4),
        cmocka_unit_test(tabelle_5),
        cmocka_unit_test(the_life_table_has_his_survival),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
