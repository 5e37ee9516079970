/* Checks the results that Grütter-Mojon gives only in his running text. */
#ifndef CONCORDANCE_BERN_TEXT_H
#define CONCORDANCE_BERN_TEXT_H

#include "concordance/bern.h"

/* The names of the transcription's rows and of its one column. */
extern const char *const infant_row_names[INFANT_ESTIMATE_COUNT];
#define HYPERBOLA_A_ROW "hyperbola_a"
#define HYPERBOLA_B_ROW "hyperbola_b"
#define GAIN_ROW "e_gain_%d"
#define TEXT_COLUMN "value"

/* After check_bern. `counts` are the sex's births and infant deaths, or NULL, and then what follows from
 * those is carried. */
void check_bern_text(BernPrint print, Sex sex, const Observation *counts, const GruetterOptions *options);

#endif
