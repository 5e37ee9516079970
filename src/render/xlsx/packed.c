/* Deflates XML in independent chunks. */
#include "render/xlsx/packed.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { CHUNK_SIZE = 256 * 1024, MEMORY_LEVEL = 8 };

struct Packer {
    Arena *arena;
    z_stream stream;
    Packed packed;
    size_t length;
    char text[CHUNK_SIZE];
    unsigned char output[2 * CHUNK_SIZE]; /* far more than deflate can make of a chunk */
};

Packer *packer_new(Arena *arena)
{
    Packer *packer = allocated(calloc(1, sizeof *packer));
    packer->arena = arena;
    /* The fastest level takes a quarter of the default's time, for a file that is a seventh larger. */
    const int status =
        deflateInit2(&packer->stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY);
    return allocated(status == Z_OK ? packer : NULL);
}

void packer_free(Packer *packer)
{
    deflateEnd(&packer->stream);
    free(packer);
}

static void pack_chunk(Packer *packer, int flush)
{
    if (packer->length == 0 && flush != Z_FINISH)
        return;
    z_stream *stream = &packer->stream;
    stream->next_in = (unsigned char *)packer->text;
    stream->avail_in = (unsigned)packer->length;
    stream->next_out = packer->output;
    stream->avail_out = sizeof packer->output;
    deflate(stream, flush);
    const size_t size = sizeof packer->output - stream->avail_out;
    deflateReset(stream);

    Packed *packed = &packer->packed;
    APPEND(packer->arena, packed->chunks, (Chunk){arena_copy(packer->arena, packer->output, size, 1), size});
    packed->crc = (uint32_t)crc32(packed->crc, (unsigned char *)packer->text, (unsigned)packer->length);
    packed->size += packer->length;
    packed->packed_size += size;
    packer->length = 0;
}

char *packer_room(Packer *packer)
{
    if (packer->length > CHUNK_SIZE - PACKER_ROOM)
        pack_chunk(packer, Z_SYNC_FLUSH);
    return packer->text + packer->length;
}

void packer_wrote(Packer *packer, const char *end)
{
    packer->length = (size_t)(end - packer->text);
}

void packer_add(Packer *packer, const char *text, size_t length)
{
    while (length > 0) {
        const size_t part = length < PACKER_ROOM ? length : PACKER_ROOM;
        packer_wrote(packer, mempcpy(packer_room(packer), text, part));
        text += part;
        length -= part;
    }
}

void packer_add_packed(Packer *packer, const Packed *more)
{
    pack_chunk(packer, Z_SYNC_FLUSH);
    Packed *packed = &packer->packed;
    for (size_t i = 0; i < more->chunks.count; i++)
        APPEND(packer->arena, packed->chunks, more->chunks.items[i]);
    packed->crc = (uint32_t)crc32_combine(packed->crc, more->crc, (z_off_t)more->size);
    packed->size += more->size;
    packed->packed_size += more->packed_size;
}

Packed packer_take(Packer *packer)
{
    pack_chunk(packer, Z_SYNC_FLUSH);
    const Packed packed = packer->packed;
    packer->packed = (Packed){0};
    return packed;
}

Packed packer_finish(Packer *packer)
{
    pack_chunk(packer, Z_FINISH);
    return packer_take(packer);
}
