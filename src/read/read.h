/* Reads the files that offices have. Bytes become a grid, one source file a format; the grid's labels and
 * layout then give counts. Nothing is misread silently: what cannot be decided is an error that names the
 * key to set, and what was guessed is in the notes and the description. */
#ifndef READ_READ_H
#define READ_READ_H

#include "base/parameter.h"
#include "counts/dataset.h"
#include "counts/printed_table.h"

/* The keys of every config section that names a file of counts. */
typedef struct {
    Path file;
} ReadOptions;

extern const Parameter read_parameters[];

typedef struct {
    const char *section; /* of the config, for remedies: "set decimal under [deaths]" */
    Holds wanted;        /* picks the column where a file has several; migration may be negative */
    bool by_cause;       /* keep the causes apart; otherwise their total is taken, or their sum */
} ReadPurpose;

bool read_counts(Arena *arena, const ReadOptions *options, ReadPurpose purpose, Dataset *dataset,
                 Error *error);

/* A life table in any format that counts may have, or one of the Human Mortality Database's for `year`
 * (0 if the file has only one). */
bool read_printed_table(Arena *arena, const ReadOptions *options, int year, PrintedTable *table,
                        Error *error);

/* A file's cells as trimmed UTF-8 text, without its blank rows, for tables with a layout of their own. */
typedef struct {
    long line;
    Texts cells;
} TextRow;
typedef LIST(TextRow) TextRows;

bool read_text_rows(Arena *arena, Path file, TextRows *rows, Error *error);

#endif
