/* What each column of a printed life table says about the probability of surviving a row. */
#ifndef CONCORDANCE_SURVIVAL_H
#define CONCORDANCE_SURVIVAL_H

#include "concordance/printed_life.h"

#define YEARLY_RISE 1.09 /* of an adult's force of mortality, where the table does not show it */

/* A value, and how far from it rounding may have put the truth. The value is NAN if there is none. */
typedef struct {
    double value, error;
} Estimate;

bool estimates_agree(Estimate a, Estimate b);

/* Between survival through a row and a figure of the column q or p. A figure is not limited to 0..1. */
double survival_from_figure(const PrintedLife *life, size_t row, PrintedColumn column, double figure);
double figure_from_survival(const PrintedLife *life, size_t row, PrintedColumn column, double survival);

/* The number of years over which the row's d is a mean: its width, or 1. */
double years_of_d(const PrintedLife *life, size_t row);

/* The years that those who die in a row live in it, and how far a table's own assumption may move e. */
double years_of_dying(const LifeRow *row, double survival);
double expectation_slack(const LifeRow *row, double survival);

/* From the printed figures. `living` stands in for l where that is not printed, and may be NAN. */
Estimate survival_estimate(const PrintedLife *life, size_t row, PrintedColumn column, double living);

/* The first column that gives an estimate, or PRINTED_COUNT. */
PrintedColumn source_column(const PrintedLife *life, size_t row);

/* l of the first row: as printed, as chosen, as d implies, or else the usual one. */
double printed_radix(const PrintedLife *life);

#endif
