/* The config's `filter` and `exclude`. An item is VALUE, or COLUMN=VALUE. */
#ifndef READ_LAYOUT_SELECTION_H
#define READ_LAYOUT_SELECTION_H

#include "read/layout/table.h"

typedef struct {
    const char *written, *column, *value;
    bool excludes;
    bool matched;
} Condition;
typedef LIST(Condition) Conditions;

Conditions conditions_of(const Reading *reading);

/* Whether the value names the cell: by its text, its sex, or years that hold its own. */
bool condition_matches(Labels *labels, const Condition *condition, Cell cell);

/* Sets `kept` for each label of the axis, heeding also `sex`, `year` and `area`. Returns whether a condition
 * bears on it. */
bool select_labels(Labels *labels, Conditions conditions, const Axis *axis, bool *kept);

/* A condition that matched nothing is a mistake. */
bool check_conditions(Reading *reading, Conditions conditions, Place place);

#endif
