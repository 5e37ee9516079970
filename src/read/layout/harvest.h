/* From a file's cells to facts. */
#ifndef READ_LAYOUT_HARVEST_H
#define READ_LAYOUT_HARVEST_H

#include "read/layout/keys.h"

/* Finds the grid's tables, adds their values to the facts, and tells the dataset what the file says of
 * itself. */
bool harvest_grid(Grid *grid, Facts *facts, Conditions conditions, bool one_of_many_files);

#endif
