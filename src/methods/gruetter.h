/* Grütter-Mojon's table for the city of Bern, 1919-22: the classes 0, 1-4, 5-9, ..., 95-99, each with one
 * yearly q, a hyperbola above age 70, and e from a sum of rectangles with a correction. */
#ifndef METHODS_GRUETTER_H
#define METHODS_GRUETTER_H

#include "methods/infant_mortality.h"
#include "methods/method.h"

enum { BERN_CLASSES = 21, BERN_END = 100, BERN_FIRST_OLD_AGE = 70 };

typedef struct {
    double q0;     /* NAN: the mean of the estimates */
    Range anchors; /* the starts of the two classes through which the hyperbola runs */
    double asymptote;
    double correction;
    Numbers old_age_corrections; /* for 70, 75, ..., 95 */
} GruetterOptions;

/* q = b + a / (asymptote - x), where x is the start of a class. */
typedef struct {
    Range anchors;
    double asymptote, a, b;
} Hyperbola;

/* The columns of the table. Class i runs from age[i] up to age[i + 1], and l[count] is left at 100. */
typedef struct {
    size_t count;
    int age[BERN_CLASSES + 1];
    double q[BERN_CLASSES]; /* for one year */
    double l[BERN_CLASSES + 1];
    double F[BERN_CLASSES], correction[BERN_CLASSES], e[BERN_CLASSES];
} BernTable;

typedef enum {
    BERN_Q_OBSERVED,
    BERN_Q_INFANT_MEAN,
    BERN_Q_SET,
    BERN_Q_HYPERBOLA,
    BERN_Q_OPEN_CLASS
} BernSource;

typedef struct {
    BernTable columns; /* l starts at 1 */
    BernSource source[BERN_CLASSES];
    bool has_hyperbola;
    Hyperbola hyperbola;
} GruetterDetail;

/* The options of the paper. */
GruetterOptions gruetter_defaults(Arena *arena);

/* The classes from `first_age` on, with nothing filled in. The first is shorter if it starts in between. */
BernTable bern_classes(int first_age);

/* The class that starts at `age`, or `count` if none does. */
size_t bern_find(const BernTable *table, int age);

Hyperbola hyperbola_through(Range anchors, double first_q, double last_q, double asymptote);
double hyperbola_q(const Hyperbola *hyperbola, int age);

/* From q: l from `radix` on, F, the corrections and e. */
void bern_fill(BernTable *table, double radix, const GruetterOptions *options);

/* The same table in the common form. */
LifeTable bern_life_table(Arena *arena, const BernTable *table);

#endif
