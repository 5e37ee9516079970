/* What the chapters on `king` and `whittaker` have in common: words on the tests, the table, the plots. */
#ifndef CHAPTERS_KING_GRADUATION_VIEW_H
#define CHAPTERS_KING_GRADUATION_VIEW_H

#include "chapters/common/life_table_view.h"
#include "methods/king/graduation.h"

/* "z-Test, Alter 20–79"; and what its statistic is measured by: its expectation or degrees of freedom. */
const char *test_name(const Writer *writer, const TestResults *results, GraduationTest test);
const char *test_yardstick(const Writer *writer, const TestResults *results, GraduationTest test);
NumberFormat statistic_format(GraduationTest test);

/* The sexes for which a graduation ran. The method's detail starts with its Graduation. */
typedef struct {
    TablesBySex tables;
    const void *detail[SEX_COUNT];
    const Graduation *graduation[SEX_COUNT];
} Graduations;

Graduations graduations_of(const Population *population, const Method *method);

/* False, with an error at the key's line, if `find` sees a fault in the method's options for one of the
 * study's sexes. */
typedef OptionFault FindFault(const void *options);
bool options_are_sound(Arena *arena, const Study *study, const Method *method, FindFault *find, Error *error);

/* A paragraph on the expectation of life, and one that gives the tails' constants. */
void write_key_figures(Writer *writer, const Graduations *graduations);
void write_tails(Writer *writer, const Graduations *graduations);

/* A sentence on whether chance explains the deviations. */
const char *verdict_sentence(const Writer *writer, Sex sex, const TestResults *results);

/* Two figures, numbered from `number` on: crude and graduated q, and the standardised deviations. The charts
 * follow `table`, which fill_life_table filled. */
void write_fit_figures(Writer *writer, const Graduations *graduations, int number, const Table *table,
                       const LifeColumns *columns);

#endif
