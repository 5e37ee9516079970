/* Writes and consults the manifest. */
#include "batch/manifest.h"

#include "base/file.h"
#include "base/text.h"
#include "batch/digest.h"
#include "batch/tree.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MANIFEST_MAX_BYTES = 256 << 20 };

/* NULL if the file cannot be read. */
static const char *line_for(Arena *arena, const char *folder, const char *entry)
{
    const char *digest = file_sha256(arena, path_join(arena, folder, entry));
    return digest == NULL ? NULL : arena_printf(arena, "%s  %s", digest, entry);
}

/* Some file systems report a full disk only now. */
static bool write_through(const char *path)
{
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    const int failure = fsync(file) == 0 || errno == EINVAL ? 0 : errno;
    close(file);
    errno = failure;
    return failure == 0;
}

bool manifest_write(Arena *arena, const char *folder)
{
    Texts entries;
    if (!tree_list(arena, folder, &entries))
        return false;
    Buffer lines = {.arena = arena};
    for (size_t i = 0; i < entries.count; i++) {
        if (text_ends(entries.items[i], "/"))
            continue;
        const char *line = line_for(arena, folder, entries.items[i]);
        if (line == NULL || !write_through(path_join(arena, folder, entries.items[i])))
            return false;
        buffer_printf(&lines, "%s\n", line);
    }
    const char *path = path_join(arena, folder, MANIFEST_NAME);
    return file_create(path, buffer_text(&lines), lines.length) && write_through(path);
}

Texts manifest_read(Arena *arena, const char *folder)
{
    Texts lines = {0};
    size_t size = 0;
    Error absent;
    char *text = file_read(arena, (Path){.path = path_join(arena, folder, MANIFEST_NAME)}, MANIFEST_MAX_BYTES,
                           &size, &absent);
    for (char *line; (line = strsep(&text, "\n")) != NULL;)
        APPEND(arena, lines, line);
    texts_sort(lines);
    return lines;
}

bool manifest_owns(Arena *arena, Texts manifest, const char *folder, const char *entry)
{
    struct stat status;
    if (manifest.count == 0 || lstat(path_join(arena, folder, entry), &status) != 0 ||
        !S_ISREG(status.st_mode))
        return false;
    if (text_equal(entry, MANIFEST_NAME))
        return true;
    const char *line = line_for(arena, folder, entry);
    return line != NULL && texts_sorted_has(manifest, line);
}
