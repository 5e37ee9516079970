/* What stops a run. A function that can fail returns false or NULL and fills the caller's Error, which
 * reads "FILE:LINE: error: what is wrong; what to do". Errors are English; only cli/ prints them. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/arena.h"

#include <stdbool.h>

/* Where something stands. `line` is 0 for the file as a whole; `file` is NULL for nowhere. */
typedef struct {
    const char *file;
    long line;
} Place;

typedef struct {
    char text[2048];
} Error;

void error_set(Error *error, Place place, const char *format, ...) PRINTF_LIKE(3, 4);

/* Sets the error and yields false: `return FAIL(error, place, "...; ...");` */
#define FAIL(...) (error_set(__VA_ARGS__), false)

#endif
