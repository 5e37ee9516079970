/* An age label is reduced to a shape of one letter a phrase, such as "NtuN" for "15 bis unter 20 Jahre", and
 * the shape is looked up. A label with any word that is not known is no age. */
#include "read/labels/age.h"

#include "read/labels/numeral.h"
#include "read/labels/vocabulary.h"
#include "read/labels/words.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PHRASES = 8, MOST_DIGITS = 3, FILLER = '.' };

static const struct {
    char letter;
    const char *phrases;
} meanings[] = {
    {'u',
     "unter|u|under|less than|younger than|below|lt|<|moins de|moins d|meno di|inferiore a|sotto|weniger als|"
     "junger als|bis unter|to under|to less than|a moins de|a meno di"},
    {'t', "-|bis|to|a|t|through|up to|jusqu a|fino a|le|< =|bis zu"},
    {'l', "and under|or under|or less|and younger|or younger|und junger|und weniger|ou moins|et moins|o "
          "meno|e meno"},
    {'o',
     "+|plus|p|mehr|u m|um|u a|und alter|u alter|oder alter|und aelter|daruber|older|more|up|piu|ge|> =|ab|"
     "au - dela|and over|or over|and above|or above|e oltre|ed oltre|u mehr"},
    {'g', "uber|ueber|over|above|>|gt|more than|older than|plus de|oltre|piu di|mehr als|alter als"},
    {FILLER,
     "jahr|jahre|jahren|jahrig*|jaehrig*|j|year|years|yr|yrs|y|an|ans|annee|annees|anno|anni|age|aged|ages|"
     "alter|alt|eta|old|olds|of|von|im|de|da|di|from|und|oder|and|or|et|ou|e|o|revolu|revolus|compiuti|ar"},
};

typedef struct {
    char letters[MOST_PHRASES + 1];
    int numbers[MOST_PHRASES];
    size_t number_count;
    bool has_words;
} Shape;

static bool shape_of(const char *words, Shape *shape)
{
    for (size_t length = 0; *words != '\0'; words += *words == ' ') {
        const char *end = NULL;
        char letter = 'N';
        size_t digits = strspn(words, "0123456789");
        if (digits > 0 && digits <= MOST_DIGITS)
            end = words + digits;
        for (size_t i = 0; digits == 0 && i < COUNT_OF(meanings); i++) {
            const char *found = words_start(words, meanings[i].phrases);
            if (found != NULL && (end == NULL || found > end))
                end = found, letter = meanings[i].letter;
        }
        if (end == NULL || length == MOST_PHRASES)
            return false;
        if (letter == 'N')
            shape->numbers[shape->number_count++] = (int)strtol(words, NULL, 10);
        /* The hyphens of "1-Jährige" and "5-year-olds" join words. */
        bool joins =
            *words == '-' && end[0] == ' ' && words_start(end + 1, "jahrig*|jaehrig*|year|old|olds") != NULL;
        if (letter == FILLER || joins)
            shape->has_words = true;
        else
            shape->letters[length++] = letter;
        words = end;
    }
    return true;
}

static AgeLabel from_shape(const Shape *shape)
{
    const char *letters = shape->letters;
    int first = shape->numbers[0], second = shape->numbers[1];
    if (words_are(letters, "N"))
        return (AgeLabel){shape->has_words ? AGE_LABEL_EXACT : AGE_LABEL_BARE, {first, first}};
    if (words_are(letters, "NtN|NN"))
        return (AgeLabel){AGE_LABEL_SPAN, {first, second}};
    if (words_are(letters, "NuN|NtuN|oNuN|NttN"))
        return (AgeLabel){AGE_LABEL_EXACT, {first, second - (strchr(letters, 'u') != NULL)}};
    if (words_are(letters, "uN"))
        return (AgeLabel){AGE_LABEL_EXACT, {0, first - 1}};
    if (words_are(letters, "tN|Nl"))
        return (AgeLabel){AGE_LABEL_EXACT, {0, first}};
    if (words_are(letters, "No|oN|Ng|Nt|Nto|Noo|Nuo"))
        return (AgeLabel){AGE_LABEL_EXACT, {first, RANGE_OPEN}};
    if (words_are(letters, "gN"))
        return (AgeLabel){AGE_LABEL_ABOVE, {first, RANGE_OPEN}};
    return (AgeLabel){0};
}

/* "[5,10)" and "[85,Inf)", as R writes classes. */
static AgeLabel from_interval(const char *text)
{
    char *end;
    long first = strtol(text + 1, &end, 10);
    if (end == text + 1 || (*end != ',' && *end != ';') || first < 0 || first >= RANGE_OPEN)
        return (AgeLabel){0};
    const char *rest = end + 1 + (end[1] == ' ');
    long last = strncasecmp(rest, "inf", 3) == 0 ? RANGE_OPEN : strtol(rest, &end, 10);
    if (last != RANGE_OPEN && (last <= 0 || last > RANGE_OPEN || strlen(end) != 1))
        return (AgeLabel){0};
    return (AgeLabel){AGE_LABEL_EXACT, {(int)first, (int)last - (last != RANGE_OPEN && *end != ']')}};
}

AgeLabel age_parse(Arena *arena, const char *text)
{
    int whole;
    if (numeral_whole(text, &whole))
        return whole < RANGE_OPEN ? (AgeLabel){AGE_LABEL_BARE, {whole, whole}} : (AgeLabel){0};
    const char *words = words_fold(arena, text);
    if (words_are(words,
                  "y open|open|open - ended age class|open - ended|offene altersklasse|classe d age ouverte|"
                  "classe di eta aperta"))
        return (AgeLabel){.kind = AGE_LABEL_REST};
    if (is_unknown(arena, words))
        return (AgeLabel){.kind = AGE_LABEL_UNKNOWN};
    Shape shape = {0};
    AgeLabel label = {0};
    if (text[0] == '[')
        label = from_interval(text);
    else if (numeral_parse(text).kind == NUMERAL_NONE && shape_of(words, &shape))
        label = from_shape(&shape);
    /* Two numbers with only a point or a comma between them are a fraction or a date. */
    if (text_equal(shape.letters, "NN") && strpbrk(text, ".,/:") != NULL)
        return (AgeLabel){0};
    return label.ages.first <= label.ages.last ? label : (AgeLabel){0};
}
