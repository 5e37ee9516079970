/* Weighs the evidence of all the numbers in a table. */
#include "read/layout/decimal.h"

#include <math.h>
#include <string.h>

enum { FEWEST_GROUPED = 3 };

typedef struct {
    size_t count;
    long line;
    Cell cell;
} Witness;

typedef struct {
    Witness point, comma, either;
    size_t small_bare, large_ungrouped;
    bool either_has[2]; /* a point; a comma */
} Evidence;

static void testify(Witness *witness, const Row *row, Cell cell)
{
    if (witness->count++ == 0)
        *witness = (Witness){1, row->line, cell};
}

static void weigh(const Grid *grid, const Row *row, Cell cell, Evidence *evidence)
{
    const Numeral numeral = numeral_of(grid, cell);
    if (numeral.kind != NUMERAL_NUMBER || grid->kinds.items[cell] == CELL_NUMBER)
        return;
    if (isnan(numeral.with_point) || isnan(numeral.with_comma)) {
        testify(isnan(numeral.with_comma) ? &evidence->point : &evidence->comma, row, cell);
    } else if (numeral.with_point != numeral.with_comma) {
        testify(&evidence->either, row, cell);
        evidence->either_has[strchr(grid_text(grid, cell), ',') != NULL] = true;
    } else if (fabs(numeral.with_point) >= 1000) {
        evidence->large_ungrouped++;
    } else {
        evidence->small_bare += numeral.with_point != 0;
    }
}

bool decimal_of_table(Labels *labels, const Table *table, const bool *used, Decimal *decimal)
{
    const Grid *grid = labels->grid;
    Reading *reading = grid->reading;
    *decimal = (Decimal)reading->options->decimal;
    if (*decimal != DECIMAL_AUTO)
        return true;
    Evidence seen = {0};
    for (size_t r = 0; r < table->rows.count; r++)
        for (size_t v = 0; v < table->values.count; v++)
            if (used[v])
                weigh(grid, table->rows.items[r],
                      grid_cell(grid, table->rows.items[r], table->values.items[v]), &seen);
    *decimal = seen.comma.count > seen.point.count ? DECIMAL_COMMA : DECIMAL_POINT;
    const size_t deciding = seen.point.count + seen.comma.count;
    const char *example = quoted(reading->scratch, grid_text(grid, seen.either.cell));
    /* One stray "3.5" must not make fractions of a whole column of "2.876". */
    const bool outvoted = deciding > 0 && seen.small_bare > deciding && seen.either.count > 10 * deciding &&
                          seen.large_ungrouped == 0 && seen.either_has[*decimal == DECIMAL_COMMA];
    if ((deciding > 0 && !outvoted) || seen.either.count == 0)
        return true;
    /* Small numbers are whole and large ones have three digits after the mark, every time: it groups them.
     * Where commas separate the cells, a comma in a number does so even without small ones. */
    const bool has_whole = seen.small_bare > 0 || (grid->separator == ',' && seen.either_has[1]);
    if (!outvoted && has_whole && seen.large_ungrouped == 0 && seen.either.count >= FEWEST_GROUPED &&
        seen.either_has[0] != seen.either_has[1]) {
        *decimal = seen.either_has[0] ? DECIMAL_COMMA : DECIMAL_POINT;
        reading_describe(reading, "numbers: the mark in %s groups thousands", example);
        READ_NOTE(reading, "read.grouping", V_TEXT("example", grid_text(grid, seen.either.cell)));
        return true;
    }
    return ASK(
        reading, ((Place){table->sheet->place, seen.either.line}),
        "%s could be a fraction or a number in the thousands; set `decimal = point` or `decimal = comma`",
        example);
}
