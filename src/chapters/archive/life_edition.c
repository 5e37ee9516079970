/* The edition of a user's own transcription of any life table. */
#include "chapters/archive/life_edition.h"

#include "base/file.h"

#include <math.h>

/* Says how the table was read wherever that is not the plainest way, or was a guess. */
static void note_conventions(Archive *archive, const PrintedLife *life)
{
    Arena *arena = archive->arena;
    Notes *notes = &archive->notes;
    const Conventions conventions = life->conventions;
    const Value sex = V_WORDING("sex", sex_key(life->sex));
    const LifeRow *last = &life->rows[life->count - 1];
    if (conventions.per != 1)
        NOTE(arena, notes, "transcription.per", sex, V_NUMBER("per", conventions.per, 0));
    if (conventions.yearly_q)
        NOTE(arena, notes, "transcription.yearly_q", sex);
    if (conventions.yearly_d)
        NOTE(arena, notes, "transcription.yearly_d", sex);
    if (conventions.curtate)
        NOTE(arena, notes, "transcription.curtate", sex);
    if (!life->conventions_confirmed && !conventions.yearly_q &&
        last->cell[PRINTED_Q]->printed != conventions.per)
        WARN(arena, notes, "transcription.whole_q", sex);
    if (life->extrapolated)
        WARN(arena, notes,
             isnan(life->table.e[0]) ? "transcription.no_expectation" : "transcription.extrapolated", sex,
             V_INT("age", last->age + last->width));
}

static bool check(Archive *archive, Error *error)
{
    const ArchiveOptions *options = &archive->options;
    const Path file = archive->read.file;
    PrintedTable printed = {0};
    const Transcript *transcript =
        load_life_transcript(archive, file.path != NULL ? path_stem(archive->arena, file.path) : "", "file",
                             &archive->read, &printed, error);
    if (transcript == NULL)
        return false;
    const LifeChoices choices = {
        options->per,         options->class_q - 1, options->class_d - 1, options->expectation - 1,
        options->radix,       options->last_e,      options->tolerance_q, options->tolerance_l,
        options->tolerance_e, options->smoothness};
    PrintedLives *lives = NEW(archive->arena, PrintedLives, 1);
    lives->population = population_to_compare(archive);
    for (Sex sex = 0; sex < SEX_COUNT; sex++) {
        if (printed.rows[sex].count == 0)
            continue;
        PrintedLife *life = &lives->sexes[lives->count++];
        *life = printed_life_new(transcript, &printed, sex, choices);
        if (!printed_life_is_usable(life, printed.path, error))
            return false;
        printed_life_find_slips(archive->arena, life);
        if (lives->population != NULL)
            check_against_counts(archive, lives->population, life);
        printed_life_complete(archive->arena, life);
        note_conventions(archive, life);
    }
    archive->checked = lives;
    return true;
}

static void write_edition(Edition *edition, const void *state)
{
    const PrintedLives *lives = state;
    write_completed_table(edition, lives);
    for (const PrintedLife *life = lives->sexes; life < lives->sexes + lives->count; life++) {
        edition_add_life_table(edition, life->sex, life->table);
        edition_summarise(edition, life->sex, &life->table);
    }
    if (lives->population != NULL)
        write_counts_comparison(edition, lives);
}

const Publication publication_life_table = {"archive.title", "transcription.introduction", NULL, check,
                                            write_edition};
