/* Picks the tables of a file that hold what is wanted, and completes their axes from outside their cells. */
#include "base/file.h"
#include "read/labels/prose.h"
#include "read/labels/words.h"
#include "read/layout/table.h"

#include <string.h>

static Holds holds_of(Labels *labels, const Table *table)
{
    const Reading *reading = labels->grid->reading;
    Holds found = HOLDS_UNKNOWN;
    for (size_t a = 0; a < table->axes.count; a++)
        for (size_t i = 0; table->axes.items[a].role == ROLE_MEASURE && i < axis_size(&table->axes.items[a]);
             i++) {
            const Label *label = label_of(labels, axis_label(&table->axes.items[a], i));
            const Holds holds = label->heading == ROLE_RATE ? HOLDS_UNKNOWN : holds_mentioned(label->words);
            if (holds != HOLDS_UNKNOWN && (found == HOLDS_UNKNOWN || holds == reading->purpose.wanted))
                found = holds;
        }
    return found != HOLDS_UNKNOWN ? found : prose_holds(table->prose);
}

/* "Sex | Males" above the table. */
static void add_pairs(Labels *labels, Table *table)
{
    for (size_t t = 0; t < table->titles.count; t++) {
        const Row *row = table->titles.items[t];
        size_t filled = 0;
        for (size_t c = 0; c < row->width; c++)
            filled += grid_cell(labels->grid, row, c) != CELL_EMPTY;
        const Cell key = grid_cell(labels->grid, row, 0),
                   value = grid_cell(labels->grid, row, row->width - 1);
        const Label *name = label_of(labels, key), *label = label_of(labels, value);
        const bool fits = name->heading == ROLE_SEX ? label->sex <= SEX_TOTAL || label->is_total
                          : name->heading == ROLE_AGE
                              ? label->age.kind != AGE_LABEL_NONE || label->is_total
                              : name->heading == ROLE_AREA || name->heading == ROLE_FURTHER;
        if (filled == 2 && fits && is_dimension_name(labels->grid->reading->scratch, name->words) &&
            (name->heading == ROLE_FURTHER || table_axis(table, name->heading) == NULL))
            table_add_constant(labels, table, name->heading, value)->heading = key;
    }
}

static int score_of(const Reading *reading, const Table *table)
{
    const bool by_age = table_axis(table, ROLE_AGE) != NULL || table_axis(table, ROLE_COHORT) != NULL;
    if (table->values.count == 0 || table->axes.count == 0)
        return 0;
    if (reading->is_life_table)
        return by_age ? 2 + (table_axis(table, ROLE_MEASURE) != NULL) : 1;
    const int fit = table->holds == reading->purpose.wanted ? 2 : table->holds == HOLDS_UNKNOWN;
    return 1 + fit + (by_age && reading->purpose.wanted != HOLDS_BIRTHS ? 3 : 0);
}

static const char *table_place(Arena *arena, const Table *table)
{
    return arena_printf(arena, "%s%s%d–%d", table->sheet->name, table->sheet->name[0] != '\0' ? " " : "",
                        table->rows.items[0]->line, table->rows.items[table->rows.count - 1]->line);
}

static void keep_the_best(Labels *labels, Tables *tables)
{
    const Reading *reading = labels->grid->reading;
    int best = 1;
    for (size_t i = 0; i < tables->count; i++)
        best = score_of(reading, &tables->items[i]) > best ? score_of(reading, &tables->items[i]) : best;
    size_t kept = 0;
    Texts unexplained = {0};
    for (size_t i = 0; i < tables->count; i++) {
        const Table *table = &tables->items[i];
        const int score = score_of(reading, table);
        /* A table that does not say what it holds may go on from the one before. */
        const bool goes_on = score + 1 == best && table->holds == HOLDS_UNKNOWN && kept > 0 &&
                             tables->items[kept - 1].sheet == table->sheet;
        if (score == best || goes_on) {
            tables->items[kept++] = *table;
            continue;
        }
        reading_describe(reading, "not used: lines %s", table_place(reading->scratch, table));
        if (table->rows.count > 2 &&
            (table->holds == HOLDS_UNKNOWN || table->holds == reading->purpose.wanted))
            APPEND(reading->scratch, unexplained, table_place(reading->scratch, table));
    }
    tables->count = kept;
    if (unexplained.count > 0 && kept > 0)
        READ_NOTE(reading, "read.tables_unused", V_TEXT("places", some_of(reading->scratch, unexplained)));
}

/* What a table's own titles, then its sheet's name, then its file's name say. */
typedef struct {
    int sex;
    Range years;
    const char *name;
} Said;

/* "EW" of "EW male deaths". */
static const char *proper_name(Arena *arena, const char *text)
{
    Buffer name = {.arena = arena};
    for (size_t length; *text != '\0'; text += length + (text[length] != '\0')) {
        length = strcspn(text, " _");
        const char *words = words_fold(arena, arena_text_n(arena, text, length));
        const char *rest = without_holds(arena, without_sex(arena, words));
        if (rest[0] == '\0' || year_mentioned(words).first != 0 ||
            words_start(rest, "sheet|tabelle|table|tab|blatt|feuil*|foglio|data|daten|-") != NULL)
            continue;
        buffer_printf(&name, "%s%.*s", name.length > 0 ? " " : "", (int)length, text);
    }
    return buffer_text(&name);
}

