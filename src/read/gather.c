/* Sends each file to the reader of tables or to that of records. */
#include "read/gather.h"

#include "base/file.h"
#include "read/formats/format.h"
#include "read/layout/harvest.h"
#include "read/records/records.h"

#include <fnmatch.h>
#include <string.h>

typedef LIST(Path) Paths;

static bool list_files(Reading *reading, Paths *paths)
{
    Arena *arena = reading->arena;
    const ReadOptions *options = reading->options;
    const Path first = options->file;
    const char *folder = path_folder(arena, first.path), *written = path_folder(arena, first.written);
    APPEND(arena, *paths, first);
    Texts taken = {0}, names = options->more_files.count > 0
                                   ? folder_names(arena, folder[0] != '\0' ? folder : ".")
                                   : taken;
    APPEND(arena, taken, path_name(first.path));
    for (size_t i = 0; i < options->more_files.count; i++) {
        bool found = false;
        for (size_t k = 0; k < names.count; k++) {
            const char *name = names.items[k];
            if (!text_equal(options->more_files.items[i], name) &&
                fnmatch(options->more_files.items[i], name, FNM_PERIOD) != 0)
                continue;
            found = true;
            if (texts_find(taken, name) < taken.count)
                continue;
            APPEND(arena, taken, name);
            APPEND(arena, *paths,
                   (Path){path_join(arena, folder, name), path_join(arena, written, name), first.named_at});
            APPEND(arena, reading->dataset->more_files, paths->items[paths->count - 1]);
        }
        if (!found)
            return ASK(reading, first.named_at, "no file beside this one is called %s; correct `more_files`",
                       quoted(arena, options->more_files.items[i]));
    }
    return true;
}

static bool gather_file(Facts *facts, Path path, Conditions conditions, bool one_of_many)
{
    Reading *reading = facts->reading;
    Grid *grid = NEW(reading->scratch, Grid, 1);
    const bool may_be_records = !reading->is_life_table;
    if (!format_load(reading, path, may_be_records ? RECORD_SAMPLE_ROWS : 0, grid))
        return false;
    Labels labels = {.grid = grid};
    bool has_records = false;
    for (size_t i = 0; may_be_records && i < grid->sheets.count; i++) {
        RecordColumns columns;
        if (!records_recognise(&labels, &grid->sheets.items[i], &columns))
            continue;
        reading_describe(reading, "format: %s", grid->format);
        if (!records_tally(&labels, path, &grid->sheets.items[i], &columns, facts, conditions))
            return false;
        has_records = true;
    }
    if (has_records)
        return true;
    if (reading->options->birth_column != NULL || reading->options->death_column != NULL)
        return ASK(reading, ((Place){path.path, 1}),
                   "no records with two dates were found; check `birth_column` and `death_column`");
    if (may_be_records && grid->separator != 0 && !format_load(reading, path, 0, grid))
        return false;
    reading_describe(reading, "format: %s", grid->format);
    return harvest_grid(grid, facts, conditions, one_of_many);
}

/* Records of the same kind in several files or sheets are no duplicates. */
static void add_up_equals(Facts *facts)
{
    facts_group(facts, 0);
    for (size_t first = 0, end; first < facts->list.count; first = end) {
        end = facts_group_end(facts, first, 0);
        for (size_t i = first + 1; i < end; i++) {
            facts->list.items[first].value += facts->list.items[i].value;
            facts->list.items[i].dropped = true;
        }
    }
    facts_remove_dropped(facts);
}

bool gather_facts(Facts *facts)
{
    Reading *reading = facts->reading;
    const Conditions conditions = conditions_of(reading);
    Paths paths = {0};
    if (!list_files(reading, &paths))
        return false;
    for (size_t i = 0; i < paths.count; i++) {
        if (paths.count > 1)
            reading_describe(reading, "file: %s", paths.items[i].written);
        if (!gather_file(facts, paths.items[i], conditions, paths.count > 1))
            return false;
    }
    if (reading->dataset->tallied)
        add_up_equals(facts);
    return check_conditions(reading, conditions, (Place){paths.items[0].path, 1}) &&
           facts_refuse_duplicates(facts) && facts_fold_further(facts);
}
