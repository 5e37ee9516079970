/* Grütter-Mojon's six estimates of q0 (section II.2.c): three from the population, and three from births,
 * which are counted more completely than infants are at a census. */
#ifndef METHODS_INFANT_MORTALITY_H
#define METHODS_INFANT_MORTALITY_H

#include "counts/observation.h"

typedef enum {
    INFANT_STOCK_OLDER,
    INFANT_STOCK_ZEUNER,
    INFANT_STOCK_BOECKH,
    INFANT_BIRTHS_ELEMENTARY,
    INFANT_BIRTHS_ZEUNER,
    INFANT_BIRTHS_BOECKH,
    INFANT_ESTIMATE_COUNT
} InfantEstimate;

/* A value is NAN where the counts cannot give it. */
typedef struct {
    double q[INFANT_ESTIMATE_COUNT];
    size_t available;
    double mean; /* of those that are available */
} InfantMortality;

InfantMortality infant_mortality(const Observation *observation);

/* The terms of one year, each NAN where a count is missing or the deaths outnumber those at risk. */
double infant_cohort_q(const InfantYear *year);      /* Zeuner: of these births, dead before age 1 */
double infant_p_to_year_end(const InfantYear *year); /* Böckh's p' */
double infant_p_to_birthday(const InfantYear *year); /* Böckh's p'', of those born the year before */
double infant_year_p(const InfantYear *year);        /* p' p'' */

#endif