static Said said_of(Labels *labels, const Table *table, bool one_of_many_files)
{
    Arena *arena = labels->grid->reading->scratch;
    const char *stem = path_stem(arena, labels->grid->path);
    Said said = {SEX_LABEL_NONE, {0, 0}, proper_name(arena, table->sheet->name)};
    const size_t lines = table->title_lines + 1 + table->sheet->remarks.count;
    for (size_t i = 0; i <= lines && i <= table->prose.count; i++) {
        const bool is_file = i == lines || i == table->prose.count;
        const char *words = !is_file            ? table->prose.items[i]
                            : one_of_many_files ? words_fold(arena, stem)
                                                : "";
        if (said.sex == SEX_LABEL_NONE || said.sex == SEX_TOTAL) {
            const int sex = sex_mentioned(words, i == table->title_lines || is_file);
            said.sex = sex != SEX_LABEL_NONE ? sex : said.sex;
        }
        if (said.years.first == 0)
            said.years = year_mentioned(words);
    }
    if (said.name[0] == '\0' && table->titles.count > 0 && table->titles.items[0]->width == 1)
        said.name = proper_name(arena, grid_row_text(labels->grid, table->titles.items[0]));
    return said;
}

static void add_text(Labels *labels, Table *table, Role role, const char *text, bool configured)
{
    if (table_axis(table, role) != NULL)
        return;
    Axis *axis = table_add_constant(labels, table, role, grid_intern_text(labels->grid, text));
    axis->configured = configured;
    axis->guessed = !configured && role == ROLE_AREA;
}

static void add_years(Labels *labels, Table *table, Range years, bool configured)
{
    Arena *arena = labels->grid->reading->scratch;
    add_text(labels, table, ROLE_YEAR,
             years.first == years.last ? arena_printf(arena, "%d", years.first)
                                       : arena_printf(arena, "%d-%d", years.first, years.last),
             configured);
}

/* A year or a name in a title counts only where it tells one table from another: it may be that of the
 * export. */
static void add_what_is_said(Labels *labels, Tables *tables, bool one_of_many_files)
{
    const Reading *reading = labels->grid->reading;
    const ReadOptions *options = reading->options;
    Said *said = NEW(reading->scratch, Said, tables->count);
    bool years_differ = one_of_many_files, names_differ = false;
    for (size_t i = 0; i < tables->count; i++) {
        said[i] = said_of(labels, &tables->items[i], one_of_many_files);
        years_differ |= said[i].years.first != said[0].years.first;
        for (size_t k = i > 4 ? i - 4 : 0; k < i; k++)
            names_differ |= said[k].sex == said[i].sex && said[k].years.first == said[i].years.first &&
                            said[k].name[0] != '\0' && said[i].name[0] != '\0' &&
                            !text_equal(said[k].name, said[i].name);
    }
    for (size_t i = 0; i < tables->count; i++) {
        Table *table = &tables->items[i];
        if (options->sex > 0)
            add_text(labels, table, ROLE_SEX, sex_id((Sex)(options->sex - 1)), true);
        if (said[i].sex <= SEX_FEMALE)
            add_text(labels, table, ROLE_SEX, sex_id((Sex)said[i].sex), false);
        if (years_differ && said[i].years.first != 0)
            add_years(labels, table, said[i].years, false);
        if (options->year.first > 0)
            add_years(labels, table, options->year, true);
        if (names_differ && said[i].name[0] != '\0')
            add_text(labels, table, ROLE_AREA, said[i].name, false);
        if (options->area != NULL)
            add_text(labels, table, ROLE_AREA, options->area, true);
    }
}

static bool check_named_columns(Labels *labels, const Table *table)
{
    Reading *reading = labels->grid->reading;
    const Place place = {table->sheet->place,
                         (table->header.count > 0 ? table->header : table->rows).items[0]->line};
    Texts names = {0};
    bool found[ROLE_KEYS + 1] = {false};
    for (size_t i = 0; i < table->axes.count; i++) {
        const Axis *axis = &table->axes.items[i];
        if (axis->kind != AXIS_WHOLE)
            APPEND(reading->scratch, names, axis_name(labels, axis));
        if (axis->configured && axis->kind != AXIS_WHOLE && axis->role <= ROLE_FURTHER)
            found[axis->role] = true;
    }
    const char *listed = text_join(reading->scratch, names, ", ");
    for (Role role = ROLE_SEX; role < ROLE_KEYS; role++)
        if (column_option(reading->options, role) != NULL && !found[role])
            return ASK(reading, place, "there is no column %s; the labels are in %.600s; correct `%s_column`",
                       quoted(reading->scratch, column_option(reading->options, role)), listed,
                       role_name(role));
    if (reading->options->sum.count > 0 && !found[ROLE_FURTHER])
        return ASK(reading, place, "there is no column %s; the labels are in %.600s; correct `sum`",
                   quoted(reading->scratch, reading->options->sum.items[0]), listed);
    return true;
}

bool choose_tables(Labels *labels, Tables *tables, bool one_of_many_files)
{
    Reading *reading = labels->grid->reading;
    for (size_t i = 0; i < tables->count; i++) {
        add_pairs(labels, &tables->items[i]);
        tables->items[i].holds = holds_of(labels, &tables->items[i]);
    }
    const Place place = tables->count > 0
                            ? (Place){tables->items[0].sheet->place, tables->items[0].rows.items[0]->line}
                            : (Place){labels->grid->path, 1};
    keep_the_best(labels, tables);
    if (tables->count == 0)
        return ASK(reading, place,
                   "no table of numbers with labels was found in this file (%s); records need dates of birth "
                   "and of death; otherwise check that it is the right file, or "
                   "set `separator`, `first_row` or `count_column`",
                   labels->grid->format);
    add_what_is_said(labels, tables, one_of_many_files);
    return check_named_columns(labels, &tables->items[0]);
}
