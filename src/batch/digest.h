/* SHA-256 of files: of inputs for the colophon, and of outputs to know them again. */
#ifndef BATCH_DIGEST_H
#define BATCH_DIGEST_H

#include "base/arena.h"

/* In lower-case hexadecimal; NULL unless `path` is a regular file that can be read. */
const char *file_sha256(Arena *arena, const char *path);

#endif
