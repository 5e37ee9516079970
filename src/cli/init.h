/* `tafelwerk init`: a commented config, guessed from two files. */
#ifndef CLI_INIT_H
#define CLI_INIT_H

#include "base/error.h"

#include <stdio.h>

bool init_config(Arena *arena, const char *population_path, const char *deaths_path, FILE *out, Error *error);

#endif
