/* Making and collecting notes. */
#include "base/note.h"

#include "base/text.h"

Note note_make(Arena *arena, bool warning, const char *key, ...)
{
    va_list arguments;
    size_t count = 0;
    va_start(arguments, key);
    while (va_arg(arguments, Value).kind != VALUE_END)
        count++;
    va_end(arguments);

    Value *values = NEW(arena, Value, count);
    va_start(arguments, key);
    for (size_t i = 0; i < count; i++)
        values[i] = va_arg(arguments, Value);
    va_end(arguments);
    return (Note){.key = key, .values = values, .value_count = count, .warning = warning};
}

void notes_add(Arena *arena, Notes *notes, Note note)
{
    APPEND(arena, *notes, note);
}

void notes_add_all(Arena *arena, Notes *notes, Notes more)
{
    for (size_t i = 0; i < more.count; i++)
        notes_add(arena, notes, more.items[i]);
}

const Note *notes_find(Notes notes, const char *key)
{
    for (size_t i = 0; i < notes.count; i++)
        if (text_equal(notes.items[i].key, key))
            return &notes.items[i];
    return NULL;
}

void ranges_add(Arena *arena, Ranges *ranges, int value)
{
    if (ranges->count > 0 && ranges->items[ranges->count - 1].last == value - 1)
        ranges->items[ranges->count - 1].last = value;
    else
        APPEND(arena, *ranges, (Range){value, value});
}
