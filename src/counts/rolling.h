/* Moves a population by single age from one year's end to another, cohort by cohort. Numerics alone. */
#ifndef COUNTS_ROLLING_H
#define COUNTS_ROLLING_H

#include "counts/profile.h"

/* What happened in a year or in the rest of one, by age at its end. The deaths from `deaths_open` on stand
 * together at that age, and so do the moves from `moves_open` on. */
typedef struct {
    double births; /* NAN if not known */
    double deaths[AGE_SLOTS], moves[AGE_SLOTS];
    int deaths_open, moves_open;
} Flow;

/* Whether the ages are single far enough for cohorts to be followed. */
bool can_follow_cohorts(const Profile *stock);

/* Applies the flow to cohorts that already have their age at the year's end. The open class comes down to
 * that of the deaths. Births that are not known count as none. */
void roll_within_year(Profile *cohorts, const Flow *flow);

/* From the start of the flow's year to its end. */
void roll_forward(Profile *stock, const Flow *flow);

/* From its end to its start: each cohort plus its deaths. The open class begins a year younger. */
void roll_back(Profile *stock, const Flow *flow);

enum { LONGEST_INTERVAL = 50 };

/* A first census rolled forward year by year to a second. */
typedef struct {
    int years;                               /* between the two */
    bool births_known[LONGEST_INTERVAL + 1]; /* of year 1, 2, ... */
    Profile arrived;                         /* at the second census */
    const Profile *counted;                  /* by that census */
} Interval;

/* Corrects the stock that was rolled `elapsed` years by its share of each cohort's gap to the second census.
 * A cohort born in between migrates from the middle of its year of birth. Where its births are not known,
 * the gap is those births and counts in full. Cohorts that end in the open class share its gap by size. */
void spread_migration(Profile *stock, int elapsed, const Interval *interval);

/* Sets negative counts to 0, and tells whether one was below -1/2. */
bool clamp_stock(Profile *stock);

#endif
