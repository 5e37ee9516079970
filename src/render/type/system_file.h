/* Finds the fonts and the colour profile that the system's packages install. */
#ifndef RENDER_TYPE_SYSTEM_FILE_H
#define RENDER_TYPE_SYSTEM_FILE_H

#include "base/arena.h"

/* The path of the first file of this name under share/`kind` ("fonts", "color"), or NULL. The search does not
 * depend on the user or the environment. */
const char *system_file(Arena *arena, const char *kind, const char *name);

#endif
