/* What every test has: cmocka, an arena, a scratch folder, seeded random numbers and a few assertions.
 * Tests run from the top of the repository. */
#ifndef SUPPORT_TESTING_H
#define SUPPORT_TESTING_H

#include "base/file.h"
#include "base/text.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* A failed assertion does not return, which the analyser cannot tell from cmocka's header. */
#ifdef __clang_analyzer__
#undef assert_true
#undef assert_false
#undef assert_non_null
#undef fail
#undef skip
#define assert_true(condition) ((condition) ? (void)0 : abort())
#define assert_false(condition) assert_true(!(condition))
#define assert_non_null(pointer) assert_true((pointer) != NULL)
#define fail() abort()
#define skip() abort()
#endif

/* Lives until the test program ends. */
NEVER_NULL Arena *test_arena(void);
#define TEXT(...) arena_printf(test_arena(), __VA_ARGS__)

/* An absolute path in a folder that is removed at the end (kept if KEEP_SCRATCH is set). */
const char *scratch_path(const char *name);

/* Writes a file there, making its folders, and returns its path. */
const char *scratch_file(const char *name, const char *text);
const char *scratch_bytes(const char *name, const void *bytes, size_t size);

NEVER_NULL const char *file_text(const char *path);
bool file_exists(const char *path);

/* The absolute path of a file under ../shared/data. Skips the test if that folder is absent. */
const char *real_data(const char *name);

/* Uniform on [0, 1), from a state that the test seeds. */
double random_unit(uint64_t *state);

#define assert_near(actual, expected, tolerance) check_near(actual, expected, tolerance, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)

void check_near(double actual, double expected, double tolerance, const char *file, int line);
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);

#endif
