/* A transcribed life table with all of q, p, l, d and e, on its own radix and under its own conventions. */
#include "chapters/archive/life_edition.h"

#include "chapters/common/life_table_view.h"
#include "concordance/survival.h"
#include "counts/dataset.h"
#include "document/markup.h"

#include <math.h>

typedef struct {
    Table *table;
    size_t first_column[SEX_COUNT]; /* in the order of the lives */
    size_t row[MAX_AGE + 1];
    int width[MAX_AGE + 1];
} Layout;

/* The most decimals that a column has in print; -1 if it is not printed. */
static int printed_decimals(const PrintedLife *life, PrintedColumn column)
{
    int fewest = -1, most = -1;
    for (size_t row = 0; row < life->count; row++) {
        const Entry *entry = life->rows[row].cell[column];
        if (entry_is_printed(entry)) {
            most = entry->decimals > most ? entry->decimals : most;
            fewest = fewest < 0 || entry->decimals < fewest ? entry->decimals : fewest;
        }
    }
    return column == PRINTED_L || column == PRINTED_D ? fewest : most;
}

/* A column that was not printed takes after its partner, or shows five significant places of the radix. */
static NumberFormat column_format(const PrintedLife *life, PrintedColumn column)
{
    static const PrintedColumn partner[PRINTED_COUNT] = {PRINTED_P, PRINTED_Q, PRINTED_D, PRINTED_L,
                                                         PRINTED_E};
    const double per = column <= PRINTED_P ? figure_from_survival(life, 0, column, column == PRINTED_P) : 1;
    int decimals = printed_decimals(life, column);
    if (decimals < 0 && (column > PRINTED_P || life->conventions.per == 1))
        decimals = printed_decimals(life, partner[column]);
    if (decimals < 0)
        decimals = column == PRINTED_E
                       ? 2
                       : (int)fmax(0, column <= PRINTED_P ? 5 - round(log10(per))
                                                          : 3 - floor(log10(printed_radix(life))));
    if (column > PRINTED_P || per != 1)
        return FORMAT_PLAIN(decimals);
    return decimals > 5 ? FORMAT_FINE(decimals) : FORMAT_PROBABILITY(decimals);
}

static void add_columns(const Writer *writer, Table *table, const PrintedLife *life, bool by_class,
                        bool has_heading)
{
    static const char *const heads[PRINTED_COUNT] = {"column.q", "column.p", "column.l", "column.d",
                                                     "column.e"};
    const Conventions conventions = life->conventions;
    const char *of_q = by_class && !conventions.yearly_q ? "_n" : "",
               *of_d = by_class && !conventions.yearly_d ? "_n" : "";
    const char *symbols[PRINTED_COUNT] = {
        arena_printf(table->arena, "$%sq_x$", of_q), arena_printf(table->arena, "$%sp_x$", of_q), "$l_x$",
        arena_printf(table->arena, "$%sd_x$", of_d), conventions.curtate ? "$e_x$" : "$e̊_x$"};
    const size_t heading = has_heading ? table_heading(table, WORDS(writer, sex_key(life->sex)), 0) : 0;
    for (PrintedColumn c = 0; c < PRINTED_COUNT; c++) {
        Column column = {.head = WORDS(writer, heads[c]),
                         .symbol = symbols[c],
                         .heading = heading,
                         .format = column_format(life, c)};
        const double per = c <= PRINTED_P ? figure_from_survival(life, 0, c, c == PRINTED_P) : 1;
        if (per != 1)
            column.symbol = arena_printf(table->arena, "%s~%s",
                                         voice_number(&writer->voice, per, FORMAT_PLAIN(0)), column.symbol);
        column.elide = column.format.role == ROLE_FINE && !by_class;
        if (printed_decimals(life, c) < 0)
            column.footnote = table_footnote(table, WORDS(writer, "transcription.completed"));
        table_column(table, column);
    }
}

/* A row for each age at which some sex has one, named after the narrowest of their classes. */
static void add_rows(const Writer *writer, Layout *layout, const PrintedLives *lives, bool by_class)
{
    for (int age = 0; age <= MAX_AGE; age++) {
        int width = -1;
        for (const PrintedLife *life = lives->sexes; life < lives->sexes + lives->count; life++) {
            const size_t row = life_table_find(&life->table, age);
            if (row < life->count &&
                (width <= 0 || (life->rows[row].width > 0 && life->rows[row].width < width)))
                width = life->rows[row].width;
        }
        if (width < 0)
            continue;
        layout->width[age] = width;
        layout->row[age] = table_row(layout->table, (!by_class && age % 5 == 0 ? ROW_BLOCK : 0) |
                                                        (age <= 2 ? ROW_IN_FULL : 0));
        table_age(writer, layout->table, 0, age, width);
    }
}

