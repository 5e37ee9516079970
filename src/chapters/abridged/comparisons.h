/* The second half of the chapter: Thullen's comparisons on the complete tables at hand, which are the
 * population's own and the config's references. */
#ifndef CHAPTERS_ABRIDGED_COMPARISONS_H
#define CHAPTERS_ABRIDGED_COMPARISONS_H

#include "chapters/abridged/tables.h"

/* The config's section [abridged]: the table that Tabelle 4 and the comparison of e work through. */
typedef struct {
    const char *example; /* a reference's label or a method's id; NULL for the first table */
    int example_sex;     /* a Sex, or -1 for the first */
} ExampleOptions;

void write_comparisons(Writer *writer, const Population *population, const ThullenRules *rules,
                       const ExampleOptions *options);

/* The population's ungraduated table for this sex, if the counts are by single age; else NULL. */
const LifeTable *complete_crude_table(const Writer *writer, const SexResults *results);

/* Its name, as markup. */
const char *complete_crude_name(const Writer *writer, const Population *population);

#endif
