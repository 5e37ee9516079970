/* Which of a population's tables to quote. The summary and the closing chapter give the same answer. */
#ifndef CHAPTERS_COMMON_RECOMMENDATION_H
#define CHAPTERS_COMMON_RECOMMENDATION_H

#include "study/study.h"

/* A method that ran, for every sex if one did; NULL if none ran. `why` takes the reason as a sentence that
 * does not name the method, and may be NULL. */
const Method *table_to_quote(const Population *population, Note *why);

#endif
