/* Runs independent tasks on several threads. Each task writes only its own results, so the outcome does not
 * depend on the number of threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/arena.h"

typedef struct {
    size_t jobs; /* threads or processes at once; at least 1 */
    /* Called on the calling thread as work gets done. May be NULL. */
    void (*progress)(const char *stage, size_t done, size_t total);
} Workforce;

/* `arena` is the thread's own, and lives as long as the one given to parallel_for, which no thread gets. */
typedef void Task(Arena *arena, size_t index, void *context);

/* Calls `task` for each index below `count`, and returns when all are done. */
void parallel_for(Arena *arena, Workforce workforce, const char *stage, size_t count, Task *task,
                  void *context);

#endif
