/* Styles, an office's wording, and the markup in it, down to set lines. */
#include "fuzz/fuzz.h"

#include "render/type/paragraph.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static Document document;
    static Fonts fonts;
    Error error;
    if (document.language == NULL) {
        Arena *lasting = arena_new();
        document.language = language_load(lasting, "templates", "de", (Path){0}, &error);
        document.style = style_load(lasting, "templates", (Path){.path = "modern", .written = "modern"},
                                    document.language, &error);
        if (document.style == NULL || !fonts_open(lasting, &document, &fonts, &error))
            abort();
    }
    Arena *arena = arena_new();
    const char *path = fuzz_file("", data, size);
    style_load(arena, "templates", (Path){.path = path, .written = path}, document.language, &error);
    if (size % 16 == 0)
        language_load(arena, "templates", "en", (Path){.path = path, .written = path}, &error);
    const Type type = {fonts_typeface(&fonts, document.style), 10, .displayed = size % 2 == 0};
    paragraph_set(arena, type, arena_text_n(arena, (const char *)data, size),
                  (Measure){80, (Alignment)(size % 4), 0, size % 3, size % 5 == 0});
    arena_free(arena);
    return 0;
}
