/* One config, from its text to a published folder. */
#ifndef BATCH_JOB_H
#define BATCH_JOB_H

#include "batch/outputs.h"

/* What the command line asks of every config. */
typedef struct {
    const char *templates;
    const char *output; /* the folder that takes each config's own */
    Texts overrides;
    unsigned wanted; /* Outputs */
    Workforce workforce;
} Request;

/* Its members point at each other, so it stays where job_load filled it. */
typedef struct {
    Voice english; /* for the terminal */
    Config config;
    Study study;
    Plan plan;
    Book book;
    const char *folder; /* once published */
} Job;

/* Every section that a config may have. */
Sections job_sections(Arena *arena);

/* Reads the config and its files. After a failure, the datasets that were read are still there. */
bool job_load(Arena *arena, const Request *request, const char *config, Job *job, Error *error);

/* Computes the study and writes its book, in memory. */
bool job_compose(Arena *arena, const Request *request, Job *job, Error *error);

bool job_publish(Arena *arena, const Request *request, Job *job, Error *error);

#endif
