/* Thullen's Tabellen 1 to 5, his comparison of e and his plot, from plain values: for the chapter on a
 * study's own tables and for the edition of his paper. Each appends to the writer's part. An approximation is
 * a formula on columns that only the workbook shows; a value whose inputs are NAN prints as a dash. */
#ifndef CHAPTERS_ABRIDGED_TABLES_H
#define CHAPTERS_ABRIDGED_TABLES_H

#include "chapters/writer.h"
#include "methods/abridged/abridged.h"

/* Class i starts at age 5 i, except that class 0 is 1-4. The last, 90-94, serves only for delta. */
enum { SPECIMEN_CLASSES = 19 };
#define SPECIMEN_CLASS(age) ((size_t)(age) / 5)

/* A complete table, as far as Thullen's comparisons use it. What is not known is NAN. */
typedef struct {
    const char *name;                  /* markup: "Japan 1957/58, Männer" */
    double survival[SPECIMEN_CLASSES]; /* exact: l at the class's end over l at its start */
    double mean_q[SPECIMEN_CLASSES];
    double e[SPECIMEN_CLASSES]; /* exact, at the class's start */
    size_t extended;            /* the class whose mean q is extended, not observed; 0 for none */
} Specimen;
typedef LIST(Specimen) Specimens;

/* One of which nothing is known yet. */
Specimen specimen_unknown(const char *name);

/* From a table by single age. The mean q of the class after its last whole one is extended geometrically. */
Specimen specimen_of_table(const char *name, const LifeTable *table);

/* l85 / l75. */
double specimen_ten_year_survival(const Specimen *specimen);

/* Thullen's approximation to the survival of a five-year class under this alpha. */
double specimen_approximation(const Specimen *specimen, size_t class_index, Alpha alpha);

/* Where a table's values went. */
typedef struct {
    Table *table;
    size_t exact[3], approximate[3]; /* columns, as each function says */
} Placement;

/* In these four, specimen i is in row i. */

/* "tabelle-1": 4p1 in exact[0]; approximate[0] is without alpha, and [1] with it. */
Placement write_thullen_1(Writer *writer, Specimens specimens, const ThullenRules *rules);

/* "tabelle-2": ages 50, 60, 70 under ALPHA_SLOPE. "tabelle-3": ages 75, 80, 85 under ALPHA_OLD. */
Placement write_thullen_2(Writer *writer, Specimens specimens);
Placement write_thullen_3(Writer *writer, Specimens specimens);

/* "tabelle-5": e75 in exact[0] and by formula 7 in approximate[0]. With a `refitted` line, which may be NULL,
 * its value is in approximate[1]. */
Placement write_thullen_5(Writer *writer, Specimens specimens, const ThullenRules *rules,
                          const ThullenRules *refitted);

/* "tabelle-4": a row for each class from `ages.first` to `ages.last`, which are multiples of 5 from 10 to 85.
 * Survival is in exact[0], and under each Alpha in approximate[alpha]. */
Placement write_thullen_4(Writer *writer, const Specimen *specimen, Range ages);

/* "vergleich-e": e is in exact[0], by formula 10 in approximate[0] and by formula 8 in approximate[1]. With
 * the mean q of the classes up to 85-89, there is a row for each class from age 5 to 85. Without, there is
 * one for each age at which e is known, and the approximations are dashes. */
Placement write_thullen_expectations(Writer *writer, const Specimen *specimen, const ThullenRules *rules);

/* "e75": e75 against l85 / l75, with the line of `rules`, and the `refitted` one unless that is NULL. */
Figure *write_thullen_plot(Writer *writer, int number, Specimens specimens, const ThullenRules *rules,
                           const ThullenRules *refitted);

/* thullen_refit on the specimens: NULL if they give no line, else `*used` is their number. */
const ThullenRules *specimens_refit(Arena *arena, Specimens specimens, const ThullenRules *rules,
                                    size_t *used);

#endif
