/* Runs the shipped archival studies, and copies of them with one figure changed. */
#ifndef ARCHIVE_EDITIONS_H
#define ARCHIVE_EDITIONS_H

#include "support/program.h"

enum { EDITION_COUNT = 4 };
extern const char *const edition_names[EDITION_COUNT];

/* The folder of the report of input/NAME/NAME.ini. */
const char *run_edition(const char *name, const char *flags);

Csv concordance_in(const char *folder);

/* The study's concordance.csv, from a run that writes only CSV. */
Csv concordance_of(const char *name, const char *flags);

/* The cells of a table that have this status, as "male 80 l; female 15 e", in the file's order. */
const char *cells_with(const Csv *concordance, const char *table, const char *status);

/* Writes the CSV to the scratch folder, and returns its path. */
const char *csv_saved(const Csv *csv, const char *name);

#endif
