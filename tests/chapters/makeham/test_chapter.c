/* The chapter on Makeham's formula, read back from a real report. */
#include "support/program.h"

/* A complete table that follows Willigens's constants for men. */
static const char *report_text(int first_age, const char *sex, const char *more)
{
    Buffer table = {.arena = test_arena()};
    buffer_add(&table, "sex,age,q\n");
    for (int x = first_age; x <= 108; x++)
        buffer_printf(&table, "%s,%d,%.15f\n", sex, x,
                      1 - 0.996751 * exp(-0.000129464 / 0.996751 * pow(1.09337, x)));
    scratch_file("law.csv", buffer_text(&table));
    const char *folder =
        run_config(TEXT("[report]\nmethods = makeham\nchapters = makeham\n[table]\nfile = law.csv\n"
                        "[makeham]\nrefit = all\nc_tolerance = 1e-10\n%s",
                        more),
                   "--only pdf");
    return pdf_text(TEXT("%s/study.pdf", folder));
}

static void his_constants_give_his_page(void **state)
{
    (void)state;
    const char *text = report_text(0, "male", "");
    assert_contains(text, "0,003.249");
    assert_contains(text, "0,000.129.464");
    assert_contains(text, "1,093.370");
    assert_contains(text, "Männliches Geschlecht");
    assert_contains(text, "20 0,004.021 40 0,007.8");
    assert_contains(text, "21 4.093 41 8.2");
    assert_contains(text, "alle 7,8 Jahre");
    assert_lacks(text, "nicht zitiert");
}

static void it_says_what_was_set_and_takes_any_first_age(void **state)
{
    (void)state;
    const char *text = report_text(40, "total", "form = stepwise\nnearest_birthday = yes\nwarn_years = 0\n");
    assert_contains(text, "Beide Geschlechter");
    assert_contains(text, "45, 65, 80 und 88");
    assert_contains(text, "Geburtstag");
    assert_contains(text, "zitiert");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(his_constants_give_his_page),
        cmocka_unit_test(it_says_what_was_set_and_takes_any_first_age),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
