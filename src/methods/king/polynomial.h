/* The polynomials of the 1975 table: the one that graduates childhood, and the transitions that join the
 * table's pieces. Every array is indexed by age. */
#ifndef METHODS_KING_POLYNOMIAL_H
#define METHODS_KING_POLYNOMIAL_H

#include "base/note.h"

/* Fills q at `ages` with the least-squares polynomial of the crude values at `fitted`, which must be more
 * ages than `degree`. */
void polynomial_fit(const double *crude, Range fitted, int degree, Range ages, double *q);

/* The value at `age` of the polynomial through q at the `count` ages `known`. */
double polynomial_through(const double *q, const int *known, size_t count, int age);

/* Fills q in the gap from the parabola through one age below it and two above: 3-4 from 2, 5 and 6. */
void transition_parabola(double *q, Range gap);

/* Fills q in the gap from the cubic through two ages on each side: 13-15 from 11, 12, 16 and 17. */
void transition_cubic(double *q, Range gap);

#endif
