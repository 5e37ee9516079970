/* Feeds a file to Nettle's SHA-256. */
#include "batch/digest.h"

#include "base/file.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>

const char *file_sha256(Arena *arena, const char *path)
{
    Error unused;
    FILE *file = file_open((Path){.path = path}, &unused);
    if (file == NULL)
        return NULL;
    struct sha256_ctx state;
    sha256_init(&state);
    uint8_t bytes[1 << 16];
    for (size_t count; (count = fread(bytes, 1, sizeof bytes, file)) > 0;)
        sha256_update(&state, count, bytes);
    const bool failed = ferror(file) != 0;
    fclose(file);
    if (failed)
        return NULL;
    char *text = NEW(arena, char, 2 * SHA256_DIGEST_SIZE + 1);
    sha256_digest(&state, SHA256_DIGEST_SIZE, bytes);
    base16_encode_update(text, SHA256_DIGEST_SIZE, bytes);
    return text;
}
