/* Lists of names in a config, such as `methods = crude, king`, matched against those that exist. */
#ifndef CONFIG_NAMES_H
#define CONFIG_NAMES_H

#include "base/error.h"

/* One flag for each of `known`: whether `names` has it, in any ASCII case. The name `all` sets every flag.
 * NULL for a name that is unknown, with an error that calls it a `kind` and suggests the nearest. */
bool *names_pick(Arena *arena, Texts names, Texts known, const char *kind, Place place, Error *error);

/* Whether the list has `all`. */
bool names_take_all(Texts names);

#endif
