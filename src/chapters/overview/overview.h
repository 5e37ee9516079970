/* The parts of the overview. Those that make tables or figures take the number of the last one so far. */
#ifndef CHAPTERS_OVERVIEW_OVERVIEW_H
#define CHAPTERS_OVERVIEW_OVERVIEW_H

#include "chapters/overview/survey.h"

/* Sentences, of which the chief ones also go into the summary at the front. */
void write_area_findings(Writer *writer, const Survey *survey);
void write_time_findings(Writer *writer, const Survey *survey);

/* The areas in the last period. */
void write_ranked_figures(Writer *writer, const Survey *survey, int *figures);
void write_area_table(Writer *writer, const Survey *survey, size_t age, int *tables);

/* All periods. */
void write_series_figure(Writer *writer, const Survey *survey, size_t age, int *figures);
void write_series_table(Writer *writer, const Survey *survey, int *tables);

/* What is missing and why, if anything is. */
void write_withheld(Writer *writer, const Survey *survey, int *tables);

#endif
