/* A study: a config, its inputs, and the results of every chosen method for every area, period and sex.
 * Chapters only read it. */
#ifndef STUDY_STUDY_H
#define STUDY_STUDY_H

#include "methods/method.h"
#include "study/causes.h"
#include "study/inputs.h"
#include "study/reference.h"
#include "study/settings.h"

typedef struct {
    Sex sex;
    Observation observation;
    Notes notes;           /* from pooling the counts */
    MethodResult *results; /* one for each position in the registry */
    PooledCauses causes;   /* if the study has causes */
} SexResults;

/* One area in one period. */
typedef struct {
    size_t area;                  /* as counts_observe takes it */
    const char *area_name;        /* users' text; "" where the files have no areas */
    bool is_total;                /* the sum of the areas, or the files' own total, or the only area */
    Range period;                 /* {0, 0} if no year is known */
    const char *period_name;      /* in the CSV files: "1968-1973", "2010" or "" */
    Note withheld;                /* if its key is set: why there are no results, and sex_count is 0 */
    Note withheld_sex[SEX_COUNT]; /* likewise for each sex, which may be withheld alone */
    const Method *quoted;         /* the method that the config wants quoted, or NULL */
    size_t sex_count;
    SexResults sexes[SEX_COUNT];
} Population;

typedef struct {
    const Config *config;
    Settings settings;
    Paths files;   /* all that the config names */
    Inputs inputs; /* `counts` is NULL where the study has a complete table in their place, or is archival */
    const LifeTable *given[SEX_COUNT]; /* that complete table, from [table]; NULL for a sex that it lacks */
    References references;
    const Causes *causes; /* NULL unless the config picks causes of death */
    Notes notes;          /* on the study as a whole */

    bool *chosen;                      /* for each position in the registry: whether it was asked for */
    const void *(*options)[SEX_COUNT]; /* and its options */
    const Method *quoted;              /* the one that `quote` names, or NULL */

    /* Area by area, with the total first; population a * period_count + p is area a in period p. */
    size_t area_count, period_count, population_count;
    Population *populations;
} Study;

/* Whether `methods` is `all`, rather than a list. */
bool study_takes_all_methods(const Study *study);

/* The result of a method; see its `ran`. */
const MethodResult *results_of(const SexResults *results, const Method *method);

/* Whether the method gave a table for at least one sex. */
bool population_has(const Population *population, const Method *method);

/* For how many of the study's populations it did. */
size_t study_count_with(const Study *study, const Method *method);

/* NULL if the population has no results for this sex. */
const SexResults *population_sex(const Population *population, Sex sex);

/* What the study would pool for this population and sex, for asking counts/ about other years. */
Selection study_selection(const Study *study, const Population *population, Sex sex);

/* Runs any method, chosen or not, with the config's options. */
MethodResult study_apply(Arena *arena, const Study *study, const Method *method,
                         const Observation *observation);

/* A reference as a table by single age for this population's area: from its file, or from its years of the
 * counts by `method` (or `crude`, with a note, where that cannot run). Else `lack` says why not. */
MethodResult study_reference_table(Arena *arena, const Study *study, const Reference *reference,
                                   const Population *population, Sex sex, const Method *method);

#endif
