/* Streams a part from libzip into expat. */
#include "read/formats/archive.h"

#include "read/limits.h"

#include <expat.h>
#include <string.h>

enum { CHUNK_BYTES = 64 * 1024 };

bool archive_starts(const char *bytes, size_t length)
{
    return length >= 4 && memcmp(bytes, "PK\3\4", 4) == 0;
}

static bool damaged(const Reading *reading, const char *path, const char *reason)
{
    return FAIL(
        reading->error, (Place){path, 0},
        "the workbook or archive is damaged (%s); download it again, or open it and save it as .xlsx or CSV",
        reason);
}

zip_t *archive_open(Reading *reading, const char *path)
{
    int code;
    zip_t *archive = zip_open(path, ZIP_RDONLY, &code);
    if (archive == NULL)
        damaged(reading, path, "it may have been cut short");
    return archive;
}

bool archive_has(zip_t *archive, const char *name)
{
    return zip_name_locate(archive, name, ZIP_FL_NOCASE) >= 0;
}

zip_file_t *archive_only_member(zip_t *archive)
{
    return zip_get_num_entries(archive, 0) == 1 ? zip_fopen_index(archive, 0, 0) : NULL;
}

typedef struct {
    Package *package;
    XML_Parser parser;
    XmlHandlers handlers;
    Buffer text;
    int depth;
    size_t since_tag; /* bytes fed since an element last started or ended */
    bool failed;
} Parse;

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon != NULL ? colon + 1 : name;
}

const char *xml_attribute(const char **attributes, const char *name)
{
    for (; attributes[0] != NULL; attributes += 2)
        if (strcmp(local_name(attributes[0]), name) == 0)
            return attributes[1];
    return "";
}

static void after_tag(Parse *parse, bool good)
{
    parse->text.length = parse->since_tag = 0;
    buffer_add(&parse->text, "");
    if (!good && !parse->failed)
        XML_StopParser(parse->parser, XML_FALSE);
    parse->failed |= !good;
}

static void on_start(void *data, const char *name, const char **attributes)
{
    Parse *parse = data;
    if (parse->failed)
        return;
    const Place place = {parse->package->path, 0};
    after_tag(parse, ++parse->depth > LIMIT_NESTING
                         ? EXCEED(parse->package->reading, place, LIMIT_NESTING, "nested XML elements")
                         : parse->handlers.start(parse->handlers.context, local_name(name), attributes));
}

static void on_end(void *data, const char *name)
{
    Parse *parse = data;
    parse->depth--;
    after_tag(parse,
              parse->failed || parse->handlers.end == NULL ||
                  parse->handlers.end(parse->handlers.context, local_name(name), buffer_text(&parse->text)));
}

static void on_text(void *data, const char *text, int length)
{
    buffer_add_n(&((Parse *)data)->text, text, (size_t)length);
}

/* No workbook has a DTD, and entities declared in one could swell without bound. */
static void on_doctype(void *data, const char *name, const char *system, const char *public, int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    Parse *parse = data;
    after_tag(parse, damaged(parse->package->reading, parse->package->path, "it declares a document type"));
}

static bool feed(Parse *parse, zip_file_t *file, size_t declared)
{
    Package *package = parse->package;
    for (zip_int64_t got = 1; got > 0;) {
        got = zip_fread(file, allocated(XML_GetBuffer(parse->parser, CHUNK_BYTES)), CHUNK_BYTES);
        if (got < 0 || (size_t)got > declared)
            return damaged(package->reading, package->path, "a part cannot be unpacked");
        declared -= (size_t)got;
        parse->since_tag += (size_t)got;
        if (parse->since_tag > MEGABYTES(LIMIT_LINE_MB))
            return EXCEED(package->reading, (Place){package->path, 0}, LIMIT_LINE_MB, "MB in a cell");
        if (XML_ParseBuffer(parse->parser, (int)got, got == 0) != XML_STATUS_OK)
            return !parse->failed &&
                   damaged(package->reading, package->path, XML_ErrorString(XML_GetErrorCode(parse->parser)));
    }
    return true;
}

bool package_parse(Package *package, const char *part, XmlHandlers handlers)
{
    Reading *reading = package->reading;
    zip_stat_t status;
    if (zip_stat(package->archive, part, ZIP_FL_NOCASE, &status) != 0)
        return damaged(reading, package->path, "a part is missing");
    if (status.size > MEGABYTES(LIMIT_UNPACKED_MB) - package->unpacked)
        return EXCEED(reading, (Place){package->path, 0}, LIMIT_UNPACKED_MB, "MB in an unpacked workbook");
    package->unpacked += status.size;
    zip_file_t *file = zip_fopen_index(package->archive, status.index, 0);
    if (file == NULL)
        return damaged(reading, package->path, "a part cannot be unpacked");
    Parse parse = {package, allocated(XML_ParserCreate(NULL)), handlers, .text = {.arena = reading->scratch}};
    XML_SetUserData(parse.parser, &parse);
    XML_SetElementHandler(parse.parser, on_start, on_end);
    XML_SetCharacterDataHandler(parse.parser, on_text);
    XML_SetStartDoctypeDeclHandler(parse.parser, on_doctype);
    bool good = feed(&parse, file, status.size);
    XML_ParserFree(parse.parser);
    zip_fclose(file);
    return good;
}
