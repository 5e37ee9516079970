/* The cells of one worksheet. */
#include "read/formats/xlsx.h"

#include "read/limits.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

void rich_text_start(RichText *rich, const char *name, const char **attributes)
{
    rich->in_hint |= text_equal(name, "rPh");
    rich->raised |=
        text_equal(name, "vertAlign") && text_equal(xml_attribute(attributes, "val"), "superscript");
}

/* A raised run is a footnote mark; kept, it would make 20191 of 2019. */
void rich_text_end(RichText *rich, const char *name, const char *text)
{
    if (text_equal(name, "t") && !rich->in_hint && !rich->raised &&
        rich->text.length < MEGABYTES(LIMIT_LINE_MB))
        buffer_add(&rich->text, text);
    rich->in_hint &= !text_equal(name, "rPh");
    rich->raised &= !text_equal(name, "r");
}

Cell rich_text_take(RichText *rich, Grid *grid)
{
    buffer_add(&rich->text, "");
    /* Control characters are written as _x000D_. */
    for (char *at = strstr(rich->text.text, "_x00"); at != NULL; at = strstr(at + 1, "_x00"))
        if ((at[4] == '0' || at[4] == '1') && isxdigit((unsigned char)at[5]) && at[6] == '_')
            memset(at, ' ', 7);
    Cell cell = grid_intern(grid, rich->text.text, rich->text.length, CELL_TEXT);
    rich->text.length = 0;
    return cell;
}

typedef struct {
    Workbook *workbook;
    Place place;
    size_t column;
    char type[12];
    bool is_date, has_formula, has_value;
    Cell cell;
    RichText rich;
} SheetParse;

static bool malformed(const SheetParse *parse, const char *what)
{
    return FAIL(parse->workbook->grid->reading->error, parse->place,
                "the workbook is damaged (%s); open it and save it again as .xlsx or CSV", what);
}

static bool start_cell(SheetParse *parse, const char **attributes)
{
    Workbook *workbook = parse->workbook;
    size_t number = 0;
    for (const char *at = xml_attribute(attributes, "r"); *at >= 'A' && *at <= 'Z' && number <= LIMIT_COLUMNS;
         at++)
        number = 26 * number + (size_t)(*at - 'A') + 1;
    if (number == 0)
        number = parse->column + 1;
    if (number > LIMIT_COLUMNS)
        return EXCEED(workbook->grid->reading, parse->place, LIMIT_COLUMNS, "columns");
    if (number <= parse->column)
        return malformed(parse, "its cells are out of order");
    parse->column = number;
    int style = 0;
    text_to_integer(xml_attribute(attributes, "s"), &style);
    parse->is_date = (size_t)style < workbook->date_styles.count && workbook->date_styles.items[style];
    snprintf(parse->type, sizeof parse->type, "%s", xml_attribute(attributes, "t"));
    parse->has_formula = parse->has_value = false;
    parse->cell = CELL_EMPTY;
    return true;
}

static bool on_start(void *context, const char *name, const char **attributes)
{
    SheetParse *parse = context;
    if (text_equal(name, "c"))
        return start_cell(parse, attributes);
    if (text_equal(name, "row")) {
        int number = 0;
        text_to_integer(xml_attribute(attributes, "r"), &number);
        parse->place.line = number > 0 ? number : parse->place.line + 1;
        parse->column = 0;
    }
    parse->has_formula |= text_equal(name, "f");
    rich_text_start(&parse->rich, name, attributes);
    return true;
}

/* Day 1 is 1 January 1900, a year that Excel takes for a leap year; or else day 0 is 1 January 1904. */
static Cell date_cell(const Workbook *workbook, double serial)
{
    enum { UNIX_EPOCH = 25569, FROM_1904 = 1462, FALSE_LEAP_DAY = 60, SECONDS_A_DAY = 86400 };
    long day = (long)floor(serial);
    day += workbook->counts_from_1904 ? FROM_1904 : day > 0 && day < FALSE_LEAP_DAY;
    const time_t seconds = (day - UNIX_EPOCH) * SECONDS_A_DAY;
    struct tm date;
    gmtime_r(&seconds, &date);
    char text[48];
    int length =
        snprintf(text, sizeof text, "%04d-%02d-%02d", date.tm_year + 1900, date.tm_mon + 1, date.tm_mday);
    return grid_intern(workbook->grid, text, (size_t)length, CELL_DATE);
}

static bool take_value(SheetParse *parse, const char *text)
{
    enum { MOST_DAYS = 500000, MOST_DIGITS = 15 };
    Workbook *workbook = parse->workbook;
    double number;
    int index;
    parse->has_value = text[0] != '\0' || text_equal(parse->type, "str");
    if (text[0] == '\0')
        return true;
    if (text_equal(parse->type, "s")) {
        if (!text_to_integer(text, &index) || (size_t)index >= workbook->strings.count)
            return malformed(parse, "a cell's text is missing");
        parse->cell = workbook->strings.items[index];
    } else if (text_equal(parse->type, "b")) {
        parse->cell = grid_intern_text(workbook->grid, text_equal(text, "0") ? "FALSE" : "TRUE");
    } else if (text_equal(parse->type, "d")) {
        parse->cell = grid_intern(workbook->grid, text, strcspn(text, "T"), CELL_DATE);
    } else if ((parse->type[0] != '\0' && parse->type[0] != 'n') || !text_to_number(text, &number)) {
        parse->cell = grid_intern_text(workbook->grid, text);
    } else if (parse->is_date && fabs(number) < MOST_DAYS) {
        parse->cell = date_cell(workbook, number);
    } else {
        char shown[32]; /* as a spreadsheet shows it: 0.1, not 0.10000000000000001 */
        if (strlen(text) > MOST_DIGITS) {
            snprintf(shown, sizeof shown, "%.*g", MOST_DIGITS, number);
            text = shown;
        }
        parse->cell = grid_intern(workbook->grid, text, strlen(text), CELL_NUMBER);
    }
    return true;
}

static void end_cell(SheetParse *parse)
{
    Grid *grid = parse->workbook->grid;
    if (parse->has_formula && !parse->has_value)
        parse->cell = grid_intern_text(grid, "=formula without a saved value");
    if (parse->cell == CELL_EMPTY)
        return;
    while (grid->cells.count - grid->row_start + 1 < parse->column)
        grid_add_cell(grid, CELL_EMPTY);
    grid_add_cell(grid, parse->cell);
}

static bool on_end(void *context, const char *name, const char *text)
{
    SheetParse *parse = context;
    Grid *grid = parse->workbook->grid;
    if (text_equal(name, "v"))
        return take_value(parse, text);
    if (text_equal(name, "row"))
        return grid_end_row(grid, parse->place.line);
    if (text_equal(name, "c"))
        end_cell(parse);
    else if (text_equal(name, "is"))
        parse->cell = rich_text_take(&parse->rich, grid);
    else
        rich_text_end(&parse->rich, name, text);
    return true;
}

bool xlsx_load_sheet(Workbook *workbook, const char *part)
{
    Grid *grid = workbook->grid;
    SheetParse parse = {workbook,
                        {grid->sheets.items[grid->sheets.count - 1].place, 0},
                        .rich = {.text = {.arena = grid->reading->scratch}}};
    return package_parse(&workbook->package, part, (XmlHandlers){on_start, on_end, &parse});
}
