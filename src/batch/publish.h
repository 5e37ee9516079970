/* Makes a report's folder appear complete or not at all.
 *
 * A run writes into a hidden folder beside the target, which it keeps locked, and then exchanges the two in
 * one step. Files in the target that the program did not write are first linked into the new folder, so they
 * are in place at every moment. A hidden folder that nobody holds locked was left by a run that died, and the
 * next run clears it away. */
#ifndef BATCH_PUBLISH_H
#define BATCH_PUBLISH_H

#include "config/config.h"

typedef struct {
    const char *target;        /* DIR/NAME, as the user would write it */
    const char *draft;         /* the empty folder to write into */
    const char *parent, *name; /* of the target, with symbolic links resolved */
    const char *stage;         /* the hidden folder, which holds the draft */
    int lock;
} Publication;

/* Refuses a target that holds one of the `inputs`. */
bool publication_begin(Arena *arena, const char *output, const char *name, Paths inputs,
                       Publication *publication, Error *error);

/* Puts the draft in the target's place. Refuses to replace a file that the program did not write, or that has
 * been changed since. */
bool publication_commit(Arena *arena, const Publication *publication, Error *error);

/* Removes the hidden folder, whether or not the commit was made. */
void publication_end(Arena *arena, const Publication *publication);

#endif
