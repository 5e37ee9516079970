/* An edition: the tables that the other chapters' builders make from recomputed values, with the transcribed
 * figures and the verdicts on them laid over their cells. */
#ifndef CHAPTERS_ARCHIVE_EDITION_H
#define CHAPTERS_ARCHIVE_EDITION_H

#include "chapters/archive/archive.h"

/* A printed figure, and where the reader finds it. */
typedef struct {
    const Entry *entry;
    Sex sex;
    const Table *table;
    size_t row, column;
} LaidFigure;

struct Edition {
    Writer *writer;
    const Archive *archive;
    LIST(LaidFigure) shown;
    bool departs;   /* some cell no longer has the value that its builder gave it */
    Texts findings; /* sentences for the errata, on what is no single figure's fault */
};

bool edition_is_printed(const Edition *edition);

/* Puts an entry into a cell: the printed or the recomputed value, in italics if it is carried, and in bold
 * with a footnote if it differs. An entry that was not printed empties the cell of a printed edition. */
void lay_entry(Edition *edition, Table *table, size_t row, size_t column, Sex sex, const Entry *entry);

/* The same, but an entry that was not printed is shown with its computed value. */
void lay_completed_entry(Edition *edition, Table *table, size_t row, size_t column, Sex sex,
                         const Entry *entry);

/* Adds a life table to life-tables.csv. */
void edition_add_life_table(Edition *edition, Sex sex, LifeTable table);

/* Adds a sentence on the table's first e to the summary at the front. */
void edition_summarise(Edition *edition, Sex sex, const LifeTable *table);

/* Adds each table's legend, and lets the plots follow the cells. If any cell departs from its builder's
 * value, all formulas go, since they would give other figures than those shown. */
void edition_finish(Edition *edition);

/* The likely kind of an entry's slip in words; "" if the digits show none. */
const char *slip_words(const Writer *writer, const Entry *entry);

/* The number of figures of each status by table, the errata, and the rules with their tolerances. */
void write_account(Edition *edition);

/* Sentences on the whole: how many figures hold, and how many do not. */
const char *account_summary(const Writer *writer, const Archive *archive);

Listing concordance_listing(const Writer *writer, const Archive *archive);

#endif
