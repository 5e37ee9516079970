/* Escapes text for XML. */
#include "render/type/xml_text.h"

const char *xml_text(Arena *arena, const char *text)
{
    Buffer escaped = {.arena = arena};
    for (const char *start = text; *text != '\0'; start = text) {
        const uint32_t code = utf8_next(&text);
        if (code == '&' || code == '<' || code == '>')
            buffer_add(&escaped, code == '&' ? "&amp;" : code == '<' ? "&lt;" : "&gt;");
        else if (code >= ' ' && code != 0xFFFE && code != 0xFFFF && code != UTF8_INVALID)
            buffer_add_n(&escaped, start, (size_t)(text - start));
    }
    return buffer_text(&escaped);
}
