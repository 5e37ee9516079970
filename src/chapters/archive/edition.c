/* Lays transcribed figures over built tables. */
#include "chapters/archive/edition.h"

#include "concordance/slip.h"

#include <math.h>

bool edition_is_printed(const Edition *edition)
{
    return edition->archive->options.edition == EDITION_PRINTED;
}

const char *slip_words(const Writer *writer, const Entry *entry)
{
    static const char *const keys[] = {NULL, "slip.swapped", "slip.one_digit", "slip.decimal_point"};
    const Slip slip = likely_slip(entry);
    return slip.kind == SLIP_UNKNOWN
               ? ""
               : WORDS(writer, keys[slip.kind], V_INT("first", slip.first), V_INT("second", slip.second));
}

static void set_value(Edition *edition, Table *table, size_t row, size_t column, double value)
{
    Cell *cell = table_cell(table, row, column);
    const bool was_number = cell->kind == CELL_NUMBER;
    if (was_number && fabs(cell->number - value) <= 1e-10 * fabs(value))
        return;
    edition->departs |= was_number;
    *cell = (Cell){.number = value,
                   .format = was_number ? cell->format : table->columns.items[column].format,
                   .kind = isfinite(value) ? CELL_NUMBER : CELL_MISSING,
                   .footnote = cell->footnote};
}

static const char *footnote_for(const Edition *edition, const Entry *entry, NumberFormat format)
{
    const Writer *writer = edition->writer;
    if (entry->status != STATUS_DIFFERS)
        return entry->inherited && edition_is_printed(edition) ? WORDS(writer, "archive.inherited") : NULL;
    const char *slip = slip_words(writer, entry);
    const char *other =
        voice_number(&writer->voice, edition_is_printed(edition) ? entry->computed : entry->printed, format);
    const char *text =
        WORDS(writer, edition_is_printed(edition) ? "archive.computed_is" : "archive.printed_is",
              V_MARKUP("value", other));
    return *slip == '\0' ? arena_printf(writer->arena, "%s.", text)
                         : arena_printf(writer->arena, "%s (%s).", text, slip);
}

void lay_entry(Edition *edition, Table *table, size_t row, size_t column, Sex sex, const Entry *entry)
{
    Cell *cell = table_cell(table, row, column);
    if (!entry_is_printed(entry)) {
        if (edition_is_printed(edition) && cell->kind == CELL_NUMBER)
            set_value(edition, table, row, column, NAN);
        return;
    }
    set_value(edition, table, row, column,
              edition_is_printed(edition) ? entry->printed : entry->value.as[AS_RECOMPUTED]);
    if (cell->kind != CELL_NUMBER)
        cell->format = table->columns.items[column].format;
    cell->format.decimals = (unsigned char)entry->decimals;
    cell->emphasis = entry->status == STATUS_CARRIED   ? EMPHASIS_ITALIC
                     : entry->status == STATUS_DIFFERS ? EMPHASIS_BOLD
                                                       : EMPHASIS_NONE;
    const char *footnote = footnote_for(edition, entry, cell->format);
    if (footnote != NULL)
        cell->footnote = table_footnote(table, footnote);
    APPEND(edition->writer->arena, edition->shown, (LaidFigure){entry, sex, table, row, column});
}

void lay_completed_entry(Edition *edition, Table *table, size_t row, size_t column, Sex sex,
                         const Entry *entry)
{
    if (entry_is_printed(entry))
        lay_entry(edition, table, row, column, sex, entry);
    else
        set_value(edition, table, row, column,
                  entry->value.as[edition_is_printed(edition) ? AS_MENDED : AS_RECOMPUTED]);
}

void edition_add_life_table(Edition *edition, Sex sex, LifeTable table)
{
    Writer *writer = edition->writer;
    const ArchiveOptions *options = &edition->archive->options;
    const Range years = options->period;
    const char *period = years.first < 0 ? ""
                         : years.first == years.last
                             ? arena_printf(writer->arena, "%d", years.first)
                             : arena_printf(writer->arena, "%d-%d", years.first, years.last);
    APPEND(writer->arena, writer->extra_tables,
           (ExtraTable){options->name != NULL ? options->name : "", period, ARCHIVE_SECTION, sex, table});
}

