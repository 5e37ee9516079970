/* Joins listings of the same name. */
#include "document/listing.h"

#include "base/text.h"

static void produce_all(const void *source, RowSink *take, void *sink)
{
    const Listings *parts = source;
    for (size_t i = 0; i < parts->count; i++)
        parts->items[i].produce(parts->items[i].source, take, sink);
}

Listings listings_join(Arena *arena, Listings listings)
{
    Listings joined = {0};
    Listings *parts = NEW(arena, Listings, listings.count);
    for (size_t i = 0; i < listings.count; i++) {
        const Listing listing = listings.items[i];
        size_t at = 0;
        while (at < joined.count && !text_equal(joined.items[at].name, listing.name))
            at++;
        if (at == joined.count)
            APPEND(arena, joined,
                   (Listing){listing.name, listing.columns, listing.column_count, produce_all, &parts[at]});
        APPEND(arena, parts[at], listing);
    }
    return joined;
}
