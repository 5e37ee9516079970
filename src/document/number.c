/* Prints numbers with a style's separators. */
#include "document/number.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { MAX_DIGITS = 18, MAX_SIGN_BYTES = 4 };

static size_t add(char *text, size_t length, const char *sign)
{
    for (size_t i = 0; i < MAX_SIGN_BYTES && sign[i] != '\0'; i++)
        text[length++] = sign[i];
    return length;
}

size_t number_write(char text[NUMBER_TEXT_SIZE], double value, NumberFormat format, const NumberForm *form)
{
    static const double powers[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    int decimals = format.decimals < COUNT_OF(powers) ? format.decimals : (int)COUNT_OF(powers) - 1;
    while (decimals > 0 && fabs(value) * powers[decimals] >= 1e18)
        decimals--;
    /* Spreadsheets round 1.005 up although its binary value lies just below; the nudge does the same. */
    double scaled = floor(fabs(value) * powers[decimals] * (1 + 4e-16) + 0.5);
    if (!(scaled < 1e18))
        return strlen(memcpy(text, "∞", sizeof "∞"));

    char digits[MAX_DIGITS + 2];
    int count = 0;
    for (uint64_t rest = (uint64_t)scaled; rest > 0 || count <= decimals; rest /= 10)
        digits[count++] = (char)('0' + rest % 10);

    size_t length = add(text, 0, scaled == 0 ? "" : value < 0 ? "−" : format.plus ? "+" : "");
    for (int place = count - 1; place >= decimals; place--) {
        text[length++] = digits[place];
        if (place > decimals && (place - decimals) % 3 == 0 && format.role != ROLE_LABEL)
            length = add(text, length, form->thousands);
    }
    const size_t point = length;
    for (int written = 0; written < decimals; written++) {
        if (written == 0)
            length = add(text, length, form->decimal);
        else if (decimals > 4 && (form->fraction_from_right ? decimals - written : written) % 3 == 0)
            length = add(text, length, form->fraction);
        text[length++] = digits[decimals - 1 - written];
    }
    text[length] = '\0';
    return point;
}
