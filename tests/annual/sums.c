/* Reads an annual volume back. */
#include "annual/sums.h"

Csv listing(const char *folder, const char *name)
{
    return csv_load(TEXT("%s/%s.csv", folder, name));
}

double csv_sum(const Csv *csv, const char *conditions, const char *column)
{
    double sum = 0;
    size_t found = 0;
    Csv rest = *csv;
    for (size_t row; (row = csv_find(&rest, conditions)) < rest.rows.count; found++) {
        sum += csv_number(&rest, row, column);
        rest.rows.items += row + 1;
        rest.rows.count -= row + 1;
    }
    assert_true(found > 0);
    return sum;
}

const char *report_text(const char *folder, const char *name)
{
    Buffer text = {.arena = test_arena()};
    for (const char *at = pdf_text(TEXT("%s/%s.pdf", folder, name)); *at != '\0'; at++) {
        if (*at != ' ' && *at != '\n')
            buffer_add_n(&text, at, 1);
        else if (text.length > 0 && text.text[text.length - 1] != ' ' && text.text[text.length - 1] != '-')
            buffer_add(&text, " ");
        else if (text.length > 0 && *at == '\n' && text.text[text.length - 1] == '-')
            text.length--; /* a word hyphenated at the line's end */
    }
    return buffer_text(&text);
}
