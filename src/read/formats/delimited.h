/* Text with separators: CSV, TSV, and columns between spaces as the Human Mortality Database has them. */
#ifndef READ_FORMATS_DELIMITED_H
#define READ_FORMATS_DELIMITED_H

#include "read/formats/grid.h"
#include "read/formats/source.h"

typedef enum { ROW_GO_ON, ROW_ENOUGH, ROW_FAILED } RowAnswer;

/* Takes the raw fields, and the end of each row with the line on which the row began. */
typedef struct {
    void (*field)(void *context, const char *bytes, size_t length);
    RowAnswer (*row)(void *context, long line);
    void *context;
} RowSink;

/* Streams the file. The separator ' ' stands for any run of spaces. */
bool delimited_stream(Reading *reading, Source *source, char separator, RowSink sink);

/* Reads the file into one sheet; only its first `most_rows` rows unless that is 0. */
bool delimited_load(Grid *grid, Source *source, size_t most_rows);

#endif
