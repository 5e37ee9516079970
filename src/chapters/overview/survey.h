/* What the overview shows: two expectations of life for every area, period and sex of a volume. */
#ifndef CHAPTERS_OVERVIEW_SURVEY_H
#define CHAPTERS_OVERVIEW_SURVEY_H

#include "chapters/writer.h"

/* The first age of the tables, and 65. */
enum { SURVEY_AGES = 2 };

/* NAN for what is withheld. */
typedef struct {
    double e, low, high;
} Estimate;

typedef struct {
    Estimate at[SURVEY_AGES];
    Note withheld; /* if its key is set: why an estimate or its interval is missing */
} SurveyEntry;

/* Periods are counted in the order of time, whatever their order in the config. */
typedef struct {
    size_t area_count, period_count;
    bool has_total; /* area 0 is the total of the others, or the only one */
    size_t sex_count;
    Sex sexes[SEX_COUNT];
    size_t age_count;
    int ages[SURVEY_AGES];
    double confidence;
    bool by_chiang; /* e is Chiang's; otherwise only the width of the interval is */
    Texts method_names;

    const Population **populations;
    SurveyEntry *entries;
} Survey;

Survey survey_make(const Writer *writer);

/* `sex` is a position in the survey's sexes. */
const Population *survey_population(const Survey *survey, size_t area, size_t period);
const SurveyEntry *survey_entry(const Survey *survey, size_t area, size_t period, size_t sex);

/* The area's name and the period's years (NULL if none is known), as markup. */
const char *survey_area_name(const Writer *writer, const Survey *survey, size_t area);
const char *survey_period_name(const Writer *writer, const Survey *survey, size_t period);

/* The gain from the first period to the last; NAN unless both have an interval. */
double survey_change(const Survey *survey, size_t area, size_t sex, size_t age);

/* The areas that have an interval, without the total, from the highest e down. */
typedef struct {
    size_t area;
    size_t rank; /* from 1; equal values share one */
    Estimate estimate;
} Ranked;
typedef LIST(Ranked) Ranking;

Ranking survey_ranking(Arena *arena, const Survey *survey, size_t period, size_t sex, size_t age);

/* "Expectation of life at birth", or at the age. */
const char *survey_measure(const Writer *writer, const Survey *survey, size_t age);

#endif
