/* The tables of the chapter on causes of death. */
#ifndef CHAPTERS_CAUSES_TABLES_H
#define CHAPTERS_CAUSES_TABLES_H

#include "chapters/writer.h"

/* One sex's life table, taken apart by cause. */
typedef struct {
    Sex sex;
    const Method *method;
    CauseMix deaths;      /* fitted to the life table */
    size_t shown;         /* the number of causes, without a rest that has no deaths */
    CauseEffect *effects; /* for each cause. The rest has no gain */
} TableByCause;

/* For each cause and sex: its deaths, the probability of dying of it, and the gain without it. */
void fill_effects(const Writer *writer, Table *table, const TableByCause *tables, size_t count);

/* For each cause and age class: how many of the life table's deaths are due to it. */
void fill_deaths_by_age(const Writer *writer, Table *table, const TableByCause *by_cause);

/* The rows of causes.csv. */
void list_causes(Writer *writer, const Population *population, const TableByCause *by_cause);

#endif
