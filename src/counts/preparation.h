/* An account of what was done to the counts of a selection before the methods got them. */
#ifndef COUNTS_PREPARATION_H
#define COUNTS_PREPARATION_H

#include "counts/counts.h"
#include "counts/profile.h"

typedef enum {
    ORIGIN_COUNTED,      /* the file has it */
    ORIGIN_OTHER_DAY,    /* a census of another day stands for it */
    ORIGIN_TO_YEAR_END,  /* a census, rolled to the end of its year */
    ORIGIN_BY_COHORT,    /* between two censuses */
    ORIGIN_INTERPOLATED, /* likewise, on a straight line for each age class */
    ORIGIN_ROLLED_BACK,
    ORIGIN_ROLLED_FORWARD,
    ORIGIN_COUNT
} StockOrigin;

/* A census that was rolled to the end of its year. */
typedef struct {
    StockDate date;
    double counted, births, deaths, migration, year_end;
} CensusBalance;

/* The population on 31 December, and the events of that year; NAN where they are not known. */
typedef struct {
    int year;
    StockOrigin origin;
    Profile ages;
    double births, deaths;
} YearEnd;

/* Deaths or person-years on their way from the file to the table. */
typedef struct {
    double read;     /* in the period's years */
    double unknown;  /* of those, of unknown age */
    double moved;    /* and counted at the age below the one reached */
    double halved;   /* lost by weighing the edge years by one half */
    double left_out; /* below the table's first age */
    double used;
} Account;

typedef struct {
    LIST(CensusBalance) censuses;
    LIST(YearEnd) year_ends; /* from the eve of the period on; empty unless some had to be derived */
    Account deaths, exposure;
} Preparation;

/* False where counts_observe fails. */
bool counts_preparation(Arena *arena, const Counts *counts, Selection selection, Preparation *preparation);

#endif
