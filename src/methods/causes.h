/* A life table by cause of death: how likely each cause is, and how long people would live without it. */
#ifndef METHODS_CAUSES_H
#define METHODS_CAUSES_H

#include "methods/regrouping.h"

/* Deaths by age class and cause. The causes are disjoint, and the last is the rest of all deaths. */
typedef struct {
    AgeClasses classes;
    size_t cause_count;
    double **deaths; /* [cause][class] */
} CauseMix;

CauseMix cause_mix_new(Arena *arena, AgeClasses classes, size_t cause_count);

/* A class's deaths of all causes, and the part of them that is due to one: Di / D. */
double cause_mix_total(const CauseMix *deaths, size_t index);
double cause_share(const CauseMix *deaths, size_t cause, size_t index);

/* Pools the deaths into classes that start at ages of `rows`, such that each class has deaths and no single
 * cause (but the rest) has all those of the open class. The result has no classes if there are no deaths, or
 * if they start at another age than `rows`. */
CauseMix cause_mix_fitted(Arena *arena, const CauseMix *deaths, AgeClasses rows);

/* `rows` up to the open class of `fitted`, which becomes their last. */
AgeClasses rows_for_causes(AgeClasses rows, const CauseMix *fitted);

typedef struct {
    double *dying;       /* for each class of the deaths: the table's d that are due to the cause */
    double *probability; /* for each class: that a person at its first age will die of the cause */
    double *gain; /* for each class: in e at its first age, without the cause; NAN if it has no bound */
} CauseEffect;

/* `table` is open, on rows_for_causes of `fitted`. */
CauseEffect cause_effect(Arena *arena, const LifeTable *table, const CauseMix *fitted, size_t cause);

#endif
