/* Tells a file's format by its content, whatever its name, and loads it. */
#ifndef READ_FORMATS_FORMAT_H
#define READ_FORMATS_FORMAT_H

#include "read/formats/grid.h"

/* Loads the rows between the config's first_row and last_row. Of separated text, which may be very long, only
 * `most_rows` are read unless that is 0; other formats are always read whole. */
bool format_load(Reading *reading, Path path, size_t most_rows, Grid *grid);

#endif
