/* The Gompertz-Makeham curve that closes a graduated table: -ln p = A + B c^x. */
#ifndef METHODS_KING_TAIL_H
#define METHODS_KING_TAIL_H

#include "methods/king/experience.h"

typedef struct {
    double A, B, c; /* A may be negative */
} Tail;

double tail_q(Tail tail, int age);

typedef enum { TAIL_MAKEHAM, TAIL_GOMPERTZ /* A = 0 */ } TailLaw;

/* Fits the crude q at `ages` by least squares, weighted with the inverse of the binomial variance that the
 * curve itself gives. False if the fit does not converge. */
bool tail_fit(const Experience *experience, Range ages, TailLaw law, Tail *tail);

/* Whether the curve can close a table from this age on: it is positive, rises by a factor that human
 * mortality can have, and leaves nobody alive past MAX_AGE. */
bool tail_is_sound(Tail tail, int from_age);

#endif
