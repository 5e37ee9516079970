/* Tells the columns of labels from those of values, and makes axes of the labels. */
#include "read/labels/words.h"
#include "read/layout/table.h"
#include "read/limits.h"

#include <string.h>

enum { MOST_SAMPLED = 1000, MOST_FLAG_BYTES = 4 };

typedef enum { USE_OPEN, USE_NONE, USE_LABEL, USE_VALUE } Use;

typedef struct {
    Cell heading; /* the lowest cell of the header */
    size_t filled, numerals, flags;
    Use use;
} Column;

static Column survey(Labels *labels, const Table *table, size_t position)
{
    Column column = {0};
    for (size_t h = table->header.count;
         h-- > 0 && (column.heading == CELL_EMPTY || grid_text(labels->grid, column.heading)[0] == '(');)
        column.heading = grid_cell(labels->grid, table->header.items[h], position);
    const size_t step = 1 + table->rows.count / MOST_SAMPLED;
    for (size_t r = 0; r < table->rows.count; r += column.filled < 3 ? 1 : step) {
        const Cell cell = grid_cell(labels->grid, table->rows.items[r], position);
        if (cell == CELL_EMPTY)
            continue;
        column.filled++;
        column.numerals += numeral_kind(labels, cell) != NUMERAL_NONE;
        column.flags += strnlen(grid_text(labels->grid, cell), MOST_FLAG_BYTES) < MOST_FLAG_BYTES;
    }
    return column;
}

static bool is_configured_label(Labels *labels, const Column *column, size_t position)
{
    const ReadOptions *options = labels->grid->reading->options;
    for (Role role = ROLE_SEX; role < ROLE_KEYS; role++)
        if (column_is_called(labels, column->heading, position, column_option(options, role)))
            return true;
    for (size_t i = 0; i < options->sum.count; i++)
        if (column_is_called(labels, column->heading, position, options->sum.items[i]))
            return true;
    return false;
}

/* What the column's own heading and cells settle. */
static Use first_judgement(Labels *labels, const Column *column, size_t position)
{
    const Reading *reading = labels->grid->reading;
    const Label *heading = label_of(labels, column->heading);
    const bool numeric = 2 * column->numerals > column->filled;
    if (column_is_called(labels, column->heading, position, reading->options->count_column))
        return USE_VALUE;
    if (column->filled == 0)
        return label_is_value(heading) ? USE_VALUE : USE_NONE;
    if (is_configured_label(labels, column, position))
        return USE_LABEL;
    if (reading->is_life_table && symbol_named(heading->text) != PRINTED_COUNT)
        return USE_VALUE;
    if (!numeric)
        return heading->heading == ROLE_COUNT && column->numerals > 0 ? USE_VALUE : USE_LABEL;
    if (heading->heading == ROLE_COUNT || heading->heading == ROLE_RATE || label_is_value(heading))
        return USE_VALUE;
    if (heading->heading == ROLE_REMARK || text_equal(heading->words, "x") ||
        (heading->words[0] != '\0' && is_dimension_name(reading->scratch, heading->words)))
        return USE_LABEL;
    return USE_OPEN;
}

/* Numbers under a heading that says little are labels while they stand among the labels, or before columns
 * that are plainly the counts. */
static void judge_the_rest(Labels *labels, const Table *table, Column *columns, size_t width)
{
    size_t last_label = 0, first_value = width, last_open = 0;
    bool has_count = false, has_label = false;
    for (size_t c = 0; c < width; c++) {
        if (columns[c].use == USE_VALUE && first_value == width)
            first_value = c;
        has_count |=
            columns[c].use == USE_VALUE && label_of(labels, columns[c].heading)->heading == ROLE_COUNT;
        last_open = columns[c].use == USE_OPEN ? c : last_open;
    }
    for (size_t c = 0; c < first_value; c++)
        if (columns[c].use == USE_LABEL && (first_value < width || c < last_open))
            last_label = c, has_label = true;
    for (size_t c = 0; c < width; c++) {
        Column *column = &columns[c];
        const Role role = label_of(labels, column->heading)->heading;
        const bool leads = c < first_value && (first_value < width || c < last_open);
        const bool unheaded = column->heading == CELL_EMPTY;
        if (column->use == USE_LABEL && unheaded && c > first_value && column->flags == column->filled)
            column->use = USE_NONE;
        if (column->use != USE_OPEN)
            continue;
        if (leads && (c < last_label || unheaded || has_count || role <= ROLE_YEAR || role == ROLE_COHORT ||
                      (c == 0 && !has_label)))
            column->use = USE_LABEL;
        else if (unheaded && table->header.count == 1 && c > first_value)
            column->use = USE_NONE;
        else
            column->use = USE_VALUE;
    }
}

