/* The headings of a life table's columns. */
#ifndef READ_LABELS_SYMBOL_H
#define READ_LABELS_SYMBOL_H

#include "counts/printed_table.h"

/* From q, qx, q(x), nqx or "1000 qx", and from the usual words; PRINTED_COUNT for any other text. A capital L
 * stands for the years lived, not for the survivors. */
PrintedColumn symbol_named(const char *text);

bool is_per_mille(const char *text);

#endif
