/* The tables of the chapter on the preparation of the counts. */
#ifndef CHAPTERS_PREPARATION_TABLES_H
#define CHAPTERS_PREPARATION_TABLES_H

#include "chapters/writer.h"
#include "counts/preparation.h"

typedef struct {
    const Population *population;
    Preparation sexes[SEX_COUNT]; /* in the order of the population's */
} Preparations;

/* Each census from its day to the year's end. */
void write_census_table(Writer *writer, const Preparations *preparations, int number);

/* The population at each year's end, with its origin and the year's balance. */
void write_stocks_table(Writer *writer, const Preparations *preparations, int number);

/* Deaths and person-years from the files to the life tables. */
void write_account_table(Writer *writer, const Preparations *preparations, int number);

/* stocks.csv: those populations by age. `preparations` must outlive the document. */
Listing stocks_listing(const Preparations *preparations);

#endif
