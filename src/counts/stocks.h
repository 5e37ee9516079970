/* The population of one area and sex at a year's end: as counted, or derived from the censuses around it. */
#ifndef COUNTS_STOCKS_H
#define COUNTS_STOCKS_H

#include "counts/model.h"
#include "counts/preparation.h"

typedef enum {
    DOUBT_ROWS_ABSENT = 1,
    DOUBT_BIRTHS_GUESSED = 2, /* a census was rolled to the year's end without births */
    DOUBT_NEGATIVE = 4,       /* a cohort fell below zero */
    DOUBT_NO_MIGRATION = 8,   /* a stock was rolled beyond the censuses without it */
    DOUBT_TERRITORY = 16      /* the file has two stocks for the day */
} Doubt;

typedef struct {
    Profile ages;
    StockOrigin origin;
    unsigned doubts;
    CensusBalance balance; /* of ORIGIN_TO_YEAR_END */
} Stock;

/* A census at the end of its year if it can and should be rolled there, and otherwise as counted. */
bool stock_of_census(const Scope *scope, const Census *census, Territory territory, Stock *stock);

/* TERRITORY_BEFORE gives the stock that closes `year`, and TERRITORY_AFTER the one that opens the next. */
bool stock_at_end(const Scope *scope, int year, Territory territory, Stock *stock);

#endif
