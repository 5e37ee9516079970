/* King's cardinal points and Karup's interpolation between them (Hülsen and Cipriani 1975, section 2).
 * Every array is indexed by age. */
#ifndef METHODS_KING_KARUP_H
#define METHODS_KING_KARUP_H

#include "base/note.h"

enum {
    SEQUENCE_COUNT = 5, /* numbered from 1. Sequence k has its points at 6 + k, 11 + k, ... */
    KARUP_REACH = 16    /* a graduated value depends on crude ones up to this many ages away */
};

/* Equation 7: 1.08 w[x] - 0.04 (w[x-5] + w[x+5]), where w[x] is the mean crude q of x-2 ... x+2. */
double cardinal_point(const double *crude, int age);

/* The first and the last of the sequence's points that karup_interpolate reads for these ages. */
Range cardinal_ages(int sequence, Range ages);

/* Equation 9: fills q at `ages` from the sequence's points. */
void karup_interpolate(const double *cardinal, int sequence, Range ages, double *q);

#endif
