/* Texts, lists and threads. */
#include "base/parallel.h"
#include "support/testing.h"

static void splitting_trims_and_honours_quotes(void **state)
{
    (void)state;
    Texts parts = text_split(test_arena(), " Uri , \"Bristol, City of\",Zug", ',');
    assert_string_equal(text_join(test_arena(), parts, "|"), "Uri|Bristol, City of|Zug");
    assert_int_equal(text_split(test_arena(), "", ',').count, 0);
}

static void the_nearest_word_survives_a_swap_or_a_slip(void **state)
{
    (void)state;
    Texts keys = text_split(test_arena(), "title,years,style,methods,language", ',');
    assert_string_equal(text_nearest("titel", keys), "title");
    assert_string_equal(text_nearest("YEAR", keys), "years");
    assert_string_equal(text_nearest("langauge", keys), "language");
    assert_null(text_nearest("title", (Texts){0}));
}

static void only_a_whole_finite_number_is_a_number(void **state)
{
    (void)state;
    double number = 0;
    assert_true(text_to_number("-2.5e-1", &number));
    assert_near(number, -0.25, 0);
    const char *refused[] = {"", "1,5", "nan", "inf", "1e999", "0x10", "12 ", "1.2.3", "e"};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_false(text_to_number(refused[i], &number));
    int integer = 0;
    assert_false(text_to_integer("4294967297", &integer));
    assert_false(text_to_integer("1.0", &integer));
}

static void overlong_forms_and_surrogates_are_no_utf8(void **state)
{
    (void)state;
    assert_true(utf8_valid("Zürich – 𝑥"));
    const char *refused[] = {"Z\xFCrich",    "\xC0\xAF",         "\xE0\x80\xAF",
                             "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x80"};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_false(utf8_valid(refused[i]));
}

static void any_bytes_give_printable_text_and_a_safe_slug(void **state)
{
    (void)state;
    assert_string_equal(text_slug(test_arena(), "../Zürich (Stadt)", 40), "zurich-stadt");
    uint64_t seed = 1;
    for (int round = 0; round < 2000; round++) {
        char text[40] = {0};
        for (size_t i = 0; i + 1 < sizeof text; i++)
            text[i] = (char)(int)(1 + 255 * random_unit(&seed));
        const char *slug = text_slug(test_arena(), text, 12);
        assert_in_range(strlen(slug), 1, 12);
        assert_int_equal(strspn(slug, "abcdefghijklmnopqrstuvwxyz0123456789-"), strlen(slug));
        text_make_printable(text);
        assert_true(utf8_valid(text));
        assert_null(strpbrk(text, "\n\r\t\033"));
    }
}

static void a_list_keeps_its_items_as_it_grows(void **state)
{
    (void)state;
    Numbers first = {0}, second = {0};
    for (int i = 0; i < 100000; i++) {
        APPEND(test_arena(), first, i);
        APPEND(test_arena(), second, -i);
    }
    for (int i = 0; i < 100000; i++)
        assert_true(first.items[i] == i && second.items[i] == -i);
}

static void name_index(Arena *arena, size_t index, void *context)
{
    ((const char **)context)[index] = arena_printf(arena, "%zu", index);
}

static void every_task_runs_and_its_memory_outlives_the_threads(void **state)
{
    (void)state;
    for (size_t jobs = 1; jobs <= 8; jobs *= 2) {
        const char **names = NEW(test_arena(), const char *, 500);
        parallel_for(test_arena(), (Workforce){.jobs = jobs}, "naming", 500, name_index, names);
        for (size_t i = 0; i < 500; i++)
            assert_string_equal(names[i], TEXT("%zu", i));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splitting_trims_and_honours_quotes),
        cmocka_unit_test(the_nearest_word_survives_a_swap_or_a_slip),
        cmocka_unit_test(only_a_whole_finite_number_is_a_number),
        cmocka_unit_test(overlong_forms_and_surrogates_are_no_utf8),
        cmocka_unit_test(any_bytes_give_printable_text_and_a_safe_slug),
        cmocka_unit_test(a_list_keeps_its_items_as_it_grows),
        cmocka_unit_test(every_task_runs_and_its_memory_outlives_the_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
