/* The parts of the edition of any life table. */
#ifndef CHAPTERS_ARCHIVE_LIFE_EDITION_H
#define CHAPTERS_ARCHIVE_LIFE_EDITION_H

#include "chapters/archive/edition.h"

typedef struct {
    size_t count;
    PrintedLife sexes[SEX_COUNT];
    const Population *population; /* whose counts the table is compared with; NULL if there are none */
} PrintedLives;

/* The table with all five columns, and its survival curves. */
void write_completed_table(Edition *edition, const PrintedLives *lives);

/* Judges q against the crude q of the counts, if the config says that it came from them or most rows show it.
 */
void check_against_counts(Archive *archive, const Population *population, PrintedLife *life);

void write_counts_comparison(Edition *edition, const PrintedLives *lives);

#endif
