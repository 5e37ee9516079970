/* With v = 1 / (1 + i):  D = l v^x,  C = d v^(x+1);  N and M add D and C from x on, S and R add N and M.
 *
 * From the last row on, q is the constant 1 / (e + 1/2), which keeps that row's e. Each column then falls by
 * v p a year, and its sum is a geometric series. A closed table ends with e = 1/2, and so with q = 1. */
#include "methods/commutation.h"

#include "methods/regrouping.h"

#include <math.h>

enum { SINGLE_AGES_AT_LEAST_TO = 80 };

static size_t single_age_rows(const LifeTable *table)
{
    const size_t living = living_classes(table).count;
    size_t count = 1;
    while (count < living && life_table_width(table, count - 1) == 1)
        count++;
    return count > 1 && (count == living || table->age[count - 1] >= SINGLE_AGES_AT_LEAST_TO) ? count : 0;
}

/* The sums of a column from each row on, where it shrinks by `ratio` a year after its last row. */
static double *sums_ahead(Arena *arena, const double *column, size_t count, double ratio)
{
    double *sums = NEW(arena, double, count);
    sums[count - 1] = column[count - 1] / (1 - ratio);
    for (size_t i = count - 1; i-- > 0;)
        sums[i] = column[i] + sums[i + 1];
    return sums;
}

Commutation commutation_columns(Arena *arena, const LifeTable *table, double interest)
{
    const size_t count = single_age_rows(table);
    if (count == 0)
        return (Commutation){0};
    Commutation columns = {.count = count,
                           .first_age = table->age[0],
                           .q = arena_copy(arena, table->q, count, sizeof(double)),
                           .l = table->l,
                           .D = NEW(arena, double, count),
                           .C = NEW(arena, double, count),
                           .annuity_due = NEW(arena, double, count)};
    const double v = 1 / (1 + interest);
    columns.q[count - 1] = fmin(1, 1 / (table->e[count - 1] + 0.5));
    for (size_t i = 0; i < count; i++) {
        columns.D[i] = columns.l[i] * pow(v, table->age[i]);
        columns.C[i] = columns.D[i] * columns.q[i] * v;
    }
    const double ratio = v * (1 - columns.q[count - 1]);
    columns.N = sums_ahead(arena, columns.D, count, ratio);
    columns.S = sums_ahead(arena, columns.N, count, ratio);
    columns.M = sums_ahead(arena, columns.C, count, ratio);
    columns.R = sums_ahead(arena, columns.M, count, ratio);
    for (size_t i = 0; i < count; i++)
        columns.annuity_due[i] = columns.N[i] / columns.D[i];
    return columns;
}
