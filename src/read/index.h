/* Hash tables that number their keys 0, 1, 2, ... in the order in which they first come. Both start zeroed.
 */
#ifndef READ_INDEX_H
#define READ_INDEX_H

#include "base/arena.h"

#include <stdint.h>

#define INDEX_ABSENT UINT32_MAX

typedef struct {
    LIST(uint64_t) keys;
    uint32_t *slots; /* a key's number + 1, or 0 */
    size_t slot_count;
} Index;

uint32_t index_add(Arena *arena, Index *index, uint64_t key);
uint32_t index_find(const Index *index, uint64_t key);

static inline uint64_t index_pair(uint32_t first, uint32_t second)
{
    return (uint64_t)first << 32 | second;
}

typedef struct {
    Index hashes;
    Texts texts;
    size_t bytes;
} TextIndex;

/* Copies a new text. The same bytes with another `kind` are another key. */
uint32_t text_index_add(Arena *arena, TextIndex *index, const char *text, size_t length, unsigned kind);

#endif