static bool is_note(Labels *labels, const Table *table, size_t r, const Column *columns, size_t width)
{
    const Row *row = table->rows.items[r];
    bool has_value = false, has_key = false, has_prose = false;
    for (size_t c = 0; c < row->width && c < width; c++) {
        const Cell cell = grid_cell(labels->grid, row, c);
        if (columns[c].use == USE_VALUE)
            has_value |= numeral_kind(labels, cell) != NUMERAL_NONE;
        if (columns[c].use == USE_VALUE && numeral_kind(labels, cell) != NUMERAL_NONE)
            continue;
        const Label *label = label_of(labels, cell);
        has_key |= columns[c].use == USE_LABEL && (label->is_total || label->age.kind != AGE_LABEL_NONE) &&
                   label->age.ages.first <= MAX_AGE;
        has_prose |= strchr(label->words, ' ') != NULL && !label_is_value(label);
    }
    const char *first = grid_text(labels->grid, grid_cell(labels->grid, row, 0));
    if (text_starts(first, "©") ||
        words_start(label_of(labels, grid_cell(labels->grid, row, 0))->words,
                    "source|sources|quelle|quellen|fonte|stand|note|notes") != NULL ||
        strcasestr(first, "source:") == first || strcasestr(first, "quelle:") == first)
        return true;
    const bool apart =
        row->line - table->rows.items[r - 1]->line > table->rows.items[1]->line - table->rows.items[0]->line;
    return !has_value && (!has_key || (apart && has_prose));
}

/* Notes under the table may have been cut into cells, and may hold numbers. */
static void drop_notes(Labels *labels, Table *table, const Column *columns, size_t width)
{
    Arena *arena = labels->grid->reading->scratch;
    while (table->rows.count > 2 && is_note(labels, table, table->rows.count - 1, columns, width))
        APPEND(arena, table->prose,
               words_fold(arena, grid_row_text(labels->grid, table->rows.items[--table->rows.count])));
    while (table->sections.count > 0 &&
           table->sections.items[table->sections.count - 1] > table->rows.items[table->rows.count - 1])
        APPEND(
            arena, table->prose,
            words_fold(arena, grid_row_text(labels->grid, table->sections.items[--table->sections.count])));
}

/* An empty label is a total in a row that is otherwise called one, or has no label at all. */
static bool is_total_row(Labels *labels, const Row *row, const Column *columns, size_t position, size_t width,
                         bool unrepeated)
{
    bool total_before = false, label_after = false, total_after = false, any = false;
    for (size_t c = 0; c < width && c < row->width; c++) {
        const Cell cell = grid_cell(labels->grid, row, c);
        if (columns[c].use != USE_LABEL || cell == CELL_EMPTY)
            continue;
        any = true;
        total_before |= c < position && label_of(labels, cell)->is_total;
        total_after |= c > position && label_of(labels, cell)->is_total;
        label_after |= c > position;
    }
    return unrepeated ? total_before && !label_after : !any || total_before || total_after;
}

static void add_label_column(Labels *labels, Table *table, const Column *columns, size_t position,
                             size_t width, Cell *cells)
{
    size_t blanks = 0;
    for (size_t r = 0; r < table->rows.count; r++) {
        cells[r] = grid_cell(labels->grid, table->rows.items[r], position);
        blanks += cells[r] == CELL_EMPTY;
    }
    const Role role = label_of(labels, columns[position].heading)->heading;
    const bool unrepeated = 4 * blanks >= table->rows.count && cells[0] != CELL_EMPTY && role != ROLE_COHORT;
    Cell above = CELL_EMPTY;
    for (size_t r = 0; blanks > 0 && r < table->rows.count; r++) {
        if (cells[r] != CELL_EMPTY)
            above = cells[r];
        else if (is_total_row(labels, table->rows.items[r], columns, position, width, unrepeated))
            cells[r] = grid_intern_text(labels->grid, "total");
        else if (unrepeated)
            cells[r] = above;
    }
    table_add_axis(labels, table,
                   (Axis){AXIS_COLUMN, position, .heading = columns[position].heading, .role = ROLE_UNKNOWN},
                   cells, table->rows.count);
}

