/* Willigens's tables and the plot of a fit, from plain values: for the chapter on a study's own counts and
 * for the edition of his table. Each appends to the writer's part. */
#ifndef CHAPTERS_MAKEHAM_TABLES_H
#define CHAPTERS_MAKEHAM_TABLES_H

#include "chapters/writer.h"
#include "methods/makeham/makeham.h"

/* One sex's graduation. Arrays are indexed by age. */
typedef struct {
    Sex sex;
    MakehamConstants constants;
    double k;
    const MakehamOptions *options; /* only `form`, `term_ages` and `formula_from` are read */
    Range ages;
    const double *q; /* NAN prints a dash. From `formula_from` on it must be makeham_q, limited to 1 */
    Range observed_ages;
    const double *observed; /* for the plot; may be NULL */
} MakehamView;

typedef enum {
    CONSTANT_A,
    CONSTANT_B1,
    CONSTANT_C,
    CONSTANT_K,
    CONSTANT_S,
    CONSTANT_G,
    CONSTANT_LN_G,
    CONSTANT_COUNT
} MakehamConstantRow;

enum { MAKEHAM_VALUE_COLUMN = 1 };

/* The table "constants": a row for each MakehamConstantRow, and view i in column MAKEHAM_VALUE_COLUMN + i.
 * s, g and ln g are formulas. */
Table *write_makeham_constants(Writer *writer, const MakehamView *views, size_t count);

/* The table "q-male" or its like for `views[position]`, in five panels of twenty ages. Age x is in row
 * x - ages.first, and q in MAKEHAM_VALUE_COLUMN. From `formula_from` on, q is a formula on the table
 * "constants", which must be in the same part. `period` is markup for the title, and may be "". */
Table *write_makeham_q(Writer *writer, const MakehamView *views, size_t position, const char *period);

/* The figure "fit": for each sex, q on a log scale over the observed points. `tables` are those of
 * write_makeham_q, whose cells the workbook's charts follow. */
Figure *write_makeham_fit(Writer *writer, int number, const MakehamView *views, Table *const *tables,
                          size_t count);

#endif
