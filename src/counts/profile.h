/* Counts by age class, of a fixed size so that pooling needs no memory but the stack. */
#ifndef COUNTS_PROFILE_H
#define COUNTS_PROFILE_H

#include "counts/dataset.h"

enum { AGE_SLOTS = MAX_AGE + 2 };

/* What the files showed before anything was spread or rolled. It adds up as the counts do. */
typedef struct {
    double unknown;  /* of unknown age */
    double moved;    /* from the age reached to the one below */
    double adults;   /* at the single ages 23 to 62 */
    double on_fives; /* of those, at 25, 30, ..., 60 */
} Marks;

/* A class runs from one start to the next, and the one at `open` has no end. All zero is the empty sum. */
typedef struct {
    bool filled;
    int first, open;
    int last_age; /* where the last class says that it ends, or RANGE_OPEN */
    bool starts[AGE_SLOTS];
    double value[AGE_SLOTS]; /* at each class's start, and 0 elsewhere */
    int32_t line[AGE_SLOTS]; /* a line of the file that has the class, or 0 */
    double unspread;         /* of unknown age, and not yet among the values */
    Marks marks;
} Profile;

/* The start of the class after the closed one at `age`. */
int profile_next(const Profile *profile, int age);

/* The first age that is not in a closed one-year class. */
int profile_single_until(const Profile *profile);

/* The sum of the classes that start at `age` or above. */
double profile_total(const Profile *profile, int age);

/* Keeps the starts that `other` has too, and drops the classes below the first of them. If there is none,
 * it yields false and changes nothing. */
bool profile_align(Profile *profile, const Profile *other);

/* Adds `weight` times `part`, on the finest grouping that both allow. They have the same first age. */
void profile_add(Profile *sum, const Profile *part, double weight);

/* Joins the class at `age`, which is not the first, to the one below. */
void profile_join(Profile *profile, int age);

/* Makes the class that holds `age` the open one, unless that starts lower already. */
void profile_close(Profile *profile, int age);

/* Spreads those of unknown age in proportion, if any are of known age. Returns the factor. */
double profile_spread(Profile *profile);

#endif
