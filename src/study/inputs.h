/* Reads the files of counts that a config names, and matches them. */
#ifndef STUDY_INPUTS_H
#define STUDY_INPUTS_H

#include "config/config.h"
#include "counts/counts.h"

typedef struct {
    const char *section;
    const Dataset *dataset;
} NamedDataset;

typedef struct {
    const Counts *counts;
    LIST(NamedDataset) datasets; /* all that were read */
} Inputs;

/* [population], [deaths], [births], [infant_deaths] and the others that name counts. */
extern const Section input_sections[];

/* `problem` takes a failure that has a wording (its key is set); `error` takes any other. */
bool inputs_load(Arena *arena, const Config *config, Inputs *inputs, Notes *notes, Note *problem,
                 Error *error);

#endif
