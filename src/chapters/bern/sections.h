/* The sections of the Bern chapter that only a study's own counts can give. */
#ifndef CHAPTERS_BERN_SECTIONS_H
#define CHAPTERS_BERN_SECTIONS_H

#include "chapters/bern/surveys.h"

/* Übersicht 2 and its class means, or what they need. `place` is markup, or NULL. */
void write_triangle_survey(Writer *writer, const Population *population, const char *place);

/* The infant tables. `reference` may be NULL. */
void write_infant_tables(Writer *writer, const Population *population, const Reference *reference,
                         const char *own_name);

/* The hyperbolas' constants, if any sex has one. Makes each q that comes from them a formula on them. */
void write_hyperbolas(Writer *writer, BernSex *sexes, const GruetterDetail *const *details, size_t count);

/* A reference's class means of q, its l and its e, for one sex; false if it has no table for that sex.
 * Ages from `*extended_from` on lie past its last closed row, and take the yearly q of its last row. */
bool reference_class_figures(Writer *writer, const Reference *reference, const Population *population,
                             Sex sex, ClassFigures *figures, int *extended_from);

#endif
