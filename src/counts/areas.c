/* Matches the areas of a study's files by name, and names those that have no partner. */
#include "counts/model.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_NAMED = 60 };

typedef struct {
    const char *name;
    int32_t position;
} Entry;

static int by_letters(const void *a, const void *b)
{
    return strcasecmp(((const Entry *)a)->name, ((const Entry *)b)->name);
}

static int by_name(const void *a, const void *b)
{
    const int order = by_letters(a, b);
    return order != 0 ? order : strcmp(((const Entry *)a)->name, ((const Entry *)b)->name);
}

/* The position of each name in the dataset, or -1; no position comes twice. A name matches in another letter
 * case where it has no exact partner, and `total` matches the dataset's total whatever that is called. */
static int32_t *locate(Arena *arena, Texts names, size_t total, const Dataset *dataset)
{
    const size_t count = dataset->areas.count;
    Entry *entries = NEW(arena, Entry, count);
    for (size_t i = 0; i < count; i++)
        entries[i] = (Entry){dataset->areas.items[i], (int32_t)i};
    qsort(entries, count, sizeof *entries, by_name);
    int32_t *positions = NEW(arena, int32_t, names.count);
    bool *taken = NEW(arena, bool, count);
    for (size_t i = 0; i < names.count; i++)
        positions[i] = -1;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < names.count; i++) {
            if (positions[i] >= 0)
                continue;
            const Entry wanted = {names.items[i], 0};
            const Entry *found =
                bsearch(&wanted, entries, count, sizeof *entries, pass == 0 ? by_name : by_letters);
            if (found != NULL && !taken[found->position]) {
                positions[i] = found->position;
                taken[found->position] = true;
            }
        }
    if (total < names.count && positions[total] < 0 && dataset->total_area >= 0 &&
        !taken[dataset->total_area])
        positions[total] = dataset->total_area;
    return positions;
}

/* The area that stands for the whole file, or -1. */
static int32_t whole_of(const Dataset *dataset)
{
    return dataset->areas.count <= 1 ? 0 : dataset->total_area;
}

const int32_t *locate_areas(Arena *arena, const Counts *counts, const Dataset *dataset)
{
    const Texts names = counts->areas;
    int32_t *positions = locate(arena, names, counts->total_area, dataset);
    if (names.items[0][0] == '\0')
        positions[0] = whole_of(dataset);
    else if (dataset->areas.count == 0 && (names.count == 1 || counts->total_area < names.count))
        positions[names.count == 1 ? 0 : counts->total_area] = 0;
    return positions;
}

static const char *some_names(Arena *arena, Texts names, size_t most)
{
    const bool more = names.count > most;
    names.count = more ? most : names.count;
    return arena_printf(arena, "%s%s", text_join(arena, names, "; "), more ? "; …" : "");
}

static void name_unmatched(Arena *arena, const Dataset *dataset, const Dataset *other,
                           const int32_t *positions, size_t count, Notes *notes)
{
    bool *matched = NEW(arena, bool, dataset->areas.count + 1);
    for (size_t i = 0; i < count; i++)
        matched[positions[i]] = true;
    Texts names = {0};
    for (size_t i = 0; i < dataset->areas.count; i++)
        if (!matched[i])
            APPEND(arena, names, dataset->areas.items[i]);
    /* All are named, in sentences of a length that can be read. */
    for (size_t first = 0; first < names.count; first += MOST_NAMED) {
        const size_t left = names.count - first, shown = left < MOST_NAMED ? left : MOST_NAMED;
        WARN(arena, notes, "counts.unmatched_areas", V_TEXT("file", dataset->written),
             V_TEXT("other", other->written),
             V_TEXT("areas", text_join(arena, (Texts){names.items + first, shown, shown}, "; ")));
    }
}

