/* Workbooks. The input is the XML of a sheet, the strings, the styles and the workbook, with form feeds
 * between; it is zipped here, since a mutated archive would nearly always fail its checksums. */
#include "fuzz/fuzz.h"

#include <zip.h>

#define LINK(type, target) "<Relationship Id='" type "' Type='/" type "' Target='" target "'/>"

static void add_part(zip_t *archive, const char *name, const char *text)
{
    const zip_int64_t index =
        zip_file_add(archive, name, zip_source_buffer(archive, text, strlen(text), 0), 0);
    zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const parts[][2] = {{"sheet", "<a/>"},
                                           {"strings", "<a/>"},
                                           {"styles", "<a/>"},
                                           {"book", "<sheet name='Men' id='worksheet'/>"}};
    Arena *arena = arena_new();
    zip_source_t *source = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_source_keep(source);
    zip_t *archive = zip_open_from_source(source, ZIP_TRUNCATE, NULL);
    add_part(archive, "_rels/.rels", LINK("officeDocument", "book"));
    add_part(archive, "_rels/book.rels",
             "<a>" LINK("worksheet", "sheet") LINK("sharedStrings", "strings")
                 LINK("styles", "styles") "</a>");
    char *rest = arena_text_n(arena, (const char *)data, size);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        add_part(archive, parts[i][0], rest != NULL ? strsep(&rest, "\f") : parts[i][1]);
    zip_close(archive);
    char *bytes = NEW(arena, char, size + 4096);
    zip_source_open(source);
    const zip_int64_t length = zip_source_read(source, bytes, size + 4096);
    zip_source_close(source);
    zip_source_free(source);
    fuzz_read(fuzz_file("", bytes, (size_t)length), size);
    arena_free(arena);
    return 0;
}
