/* Tries each swap of two neighbouring digits, each change of one digit, and each shift of the point. */
#include "concordance/slip.h"

#include <math.h>

/* A change that only lands within the tolerance could do so by chance, unless it is this many times larger.
 */
enum { LEAST_CHANGE = 20, MAX_PLACES = 15, MAX_SHIFT = 3 };

/* All three in units of the last printed place. */
typedef struct {
    double printed, computed, tolerance;
} Digits;

static bool explains(Digits digits, double change)
{
    const double rest = fabs(digits.printed + change - digits.computed);
    return change != 0 &&
           (rest <= 0.5 || (rest <= digits.tolerance && fabs(change) >= LEAST_CHANGE * digits.tolerance));
}

static int digit_at(double number, double place)
{
    return (int)fmod(floor(number / place), 10);
}

Slip likely_slip(const Entry *entry)
{
    const double unit = entry_unit(entry);
    const Digits digits = {round(fabs(entry->printed) / unit), fabs(entry->computed) / unit,
                           entry->tolerance / unit};
    if (entry->status != STATUS_DIFFERS || entry->printed * entry->computed < 0 || !(digits.printed < 1e15))
        return (Slip){SLIP_UNKNOWN, 0, 0};
    int places = entry->decimals + 1;
    while (places < MAX_PLACES && pow(10, places) <= digits.printed)
        places++;

    for (int i = 0; i + 1 < places; i++) {
        const double place = pow(10, i);
        const int low = digit_at(digits.printed, place), high = digit_at(digits.printed, 10 * place);
        if (explains(digits, 9 * place * (low - high)))
            return (Slip){SLIP_SWAPPED, high, low};
    }
    for (int i = 0; i < places; i++) {
        const double place = pow(10, i);
        const int printed = digit_at(digits.printed, place);
        for (int right = 0; right <= 9; right++)
            if (explains(digits, place * (right - printed)))
                return (Slip){SLIP_ONE_DIGIT, printed, right};
    }
    for (int shift = -MAX_SHIFT; shift <= MAX_SHIFT; shift++)
        if (explains(digits, digits.printed * (pow(10, shift) - 1)))
            return (Slip){SLIP_DECIMAL_POINT, 0, 0};
    return (Slip){SLIP_UNKNOWN, 0, 0};
}
