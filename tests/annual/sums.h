/* For the tests of an annual volume: sums over its CSV files, and its PDF as running text. */
#ifndef ANNUAL_SUMS_H
#define ANNUAL_SUMS_H

#include "support/program.h"

/* NAME.csv in a report's folder. */
Csv listing(const char *folder, const char *name);

/* The sum of a column over the rows that meet `conditions`, as csv_find takes them. There must be some. */
double csv_sum(const Csv *csv, const char *conditions, const char *column);

/* The text of NAME.pdf in reading order, on one line, so that a sentence can be looked for. */
const char *report_text(const char *folder, const char *name);

#endif
