/* A TrueType file of only the characters that were taken from a font, for embedding. Glyph n is character n,
 * with the character's advance, so that the widths of the PDF and of its font agree as PDF/A demands. */
#ifndef RENDER_PDF_FILE_SUBSET_H
#define RENDER_PDF_FILE_SUBSET_H

#include "base/text.h"
#include "render/type/font.h"

Buffer font_subset(Arena *arena, const Font *font);

#endif
