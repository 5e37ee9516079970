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

/* The ages at which either starts one. */
AgeClasses classes_of_both(Arena *arena, AgeClasses a, AgeClasses b);

/* The first of `classes`, and those later ones that start a wanted class. */
AgeClasses classes_within(Arena *arena, AgeClasses classes, AgeClasses wanted);

/* 0 for the open class. */
int class_width(AgeClasses classes, size_t index);

/* One value for each of `classes`, added up in the `wider` ones; and in all. */
double *sums_by_class(Arena *arena, AgeClasses classes, const double *values, AgeClasses wider);
double sum_of(const double *values, size_t count);

/* The class that holds `age`; the first for an age below all. */
size_t class_of_age(AgeClasses classes, int age);

/* The table's rows as far as they have survivors and an expectation of life. */
AgeClasses living_classes(const LifeTable *table);

/* The table on `classes`, which must be some of its living classes, and at least one. It is open, starts
 * from RADIX, and has the e of the original at each of its ages. */
LifeTable life_table_regrouped(Arena *arena, const LifeTable *table, AgeClasses classes);

#endif
