/* Whether a table's numbers have a decimal point or a decimal comma. */
#ifndef READ_LAYOUT_DECIMAL_H
#define READ_LAYOUT_DECIMAL_H

#include "read/layout/table.h"

/* Judges by the value columns that are `used`. Where 2.876 could be either and nothing decides, it asks. */
bool decimal_of_table(Labels *labels, const Table *table, const bool *used, Decimal *decimal);

#endif
