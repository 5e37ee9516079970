/* A symmetric, positive definite band matrix with a row for each age, factored as L D L'. Every operation
 * takes time in proportion to the rows. (GSL's band routines lack the diagonal of the inverse.) */
#ifndef METHODS_WHITTAKER_BAND_H
#define METHODS_WHITTAKER_BAND_H

#include "methods/king/experience.h"

enum { MOST_BANDS = 4 };

/* at[i][k] is the entry in row i + k and column i, for k from 0 to `bands`. */
typedef struct {
    int size, bands;
    double at[AGE_SLOTS][MOST_BANDS + 1];
} Band;

/* In place: D on the diagonal and L below it. False if the matrix is not positive definite. */
bool band_factor(Band *band);

/* These take a factored matrix. band_solve replaces the right-hand side by the solution. */
void band_solve(const Band *factored, double *vector);
double band_log_determinant(const Band *factored);
void band_inverse_diagonal(const Band *factored, double *diagonal);

#endif