/* At least one of the two files has no areas. */
static bool match_wholes(Arena *arena, Counts *counts, Notes *notes, Error *error)
{
    const char *name = "";
    for (SourceKind kind = SOURCE_POPULATION; kind <= SOURCE_DEATHS; kind++) {
        Ledger *ledger = &counts->ledgers[kind];
        const Dataset *dataset = ledger->dataset,
                      *other =
                          counts->ledgers[kind == SOURCE_DEATHS ? SOURCE_POPULATION : SOURCE_DEATHS].dataset;
        const int32_t whole = whole_of(dataset);
        if (whole < 0)
            return FAIL(error, ((Place){dataset->path, dataset->counts.items[0].line}),
                        "this file has %zu areas (%.300s), but %.300s has none; keep one area with 'filter', "
                        "add them up with 'sum', or name the other file's area with 'area'",
                        dataset->areas.count, some_names(arena, dataset->areas, 3), other->written);
        ledger->areas = arena_copy(arena, &whole, 1, sizeof whole);
        if (dataset->areas.count > 0)
            name = dataset->areas.items[whole];
        if (dataset->areas.count > 1)
            NOTE(arena, notes, "counts.total_area_only", V_TEXT("file", dataset->written),
                 V_TEXT("other", other->written), V_TEXT("area", name));
    }
    APPEND(arena, counts->areas, name);
    counts->total_area = 1;
    return true;
}

static bool match_names(Arena *arena, Counts *counts, Notes *notes, Error *error)
{
    const Dataset *people = counts->ledgers[SOURCE_POPULATION].dataset,
                  *deaths = counts->ledgers[SOURCE_DEATHS].dataset;
    const size_t total = people->total_area < 0 ? people->areas.count : (size_t)people->total_area;
    int32_t *in_deaths = locate(arena, people->areas, total, deaths),
            *in_people = NEW(arena, int32_t, people->areas.count);
    size_t count = 0;
    counts->total_area = NO_AREA;
    for (size_t i = 0; i < people->areas.count; i++) {
        if (in_deaths[i] < 0)
            continue;
        if (i == total || (counts->total_area == NO_AREA && in_deaths[i] == deaths->total_area))
            counts->total_area = count;
        in_people[count] = (int32_t)i;
        in_deaths[count++] = in_deaths[i];
        APPEND(arena, counts->areas, people->areas.items[i]);
    }
    if (count == 0)
        return FAIL(error, ((Place){deaths->path, deaths->counts.items[0].line}),
                    "no area of this file (%.300s) is in the population file (%.300s); spell them alike in "
                    "both, or set 'area_column' to a column that both share",
                    some_names(arena, deaths->areas, 3), some_names(arena, people->areas, 3));
    if (counts->total_area == NO_AREA)
        counts->total_area = count;
    counts->ledgers[SOURCE_POPULATION].areas = in_people;
    counts->ledgers[SOURCE_DEATHS].areas = in_deaths;
    name_unmatched(arena, people, deaths, in_people, count, notes);
    name_unmatched(arena, deaths, people, in_deaths, count, notes);
    return true;
}

bool match_areas(Arena *arena, Counts *counts, Notes *notes, Error *error)
{
    const bool named = counts->ledgers[SOURCE_POPULATION].dataset->areas.count > 0 &&
                       counts->ledgers[SOURCE_DEATHS].dataset->areas.count > 0;
    if (!(named ? match_names : match_wholes)(arena, counts, notes, error))
        return false;
    for (SourceKind kind = SOURCE_BIRTHS; kind < SOURCE_COUNT; kind++) {
        Ledger *ledger = &counts->ledgers[kind];
        if (ledger->dataset == NULL)
            continue;
        ledger->areas = locate_areas(arena, counts, ledger->dataset);
        Texts absent = {0};
        for (size_t i = 0; i < counts->areas.count; i++)
            if (ledger->areas[i] < 0)
                APPEND(arena, absent, counts->areas.items[i]);
        if (absent.count == counts->areas.count)
            return FAIL(error, ((Place){ledger->dataset->path, ledger->dataset->counts.items[0].line}),
                        "the areas of this file are not those of the population and the deaths; spell them "
                        "alike in all files, or keep one with 'filter'");
        if (absent.count > 0)
            NOTE(arena, notes, "counts.areas_absent", V_FILE(ledger),
                 V_TEXT("areas", some_names(arena, absent, MOST_NAMED)));
    }
    return true;
}

size_t next_area(const Counts *counts, Selection selection, size_t area)
{
    if (selection.area != AREA_SUM)
        return NO_AREA;
    area += area + 1 == counts->total_area ? 2 : 1;
    return area < counts->areas.count ? area : NO_AREA;
}

size_t first_area(const Counts *counts, Selection selection)
{
    if (selection.area != AREA_SUM)
        return selection.area;
    return counts->total_area == 0 && counts->areas.count > 1 ? 1 : 0;
}
