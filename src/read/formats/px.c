/* A PC-Axis file is a list of KEYWORD[language]("variable")=value,value; and ends with DATA, whose values run
 * through the variables of STUB and HEADING with the last changing fastest. */
#include "read/formats/px.h"

#include "read/limits.h"

#include <string.h>

enum { MOST_VARIABLES = 32, END = -1 };

typedef LIST(Cell) Cells;

typedef struct {
    Cell name;
    Cells values;
    long line;
} Variable;
typedef LIST(Variable) Variables;

typedef struct {
    Grid *grid;
    Source *source;
    Chunk rest;
    int next; /* the byte that is looked at */
    Place place;
    bool failed;
    Buffer token;
    Variables stub, heading;
} Px;

bool px_starts(Chunk head)
{
    static const char *const keywords[] = {"CHARSET",       "AXIS-VERSION", "CODEPAGE", "LANGUAGE",
                                           "CREATION-DATE", "DECIMALS",     "MATRIX",   "SUBJECT-",
                                           "TITLE",         "STUB"};
    char start[40] = "";
    memcpy(start, head.bytes, head.length < sizeof start ? head.length : sizeof start - 1);
    const char *word = start + strspn(start, " \r\n");
    const char *after = word + strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ- ");
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (text_starts(word, keywords[i]) && *after == '=')
            return true;
    return false;
}

static void advance(Px *px)
{
    if (px->rest.length == 0 && px->next != END && !px->failed)
        px->failed = !source_next(px->source, &px->rest);
    int before = px->next;
    px->next = END;
    if (px->rest.length > 0 && !px->failed) {
        px->next = (unsigned char)*px->rest.bytes++;
        px->rest.length--;
    }
    px->place.line += before == '\n' || (before == '\r' && px->next != '\n');
}

static bool refuse(Px *px, const char *what)
{
    if (!px->failed)
        error_set(px->grid->reading->error, px->place,
                  "this PC-Axis file %s; download it again, or export the table as CSV", what);
    px->failed = true;
    return false;
}

static bool at_any(const Px *px, const char *bytes)
{
    return px->next > 0 && strchr(bytes, px->next) != NULL;
}

static void skip(Px *px, const char *bytes)
{
    while (at_any(px, bytes))
        advance(px);
}

/* Adds the bytes before the next of `ends` to the token. */
static void take_until(Px *px, const char *ends)
{
    for (; px->next != END && !at_any(px, ends); advance(px)) {
        buffer_add_n(&px->token, &(char){(char)px->next}, 1);
        if (px->token.length > MEGABYTES(LIMIT_LINE_MB) && !px->failed)
            px->failed = !EXCEED(px->grid->reading, px->place, LIMIT_LINE_MB, "MB in a line");
    }
}

/* A value in quotes, which may go on in further quotes if `joins`, or a bare one up to any of `ends`. */
static Cell take_value(Px *px, const char *ends, bool joins)
{
    px->token.length = 0;
    buffer_add(&px->token, "");
    bool bare = px->next != '"';
    if (bare)
        take_until(px, ends);
    for (bool more = !bare; more; more = joins && px->next == '"') {
        advance(px);
        take_until(px, "\"");
        advance(px);
        skip(px, " \t\r\n");
    }
    double number;
    return grid_intern(px->grid, px->token.text, px->token.length,
                       !joins && text_to_number(px->token.text, &number) ? CELL_NUMBER : CELL_TEXT);
}

/* The values up to `closing`, which is passed. */
static Cells take_list(Px *px, const char *closing)
{
    Cells list = {0};
    for (skip(px, " \t\r\n,"); px->next != END && !at_any(px, closing); skip(px, " \t\r\n,")) {
        APPEND(px->grid->reading->scratch, list, take_value(px, *closing == ')' ? ",\")" : ",\";", true));
        if ((list.count > LIMIT_ROWS || px->grid->texts.bytes > MEGABYTES(LIMIT_TEXT_MB)) && !px->failed)
            px->failed = !EXCEED(px->grid->reading, px->place, LIMIT_TEXT_MB, "MB of different texts");
    }
    advance(px);
    return list;
}

static void set_values(Variables variables, Cell name, Cells values, long line)
{
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i].name == name)
            variables.items[i] = (Variable){name, values, line};
}

static void apply(Px *px, const char *keyword, Cell variable, Cells values, long line)
{
    Grid *grid = px->grid;
    Arena *arena = grid->reading->scratch;
    const char *first = values.count > 0 ? grid_text(grid, values.items[0]) : "";
    if (text_equal(keyword, "STUB") || text_equal(keyword, "HEADING")) {
        Variables *variables = keyword[0] == 'S' ? &px->stub : &px->heading;
        for (size_t i = 0; i < values.count && variables->count <= MOST_VARIABLES; i++)
            APPEND(arena, *variables, (Variable){.name = values.items[i]});
    } else if (text_equal(keyword, "VALUES")) {
        set_values(px->stub, variable, values, line);
        set_values(px->heading, variable, values, line);
    } else if (text_equal(keyword, "ELIMINATION") && values.count == 1 && !text_equal(first, "YES") &&
               !text_equal(first, "NO")) {
        index_add(arena, &grid->totals, values.items[0]);
    } else if (text_equal(keyword, "CODEPAGE") && !grid->cleaner.used_fallback &&
               strcasestr(first, "utf") == NULL) {
        grid->cleaner.fallback = first;
    } else if (text_equal(keyword, "KEYS")) {
        refuse(px, "lists its data by KEYS, which is not supported");
    } else if (strstr(" TITLE CONTENTS DESCRIPTION UNITS NOTE NOTEX REFPERIOD SOURCE DATABASE ",
                      arena_printf(arena, " %.20s ", keyword)) != NULL) {
        APPEND(arena, grid->sheets.items[0].remarks, arena_printf(arena, "%s: %s", keyword, first));
    }
}

