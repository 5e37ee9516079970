/* Helps to quote a setting in a sentence as the user wrote it: 95 and 2.25, not 95.00 and 2.3. */
#ifndef METHODS_SETTING_H
#define METHODS_SETTING_H

#include "base/note.h"

#include <math.h>

/* The fewest decimals, up to four, that show `value` in full. */
static inline int decimals_needed(double value)
{
    int decimals = 0;
    while (decimals < 4 && fabs(value - round(value)) > 1e-6) {
        value *= 10;
        decimals++;
    }
    return decimals;
}

#define V_SETTING(n, value) V_NUMBER(n, value, decimals_needed(value))

#endif
