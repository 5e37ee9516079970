/* Writes a listing as CSV: UTF-8, commas, a decimal point, and quotes as in RFC 4180. */
#include "base/text.h"
#include "render/decimal.h"
#include "render/render.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    FILE *file;
    size_t column_count;
    int failure; /* the errno of the first write that failed */
} Output;

/* A spreadsheet that opens the file would compute such a text. A number or a lone sign is harmless. */
static bool looks_like_formula(const char *text)
{
    double number;
    text += strspn(text, " \t\r\n");
    return text[0] != '\0' && strchr("=+-@", text[0]) != NULL && text[1] != '\0' &&
           !text_to_number(text, &number);
}

static void write_text(FILE *file, const char *text)
{
    /* Spreadsheets in much of Europe split lines at semicolons, so these are quoted too. */
    const bool quoted = strpbrk(text, ",;\"\t\r\n") != NULL;
    if (quoted)
        putc_unlocked('"', file);
    if (looks_like_formula(text))
        putc_unlocked('\'', file);
    while (*text != '\0') {
        const char *start = text;
        const uint32_t code = utf8_next(&text);
        if (code == '"')
            putc_unlocked('"', file);
        for (; start < text; start++)
            putc_unlocked(code == UTF8_INVALID ? '?' : *start, file);
    }
    if (quoted)
        putc_unlocked('"', file);
}

static void write_row(void *sink, const Field *fields)
{
    Output *output = sink;
    if (output->failure != 0)
        return;
    for (size_t i = 0; i < output->column_count; i++) {
        char number[DECIMAL_SIZE];
        if (fields[i].text != NULL)
            write_text(output->file, fields[i].text);
        else if (isfinite(fields[i].number))
            fwrite_unlocked(number, 1, (size_t)(decimal_write(number, fields[i].number) - number),
                            output->file);
        putc_unlocked(i + 1 < output->column_count ? ',' : '\n', output->file);
    }
    if (ferror_unlocked(output->file))
        output->failure = errno;
}

/* Returns 0, or the errno of the failure. */
static int write_listing(const Listing *listing, const char *path)
{
    Output output = {fopen(path, "wb"), listing->column_count, 0};
    if (output.file == NULL)
        return errno;
    char buffer[1 << 16];
    setvbuf(output.file, buffer, _IOFBF, sizeof buffer);
    for (size_t i = 0; i < listing->column_count; i++) {
        write_text(output.file, listing->columns[i]);
        putc_unlocked(i + 1 < listing->column_count ? ',' : '\n', output.file);
    }
    listing->produce(listing->source, write_row, &output);
    if (fclose(output.file) != 0 && output.failure == 0)
        return errno;
    return output.failure;
}

bool render_csv(const Listing *listing, const char *path, Error *error)
{
    const int failure = write_listing(listing, path);
    return failure == 0 ||
           FAIL(error, (Place){path, 0},
                "cannot write this file: %s; check the free space and the folder's permissions",
                strerror(failure));
}
