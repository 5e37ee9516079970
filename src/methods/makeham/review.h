/* Holds a graduated table against the counts that it came from. The formula is fitted to the middle ages
 * and always yields something; whether that describes the population is a separate question. */
#ifndef METHODS_MAKEHAM_REVIEW_H
#define METHODS_MAKEHAM_REVIEW_H

#include "methods/makeham/makeham.h"

/* Notes the ages at which `result->table` misses the observed deaths, and warns of few deaths and of an
 * expectation of life far from the crude one. Sets `lack` and returns false if it is too far. */
bool makeham_review(Arena *arena, const Observation *observation, MakehamDetail *detail,
                    MethodResult *result);

#endif
