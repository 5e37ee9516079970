/* The list of the files that the program wrote into a report's folder, kept there in the form of sha256sum.
 * It is how a later run tells its own files, which it may replace, from anybody else's. */
#ifndef BATCH_MANIFEST_H
#define BATCH_MANIFEST_H

#include "base/error.h"

#define MANIFEST_NAME ".tafelwerk.sha256"

/* Lists every file under `folder`, and has them all written through to the disk. False with errno set. */
bool manifest_write(Arena *arena, const char *folder);

/* The manifest's lines, sorted; none if the folder has no manifest. */
Texts manifest_read(Arena *arena, const char *folder);

/* Whether the file at the relative path `entry` is listed, with the content that it has now. */
bool manifest_owns(Arena *arena, Texts manifest, const char *folder, const char *entry);

#endif