static Role section_role(Labels *labels, Cell cell)
{
    const Label *label = label_of(labels, cell);
    if (label->year.years.first != 0)
        return ROLE_YEAR;
    if (label->sex <= SEX_TOTAL || label->is_total)
        return ROLE_SEX;
    return holds_mentioned(label->words) != HOLDS_UNKNOWN ? ROLE_MEASURE : ROLE_UNKNOWN;
}

/* Headings between the rows make an axis if one of their kind stands over the first row. */
static void add_sections(Labels *labels, Table *table, Role role, Cell *cells)
{
    Cell current = CELL_EMPTY;
    for (size_t r = 0, next = 0; r < table->rows.count; r++) {
        for (; next < table->sections.count && table->sections.items[next] < table->rows.items[r]; next++) {
            const Row *row = table->sections.items[next];
            const Cell cell = grid_cell(labels->grid, row, row->width - 1);
            if (section_role(labels, cell) == role)
                current = cell;
        }
        for (size_t t = 0; current == CELL_EMPTY && role != ROLE_UNKNOWN && t < table->titles.count && t < 2;
             t++) {
            const Cell cell =
                grid_cell(labels->grid, table->titles.items[t], table->titles.items[t]->width - 1);
            bool recurs = false;
            for (size_t s = 0; s < table->sections.count; s++)
                recurs |= section_role(labels, grid_cell(labels->grid, table->sections.items[s],
                                                         table->sections.items[s]->width - 1)) == role;
            if (recurs && section_role(labels, cell) == role)
                current = cell;
        }
        if (current == CELL_EMPTY)
            return;
        cells[r] = current;
    }
    table_add_axis(labels, table, (Axis){.kind = AXIS_SECTION, .role = ROLE_UNKNOWN}, cells,
                   table->rows.count);
}

void find_columns(Labels *labels, Table *table)
{
    Arena *arena = labels->grid->reading->scratch;
    size_t width = 0;
    for (size_t r = 0; r < table->rows.count + table->header.count; r++) {
        const Row *row =
            r < table->rows.count ? table->rows.items[r] : table->header.items[r - table->rows.count];
        width = row->width > width ? row->width : width;
    }
    Column *columns = NEW(arena, Column, width);
    const size_t fixed = table->sheet->label_columns;
    for (size_t c = 0; c < width; c++) {
        const Panel panel = table->panel;
        if (panel.end > 0 && c >= panel.shared && (c < panel.first || c >= panel.end)) {
            columns[c].use = USE_NONE;
            continue;
        }
        columns[c] = survey(labels, table, c);
        columns[c].use = fixed == 0  ? first_judgement(labels, &columns[c], c)
                         : c < fixed ? USE_LABEL
                                     : USE_VALUE;
    }
    if (fixed == 0) {
        judge_the_rest(labels, table, columns, width);
        drop_notes(labels, table, columns, width);
    }
    Cell *cells = NEW(arena, Cell, table->rows.count);
    bool has_numbers = false;
    for (size_t c = 0; c < width; c++)
        has_numbers |= columns[c].use == USE_VALUE && columns[c].filled > 0;
    for (size_t c = 0; c < width && has_numbers; c++) {
        if (columns[c].use == USE_VALUE)
            APPEND(arena, table->values, c);
        else if (columns[c].use == USE_LABEL && table->axes.count < LIMIT_LABEL_COLUMNS)
            add_label_column(labels, table, columns, c, width, cells);
    }
    const Role kinds[] = {ROLE_SEX, ROLE_YEAR, ROLE_MEASURE, ROLE_UNKNOWN};
    for (size_t i = 0; i < COUNT_OF(kinds) && table->sections.count > 0; i++)
        add_sections(labels, table, kinds[i], cells);
}
