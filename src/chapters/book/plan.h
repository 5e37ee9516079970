/* The plan of a study's report: its language and styles, and which chapters each population gets. */
#ifndef CHAPTERS_BOOK_PLAN_H
#define CHAPTERS_BOOK_PLAN_H

#include "chapters/chapter.h"

/* An input, for the colophon. */
typedef struct {
    const char *name, *sha256;
} Source;

typedef struct {
    const Study *study;
    const Language *language;
    Styles styles;
    LIST(Source) sources;
    Notes notes; /* from preparing the chapters */

    /* For each position in the registry of chapters: */
    const bool *chosen;    /* for the volume as a whole, and for the total */
    const bool *for_areas; /* for the other areas */
    const void **states;
    bool brief; /* so many populations that only the leading one gets the long chapters */
} Plan;

/* Adds the config sections of all chapters. */
void plan_sections(Arena *arena, Sections *sections);

/* Loads the language and the styles, and reads the choice of chapters. Needs the settings only. */
bool plan_configure(Arena *arena, const Study *study, const char *templates, Plan *plan, Error *error);

/* Lets the chosen chapters read and check their own files, once the study is computed. */
bool plan_prepare(Arena *arena, Plan *plan, Error *error);

/* Whether the chapter at this position is written for the population, or for the volume if that is NULL. */
bool plan_includes(const Plan *plan, size_t position, const Population *population);

/* The one whose figures open a volume: the first area in its latest period, if that area is the total or
 * stands alone. Otherwise NULL. */
const Population *leading_population(const Population *populations, size_t count);

#endif
