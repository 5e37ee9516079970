/* Pools a life table's rows. Only l and e are taken over, since every method has those. */
#include "methods/regrouping.h"

#include <math.h>

AgeClasses classes_in_common(Arena *arena, AgeClasses a, AgeClasses b)
{
    int *start = NEW(arena, int, a.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count; i++) {
        while (j < b.count && b.start[j] < a.start[i])
            j++;
        if (j < b.count && b.start[j] == a.start[i])
            start[count++] = a.start[i];
    }
    return (AgeClasses){start, count};
}

AgeClasses classes_of_both(Arena *arena, AgeClasses a, AgeClasses b)
{
    int *start = NEW(arena, int, a.count + b.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count || j < b.count; count++) {
        start[count] = j == b.count || (i < a.count && a.start[i] < b.start[j]) ? a.start[i] : b.start[j];
        i += i < a.count && a.start[i] == start[count];
        j += j < b.count && b.start[j] == start[count];
    }
    return (AgeClasses){start, count};
}

AgeClasses classes_within(Arena *arena, AgeClasses classes, AgeClasses wanted)
{
    const AgeClasses later =
        classes_in_common(arena, (AgeClasses){classes.start + 1, classes.count - 1}, wanted);
    int *start = NEW(arena, int, later.count + 1);
    start[0] = classes.start[0];
    for (size_t i = 0; i < later.count; i++)
        start[i + 1] = later.start[i];
    return (AgeClasses){start, later.count + 1};
}

int class_width(AgeClasses classes, size_t index)
{
    return index + 1 < classes.count ? classes.start[index + 1] - classes.start[index] : 0;
}

double *sums_by_class(Arena *arena, AgeClasses classes, const double *values, AgeClasses wider)
{
    double *sums = NEW(arena, double, wider.count);
    for (size_t i = 0; i < classes.count; i++)
        sums[class_of_age(wider, classes.start[i])] += values[i];
    return sums;
}

double sum_of(const double *values, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += values[i];
    return sum;
}

size_t class_of_age(AgeClasses classes, int age)
{
    size_t index = 0;
    while (index + 1 < classes.count && classes.start[index + 1] <= age)
        index++;
    return index;
}

AgeClasses living_classes(const LifeTable *table)
{
    size_t count = 0;
    while (count < table->count && table->l[count] > 0 && table->e[count] > 0)
        count++;
    return (AgeClasses){table->age, count};
}

LifeTable life_table_regrouped(Arena *arena, const LifeTable *table, AgeClasses classes)
{
    LifeTable pooled = life_table_new(arena, classes.start, classes.count, RANGE_OPEN);
    const double scale = RADIX / life_table_l(table, classes.start[0]);
    double later_l = 0, later_T = 0;
    for (size_t i = classes.count; i-- > 0;) {
        const size_t row = life_table_find(table, classes.start[i]);
        pooled.l[i] = scale * table->l[row];
        pooled.e[i] = table->e[row];
        pooled.T[i] = pooled.l[i] * pooled.e[i];
        pooled.d[i] = pooled.l[i] - later_l;
        pooled.q[i] = pooled.d[i] / pooled.l[i];
        pooled.L[i] = pooled.T[i] - later_T;
        later_l = pooled.l[i];
        later_T = pooled.T[i];
    }
    return pooled;
}
