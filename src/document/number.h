/* How a number is printed. A cell names a role and its decimals; the style and the language give each role
 * its signs, so that one table prints as 0.06 645 in 1925 and as 0,066 450 in 1975. */
#ifndef DOCUMENT_NUMBER_H
#define DOCUMENT_NUMBER_H

#include "base/arena.h"

#include <stdbool.h>

typedef enum {
    ROLE_PLAIN,       /* counts, years of life, statistics */
    ROLE_LABEL,       /* ages, calendar years, ranks: never grouped */
    ROLE_PROBABILITY, /* to four or five places */
    ROLE_FINE,        /* probabilities and constants to six places or more */
    ROLE_COUNT
} NumberRole;

typedef struct {
    unsigned char role; /* a NumberRole */
    unsigned char decimals;
    bool plus; /* a positive value carries its sign */
} NumberFormat;

#define FORMAT_LABEL ((NumberFormat){ROLE_LABEL, 0, false})
#define FORMAT_PLAIN(places) ((NumberFormat){ROLE_PLAIN, (unsigned char)(places), false})
#define FORMAT_SIGNED(places) ((NumberFormat){ROLE_PLAIN, (unsigned char)(places), true})
#define FORMAT_PROBABILITY(places) ((NumberFormat){ROLE_PROBABILITY, (unsigned char)(places), false})
#define FORMAT_FINE(places) ((NumberFormat){ROLE_FINE, (unsigned char)(places), false})

/* The signs of one role, after style and language have been combined. None is NULL. */
typedef struct {
    const char *decimal;
    const char *thousands;
    const char *fraction;     /* between groups of three decimals; "" for none */
    bool fraction_from_right; /* 0.06 645 rather than 0.066 45 */
} NumberForm;

enum { NUMBER_TEXT_SIZE = 192 };

/* Writes the finite `value`, rounded half away from zero, with − for minus and no sign on a zero. Returns
 * the offset of the decimal sign, or the length if there is none. */
size_t number_write(char text[NUMBER_TEXT_SIZE], double value, NumberFormat format, const NumberForm *form);

#endif