/* Reads up to and including "DATA=". */
static bool take_keywords(Px *px)
{
    for (skip(px, " \t\r\n"); px->next != END; skip(px, " \t\r\n")) {
        long line = px->place.line;
        const char *keyword = grid_text(px->grid, take_value(px, "(=;", true));
        Cells variables = {0};
        if (px->next == '(') {
            advance(px);
            variables = take_list(px, ")");
            skip(px, " \t\r\n");
        }
        if (px->next != '=')
            return refuse(px, "has a keyword without '='");
        advance(px);
        if (text_equal(keyword, "DATA"))
            return true;
        apply(px, keyword, variables.count > 0 ? variables.items[0] : CELL_EMPTY, take_list(px, ";"), line);
    }
    return refuse(px, "ends before its DATA");
}

/* The number of combinations of the variables' values; 0 if one has none; past the limit it stops growing. */
static size_t combinations(Variables variables, size_t from)
{
    size_t product = 1;
    for (size_t i = from; i < variables.count; i++)
        product = (product > LIMIT_CELLS ? LIMIT_CELLS + 1 : product) * variables.items[i].values.count;
    return product;
}

static Cell label_at(Variables variables, size_t variable, size_t position)
{
    const Cells *values = &variables.items[variable].values;
    return values->items[position / combinations(variables, variable + 1) % values->count];
}

static bool add_header(Px *px, size_t columns)
{
    Grid *grid = px->grid;
    for (size_t h = 0; h < px->heading.count; h++) {
        for (size_t s = 1; s < px->stub.count; s++)
            grid_add_cell(grid, CELL_EMPTY);
        grid_add_cell(grid, px->heading.items[h].name);
        for (size_t column = 0; column < columns; column++)
            grid_add_cell(grid, label_at(px->heading, h, column));
        if (!grid_end_row(grid, px->heading.items[h].line))
            return false;
    }
    for (size_t s = 0; s < px->stub.count; s++)
        grid_add_cell(grid, px->stub.items[s].name);
    if (px->heading.count == 0)
        grid_add_cell(grid, grid_intern_text(grid, "value"));
    bool good = grid_end_row(grid, px->place.line);
    Sheet *sheet = &grid->sheets.items[0];
    sheet->header_rows = sheet->rows.count;
    sheet->label_columns = px->stub.count;
    return good;
}

static bool take_data(Px *px, size_t rows, size_t columns)
{
    static const char between[] = " \t\r\n,;";
    for (size_t row = 0; row < rows; row++) {
        skip(px, between);
        long line = px->place.line;
        for (size_t s = 0; s < px->stub.count; s++)
            grid_add_cell(px->grid, label_at(px->stub, s, row));
        for (size_t column = 0; column < columns; column++, skip(px, between)) {
            if (px->next == END)
                return refuse(px, "has fewer values than its variables call for");
            grid_add_cell(px->grid, take_value(px, between, false));
        }
        if (!grid_end_row(px->grid, line))
            return false;
    }
    skip(px, "\x1A \r\n");
    return px->next == END ? !px->failed : refuse(px, "has more values than its variables call for");
}

bool px_load(Grid *grid, Source *source)
{
    Arena *arena = grid->reading->scratch;
    Px px = {grid, source, .place = {grid->path, 1}, .token = {.arena = arena}};
    grid->format = "PC-Axis";
    grid_add_sheet(grid, "", grid->path);
    advance(&px);
    if (!take_keywords(&px))
        return false;
    if (px.stub.count > MOST_VARIABLES || px.heading.count > MOST_VARIABLES)
        return EXCEED(grid->reading, px.place, MOST_VARIABLES, "variables");
    /* The order of the values stays the same when the first variable of HEADING becomes the last of STUB. */
    while (px.heading.count > 0 && (px.stub.count == 0 || combinations(px.heading, 0) > LIMIT_COLUMNS / 2)) {
        APPEND(arena, px.stub, px.heading.items[0]);
        px.heading.items++;
        px.heading.count--;
    }
    size_t rows = combinations(px.stub, 0), columns = combinations(px.heading, 0);
    if (px.stub.count == 0 || rows == 0 || columns == 0)
        return refuse(&px, "lacks STUB and HEADING, or the VALUES of a variable");
    if (rows > LIMIT_CELLS / columns)
        return EXCEED(grid->reading, px.place, LIMIT_CELLS, "cells");
    return add_header(&px, columns) && take_data(&px, rows, columns);
}
