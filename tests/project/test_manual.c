/* The manual is true: its commands run, its links lead somewhere, and it has every key, method and option. */
#include "batch/job.h"
#include "batch/tree.h"
#include "support/program.h"

static Texts pages(void)
{
    Texts found = {0}, entries;
    APPEND(test_arena(), found, "README.md");
    assert_true(tree_list(test_arena(), "docs", &entries));
    for (size_t i = 0; i < entries.count; i++)
        if (text_ends(entries.items[i], ".md"))
            APPEND(test_arena(), found, TEXT("docs/%s", entries.items[i]));
    return found;
}

static bool is_documented(Texts texts, const char *section, const char *key)
{
    for (size_t i = 0; i < texts.count; i++)
        if ((strstr(texts.items[i], TEXT("[%s]", section)) != NULL ||
             strstr(texts.items[i], TEXT("[%s.", section)) != NULL) &&
            strstr(texts.items[i], TEXT("`%s`", key)) != NULL)
            return true;
    return false;
}

static void every_key_stands_on_a_page_that_names_its_section(void **state)
{
    (void)state;
    Texts texts = pages();
    for (size_t i = 0; i < texts.count; i++)
        texts.items[i] = file_text(texts.items[i]);
    const Sections sections = job_sections(test_arena());
    Buffer faults = {.arena = test_arena()};
    for (const Section *section = sections.items; section < sections.items + sections.count; section++)
        for (const Parameter *at = section->parameters; at != NULL && at->key != NULL; at++)
            if (!is_documented(texts, section->name, at->key))
                buffer_printf(&faults, "[%s] %s\n", section->name, at->key);
    assert_string_equal(buffer_text(&faults), "");
}

static void every_method_chapter_and_option_is_listed(void **state)
{
    (void)state;
    for (size_t i = 0; i < method_count(); i++)
        assert_contains(file_text("docs/methods.md"), TEXT("`%s`", method_at(i)->id));
    for (size_t i = 0; i < chapter_count(); i++)
        assert_contains(file_text("docs/config.md"), TEXT("| `%s` |", chapter_at(i)->id));
    const Texts options = text_split(test_arena(), tafelwerk("--help | grep -o -e '--[a-z]*'").out, '\n');
    assert_true(options.count > 5);
    for (size_t i = 0; i < options.count; i++)
        assert_contains(file_text("docs/tafelwerk.1"), TEXT("\\-\\-%s", options.items[i] + 2));
}

static void every_link_leads_to_a_file(void **state)
{
    (void)state;
    const Texts all = pages();
    Buffer faults = {.arena = test_arena()};
    for (size_t i = 0; i < all.count; i++)
        for (const char *at = strstr(file_text(all.items[i]), "]("); at != NULL; at = strstr(at + 1, "](")) {
            const char *target = arena_text_n(test_arena(), at + 2, strcspn(at + 2, "#)"));
            if (target[0] != '\0' && strstr(target, "://") == NULL &&
                !file_exists(path_join(test_arena(), path_folder(test_arena(), all.items[i]), target)))
                buffer_printf(&faults, "%s links to %s\n", all.items[i], target);
        }
    assert_string_equal(buffer_text(&faults), "");
}

/* Runs the page's `sh` blocks as one script, in a copy of the shipped files. A line that starts with "#>" is
 * output that the commands before it must have printed. Lines that call make are left to CI. */
static size_t run_page(const char *page, size_t number)
{
    Buffer script = {.arena = test_arena()};
    Texts expected = {0};
    bool inside = false;
    char *text = arena_text(test_arena(), file_text(page));
    for (const char *line; (line = strsep(&text, "\n")) != NULL;) {
        if (text_starts(line, "```"))
            inside = text_equal(line, "```sh");
        else if (inside && text_starts(line, "#>"))
            APPEND(test_arena(), expected, text_trimmed(test_arena(), line + 2, strlen(line + 2)));
        else if (inside && !text_starts(line, "make") && !text_starts(line, "sudo "))
            buffer_printf(&script, "%s\n", line);
    }
    if (script.length == 0)
        return 0;
    const char *folder = scratch_path(TEXT("page-%zu", number));
    assert_int_equal(tafelwerk("copy '%s'", folder).status, 0);
    const Outcome outcome =
        shell("cd '%s' && mkdir build && ln -s '%s' build && PATH=\"$PWD/build:$PATH\" sh -e '%s' 2>&1",
              folder, program_path(), scratch_file("script", buffer_text(&script)));
    if (outcome.status != 0)
        fail_msg("%s: %s", page, outcome.out);
    for (size_t i = 0; i < expected.count; i++)
        assert_contains(outcome.out, expected.items[i]);
    return 1;
}

static void the_commands_that_the_pages_show_run(void **state)
{
    (void)state;
    const Texts all = pages();
    size_t with_commands = 0;
    for (size_t i = 0; i < all.count; i++)
        with_commands += run_page(all.items[i], i);
    assert_true(with_commands >= 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_key_stands_on_a_page_that_names_its_section),
        cmocka_unit_test(every_method_chapter_and_option_is_listed),
        cmocka_unit_test(every_link_leads_to_a_file),
        cmocka_unit_test(the_commands_that_the_pages_show_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
