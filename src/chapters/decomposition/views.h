/* A comparison as sentences, tables and plots. It must have at least one difference. */
#ifndef CHAPTERS_DECOMPOSITION_VIEWS_H
#define CHAPTERS_DECOMPOSITION_VIEWS_H

#include "chapters/decomposition/contrast.h"

void write_difference_findings(Writer *writer, const Contrast *contrast);

/* `tables` and `figures` count those of the chapter so far. */
void write_parts_by_age(Writer *writer, const Contrast *contrast, int *tables, int *figures);
void write_parts_by_cause(Writer *writer, const Contrast *contrast, AgeClasses wanted, int *tables,
                          int *figures);

/* What names the population, or its base, in this comparison: its period, its area or its sex. */
const char *side_name(const Writer *writer, const Contrast *contrast, bool of_base);

/* Each cause's part over all ages. */
const double *cause_totals(Arena *arena, const Decomposition *parts);

#endif
