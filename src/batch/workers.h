/* Runs tasks in processes of their own, so that a library which is not safe across threads can be used, and
 * one that crashes cannot take the run down unreported. */
#ifndef BATCH_WORKERS_H
#define BATCH_WORKERS_H

#include "base/error.h"
#include "base/parallel.h"

typedef bool WorkerTask(size_t index, const void *context, Error *error);

/* Calls `task` for each index below `count`. The first failure stops the others. No thread but the calling
 * one may be running, and no worker outlives it. */
bool workers_run(Arena *arena, Workforce workforce, size_t count, WorkerTask *task, const void *context,
                 Error *error);

#endif
