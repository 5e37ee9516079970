/* Open addressing with linear probing, at most half full. */
#include "read/index.h"

enum { FIRST_SLOTS = 16, KIND_BITS = 2 };

static size_t slot_of(const Index *index, uint64_t key)
{
    uint64_t mixed = (key ^ key >> 29) * 0x9E3779B97F4A7C15U;
    size_t mask = index->slot_count - 1, slot = (size_t)(mixed >> 32) & mask;
    while (index->slots[slot] != 0 && index->keys.items[index->slots[slot] - 1] != key)
        slot = (slot + 1) & mask;
    return slot;
}

uint32_t index_find(const Index *index, uint64_t key)
{
    return index->slot_count == 0 ? INDEX_ABSENT : index->slots[slot_of(index, key)] - 1;
}

uint32_t index_add(Arena *arena, Index *index, uint64_t key)
{
    if (2 * index->keys.count >= index->slot_count) {
        index->slot_count = index->slot_count == 0 ? FIRST_SLOTS : 2 * index->slot_count;
        index->slots = NEW(arena, uint32_t, index->slot_count);
        for (size_t i = 0; i < index->keys.count; i++)
            index->slots[slot_of(index, index->keys.items[i])] = (uint32_t)i + 1;
    }
    uint32_t *slot = &index->slots[slot_of(index, key)];
    if (*slot == 0) {
        APPEND(arena, index->keys, key);
        *slot = (uint32_t)index->keys.count;
    }
    return *slot - 1;
}

uint32_t text_index_add(Arena *arena, TextIndex *index, const char *text, size_t length, unsigned kind)
{
    uint64_t hash = 0xCBF29CE484222325U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)text[i]) * 0x100000001B3U;
    /* Another text with the same hash moves on to the next hash of its kind. */
    for (;; hash++) {
        uint32_t number = index_add(arena, &index->hashes, hash << KIND_BITS | kind);
        if (number == index->texts.count) {
            APPEND(arena, index->texts, arena_text_n(arena, text, length));
            index->bytes += length + 1;
            return number;
        }
        const char *known = index->texts.items[number];
        size_t same = 0;
        while (same < length && known[same] == text[same])
            same++;
        if (same == length && known[length] == '\0')
            return number;
    }
}
