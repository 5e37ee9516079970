/* The likely kind of a slip, where the digits show it. */
#ifndef CONCORDANCE_SLIP_H
#define CONCORDANCE_SLIP_H

#include "concordance/entry.h"

typedef enum { SLIP_UNKNOWN, SLIP_SWAPPED, SLIP_ONE_DIGIT, SLIP_DECIMAL_POINT } SlipKind;

typedef struct {
    SlipKind kind;
    int first, second; /* the two swapped digits as printed; or the printed digit and the right one */
} Slip;

/* For an entry that differs: the one change to its digits that would give the computed value. */
Slip likely_slip(const Entry *entry);

#endif
