/* Keeps a listing's rows in memory. */
#include "chapters/common/records.h"

struct Records {
    Arena *arena;
    size_t column_count;
    LIST(const Field *) rows;
};

static void produce(const void *source, RowSink *take, void *sink)
{
    const Records *records = source;
    for (size_t i = 0; i < records->rows.count; i++)
        take(sink, records->rows.items[i]);
}

Records *write_records(Writer *writer, const char *name, const char *const *columns, size_t column_count)
{
    Records *records = NEW(writer->arena, Records, 1);
    records->arena = writer->arena;
    records->column_count = column_count;
    APPEND(writer->arena, writer->listings, (Listing){name, columns, column_count, produce, records});
    return records;
}

void records_add(Records *records, const Field *fields)
{
    APPEND(records->arena, records->rows,
           arena_copy(records->arena, fields, records->column_count, sizeof *fields));
}

Field width_field(int width)
{
    return width == 0 ? FIELD_EMPTY : FIELD_NUMBER(width);
}
