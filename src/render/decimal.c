/* Writes numbers by scaling them to a whole number of 15 digits. */
#include "render/decimal.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { DIGITS = 15, MAX_DECIMALS = 22 /* the last power of ten that a double holds exactly */ };

static const double POWERS[MAX_DECIMALS + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Exactly `count` digits, with zeros in front, two at a time. */
static char *write_digits(char *text, uint64_t value, int count)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    int left = count;
    for (; left >= 2; left -= 2, value /= 100)
        memcpy(text + left - 2, pairs + 2 * (value % 100), 2);
    if (left == 1)
        text[0] = (char)('0' + value);
    return text + count;
}

char *decimal_whole(char *text, uint64_t value)
{
    int count = 1;
    for (uint64_t rest = value; rest >= 10; rest /= 10)
        count++;
    return write_digits(text, value, count);
}

/* printf's digits and exponent around a point of our own, since printf's is the locale's. */
static char *write_with_exponent(char *text, double size)
{
    char printed[2 * DECIMAL_SIZE];
    snprintf(printed, sizeof printed, "%.*e", DIGITS - 1, size);
    const char *exponent = strchr(printed, 'e'), *decimals = exponent - (DIGITS - 1), *end = exponent;
    while (end > decimals && end[-1] == '0')
        end--;
    *text++ = printed[0];
    if (end > decimals)
        *text++ = '.';
    return mempcpy(mempcpy(text, decimals, (size_t)(end - decimals)), exponent, strlen(exponent));
}

char *decimal_write(char *text, double value)
{
    if (value < 0)
        *text++ = '-';
    const double size = fabs(value), limit = POWERS[DIGITS];
    if (size >= limit || (size < 1e-8 && size > 0))
        return write_with_exponent(text, size);
    const uint64_t whole = (uint64_t)size;
    if ((double)whole == size)
        return decimal_whole(text, whole);

    int decimals = MAX_DECIMALS;
    while (size * POWERS[decimals] >= limit)
        decimals--;
    const uint64_t scaled = (uint64_t)llrint(size * POWERS[decimals]);
    const uint64_t unit = (uint64_t)POWERS[decimals > DIGITS ? DIGITS + 1 : decimals];
    text = decimal_whole(text, scaled / unit);
    if (scaled % unit == 0)
        return text;
    *text++ = '.';
    text = write_digits(text, scaled % unit, decimals);
    while (text[-1] == '0')
        text--;
    return text;
}
