/* Each different text of a field is understood once. */
#include "read/records/fields.h"

#include "read/limits.h"

#include <string.h>

#define KEY_PENDING (KEY_NOT_UNDERSTOOD - 1)

static Axis axis_at(const Fields *fields, const RecordColumns *columns, size_t column, Role role)
{
    const Cell heading =
        columns->header != NULL ? grid_cell(fields->labels->grid, columns->header, column) : CELL_EMPTY;
    return (Axis){AXIS_COLUMN, column, .heading = heading, .role = role};
}

static void add_role(Fields *fields, Axis axis)
{
    const Reading *reading = fields->facts->reading;
    if (axis.role == ROLE_CAUSE && !reading->purpose.by_cause)
        return;
    for (size_t i = 0; i < reading->options->sum.count; i++)
        if (axis_is_called(fields->labels, &axis, reading->options->sum.items[i]))
            return;
    APPEND(reading->scratch, fields->list, (Field){.axis = axis});
    fields->facts->has[axis.role] = true;
    reading_describe(reading, "%s: %s", role_name(axis.role), axis_name(fields->labels, &axis));
}

bool fields_choose(Fields *fields, const Sheet *sheet, const RecordColumns *columns)
{
    Labels *labels = fields->labels;
    Reading *reading = fields->facts->reading;
    const Place place = {sheet->place, columns->first_line};
    for (Role role = ROLE_SEX; role < ROLE_KEYS; role++) {
        if (columns->of_role[role] != NO_COLUMN)
            add_role(fields, axis_at(fields, columns, columns->of_role[role], role));
        else if (column_option(reading->options, role) != NULL)
            return ASK(reading, place, "these records have no such column; correct `%s_column`",
                       role_name(role));
    }
    for (size_t i = 0; i < fields->conditions.count; i++) {
        const char *name = fields->conditions.items[i].column;
        if (name == NULL)
            return ASK(reading, place, "for records a condition must name its column; write COLUMN=VALUE");
        for (size_t c = 0; columns->header != NULL && c < columns->header->width; c++)
            if (column_is_called(labels, grid_cell(labels->grid, columns->header, c), c, name))
                APPEND(reading->scratch, fields->list,
                       (Field){.axis = axis_at(fields, columns, c, ROLE_REMARK)});
    }
    for (size_t r = 0; r < sheet->rows.count && r < RECORD_SAMPLE_ROWS; r++)
        labels->has_letter_m |= text_equal(
            label_of(labels, grid_cell(labels->grid, &sheet->rows.items[r], columns->of_role[ROLE_SEX]))
                ->words,
            "m");
    return true;
}

static void set_text(const Fields *fields, Field *field, const char *bytes, size_t length)
{
    Arena *arena = fields->facts->reading->scratch;
    if (field->keys.count > LIMIT_NAMES)
        return;
    field->current = text_index_add(arena, &field->texts, bytes, strnlen(bytes, length), 0);
    if (field->current == field->keys.count)
        APPEND(arena, field->keys, KEY_PENDING);
}

void fields_take(Fields *fields, size_t column, const char *bytes, size_t length)
{
    for (size_t i = 0; i < fields->list.count; i++)
        if (fields->list.items[i].axis.column == column)
            set_text(fields, &fields->list.items[i], bytes, length);
}

static uint32_t key_of(Fields *fields, const Axis *axis, Cell cell)
{
    Labels *labels = fields->labels;
    bool filtered = false, wanted = false;
    for (size_t i = 0; i < fields->conditions.count; i++) {
        Condition *condition = &fields->conditions.items[i];
        if (!axis_is_called(labels, axis, condition->column))
            continue;
        const bool matches = condition_matches(labels, condition, cell);
        condition->matched |= matches;
        if (matches && condition->excludes)
            return KEY_LEFT_OUT;
        filtered |= !condition->excludes;
        wanted |= matches;
    }
    const char *area = labels->grid->reading->options->area;
    if ((filtered && !wanted) ||
        (axis->role == ROLE_AREA && area != NULL && !label_is_called(labels, cell, area)))
        return KEY_LEFT_OUT;
    if (axis->role != ROLE_SEX)
        return axis->role >= ROLE_KEYS
                   ? 0
                   : facts_name_key(fields->facts, axis->role,
                                    cell == CELL_EMPTY ? "?" : grid_text(labels->grid, cell));
    const uint32_t key = cell == CELL_EMPTY ? KEY_OTHER_SEX : sex_key_of(labels, fields->facts, cell);
    return key < KEY_OTHER_SEX || key == KEY_NOT_UNDERSTOOD ? key : KEY_OTHER_SEX;
}

KeysOutcome fields_keys(Fields *fields, size_t width, Place place, Fact *fact)
{
    Reading *reading = fields->facts->reading;
    for (Field *field = fields->list.items; field != NULL && field < fields->list.items + fields->list.count;
         field++) {
        if (field->axis.column >= width)
            set_text(fields, field, "", 0);
        if (field->keys.count > LIMIT_NAMES) {
            reading_exceed(reading, place, LIMIT_NAMES, "different areas, causes or other labels");
            return KEYS_REFUSED;
        }
        /* Only now, so that a title or a heading becomes no area. */
        uint32_t *key = &field->keys.items[field->current];
        if (*key == KEY_PENDING)
            *key = key_of(fields, &field->axis,
                          grid_intern_text(fields->labels->grid, field->texts.texts.items[field->current]));
        if (*key == KEY_LEFT_OUT)
            return KEYS_LEFT_OUT;
        if (*key == KEY_NOT_UNDERSTOOD) {
            reading_ask(reading, place,
                        "the sex is not a known one; correct it, or say what the labels mean with `male` and "
                        "`female`");
            return KEYS_REFUSED;
        }
        if (field->axis.role < ROLE_KEYS)
            fact->key[field->axis.role] = *key;
    }
    return KEYS_FOUND;
}
