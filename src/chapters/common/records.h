/* A listing whose rows a chapter collects while it writes. */
#ifndef CHAPTERS_COMMON_RECORDS_H
#define CHAPTERS_COMMON_RECORDS_H

#include "chapters/writer.h"

typedef struct Records Records;

/* Adds an empty listing to the writer's. `name` and `columns` must outlive it. */
Records *write_records(Writer *writer, const char *name, const char *const *columns, size_t column_count);

/* Copies one field for each column; the fields' texts must outlive the listing. */
void records_add(Records *records, const Field *fields);

/* A class's width as in life-tables.csv: empty for an open class, whose width is 0. */
Field width_field(int width);

#endif
