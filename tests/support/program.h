/* Runs the real program, and reads back what it wrote. */
#ifndef SUPPORT_PROGRAM_H
#define SUPPORT_PROGRAM_H

#include "support/testing.h"

typedef struct {
    int status; /* 128 + the signal if it was killed */
    const char *out, *err;
} Outcome;

/* The absolute path of the program under test. */
const char *program_path(void);

Outcome shell(const char *format, ...) PRINTF_LIKE(1, 2);

/* `tafelwerk ARGUMENTS`, through the shell. */
Outcome tafelwerk(const char *format, ...) PRINTF_LIKE(1, 2);

/* Runs a config file into a new scratch folder, asserts success, and returns the folder of its report. */
const char *run_study(const char *config, const char *flags);

/* The same for the text of a config, which is saved in the scratch folder as study.ini. */
const char *run_config(const char *text, const char *flags);

/* Runs the text of a config, asserts exit status 1, and returns what the program said. */
const char *refused_config(const char *text, const char *flags);

/* The text of a PDF, laid out, with every kind of space and each run of them as one plain space. */
const char *pdf_text(const char *path);

typedef struct {
    Texts header;
    LIST(Texts) rows;
} Csv;

Csv csv_load(const char *path);

/* A row's cell by the name of its column; as a number it is NAN if empty. */
const char *csv_text(const Csv *csv, size_t row, const char *column);
double csv_number(const Csv *csv, size_t row, const char *column);

/* The first row that meets all of "method=king,sex=male,age=0", or the number of rows if none does. */
size_t csv_find(const Csv *csv, const char *conditions);

/* A number from that row, which must exist. */
double csv_value(const Csv *csv, const char *conditions, const char *column);

/* The life-tables.csv in a report's folder. */
Csv life_tables(const char *folder);

#endif
