/* Markup and the printing of numbers. */
#include "document/markup.h"
#include "document/number.h"
#include "support/testing.h"

static const char *printed(double value, NumberFormat format, NumberForm form)
{
    char text[NUMBER_TEXT_SIZE];
    number_write(text, value, format, &form);
    return TEXT("%s", text);
}

static void numbers_are_grouped_as_the_publications_group_them(void **state)
{
    (void)state;
    const NumberForm of_1925 = {".", " ", " ", true}, of_1975 = {",", " ", " ", false};
    assert_string_equal(printed(0.06645, FORMAT_PROBABILITY(5), of_1925), "0.06 645");
    assert_string_equal(printed(0.06645, FORMAT_FINE(6), of_1975), "0,066 450");
    assert_string_equal(printed(100000, FORMAT_PLAIN(0), of_1975), "100 000");
    assert_string_equal(printed(1968, FORMAT_LABEL, of_1975), "1968");
    assert_string_equal(printed(2.5, FORMAT_SIGNED(1), of_1975), "+2,5");
}

static void rounding_is_that_of_a_spreadsheet(void **state)
{
    (void)state;
    const NumberForm form = {".", "", "", false};
    assert_string_equal(printed(1.005, FORMAT_PLAIN(2), form), "1.01");
    assert_string_equal(printed(-2.5, FORMAT_PLAIN(0), form), "−3");
    assert_string_equal(printed(-0.004, FORMAT_SIGNED(2), form), "0.00");
    assert_string_equal(printed(999.996, FORMAT_PLAIN(2), form), "1000.00");
    uint64_t seed = 2;
    for (int round = 0; round < 5000; round++) {
        const double value = pow(10, 12 * random_unit(&seed) - 6);
        assert_string_equal(printed(value, FORMAT_PLAIN(round % 7), form), TEXT("%.*f", round % 7, value));
    }
}

static void mathematics_has_italic_symbols_and_upright_digits(void **state)
{
    (void)state;
    const Spans spans = markup_parse(test_arena(), "so $q_{65}$ **is**");
    assert_int_equal(spans.count, 5);
    assert_true(text_equal(spans.items[1].text, "q") && spans.items[1].italic);
    assert_true(text_equal(spans.items[2].text, "65") && !spans.items[2].italic &&
                spans.items[2].script == -1);
    assert_true(text_equal(spans.items[4].text, "is") && spans.items[4].bold);
}

static void a_fraction_on_the_line_gets_the_brackets_it_needs(void **state)
{
    (void)state;
    assert_string_equal(markup_plain(test_arena(), "$\\frac{D}{P + \\frac{D}{2}}$"), "D/(P + D/2)");
    assert_string_equal(markup_plain(test_arena(), "$\\frac{1 − q}{2}$"), "(1 − q)/2");
}

static void escaped_text_is_never_taken_for_markup(void **state)
{
    (void)state;
    static const char signs[] = "\\*_^$~{}-n fracrm@";
    uint64_t seed = 3;
    for (int round = 0; round < 3000; round++) {
        char text[24] = {0};
        for (size_t i = 0; i + 1 < sizeof text; i++)
            text[i] = signs[(size_t)(random_unit(&seed) * (sizeof signs - 1))];
        const Spans spans = markup_parse(test_arena(), markup_escape(test_arena(), text));
        assert_int_equal(spans.count, 1);
        assert_string_equal(spans.items[0].text, text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_grouped_as_the_publications_group_them),
        cmocka_unit_test(rounding_is_that_of_a_spreadsheet),
        cmocka_unit_test(mathematics_has_italic_symbols_and_upright_digits),
        cmocka_unit_test(a_fraction_on_the_line_gets_the_brackets_it_needs),
        cmocka_unit_test(escaped_text_is_never_taken_for_markup),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
