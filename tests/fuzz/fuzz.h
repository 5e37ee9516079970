/* What the libFuzzer targets share. Each is one fuzz_*.c; `make fuzz` builds and runs them. */
#ifndef FUZZ_FUZZ_H
#define FUZZ_FUZZ_H

#include "base/file.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The path of a file in memory that holds `start` and then the bytes, until the next call. */
const char *fuzz_file(const char *start, const void *bytes, size_t size);

/* Reads it as counts and as a life table, with settings that `choice` varies, and checks what comes out. */
void fuzz_read(const char *path, size_t choice);

#endif
