/* PC-Axis files, in their main language. */
#ifndef READ_FORMATS_PX_H
#define READ_FORMATS_PX_H

#include "read/formats/grid.h"
#include "read/formats/source.h"

bool px_starts(Chunk head);

/* Gives one sheet: a header row for each variable of HEADING, one with the names of STUB, then the data. */
bool px_load(Grid *grid, Source *source);

#endif