/* Formulas for the columns that follow from the row's source, if that is q, p or l. */
static void row_formulas(const Layout *layout, size_t first, const PrintedLife *life, size_t row,
                         const char *formulas[PRINTED_COUNT])
{
    Arena *arena = layout->table->arena;
    const LifeRow *at = &life->rows[row];
    const PrintedColumn source = source_column(life, row);
    const double per_q = life->conventions.per, per_p = figure_from_survival(life, row, PRINTED_P, 1);
    const int years = life->conventions.yearly_q ? at->width : 1;
    if (source > PRINTED_L || !(at->cell[PRINTED_L]->value.as[AS_RECOMPUTED] > 0))
        return;
    if (source == PRINTED_Q)
        formulas[PRINTED_P] = arena_printf(arena, "%.17g*(1-[+0,-1]/%.17g)", per_p, per_q);
    else
        formulas[PRINTED_Q] = arena_printf(arena, "%.17g*(1-[+0,+1]/%.17g)", per_q, per_p);
    if (row + 1 == life->count)
        return;
    const size_t next = layout->row[at[1].age];
    const char *survival = arena_printf(arena, "([+0,%zu]/%.17g)^%d", first + PRINTED_P, per_p, years);
    if (source == PRINTED_L)
        formulas[PRINTED_P] = arena_printf(arena, "%.17g*([%zu,+1]/[+0,+1])^(1/%d)", per_p, next, years);
    else
        formulas[PRINTED_L] = arena_printf(arena, "[%zu,+0]*([%zu,-1]/%.17g)^%d", layout->row[at->age],
                                           layout->row[at->age], per_p, years);
    formulas[PRINTED_D] = arena_printf(arena, "([+0,-1]-[%zu,-1])/%.17g", next, years_of_d(life, row));
    const double half = life->conventions.curtate ? 0.5 : 0, a = years_of_dying(at, 1 - life->table.q[row]);
    if (isfinite(at[1].cell[PRINTED_E]->value.as[AS_RECOMPUTED]))
        formulas[PRINTED_E] =
            arena_printf(arena, "%.17g+%s*(%.17g+[%zu,+0])", a - half, survival, at->width - a + half, next);
}

static void put_life(Edition *edition, const Layout *layout, size_t first, const PrintedLife *life)
{
    Table *table = layout->table;
    const char *l_formula = NULL;
    for (size_t row = 0; row < life->count; row++) {
        const LifeRow *at = &life->rows[row];
        const size_t place = layout->row[at->age];
        const char *formulas[PRINTED_COUNT] = {0};
        row_formulas(layout, first, life, row, formulas);
        for (PrintedColumn c = 0; c < PRINTED_COUNT; c++) {
            const Column *column = &table->columns.items[first + c];
            const double value = at->cell[c]->value.as[AS_RECOMPUTED];
            Cell *cell = table_cell(table, place, first + c);
            *cell = (Cell){.kind = CELL_MISSING};
            if (isfinite(value))
                *cell = (Cell){.number = value,
                               .text = c == PRINTED_L ? l_formula : formulas[c],
                               .format = column->format,
                               .kind = CELL_NUMBER};
            if (!entry_is_printed(at->cell[c]) && column->footnote == 0 && isfinite(value))
                cell->footnote = table_footnote(table, WORDS(edition->writer, "transcription.completed"));
            if (c == PRINTED_Q && at->width != layout->width[at->age])
                cell->footnote = table_footnote(
                    table,
                    WORDS(edition->writer, "chapter.other_class", V_WORDING("sex", sex_key(life->sex)),
                          V_RANGE("ages", at->age, at->width > 0 ? at->age + at->width - 1 : RANGE_OPEN)));
            lay_completed_entry(edition, table, place, first + c,
                                table->headings.count > 0 ? life->sex : NO_SEX, at->cell[c]);
        }
        l_formula = formulas[PRINTED_L];
    }
}

static void write_curves(Writer *writer, const PrintedLives *lives)
{
    TablesBySex tables = {.count = lives->count};
    for (size_t s = 0; s < lives->count; s++) {
        tables.sex[s] = lives->sexes[s].sex;
        tables.table[s] = &lives->sexes[s].table;
    }
    Figure *survivors = write_figure(writer, "survivors", 0, WORDS(writer, "archive.survivors_title"));
    survivors->remark =
        WORDS(writer, "transcription.survivors_remark", V_INT("age", lives->sexes[0].rows[0].age));
    add_curves_by_sex(writer, survivors, CURVE_SURVIVORS, tables, NULL, NULL);
    add_curves_by_sex(writer, write_figure(writer, "mortality", 0, WORDS(writer, "archive.mortality_title")),
                      CURVE_Q, tables, NULL, NULL);
}

void write_completed_table(Edition *edition, const PrintedLives *lives)
{
    Writer *writer = edition->writer;
    const ArchiveOptions *options = &edition->archive->options;
    Layout layout = {.table = write_table(writer, "life", 0, WORDS(writer, "transcription.table_title"))};
    Table *table = layout.table;
    const char *name = options->name != NULL ? markup_escape(writer->arena, options->name) : NULL;
    const char *period = options->period.first > 0 ? voice_range(&writer->voice, options->period) : NULL;
    table->subtitle = name != NULL && period != NULL ? arena_printf(writer->arena, "%s, %s", name, period)
                      : name != NULL                 ? name
                                                     : period;
    bool by_class = false;
    for (const PrintedLife *life = lives->sexes; life < lives->sexes + lives->count; life++)
        for (size_t row = 0; row < life->count; row++)
            by_class |= life->rows[row].width > 1;
    table->by_single_age = !by_class;
    table->landscape = lives->count == SEX_COUNT;
    table_column(table, age_column(writer));
    for (size_t s = 0; s < lives->count; s++) {
        layout.first_column[s] = table->columns.count;
        add_columns(writer, table, &lives->sexes[s], by_class,
                    lives->count > 1 || lives->sexes[s].sex != SEX_TOTAL);
    }
    add_rows(writer, &layout, lives, by_class);
    for (size_t s = 0; s < lives->count; s++)
        put_life(edition, &layout, layout.first_column[s], &lives->sexes[s]);
    write_curves(writer, lives);
}
