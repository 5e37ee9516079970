/* Produces life-tables.csv row by row. */
#include "chapters/book/life_tables_listing.h"

static const char *const columns[] = {"area", "period", "method", "sex", "age", "width", "q",
                                      "l",    "d",      "L",      "T",   "e",   "e_low", "e_high"};

typedef struct {
    const Population *populations;
    size_t count;
    ExtraTables extra;
} Tables;

static void produce_table(const ExtraTable *named, RowSink *take, void *sink)
{
    const LifeTable *table = &named->table;
    for (size_t i = 0; i < table->count; i++) {
        const int width = life_table_width(table, i);
        const Field fields[COUNT_OF(columns)] = {
            FIELD_TEXT(named->area),       FIELD_TEXT(named->period),
            FIELD_TEXT(named->method),     FIELD_TEXT(sex_id(named->sex)),
            FIELD_NUMBER(table->age[i]),   width == 0 ? FIELD_EMPTY : FIELD_NUMBER(width),
            FIELD_NUMBER(table->q[i]),     FIELD_NUMBER(table->l[i]),
            FIELD_NUMBER(table->d[i]),     FIELD_NUMBER(table->L[i]),
            FIELD_NUMBER(table->T[i]),     FIELD_NUMBER(table->e[i]),
            FIELD_NUMBER(table->e_low[i]), FIELD_NUMBER(table->e_high[i])};
        take(sink, fields);
    }
}

static void produce(const void *source, RowSink *take, void *sink)
{
    const Tables *tables = source;
    for (const Population *at = tables->populations; at < tables->populations + tables->count; at++)
        for (size_t m = 0; m < method_count(); m++)
            for (const SexResults *results = at->sexes; results < at->sexes + at->sex_count; results++)
                if (results->results[m].ran)
                    produce_table(&(ExtraTable){at->area_name, at->period_name, method_at(m)->id,
                                                results->sex, results->results[m].table},
                                  take, sink);
    for (size_t i = 0; i < tables->extra.count; i++)
        produce_table(&tables->extra.items[i], take, sink);
}

Listing life_tables_listing(Arena *arena, const Population *populations, size_t count, ExtraTables extra)
{
    Tables *tables = NEW(arena, Tables, 1);
    *tables = (Tables){populations, count, extra};
    return (Listing){"life-tables", columns, COUNT_OF(columns), produce, tables};
}
