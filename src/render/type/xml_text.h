/* Plain text inside XML: an SVG's title, a PDF's metadata. */
#ifndef RENDER_TYPE_XML_TEXT_H
#define RENDER_TYPE_XML_TEXT_H

#include "base/text.h"

/* `text` as the content of an element, without the characters that XML forbids. */
const char *xml_text(Arena *arena, const char *text);

#endif
