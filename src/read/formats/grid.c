/* Builds a grid within the limits. */
#include "read/formats/grid.h"

#include "read/limits.h"

#include <string.h>

Grid grid_new(Reading *reading, const char *path)
{
    Grid grid = {.reading = reading, .path = path, .cleaner = {.text = {.arena = reading->scratch}}};
    text_index_add(reading->scratch, &grid.texts, "", 0, CELL_TEXT);
    APPEND(reading->scratch, grid.kinds, CELL_TEXT);
    return grid;
}

Cell grid_intern(Grid *grid, const char *bytes, size_t length, CellKind kind)
{
    bytes = clean_text(&grid->cleaner, bytes, &length);
    if (length == 0)
        return CELL_EMPTY;
    Cell cell = text_index_add(grid->reading->scratch, &grid->texts, bytes, length, kind);
    if (cell == grid->kinds.count)
        APPEND(grid->reading->scratch, grid->kinds, (uint8_t)kind);
    return cell;
}

Cell grid_intern_text(Grid *grid, const char *text)
{
    return grid_intern(grid, text, strlen(text), CELL_TEXT);
}

Sheet *grid_add_sheet(Grid *grid, const char *name, const char *place)
{
    APPEND(grid->reading->scratch, grid->sheets, (Sheet){.name = name, .place = place});
    return &grid->sheets.items[grid->sheets.count - 1];
}

void grid_add_cell(Grid *grid, Cell cell)
{
    if (grid->cells.count < grid->cells.capacity)
        grid->cells.items[grid->cells.count++] = cell;
    else
        APPEND(grid->reading->scratch, grid->cells, cell);
}

bool grid_end_row(Grid *grid, long line)
{
    const Reading *reading = grid->reading;
    Sheet *sheet = &grid->sheets.items[grid->sheets.count - 1];
    const Place place = {sheet->place, line};
    grid->cells_seen += grid->cells.count - grid->row_start;
    while (grid->cells.count > grid->row_start && grid->cells.items[grid->cells.count - 1] == CELL_EMPTY)
        grid->cells.count--;
    size_t width = grid->cells.count - grid->row_start;
    if (width > LIMIT_COLUMNS)
        return EXCEED(reading, place, LIMIT_COLUMNS, "columns");
    if (grid->cells_seen > LIMIT_CELLS)
        return EXCEED(reading, place, LIMIT_CELLS, "cells");
    if (++grid->row_count > LIMIT_ROWS || line > LIMIT_ROWS)
        return EXCEED(reading, place, LIMIT_ROWS, "rows in a table");
    if (grid->texts.bytes > MEGABYTES(LIMIT_TEXT_MB))
        return EXCEED(reading, place, LIMIT_TEXT_MB, "MB of different texts");
    if (width > 0)
        APPEND(reading->scratch, sheet->rows,
               (Row){(uint32_t)grid->row_start, (uint32_t)width, (int32_t)line});
    grid->row_start = grid->cells.count;
    return true;
}

const char *grid_row_text(const Grid *grid, const Row *row)
{
    enum { ENOUGH = 4096 };
    Buffer text = {.arena = grid->reading->scratch};
    for (size_t column = 0; column < row->width && text.length < ENOUGH; column++) {
        const char *cell = grid_text(grid, grid_cell(grid, row, column));
        buffer_add(&text, text.length > 0 && cell[0] != '\0' ? " " : "");
        buffer_add_n(&text, cell, strnlen(cell, ENOUGH));
    }
    return buffer_text(&text);
}

const char *column_name(Arena *arena, size_t column)
{
    return arena_printf(arena, "%s%c", column >= 26 ? column_name(arena, column / 26 - 1) : "",
                        (char)('A' + column % 26));
}