void edition_summarise(Edition *edition, Sex sex, const LifeTable *table)
{
    Writer *writer = edition->writer;
    if (isfinite(table->e[0]))
        APPEND(writer->arena, writer->summary,
               WORDS(writer, "archive.expectation", V_WORDING("sex", sex_key(sex)),
                     V_INT("age", table->age[0]), V_NUMBER("e", table->e[0], 1)));
}

static void add_legend(const Edition *edition, Table *table)
{
    size_t counts[STATUS_COUNT] = {0}, total = 0;
    for (size_t i = 0; i < edition->shown.count; i++)
        if (edition->shown.items[i].table == table) {
            counts[edition->shown.items[i].entry->status]++;
            total++;
        }
    if (total == 0)
        return;
    const Writer *writer = edition->writer;
    const char *legend = WORDS(writer, counts[STATUS_CARRIED] == total ? "archive.all_carried"
                                       : edition_is_printed(edition)   ? "archive.as_printed"
                                                                       : "archive.as_recomputed");
    if (counts[STATUS_CARRIED] > 0 && counts[STATUS_CARRIED] < total)
        legend = arena_printf(writer->arena, "%s %s", legend, WORDS(writer, "archive.carried_legend"));
    if (counts[STATUS_DIFFERS] > 0)
        legend = arena_printf(writer->arena, "%s %s", legend, WORDS(writer, "archive.differs_legend"));
    APPEND(table->arena, table->remarks, legend);
}

/* Without formulas, the columns that held their intermediate steps have no use. */
static void remove_formulas(Table *table)
{
    for (Row *row = table->rows.items; row < table->rows.items + table->rows.count; row++) {
        size_t kept = 0;
        for (size_t column = 0; column < table->columns.count; column++) {
            if (row->cells[column].kind == CELL_NUMBER)
                row->cells[column].text = NULL;
            if (!table->columns.items[column].workbook_only)
                row->cells[kept++] = row->cells[column];
        }
    }
    size_t kept = 0;
    for (size_t column = 0; column < table->columns.count; column++)
        if (!table->columns.items[column].workbook_only)
            table->columns.items[kept++] = table->columns.items[column];
    table->columns.count = kept;
}

static size_t printed_position(const Table *table, size_t column)
{
    size_t position = 0;
    for (size_t i = 0; i < column; i++)
        position += !table->columns.items[i].workbook_only;
    return position;
}

static void follow_cells(const Edition *edition, Series *series)
{
    if (series->table == NULL)
        return;
    double *y = NEW(edition->writer->arena, double, series->count);
    for (size_t i = 0; i < series->count; i++) {
        const Cell *cell = table_cell(series->table, series->first_row + i, series->column);
        y[i] = cell->kind == CELL_NUMBER ? cell->number : NAN;
    }
    series->y = y;
    if (edition->departs && series->table->columns.items[series->column].workbook_only)
        series->table = NULL;
    else if (edition->departs)
        series->column = printed_position(series->table, series->column);
}

void edition_finish(Edition *edition)
{
    const Part *part = edition->writer->part;
    for (const Block *block = part->blocks.items; block < part->blocks.items + part->blocks.count; block++)
        for (size_t p = 0; block->kind == BLOCK_FIGURE && p < block->figure->plots.count; p++)
            for (size_t s = 0; s < block->figure->plots.items[p]->series.count; s++)
                follow_cells(edition, &block->figure->plots.items[p]->series.items[s]);
    for (LaidFigure *figure = edition->shown.items;
         edition->departs && figure < edition->shown.items + edition->shown.count; figure++)
        figure->column = printed_position(figure->table, figure->column);
    for (const Block *block = part->blocks.items; block < part->blocks.items + part->blocks.count; block++)
        if (block->kind == BLOCK_TABLE) {
            Table *table = (Table *)block->table; /* the part is still being written */
            add_legend(edition, table);
            if (edition->departs)
                remove_formulas(table);
        }
}
