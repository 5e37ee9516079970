/* A life table as somebody printed it: some of q, p, l, d and e, by single age or by class. */
#ifndef COUNTS_PRINTED_TABLE_H
#define COUNTS_PRINTED_TABLE_H

#include "base/note.h"
#include "base/sex.h"

typedef enum { PRINTED_Q, PRINTED_P, PRINTED_L, PRINTED_D, PRINTED_E, PRINTED_COUNT } PrintedColumn;

typedef struct {
    int age;
    int last_age; /* from the label ("5-9", "85+"), else one below the next row's age, else `age` */
    long line;
    double value[PRINTED_COUNT]; /* NAN where the cell is empty or the column absent */
    int decimals[PRINTED_COUNT]; /* as many as were written */
} PrintedRow;
typedef LIST(PrintedRow) PrintedRows;

/* A sex's rows rise in age without gap or overlap. Values are not negative, and are otherwise as written,
 * since a transcription may hold slips. Without a sex column all rows are SEX_TOTAL. */
typedef struct {
    const char *path, *written;
    PrintedRows rows[SEX_COUNT];
    Notes notes;
} PrintedTable;

#endif
