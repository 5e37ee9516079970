/* Eurostat's TSV, GENESIS flat files and the Human Mortality Database. */
#include "read/formats/dialects.h"

#include "read/labels/words.h"

#include <string.h>

static const char *text_at(const Grid *grid, size_t row, size_t column)
{
    return grid_text(grid, grid_cell(grid, &grid->sheets.items[0].rows.items[row], column));
}

/* Eurostat packs the labels into the first column, under a heading like "unit,age,sex,geo\TIME_PERIOD". */
static bool unpack_eurostat(Grid *grid)
{
    Sheet *sheet = &grid->sheets.items[0];
    const Sheet packed = *sheet;
    sheet->rows.count = grid->cells_seen = grid->row_count = 0;
    grid->format = "Eurostat TSV";
    for (size_t r = 0; r < packed.rows.count; r++) {
        const Row row = packed.rows.items[r];
        for (const char *part = grid_text(grid, grid_cell(grid, &row, 0));; part++) {
            size_t length = strcspn(part, ",\\");
            grid_add_cell(grid, grid_intern(grid, part, length, CELL_TEXT));
            part += length;
            if (*part != ',')
                break;
        }
        for (size_t column = 1; column < row.width; column++)
            grid_add_cell(grid, grid_cell(grid, &row, column));
        if (!grid_end_row(grid, row.line))
            return false;
    }
    return true;
}

static void clear_column(Grid *grid, size_t column)
{
    const Sheet *sheet = &grid->sheets.items[0];
    for (size_t r = 0; r < sheet->rows.count; r++)
        if (column < sheet->rows.items[r].width)
            grid->cells.items[sheet->rows.items[r].first + column] = CELL_EMPTY;
}

/* GENESIS gives each variable four columns: its code, its name, and the code and name of its value. The
 * variable's name becomes the heading of the last two, and the first two go. */
static void name_genesis_columns(Grid *grid)
{
    Arena *arena = grid->reading->scratch;
    Sheet *sheet = &grid->sheets.items[0];
    const Row header = sheet->rows.items[0];
    const char *variable = "";
    grid->format = "GENESIS flat file";
    for (size_t column = 0; column < header.width; column++) {
        const char *heading = words_fold(arena, text_at(grid, 0, column)), *renamed = NULL;
        if (words_have(heading, "auspragung code|auspraegung code|attribute code")) {
            renamed = arena_printf(arena, "%s code", variable);
        } else if (words_have(heading, "auspragung label|auspraegung label|attribute label")) {
            renamed = variable;
        } else if (words_are(heading, "value variable label")) {
            renamed = "measure";
        } else if (words_have(heading, "code|label") || text_ends(heading, " q")) {
            variable = text_at(grid, 1, column);
            if (words_have(heading, "statistik label|statistics label"))
                APPEND(arena, sheet->remarks, variable);
            clear_column(grid, column);
        }
        if (renamed != NULL) {
            Cell cell = grid_intern_text(grid, renamed);
            grid->cells.items[header.first + column] = cell;
        }
    }
}

/* The title becomes a remark. The database's populations are those of 1 January, which it leaves unsaid. */
static void take_hmd_title(Grid *grid, const char *title)
{
    Sheet *sheet = &grid->sheets.items[0];
    grid->format = "Human Mortality Database text";
    APPEND(grid->reading->scratch, sheet->remarks,
           arena_text_n(grid->reading->scratch, title, (size_t)(strcasestr(title, "Last modified") - title)));
    if (strstr(title, "Population size") != NULL)
        APPEND(grid->reading->scratch, sheet->remarks, "Population on 1 January");
    sheet->rows.items++;
    sheet->rows.count--;
    sheet->rows.capacity--;
}

bool dialect_apply(Grid *grid)
{
    const Sheet *sheet = &grid->sheets.items[0];
    if (sheet->rows.count < 2)
        return true;
    const char *first = text_at(grid, 0, 0), *line = grid_row_text(grid, &sheet->rows.items[0]);
    const char *backslash = strchr(first, '\\'), *comma = strchr(first, ',');
    if (backslash != NULL && comma != NULL && comma < backslash && strchr(first, ' ') == NULL)
        return unpack_eurostat(grid);
    if (strcasestr(line, "1_Merkmal_Label") != NULL || strcasestr(line, "1_variable_label") != NULL)
        name_genesis_columns(grid);
    else if (grid->separator == ' ' && strcasestr(line, "Last modified") != NULL)
        take_hmd_title(grid, line);
    return true;
}
