/* ZIP archives, and the XML parts of one, read within the limits on unpacked size and nesting. */
#ifndef READ_FORMATS_ARCHIVE_H
#define READ_FORMATS_ARCHIVE_H

#include "read/reading.h"

#include <zip.h>

bool archive_starts(const char *bytes, size_t length);

/* NULL on failure. Close it with zip_discard. */
zip_t *archive_open(Reading *reading, const char *path);
bool archive_has(zip_t *archive, const char *name);

/* Opens the archive's file if it has just one; else NULL. */
zip_file_t *archive_only_member(zip_t *archive);

typedef struct {
    Reading *reading;
    zip_t *archive;
    const char *path;
    size_t unpacked;
} Package;

/* Names come without their namespace prefix. `end` gets the text since the last start or end of an element. A
 * handler that returns false has set the error. */
typedef struct {
    bool (*start)(void *context, const char *name, const char **attributes);
    bool (*end)(void *context, const char *name, const char *text);
    void *context;
} XmlHandlers;

bool package_parse(Package *package, const char *part, XmlHandlers handlers);

/* The attribute's value, or "". */
const char *xml_attribute(const char **attributes, const char *name);

#endif
