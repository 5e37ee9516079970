/* Stages a report's folder and exchanges it for the previous one. */
#include "batch/publish.h"

#include "base/file.h"
#include "base/text.h"
#include "batch/manifest.h"
#include "batch/tree.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define STAGE_PREFIX ".tafelwerk-unfinished-"
#define STAGE_PATTERN STAGE_PREFIX "XXXXXX"
/* Within a stage. Where folders cannot be exchanged, the previous report waits here between two renames. */
#define SET_ASIDE "previous"

static bool cannot_write(const char *path, Error *error)
{
    return FAIL(
        error, (Place){path, 0},
        "cannot write here: %s; check the folder's permissions and free space, or choose another with -o",
        strerror(errno));
}

/* A descriptor that holds the lock until it is closed; -1 if the folder cannot be opened, or is locked and
 * `flags` has LOCK_NB. On a file system without locks, waiting for one succeeds and trying for one fails: so
 * runs go on there, and never take each other's stage for abandoned. */
static int lock_folder(const char *path, int flags)
{
    const int folder = open(path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    if (folder < 0 || flock(folder, LOCK_EX | flags) == 0 || flags == 0)
        return folder;
    close(folder);
    return -1;
}

/* Puts back a previous report whose successor never arrived, and removes the rest. */
static void clear_stage(Arena *arena, const char *parent, const char *stage)
{
    const char *aside = path_join(arena, stage, SET_ASIDE);
    const Texts names = folder_names(arena, aside);
    for (size_t i = 0; i < names.count; i++) {
        const char *place = path_join(arena, parent, names.items[i]);
        if (access(place, F_OK) != 0 && rename(path_join(arena, aside, names.items[i]), place) != 0)
            return;
    }
    tree_remove(arena, stage);
}

static void clear_abandoned_stages(Arena *arena, const char *parent)
{
    const Texts names = folder_names(arena, parent);
    for (size_t i = 0; i < names.count; i++) {
        if (!text_starts(names.items[i], STAGE_PREFIX) || strlen(names.items[i]) != strlen(STAGE_PATTERN))
            continue;
        const char *stage = path_join(arena, parent, names.items[i]);
        const int lock = lock_folder(stage, LOCK_NB);
        if (lock >= 0) {
            clear_stage(arena, parent, stage);
            close(lock);
        }
    }
}

static bool find_target(Arena *arena, const char *output, Paths inputs, Publication *publication,
                        Error *error)
{
    if (!tree_make_folder(arena, output))
        return cannot_write(output, error);
    struct stat status;
    if (lstat(publication->target, &status) != 0) {
        publication->parent = path_resolved(arena, output);
        return publication->parent != NULL || cannot_write(output, error);
    }
    const char *real = path_resolved(arena, publication->target);
    if (real == NULL || stat(real, &status) != 0 || !S_ISDIR(status.st_mode))
        return FAIL(error, (Place){publication->target, 0},
                    "this is in the way of the report's folder; move it, or choose another folder with -o");
    for (size_t i = 0; i < inputs.count; i++) {
        const char *input = path_resolved(arena, inputs.items[i].path);
        if (input != NULL && text_starts(input, arena_printf(arena, "%s/", real)))
            return FAIL(error, (Place){inputs.items[i].path, 0},
                        "this input lies in '%s', which the report would replace; move it, or choose another "
                        "folder with -o",
                        publication->target);
    }
    publication->parent = path_folder(arena, real);
    publication->name = path_name(real);
    return access(real, W_OK) == 0 || cannot_write(publication->target, error);
}

bool publication_begin(Arena *arena, const char *output, const char *name, Paths inputs,
                       Publication *publication, Error *error)
{
    *publication = (Publication){.target = path_join(arena, output, name), .name = name, .lock = -1};
    if (!find_target(arena, output, inputs, publication, error))
        return false;
    const int parent_lock = lock_folder(publication->parent, 0);
    if (parent_lock < 0)
        return cannot_write(output, error);
    clear_abandoned_stages(arena, publication->parent);
    publication->stage = mkdtemp(arena_printf(arena, "%s/" STAGE_PATTERN, publication->parent));
    bool good = publication->stage != NULL;
    if (good) {
        publication->lock = lock_folder(publication->stage, 0);
        publication->draft = path_join(arena, publication->stage, "draft");
        good = publication->lock >= 0 && mkdir(publication->draft, 0777) == 0;
    }
    good = good || cannot_write(output, error);
    close(parent_lock);
    if (!good)
        publication_end(arena, publication);
    return good;
}

static bool keep_entry(Arena *arena, const Publication *publication, const char *old, const char *entry,
                       Error *error)
{
    const char *from = path_join(arena, old, entry), *to = path_join(arena, publication->draft, entry);
    const Place place = {path_join(arena, publication->target, entry), 0};
    struct stat status;
    if (text_ends(entry, "/") ? stat(from, &status) == 0 && tree_make_folder(arena, to) &&
                                    chmod(to, (status.st_mode & 07777) | S_IRWXU) == 0
                              : linkat(AT_FDCWD, from, AT_FDCWD, to, 0) == 0)
        return true;
    if (errno == EEXIST || errno == ENOTDIR)
        return FAIL(
            error, place,
            "the report would replace this file, but Tafelwerk did not write it, or it has been changed "
            "since; move or delete it, or choose another folder with -o");
    return FAIL(error, place, "cannot keep this in the report's new folder: %s; move it elsewhere",
                strerror(errno));
}

/* A folder that has content, all of it written by the program, is the program's own too. */
static bool keep_others_files(Arena *arena, const Publication *publication, const char *old, Error *error)
{
    Texts entries;
    if (!tree_list(arena, old, &entries))
        return cannot_write(publication->target, error);
    const Texts manifest = manifest_read(arena, old);
    bool *own = NEW(arena, bool, entries.count);
    for (size_t i = entries.count; i-- > 0;) {
        const char *entry = entries.items[i];
        if (!text_ends(entry, "/")) {
            own[i] = manifest_owns(arena, manifest, old, entry);
            continue;
        }
        for (size_t k = i + 1; k < entries.count && text_starts(entries.items[k], entry); k++)
            own[i] = own[k] && (own[i] || k == i + 1);
    }
    for (size_t i = 0; i < entries.count; i++)
        if (!own[i] && !keep_entry(arena, publication, old, entries.items[i], error))
            return false;
    return true;
}

static bool exchange(Arena *arena, const Publication *publication, const char *old)
{
    if (renameat2(AT_FDCWD, publication->draft, AT_FDCWD, old, RENAME_EXCHANGE) == 0)
        return true;
    if (errno != EINVAL && errno != ENOSYS && errno != ENOTSUP)
        return false;
    const char *aside = path_join(arena, publication->stage, SET_ASIDE);
    return mkdir(aside, 0700) == 0 && rename(old, path_join(arena, aside, publication->name)) == 0 &&
           rename(publication->draft, old) == 0;
}

static bool replace(Arena *arena, const Publication *publication, Error *error)
{
    const char *old = path_join(arena, publication->parent, publication->name);
    struct stat status;
    if (lstat(old, &status) != 0)
        return rename(publication->draft, old) == 0 || cannot_write(publication->target, error);
    /* Whoever was given access to the previous report keeps it; some file systems have no modes to set. */
    (void)chmod(publication->draft, status.st_mode & 07777);
    return keep_others_files(arena, publication, old, error) &&
           (exchange(arena, publication, old) || cannot_write(publication->target, error));
}

bool publication_commit(Arena *arena, const Publication *publication, Error *error)
{
    if (!manifest_write(arena, publication->draft))
        return cannot_write(publication->target, error);
    const int parent_lock = lock_folder(publication->parent, 0);
    if (parent_lock < 0)
        return cannot_write(publication->parent, error);
    const bool good = replace(arena, publication, error);
    close(parent_lock);
    return good;
}

void publication_end(Arena *arena, const Publication *publication)
{
    if (publication->stage != NULL)
        clear_stage(arena, publication->parent, publication->stage);
    if (publication->lock >= 0)
        close(publication->lock);
}
