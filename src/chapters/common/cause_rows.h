/* What the chapters with causes of death share: the causes' names, columns and bars. */
#ifndef CHAPTERS_COMMON_CAUSE_ROWS_H
#define CHAPTERS_COMMON_CAUSE_ROWS_H

#include "chapters/writer.h"

/* The cause at this position of a CauseMix, where the last is the rest: for a CSV file, and as markup. */
const char *cause_id(const Study *study, size_t cause);
const char *cause_name(const Writer *writer, size_t cause);

/* How many of a mix's causes to show: without the rest, if it has no deaths. */
size_t causes_with_rest(const CauseMix *mix);

/* The first column; and that one followed by one for each class and one for their total. */
Column cause_column(const Writer *writer);
void add_cause_and_age_columns(const Writer *writer, Table *table, AgeClasses classes, NumberFormat format);

/* A row that sums the `count` rows above it, in the columns from 1 to `last`. */
void add_all_causes_row(const Writer *writer, Table *table, size_t count, size_t last);

/* One sex's value for each cause. */
typedef struct {
    const char *name;
    size_t pen;
    const double *values;
} CauseBars;

/* Adds a plot with bars for the first `cause_count` causes, the longest on top. Of many causes it takes the
 * longest only, and the figure's remark says so. */
Plot *add_cause_bars(const Writer *writer, Figure *figure, const char *axis, size_t cause_count,
                     const CauseBars *bars, size_t count);

#endif
