/* Where long words may be divided. A language lists words and parts of words with their syllables, such as
 * "wahr-schein-lich", and each applies wherever its letters occur in a word. The reports' vocabulary is
 * small, so this divides what matters, and costs nothing to load. */
#ifndef RENDER_TYPE_HYPHENATION_H
#define RENDER_TYPE_HYPHENATION_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

enum { WORD_MAX_LETTERS = 64 };

typedef struct Hyphenation Hyphenation;

/* `list` has spaces between its entries. */
const Hyphenation *hyphenation_new(Arena *arena, const char *list);

/* Bit n is set if the word may be divided before its letter n. `count` is at most WORD_MAX_LETTERS. */
uint64_t hyphenation_find(const Hyphenation *hyphenation, const uint32_t *letters, size_t count);

/* Whether it is a letter of the Latin alphabets. */
bool character_is_letter(uint32_t code);

#endif
