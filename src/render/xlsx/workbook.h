/* A workbook while it is written.
 *
 * libxlsxwriter writes its frame: sheets, formats, charts, links, merged cells and print set-up. The cells
 * bypass the library, which would hold each one in memory and take most of a large run's time. They are
 * compressed as they come (sheet.h) and set into the frame's empty sheets at the end (package.h). */
#ifndef RENDER_XLSX_WORKBOOK_H
#define RENDER_XLSX_WORKBOOK_H

#include "base/text.h"
#include "document/document.h"
#include "render/xlsx/index.h"
#include "render/xlsx/packed.h"

#include <xlsxwriter.h>

/* A spreadsheet's limits. Sheets and charts are counted in 16 bits, and so are a sheet's links. */
enum {
    MAX_ROWS = 1048576,
    MAX_COLUMNS = 16384,
    MAX_CELL_TEXT = 32767,
    MAX_FORMULA = 8192,
    MAX_NUMBER_CODES = 200,
    MAX_SHEETS = 65000,
    MAX_CHARTS = 65000
};

typedef struct Workbook Workbook;

typedef struct {
    Workbook *book;
    lxw_worksheet *frame;
    const char *name;
    size_t number;    /* its place in the workbook, from 0 */
    const Part *part; /* with a table or a figure; NULL for the other sheets */
    const Table *table;
    const Figure *figure;
    size_t first_row; /* where the table's row 0 stands */

    size_t rows, columns; /* how far the cells reach so far */
    Packed cells;
} Sheet;

struct Workbook {
    Arena *arena;
    Arena *scratch; /* emptied after each sheet */
    const Document *document;
    lxw_workbook *frame;
    LIST(Sheet *) sheets; /* the contents first */
    size_t chart_count;
    Packer *packer;
    Index names, looks, number_codes, strings, tables;
    Buffer string_items; /* the XML of the shared strings */
    const char *refusal; /* the first reason why the workbook cannot be written */
};

/* The sheet of a table, or NULL if the document does not have it. */
const Sheet *sheet_of_table(Workbook *book, const Table *table);

/* Where a table's body will start in its sheet. */
size_t table_first_row(const Table *table);

/* Each writes all cells of a sheet, and sets it up for the screen and for print. */
void write_table_sheet(Sheet *sheet);
void write_figure_sheet(Sheet *sheet);
void write_notes_sheet(Sheet *sheet);
void write_contents_sheet(Sheet *sheet, const Sheet *notes);

/* Appends as many sheets as the listing needs. */
void write_data_sheets(Workbook *book, const Listing *listing);

#endif
