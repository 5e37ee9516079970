/* A hash table from keys to numbers, in an arena. A key is a tag and a run of bytes. */
#ifndef RENDER_XLSX_INDEX_H
#define RENDER_XLSX_INDEX_H

#include "base/arena.h"

typedef struct IndexEntry IndexEntry;

/* Start with `Index index = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    IndexEntry *entries;
    size_t count, capacity;
} Index;

/* The key's number, which is 0 for a new key, and which the caller may set until the next call. */
NEVER_NULL size_t *index_slot(Index *index, size_t tag, const void *bytes, size_t size);

#endif
