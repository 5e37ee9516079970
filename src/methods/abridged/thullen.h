/* Thullen's formulas (1963), each by itself. A class's "mean q" is its mean one-year probability of dying,
 * his q(x, x+4). */
#ifndef METHODS_ABRIDGED_THULLEN_H
#define METHODS_ABRIDGED_THULLEN_H

#include "base/arena.h"

/* The constants in his formulas. abridged_defaults gives the published ones. */
typedef struct {
    int slope_from, old_from;        /* the first classes with ALPHA_SLOPE and with ALPHA_OLD */
    Numbers child_weights;           /* the two of formula 1 */
    double e75_intercept, e75_slope; /* formula 7 */
    double e75_least, e75_most;      /* the range of the tables to which that line was fitted */
    Numbers un_limits, un_factors;   /* three falling values of l85, and four of tau */
} ThullenRules;

typedef enum {
    ALPHA_ONE,   /* 1 (formula 2) */
    ALPHA_SLOPE, /* 1 + 2 delta (formula 5) */
    ALPHA_OLD,   /* 1 + 2 delta (1 + q) (formula 6) */
    ALPHA_COUNT
} Alpha;

/* The one that he recommends for the class that starts at `age`. */
Alpha thullen_alpha_at(const ThullenRules *rules, int age);

/* The yearly rise of q, from the mean q of the classes below and above. */
double thullen_delta(double below, double above);

/* The mean q of the class beyond `edge`, continuing the ratio from its neighbour `inner`; at most 1. */
double thullen_extend(double inner, double edge);

/* ALPHA_ONE ignores `delta`, which may then be NAN. */
double thullen_alpha(Alpha alpha, double mean_q, double delta);

/* Alpha for ages 1-4, from the mean q of 1-4 and of 5-9 (formula 1). */
double thullen_child_alpha(const ThullenRules *rules, double child_q, double next_q);

/* Survival over `years`: (1 - alpha q)^years, and 0 where alpha q exceeds 1. NAN if either is. */
double thullen_survival(double alpha, double mean_q, int years);

/* Formula 7, from l85 / l75. */
double thullen_e75(const ThullenRules *rules, double ten_year_survival);

/* e85 by the United Nations' rule of thumb, from l85 on a radix of 100 000. */
double thullen_un_e85(const ThullenRules *rules, double l85);

/* The least-squares line of e75 on l85 / l75, as `rules` with another line and range. Pairs that are not
 * finite are passed over. Returns the number of pairs used, or 0 if they are too alike to give a line. */
size_t thullen_refit(Arena *arena, const double *ten_year_survival, const double *e75, size_t count,
                     ThullenRules *rules);

#endif
