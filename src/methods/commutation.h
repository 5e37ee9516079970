/* Commutation columns, and the life annuity that follows from them. */
#ifndef METHODS_COMMUTATION_H
#define METHODS_COMMUTATION_H

#include "methods/life_table.h"

/* Rows by single age. The last stands for all higher ages too: its q holds from there on, and its N, S, M
 * and R are sums over all those ages. */
typedef struct {
    size_t count;
    int first_age;
    double *q, *l;
    double *D, *N, *S, *C, *M, *R;
    double *annuity_due; /* N / D: the value of 1 at the start of each year of life */
} Commutation;

/* At the yearly `interest`, such as 0.03, which is not negative. There are no rows unless the table is by
 * single age up to its last row, or up to age 80 at least. */
Commutation commutation_columns(Arena *arena, const LifeTable *table, double interest);

#endif
