/* Dates are parsed from bytes and without allocating, since records have millions of them. */
#include "read/labels/calendar.h"

#include "read/labels/numeral.h"
#include "read/labels/words.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_YEAR = 1500, LAST_YEAR = 2200, MOST_DATE_BYTES = 48 };

static bool is_year(int number)
{
    return number >= FIRST_YEAR && number <= LAST_YEAR;
}

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/* The month that a word starts with, from 1, or 0. */
static int month_named(const char *word, size_t length)
{
    static const char *const stems[][6] = {{"jan", "jän", "gen"},
                                           {"feb", "fév", "fev"},
                                           {"mar", "mär", "mrz", "maer"},
                                           {"apr", "avr"},
                                           {"may", "mai", "mag"},
                                           {"jun", "juin", "giu"},
                                           {"jul", "juil", "lug"},
                                           {"aug", "aoû", "aou", "ago"},
                                           {"sep", "set"},
                                           {"oct", "okt", "ott"},
                                           {"nov"},
                                           {"dec", "dez", "déc", "dic"}};
    for (size_t month = 0; month < COUNT_OF(stems); month++)
        for (const char *const *stem = stems[month]; *stem != NULL; stem++)
            if (strlen(*stem) <= length && strncasecmp(word, *stem, strlen(*stem)) == 0)
                return (int)month + 1;
    return 0;
}

typedef struct {
    int number[3], digits[3]; /* a month's name has no digits */
    int count;
    char mark; /* after the first part */
} Parts;

static bool is_ordinal_ending(const char *word, size_t length)
{
    return length == 2 && memmem("st nd rd th er ° º", 20, word, 2) != NULL;
}

/* Splits off up to three numbers or month names. Returns false if anything but a time follows them. */
static bool split(const char *text, size_t length, Parts *parts)
{
    const char *end = text + length;
    while (text < end && parts->count < 3) {
        const char *start = text;
        int number = 0;
        for (; text < end && is_digit(*text) && text - start < 8; text++)
            number = 10 * number + (*text - '0');
        int digits = (int)(text - start);
        while (digits == 0 && text < end && (unsigned char)*text >= 'A')
            text++;
        if (digits == 0)
            number = month_named(start, (size_t)(text - start));
        if (digits > 0 || number > 0) {
            parts->number[parts->count] = number;
            parts->digits[parts->count++] = digits;
        } else if (parts->count == 0 || !is_ordinal_ending(start, (size_t)(text - start))) {
            return false;
        }
        if (parts->count == 3 || (digits == 8 && parts->count == 1))
            break;
        if (parts->count == 1 && text < end)
            parts->mark = *text;
        while (text < end && (*text == '-' || *text == '.' || *text == '/' || *text == ' ' || *text == ','))
            text++;
    }
    return text == end || ((*text == ' ' || *text == 'T') && memchr(text, ':', (size_t)(end - text)) != NULL);
}

