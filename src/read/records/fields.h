/* The columns of records whose labels matter: the sex, the area, the cause, and those that a condition names.
 */
#ifndef READ_RECORDS_FIELDS_H
#define READ_RECORDS_FIELDS_H

#include "read/records/records.h"

typedef struct {
    Axis axis;
    TextIndex texts;     /* raw */
    LIST(uint32_t) keys; /* of each text */
    uint32_t current;
} Field;

typedef struct {
    Labels *labels;
    Facts *facts;
    Conditions conditions;
    LIST(Field) list;
} Fields;

bool fields_choose(Fields *fields, const Sheet *sheet, const RecordColumns *columns);

/* Takes a cell of the row that is being read. */
void fields_take(Fields *fields, size_t column, const char *bytes, size_t length);

/* Gives a fact the keys of that row, which had `width` cells. */
KeysOutcome fields_keys(Fields *fields, size_t width, Place place, Fact *fact);

#endif
