/* Checks Willigens's table 1920/21 from his constants a, b1 and c. */
#ifndef CONCORDANCE_WILLIGENS_H
#define CONCORDANCE_WILLIGENS_H

#include "concordance/transcript.h"
#include "methods/makeham/makeham.h"

enum { WILLIGENS_LAST_AGE = 100 };

/* The options with which the table was made: each term of the series from its own age on. */
MakehamOptions willigens_options(Arena *arena, Sex sex);

/* Judges s, g, ln g and q, and returns the printed a, b1 and c. */
MakehamConstants check_willigens(Transcript *constants, Transcript *probabilities, Sex sex,
                                 const MakehamOptions *options);

#endif
