/* The concordance in the report: how many figures hold, which do not, and by which rules they were judged. */
#include "chapters/archive/edition.h"

#include "base/text.h"

#include <math.h>

static const char *const status_keys[STATUS_COUNT] = {"status.exact", "status.rounding", "status.differs",
                                                      "status.carried"};

const char *account_summary(const Writer *writer, const Archive *archive)
{
    size_t counts[STATUS_COUNT] = {0};
    for (size_t i = 0; i < archive->transcripts.count; i++)
        transcript_tally(archive->transcripts.items[i], counts);
    const double holding = (double)(counts[STATUS_EXACT] + counts[STATUS_ROUNDING]);
    const double differing = (double)counts[STATUS_DIFFERS], carried = (double)counts[STATUS_CARRIED];
    if (holding + differing == 0)
        return WORDS(writer, "archive.nothing_checked", V_NUMBER("total", carried, 0));
    return WORDS(writer, "archive.summary", V_NUMBER("total", holding + differing + carried, 0),
                 V_NUMBER("holding", holding, 0), V_NUMBER("differing", differing, 0),
                 V_NUMBER("carried", carried, 0));
}

/* A publication's table may be several here, one for each sex, under one label. */
static const char *table_name(const LaidFigure *figure)
{
    return figure->table->label != NULL ? figure->table->label : figure->table->title;
}

static Texts table_names(const Edition *edition)
{
    Texts names = {0};
    for (const Block *block = edition->writer->part->blocks.items;
         block < edition->writer->part->blocks.items + edition->writer->part->blocks.count; block++)
        for (size_t i = 0; block->kind == BLOCK_TABLE && i < edition->shown.count; i++) {
            const LaidFigure *figure = &edition->shown.items[i];
            if (figure->table == block->table && texts_find(names, table_name(figure)) == names.count)
                APPEND(edition->writer->arena, names, table_name(figure));
        }
    return names;
}

static void write_counts(Edition *edition, Texts names)
{
    Writer *writer = edition->writer;
    Table *table = write_table(writer, "concordance", 0, WORDS(writer, "archive.counts_title"));
    table_column(
        table,
        (Column){.head = WORDS(writer, "archive.table"), .stub = true, .align = ALIGN_LEFT, .wraps = true});
    for (Status status = 0; status < STATUS_COUNT; status++)
        table_column(table, (Column){.head = WORDS(writer, status_keys[status])});
    table_column(table, (Column){.head = WORDS(writer, "column.total")});
    for (size_t t = 0; t < names.count + (names.count > 1); t++) {
        const bool is_total = t == names.count;
        double counts[STATUS_COUNT] = {0}, total = 0;
        for (size_t i = 0; i < edition->shown.count; i++)
            counts[edition->shown.items[i].entry->status] +=
                is_total || text_equal(table_name(&edition->shown.items[i]), names.items[t]);
        table_row(table, is_total ? ROW_TOTAL : 0);
        table_text(table, 0, is_total ? WORDS(writer, "column.total") : names.items[t]);
        for (Status status = 0; status < STATUS_COUNT; status++) {
            table_formula(table, 1 + status, counts[status], is_total ? "SUM([0,+0]:[-1,+0])" : NULL);
            total += counts[status];
        }
        table_formula(table, 1 + STATUS_COUNT, total, "SUM([+0,1]:[+0,-1])");
    }
}

/* "Frauen, Alter 85, q": the sex, the row's label and the headings of the column. */
static const char *place_of(const Writer *writer, const LaidFigure *figure)
{
    const Table *table = figure->table;
    const Column *column = &table->columns.items[figure->column];
    const Cell *stub = table_cell(table, figure->row, 0);
    Texts parts = {0}, distinct = {0};
    if (figure->sex != NO_SEX &&
        !(stub->kind == CELL_TEXT && text_starts(stub->text, WORDS(writer, sex_key(figure->sex)))))
        APPEND(writer->arena, parts, WORDS(writer, sex_key(figure->sex)));
    if (stub->kind == CELL_NUMBER)
        APPEND(writer->arena, parts, WORDS(writer, "archive.at_age", V_INT("age", stub->number)));
    else if (stub->kind == CELL_TEXT)
        APPEND(writer->arena, parts, stub->text);
    if (column->heading != 0 && (column->symbol == NULL || figure->sex == NO_SEX))
        APPEND(writer->arena, parts, table->headings.items[column->heading - 1].text);
    if (column->symbol != NULL || column->head != NULL)
        APPEND(writer->arena, parts, column->symbol != NULL ? column->symbol : column->head);
    for (size_t i = 0; i < parts.count; i++)
        if (texts_find(parts, parts.items[i]) == i)
            APPEND(writer->arena, distinct, parts.items[i]);
    return text_join(writer->arena, distinct, ", ");
}

