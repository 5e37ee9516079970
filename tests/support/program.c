/* Runs commands and reads CSV files for tests. */
#include "support/program.h"

#include <csv.h>
#include <sys/wait.h>

const char *program_path(void)
{
    static char path[4096];
    assert_non_null(realpath(BUILD_FOLDER "/tafelwerk", path));
    return path;
}

Outcome shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = arena_vprintf(test_arena(), format, arguments);
    va_end(arguments);
    const char *out = scratch_path(".stdout"), *err = scratch_path(".stderr");
    /* A sanitizer's finding must not pass for the exit status of bad input. */
    setenv("ASAN_OPTIONS", "exitcode=99", 0);
    setenv("UBSAN_OPTIONS", "exitcode=99:print_stacktrace=1", 0);
    int status = system(TEXT("{ %s\n} >'%s' 2>'%s'", command, out, err));
    return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), file_text(out),
                     file_text(err)};
}

Outcome tafelwerk(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *rest = arena_vprintf(test_arena(), format, arguments);
    va_end(arguments);
    return shell("'%s' %s", program_path(), rest);
}

const char *run_study(const char *config, const char *flags)
{
    static int runs;
    const char *output = scratch_path(TEXT("output-%d", ++runs));
    Outcome outcome = tafelwerk("run '%s' -o '%s' %s", config, output, flags);
    if (outcome.status != 0)
        fail_msg("exit status %d: %s", outcome.status, outcome.err);
    return TEXT("%s/%s", output, path_stem(test_arena(), config));
}

const char *run_config(const char *text, const char *flags)
{
    return run_study(scratch_file("study.ini", text), flags);
}

const char *refused_config(const char *text, const char *flags)
{
    Outcome outcome =
        tafelwerk("run '%s' -o '%s' %s", scratch_file("study.ini", text), scratch_path("refused"), flags);
    if (outcome.status != 1)
        fail_msg("exit status %d instead of 1: %s", outcome.status, outcome.err);
    return outcome.err;
}

const char *pdf_text(const char *path)
{
    Outcome outcome = shell("pdftotext -layout '%s' -", path);
    assert_int_equal(outcome.status, 0);
    Buffer text = {.arena = test_arena()};
    bool after_space = false;
    for (const char *at = outcome.out; *at != '\0';) {
        const char *start = at;
        uint32_t code = utf8_next(&at);
        bool space = code <= ' ' || code == 0xA0 || code == 0x202F || (code >= 0x2000 && code <= 0x200A);
        if (!space || !after_space)
            buffer_add_n(&text, space ? " " : start, space ? 1 : (size_t)(at - start));
        after_space = space;
    }
    return buffer_text(&text);
}

typedef struct {
    Csv csv;
    Texts row;
} CsvReader;

static void take_field(void *text, size_t length, void *data)
{
    CsvReader *reader = data;
    APPEND(test_arena(), reader->row, arena_text_n(test_arena(), text, length));
}

static void take_row(int end, void *data)
{
    (void)end;
    CsvReader *reader = data;
    if (reader->csv.header.count == 0)
        reader->csv.header = reader->row;
    else
        APPEND(test_arena(), reader->csv.rows, reader->row);
    reader->row = (Texts){0};
}

Csv csv_load(const char *path)
{
    const char *text = file_text(path);
    CsvReader reader = {0};
    struct csv_parser parser;
    assert_int_equal(csv_init(&parser, CSV_STRICT), 0);
    assert_int_equal(csv_parse(&parser, text, strlen(text), take_field, take_row, &reader), strlen(text));
    csv_fini(&parser, take_field, take_row, &reader);
    csv_free(&parser);
    return reader.csv;
}

const char *csv_text(const Csv *csv, size_t row, const char *column)
{
    size_t position = texts_find(csv->header, column);
    assert_true(row < csv->rows.count && position < csv->header.count &&
                position < csv->rows.items[row].count);
    return csv->rows.items[row].items[position];
}

double csv_number(const Csv *csv, size_t row, const char *column)
{
    const char *text = csv_text(csv, row, column);
    double number = NAN;
    assert_true(text[0] == '\0' || text_to_number(text, &number));
    return number;
}

size_t csv_find(const Csv *csv, const char *conditions)
{
    Texts columns = text_split(test_arena(), conditions, ','), values = {0};
    for (size_t i = 0; i < columns.count; i++) {
        const char *equals = strchr(columns.items[i], '=');
        assert_non_null(equals);
        APPEND(test_arena(), values, equals + 1);
        columns.items[i] = arena_text_n(test_arena(), columns.items[i], (size_t)(equals - columns.items[i]));
    }
    for (size_t row = 0; row < csv->rows.count; row++) {
        size_t met = 0;
        while (met < values.count && text_equal(csv_text(csv, row, columns.items[met]), values.items[met]))
            met++;
        if (met == values.count)
            return row;
    }
    return csv->rows.count;
}

double csv_value(const Csv *csv, const char *conditions, const char *column)
{
    size_t row = csv_find(csv, conditions);
    if (row == csv->rows.count)
        fail_msg("no row has %s", conditions);
    return csv_number(csv, row, column);
}

Csv life_tables(const char *folder)
{
    return csv_load(TEXT("%s/life-tables.csv", folder));
}
