/* The scratch folder and the assertions. */
#include "support/testing.h"

#include <ftw.h>
#include <sys/stat.h>
#include <unistd.h>

static Arena *arena;
static char scratch[] = "/tmp/tafelwerk-test-XXXXXX";
static pid_t scratch_owner;

Arena *test_arena(void)
{
    if (arena == NULL)
        arena = arena_new();
    return arena;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_scratch(void)
{
    if (getpid() == scratch_owner && getenv("KEEP_SCRATCH") == NULL)
        nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_path(const char *name)
{
    if (scratch_owner == 0) {
        assert_non_null(mkdtemp(scratch));
        scratch_owner = getpid();
        atexit(remove_scratch);
    }
    return TEXT("%s/%s", scratch, name);
}

const char *scratch_bytes(const char *name, const void *bytes, size_t size)
{
    const char *path = scratch_path(name);
    for (const char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/'))
        mkdir(arena_text_n(test_arena(), path, (size_t)(slash - path)), 0777);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return path;
}

const char *scratch_file(const char *name, const char *text)
{
    return scratch_bytes(name, text, strlen(text));
}

const char *file_text(const char *path)
{
    Error error;
    size_t size;
    const char *text = file_read(test_arena(), (Path){.path = path}, (size_t)1 << 30, &size, &error);
    if (text == NULL)
        fail_msg("%s", error.text);
    return text != NULL ? text : "";
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

const char *real_data(const char *name)
{
    char folder[4096];
    if (realpath("../shared/data", folder) == NULL)
        skip();
    return TEXT("%s/%s", folder, name);
}

/* SplitMix64. */
double random_unit(uint64_t *state)
{
    uint64_t bits = *state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return (double)((bits ^ (bits >> 31)) >> 11) / 9007199254740992.0;
}

void check_near(double actual, double expected, double tolerance, const char *file, int line)
{
    if (fabs(actual - expected) <= tolerance)
        return;
    print_error("%.12g is not within %g of %.12g\n", actual, tolerance, expected);
    _fail(file, line);
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if (text != NULL && (strstr(text, part) != NULL) == wanted)
        return;
    fprintf(stderr, "\"%s\" %s in: %.20000s\n", part, wanted ? "is not" : "is",
            text != NULL ? text : "(null)");
    _fail(file, line);
}
