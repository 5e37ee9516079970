/* The factorisation of a band matrix, and what follows from it. */
#include "methods/whittaker/band.h"

#include <math.h>

/* The number of entries below the diagonal in a column. */
static int depth(const Band *band, int column)
{
    const int below = band->size - 1 - column;
    return below < band->bands ? below : band->bands;
}

bool band_factor(Band *band)
{
    for (int i = 0; i < band->size; i++) {
        double *column = band->at[i];
        if (!(column[0] > 0))
            return false;
        const int below = depth(band, i);
        for (int k = 1; k <= below; k++) {
            const double factor = column[k] / column[0];
            for (int j = k; j <= below; j++)
                band->at[i + k][j - k] -= factor * column[j];
            column[k] = factor;
        }
    }
    return true;
}

void band_solve(const Band *factored, double *vector)
{
    for (int i = 0; i < factored->size; i++)
        for (int k = 1; k <= depth(factored, i); k++)
            vector[i + k] -= factored->at[i][k] * vector[i];
    for (int i = factored->size - 1; i >= 0; i--) {
        vector[i] /= factored->at[i][0];
        for (int k = 1; k <= depth(factored, i); k++)
            vector[i] -= factored->at[i][k] * vector[i + k];
    }
}

double band_log_determinant(const Band *factored)
{
    double sum = 0;
    for (int i = 0; i < factored->size; i++)
        sum += log(factored->at[i][0]);
    return sum;
}

/* Takahashi's recursion: the inverse is Z = D⁻¹L⁻¹ + (I - L')Z, and within the band it needs only itself. */
void band_inverse_diagonal(const Band *factored, double *diagonal)
{
    Band inverse = {0};
    for (int i = factored->size - 1; i >= 0; i--) {
        const int below = depth(factored, i);
        for (int k = below; k >= 0; k--) {
            double entry = k == 0 ? 1 / factored->at[i][0] : 0;
            for (int j = 1; j <= below; j++)
                entry -= factored->at[i][j] * (j < k ? inverse.at[i + j][k - j] : inverse.at[i + k][j - k]);
            inverse.at[i][k] = entry;
        }
        diagonal[i] = inverse.at[i][0];
    }
}
