/* Lists, makes and removes folders. */
#include "batch/tree.h"

#include "base/file.h"
#include "base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool tree_list(Arena *arena, const char *root, Texts *entries)
{
    *entries = (Texts){0};
    const char *folder = "";
    for (size_t next = 0; folder != NULL;) {
        const char *path = path_join(arena, root, folder);
        if (access(path, R_OK | X_OK) != 0)
            return false;
        const Texts names = folder_names(arena, path);
        if (errno != 0)
            return false;
        for (size_t i = 0; i < names.count; i++) {
            struct stat status;
            if (lstat(path_join(arena, path, names.items[i]), &status) != 0)
                return false;
            APPEND(arena, *entries,
                   arena_printf(arena, "%s%s%s", folder, names.items[i], S_ISDIR(status.st_mode) ? "/" : ""));
        }
        while (next < entries->count && !text_ends(entries->items[next], "/"))
            next++;
        folder = next < entries->count ? entries->items[next++] : NULL;
    }
    texts_sort(*entries);
    return true;
}

void tree_remove(Arena *arena, const char *root)
{
    Texts entries;
    tree_list(arena, root, &entries);
    for (size_t i = entries.count; i-- > 0;)
        remove(path_join(arena, root, entries.items[i]));
    rmdir(root);
}

bool tree_make_folder(Arena *arena, const char *path)
{
    for (const char *slash = strchr(path, '/'); slash != NULL; slash = strchr(slash + 1, '/'))
        if (slash > path && mkdir(arena_text_n(arena, path, (size_t)(slash - path)), 0777) != 0 &&
            errno != EEXIST)
            return false;
    struct stat status;
    if ((mkdir(path, 0777) != 0 && errno != EEXIST) || stat(path, &status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}
