/* Paths, and small files read whole. */
#include "base/file.h"

#include "base/text.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *path_join(Arena *arena, const char *folder, const char *name)
{
    if (name[0] == '/' || folder[0] == '\0')
        return name;
    return arena_printf(arena, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", name);
}

const char *path_folder(Arena *arena, const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? "" : arena_text_n(arena, path, slash == path ? 1 : (size_t)(slash - path));
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

const char *path_stem(Arena *arena, const char *path)
{
    const char *name = path_name(path), *dot = strrchr(name, '.');
    return dot == NULL || dot == name ? name : arena_text_n(arena, name, (size_t)(dot - name));
}

const char *path_resolved(Arena *arena, const char *path)
{
    char resolved[PATH_MAX];
    return realpath(path, resolved) != NULL ? arena_text(arena, resolved) : NULL;
}

FILE *file_open(Path path, Error *error)
{
    struct stat status;
    const char *reason = NULL;
    FILE *file = NULL;
    if (stat(path.path, &status) == 0 && !S_ISREG(status.st_mode))
        reason = S_ISDIR(status.st_mode) ? "it is a folder" : "it is not a regular file";
    else
        file = fopen(path.path, "rb");
    if (file != NULL)
        return file;
    if (reason == NULL)
        reason = strerror(errno);
    if (path.named_at.file != NULL)
        error_set(error, path.named_at,
                  "cannot read '%s': %s; check the name, which is relative to this file", path.path, reason);
    else
        error_set(error, (Place){path.path, 0}, "cannot read this file: %s; check its name", reason);
    return NULL;
}

char *file_read(Arena *arena, Path path, size_t limit, size_t *size, Error *error)
{
    FILE *file = file_open(path, error);
    if (file == NULL)
        return NULL;
    const Place place = {path.path, 0};
    struct stat status;
    char *bytes = NULL;
    if (fstat(fileno(file), &status) != 0 || (size_t)status.st_size > limit) {
        error_set(error, place, "the file is larger than the limit of %zu MB; check that it is the right one",
                  limit >> 20);
    } else {
        *size = (size_t)status.st_size;
        bytes = NEW(arena, char, *size + 1);
        if (fread(bytes, 1, *size, file) != *size) {
            error_set(error, place, "the file could not be read to its end; check the disk and try again");
            bytes = NULL;
        }
    }
    fclose(file);
    return bytes;
}

bool file_create(const char *path, const void *bytes, size_t size)
{
    FILE *file = fopen(path, "wbx");
    if (file == NULL)
        return false;
    const bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written;
}

Texts folder_names(Arena *arena, const char *folder)
{
    Texts names = {0};
    DIR *listing = opendir(folder);
    if (listing == NULL)
        return names;
    for (const struct dirent *entry; errno = 0, (entry = readdir(listing)) != NULL;)
        if (!text_equal(entry->d_name, ".") && !text_equal(entry->d_name, ".."))
            APPEND(arena, names, arena_text(arena, entry->d_name));
    const int failure = errno;
    closedir(listing);
    texts_sort(names);
    errno = failure;
    return names;
}
