/* How far the abridged methods agree with each other and with the complete table. */
#ifndef CHAPTERS_ABRIDGED_AGREEMENT_H
#define CHAPTERS_ABRIDGED_AGREEMENT_H

#include "chapters/common/life_table_view.h"
#include "methods/abridged/abridged.h"

/* A method's life tables, and where they stand in the chapter. */
typedef struct {
    const Method *method;
    TablesBySex tables;
    const AbridgedDetail *detail[SEX_COUNT];
    Table *table;
    LifeColumns columns[SEX_COUNT];
} AbridgedTables;

/* A sentence and a table on e at the first age and at 65 by each method. Writes nothing where there is only
 * one table to compare. */
void write_agreement(Writer *writer, const Population *population, const AbridgedTables *methods,
                     size_t count);

#endif
