/* All that reaches below libharu's public functions: ready-made page contents, embedded fonts, and what
 * PDF/A-2u demands. libharu's own fonts take 25 ms each to set up, map their characters invalidly and stop at
 * U+FFFF, and its own PDF/A mode fails validation. */
#ifndef RENDER_PDF_FILE_INTERNALS_H
#define RENDER_PDF_FILE_INTERNALS_H

#include "base/text.h"
#include "render/type/font.h"

#include <hpdf.h>

/* What all pages share: their fonts and the logo. */
HPDF_Dict haru_resources(HPDF_Doc pdf);
void haru_add_image(HPDF_Doc pdf, HPDF_Dict resources, const char *name, HPDF_Image image);
void haru_add_font(Arena *arena, HPDF_Doc pdf, HPDF_Dict resources, const Font *font);

/* Compresses operators as they come, so that a long book stays small in memory. */
typedef struct Deflater Deflater;
Deflater *deflater_new(Arena *arena);
void deflater_free(Deflater *deflater);
void haru_fill_page(HPDF_Page page, HPDF_Dict resources, Deflater *deflater, const Buffer *operators);

void haru_add_link(HPDF_Page page, HPDF_Rect box, HPDF_Destination target);

/* `title` is UTF-8. */
HPDF_Outline haru_add_bookmark(Arena *arena, HPDF_Doc pdf, HPDF_Outline parent, const char *title);

/* Plain texts; `author` and `subject` may be NULL. `fingerprint` stands for the content, in the file's id. */
typedef struct {
    const char *title, *author, *subject, *producer, *language;
    uint32_t fingerprint;
} Metadata;

bool haru_make_archival(Arena *arena, HPDF_Doc pdf, Metadata metadata, Error *error);

/* Writes a file that must not exist yet. False, with errno set, if that fails. */
bool haru_save(HPDF_Doc pdf, const char *path);

#endif