static bool is_valid(Date date)
{
    static const int days[] = {31, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    if (!is_year(date.year) || date.month > 12 || date.day > days[date.month])
        return false;
    return date.month != 2 || date.day != 29 ||
           (date.year % 4 == 0 && (date.year % 100 != 0 || date.year % 400 == 0));
}

static DateKind from_eight_digits(int number, DateOrder order, Date *date)
{
    *date = (Date){number / 10000, number / 100 % 100, number % 100};
    if (is_valid(*date))
        return DATE_FOUND;
    int first = number / 1000000, second = number / 10000 % 100;
    *date = order == DATE_ORDER_MDY ? (Date){number % 10000, first, second}
                                    : (Date){number % 10000, second, first};
    return is_valid(*date) ? DATE_FOUND : DATE_NONE;
}

DateKind date_parse(const char *text, size_t length, DateOrder order, Date *date)
{
    Parts parts = {0};
    if (length > MOST_DATE_BYTES || !split(text, length, &parts))
        return DATE_NONE;
    const int *number = parts.number, *digits = parts.digits;
    if (parts.count == 1 && digits[0] == 8)
        return from_eight_digits(number[0], order, date);
    if (parts.count < 3 || digits[1] > 2 || digits[2] == 0)
        return DATE_NONE;
    if (digits[0] == 4) {
        *date = (Date){number[0], number[1], number[2]};
        return is_valid(*date) ? DATE_FOUND : DATE_NONE;
    }
    if (digits[0] > 2 || digits[2] != 4)
        return digits[0] <= 2 && digits[2] == 2 ? DATE_SHORT_YEAR : DATE_NONE;
    bool open = digits[0] > 0 && digits[1] > 0 && order == DATE_ORDER_AUTO && parts.mark != '.';
    bool month_first =
        digits[0] == 0 || (digits[1] > 0 && order == DATE_ORDER_MDY) || (open && number[1] > 12);
    *date = month_first ? (Date){number[2], number[0], number[1]} : (Date){number[2], number[1], number[0]};
    if (!is_valid(*date))
        return DATE_NONE;
    return open && date->day <= 12 && date->day != date->month ? DATE_EITHER_ORDER : DATE_FOUND;
}

DateOrder date_order_shown(const char *text, size_t length)
{
    Date date;
    bool day_first = date_parse(text, length, DATE_ORDER_DMY, &date) == DATE_FOUND;
    bool month_first = date_parse(text, length, DATE_ORDER_MDY, &date) == DATE_FOUND;
    return day_first == month_first ? DATE_ORDER_AUTO : day_first ? DATE_ORDER_DMY : DATE_ORDER_MDY;
}

bool is_spoilt_by_spreadsheet(const char *text)
{
    enum { SERIAL_OF_1990 = 32874, SERIAL_OF_2100 = 73051 };
    Date date;
    Parts parts = {0};
    if (date_parse(text, strlen(text), DATE_ORDER_AUTO, &date) != DATE_NONE)
        return true;
    if (!split(text, strlen(text), &parts))
        return false;
    if (parts.count == 1)
        return parts.number[0] >= SERIAL_OF_1990 && parts.number[0] < SERIAL_OF_2100;
    return parts.count == 2 &&
           (parts.digits[0] == 0 || parts.digits[1] == 0 || parts.mark == '/' || text_ends(text, "."));
}

YearLabel year_parse(Arena *arena, const char *text)
{
    YearLabel label = {0};
    int year;
    Date date;
    if (numeral_whole(text, &year) && year < 10000)
        return is_year(year) ? (YearLabel){.years = {year, year}} : label;
    const char *dated = text + strcspn(text, "0123456789");
    if ((date_parse(text, strlen(text), DATE_ORDER_AUTO, &date) == DATE_FOUND ||
         date_parse(dated, strlen(dated), DATE_ORDER_DMY, &date) == DATE_FOUND) &&
        date.day > 0 && date.month > 0 &&
        words_without(arena, words_fold(arena, arena_text_n(arena, text, (size_t)(dated - text))),
                      "am|au|al|on|at|per|stichtag|stand|jan*|dec*|jun*|jul*")[0] == '\0')
        return (YearLabel){{date.year, date.year}, date.month, date.day, .territory = TERRITORY_SAME};
    if (strlen(text) == 5 && (text[4] == '-' || text[4] == '+') &&
        numeral_whole(arena_text_n(arena, text, 4), &year) && is_year(year))
        return (YearLabel){{year, year}, .territory = text[4] == '-' ? TERRITORY_BEFORE : TERRITORY_AFTER};
    if (range_parse(text, &label.years) && is_year(label.years.first) && is_year(label.years.last))
        return label;
    static const char earlier[] =
        "und fruher|u fruher|oder fruher|und alter|and earlier|or earlier|and before|"
        "or before|ou avant|et avant|e prima|e precedenti|o prima";
    const char *words = words_fold(arena, text);
    const char *rest = words_without(
        arena, words_without(arena, words, earlier),
        "jahr|year|annee|anno|x|y|yr|mid|mid -|p|r|provisional|provisorisch|provisoire|provvisorio");
    label = (YearLabel){.is_open = words_have(words, earlier)};
    if (strlen(rest) == 4 || (strlen(rest) > 4 && words_have(rest, "bis|to|a") &&
                              strlen(words_without(arena, rest, "bis|to|a")) == 9))
        label.years = year_mentioned(rest);
    return label;
}

Range year_mentioned(const char *folded)
{
    Range years = {0, 0};
    for (const char *word = folded; *word != '\0'; word += strcspn(word, " "), word += *word == ' ') {
        int year = strspn(word, "0123456789") == 4 ? (int)strtol(word, NULL, 10) : 0;
        if (!is_year(year) || year == years.first || year == years.last)
            continue;
        if (years.first != 0)
            return (Range){0, 0};
        years = (Range){year, year};
        const char *link = word[4] == ' ' ? words_start(word + 5, "-|bis|to|a") : NULL;
        int last = link != NULL && *link == ' ' && strspn(link + 1, "0123456789") == 4
                       ? (int)strtol(link, NULL, 10)
                       : 0;
        if (is_year(last) && last > year)
            years.last = last;
    }
    return years;
}