static Table *start_errata(Writer *writer)
{
    write_paragraph(writer, WORDS(writer, "archive.errata_text"));
    Table *table = write_table(writer, "errata", 0, WORDS(writer, "archive.errata_title"));
    table_column(
        table,
        (Column){.head = WORDS(writer, "archive.place"), .stub = true, .align = ALIGN_LEFT, .wraps = true});
    table_column(table, (Column){.head = WORDS(writer, "archive.printed")});
    table_column(table, (Column){.head = WORDS(writer, "archive.computed")});
    table_column(table,
                 (Column){.head = WORDS(writer, "archive.likely_slip"), .align = ALIGN_LEFT, .wraps = true});
    return table;
}

static void write_errata(Edition *edition, Texts names)
{
    Writer *writer = edition->writer;
    Table *table = NULL;
    size_t inherited = 0;
    for (size_t t = 0; t < names.count; t++) {
        bool has_heading = false;
        for (const LaidFigure *figure = edition->shown.items;
             figure < edition->shown.items + edition->shown.count; figure++) {
            inherited += t == 0 && figure->entry->inherited;
            if (figure->entry->status != STATUS_DIFFERS || !text_equal(table_name(figure), names.items[t]))
                continue;
            table = table != NULL ? table : start_errata(writer);
            if (!has_heading && names.count > 1) {
                table_row(table, ROW_HEADING | ROW_BLOCK);
                table_text(table, 0, names.items[t]);
            }
            has_heading = true;
            const NumberFormat format = table_cell(figure->table, figure->row, figure->column)->format;
            table_row(table, 0);
            table_text(table, 0, place_of(writer, figure));
            table_number(table, 1, figure->entry->printed)->format = format;
            table_number(table, 2, figure->entry->computed)->format = format;
            table_text(table, 3, slip_words(writer, figure->entry));
        }
    }
    if (table == NULL)
        write_paragraph(writer, WORDS(writer, "archive.no_errata"));
    if (inherited > 0)
        write_paragraph(writer, WORDS(writer, "archive.inherited_count", V_INT("count", inherited)));
    for (size_t i = 0; i < edition->findings.count; i++)
        write_paragraph(writer, edition->findings.items[i]);
}

static const char *rule_key(const Entry *entry)
{
    return entry->rule != NULL ? entry->rule : "carried.unprinted";
}

static void add_rules(const Edition *edition, Table *table, const char *name)
{
    const LaidFigure *first = edition->shown.items, *end = first + edition->shown.count;
    Texts rules = {0};
    for (const LaidFigure *figure = first; figure < end; figure++)
        if (text_equal(table_name(figure), name) && texts_find(rules, rule_key(figure->entry)) == rules.count)
            APPEND(table->arena, rules, rule_key(figure->entry));
    for (size_t r = 0; r < rules.count; r++) {
        double count = 0, tolerance = NAN;
        for (const LaidFigure *figure = first; figure < end; figure++)
            if (text_equal(rule_key(figure->entry), rules.items[r]) && text_equal(table_name(figure), name)) {
                count++;
                if (figure->entry->status != STATUS_CARRIED)
                    tolerance = fmax(tolerance, figure->entry->tolerance / entry_unit(figure->entry));
            }
        table_row(table, 0);
        table_text(table, 0, WORDS(edition->writer, rules.items[r]));
        table_number(table, 1, count);
        table_number(table, 2, tolerance);
    }
}

static void write_rules(Edition *edition, Texts names)
{
    Writer *writer = edition->writer;
    Table *table = write_table(writer, "rules", 0, WORDS(writer, "archive.rules_title"));
    table_column(
        table,
        (Column){.head = WORDS(writer, "archive.rule"), .stub = true, .align = ALIGN_LEFT, .wraps = true});
    table_column(table, (Column){.head = WORDS(writer, "archive.figures")});
    table_column(table, (Column){.head = WORDS(writer, "archive.tolerance"), .format = FORMAT_PLAIN(1)});
    for (size_t t = 0; t < names.count; t++) {
        if (names.count > 1) {
            table_row(table, ROW_HEADING | ROW_BLOCK);
            table_text(table, 0, names.items[t]);
        }
        add_rules(edition, table, names.items[t]);
    }
    APPEND(table->arena, table->remarks, WORDS(writer, "archive.tolerance_remark"));
}

void write_account(Edition *edition)
{
    Writer *writer = edition->writer;
    const Texts names = table_names(edition);
    write_heading(writer, WORDS(writer, "archive.concordance_heading"));
    write_paragraph(writer, WORDS(writer, "archive.concordance_text"));
    for (Status status = 0; status < STATUS_COUNT; status++)
        write_definition(writer, WORDS(writer, status_keys[status]),
                         WORDS(writer, arena_printf(writer->arena, "%s_means", status_keys[status])));
    write_counts(edition, names);
    write_heading(writer, WORDS(writer, "archive.errata_heading"));
    write_errata(edition, names);
    write_heading(writer, WORDS(writer, "archive.rules_heading"));
    write_rules(edition, names);
}
