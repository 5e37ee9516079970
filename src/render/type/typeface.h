/* The fonts of a document. A typeface is a regular, a bold and an italic font, with DejaVu behind them for
 * what they lack. Nothing here is safe across threads. */
#ifndef RENDER_TYPE_TYPEFACE_H
#define RENDER_TYPE_TYPEFACE_H

#include "document/document.h"
#include "render/type/font.h"
#include "render/type/hyphenation.h"

typedef struct Typeface Typeface;

typedef struct {
    Arena *arena;
    FT_Library library;
    const Imprint *imprint;
    const Hyphenation *hyphenation;
    LIST(Font *) fonts;
    LIST(Typeface *) typefaces;
} Fonts;

/* Opens the fonts of all the document's styles. Call fonts_close whether or not it succeeds. */
bool fonts_open(Arena *arena, const Document *document, Fonts *fonts, Error *error);
void fonts_close(Fonts *fonts);

/* `style` is the document's or a part's. */
NEVER_NULL Typeface *fonts_typeface(const Fonts *fonts, const Style *style);

/* A character that no font has looks like U+FFFD, and is still itself when copied. */
NEVER_NULL const Character *typeface_character(Typeface *typeface, Weight weight, uint32_t code);
bool typeface_shows(Typeface *typeface, uint32_t code);

const Hyphenation *typeface_hyphenation(const Typeface *typeface);

/* Controls, joiners and the like, which print nothing. */
bool character_is_invisible(uint32_t code);

#endif
