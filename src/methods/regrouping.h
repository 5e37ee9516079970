/* A finished life table on fewer rows, so that it can be set against another table or against counts. */
#ifndef METHODS_REGROUPING_H
#define METHODS_REGROUPING_H

#include "methods/life_table.h"

/* The ages at which classes start, rising. The last class is open. */
typedef struct {
    const int *start;
    size_t count;
} AgeClasses;

/* The ages at which both start a class. */
AgeClasses classes_in_common(Arena *arena, AgeClasses a, AgeClasses b);

/* The class that holds `age`; the first for an age below all. */
size_t class_of_age(AgeClasses classes, int age);

/* The table's rows as far as they have survivors and an expectation of life. */
AgeClasses living_classes(const LifeTable *table);

/* The table on `classes`, which must be some of its living classes, and at least one. It is open, starts
 * from RADIX, and has the e of the original at each of its ages. */
LifeTable life_table_regrouped(Arena *arena, const LifeTable *table, AgeClasses classes);

#endif
