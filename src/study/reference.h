/* Tables to compare with, from the config's sections [reference.NAME]: a printed table from a file, or
 * another period of the study's own counts. */
#ifndef STUDY_REFERENCE_H
#define STUDY_REFERENCE_H

#include "config/config.h"
#include "counts/dataset.h"
#include "counts/printed_table.h"
#include "methods/life_table.h"

typedef struct {
    const char *name;  /* the section's label */
    const char *title; /* users' text: "Schweiz 1901–10" */
    Range years;       /* the years that it stands for; first is -1 if they are not given */
    bool own_counts;   /* it is the period `years` of the study's counts */
    PrintedTable printed;
    const Dataset *births, *infant_deaths; /* a reference population's; NULL if not given */
    const char *infants_title;
    Place place;
} Reference;
typedef LIST(Reference) References;

extern const Section reference_sections[];

bool references_load(Arena *arena, const Config *config, References *references, Notes *notes, Error *error);

/* The file's table for one sex, from its q (or p, or l), if it is by single age. */
bool reference_complete_table(Arena *arena, const Reference *reference, Sex sex, LifeTable *table);

#endif
