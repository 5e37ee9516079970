/* The files that come with the program. They are found from where the program itself is, so that an
 * installation can be moved. */
#ifndef BATCH_INSTALLATION_H
#define BATCH_INSTALLATION_H

#include "base/error.h"

/* The folder that holds templates/ and input/: ../share/tafelwerk when installed, else the source tree. */
const char *installation_folder(Arena *arena, Error *error);

/* Copies templates/ and input/ into `target`. Refuses at the start if a file of theirs is already there. */
bool installation_copy(Arena *arena, const char *folder, const char *target, Error *error);

#endif
