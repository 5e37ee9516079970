/* What the graduations by single age share, `king` and `whittaker`: what they ask of the counts, the tail,
 * the guard against impossible values, and the finished table. */
#ifndef METHODS_KING_GRADUATION_H
#define METHODS_KING_GRADUATION_H

#include "methods/king/tail.h"
#include "methods/king/tests.h"
#include "methods/method.h"

typedef struct {
    int tail_from;
    Range tail_ages;
    Range test_ages, young_test_ages;
    Numbers z_limits;
    double least_deaths;
} GraduationOptions;

/* The rows for these options in a method's parameters, whose own options have them as `graduation`. */
#define GRADUATION_PARAMETER(Options, field, kind)                                                           \
    .key = #field, .type = PARAMETER_##kind, .offset = offsetof(Options, graduation.field)
// clang-format off
#define GRADUATION_PARAMETERS(Options, deaths)                                                               \
    {GRADUATION_PARAMETER(Options, tail_from, INTEGER), .fallback = "84", .least = 40, .most = 110},         \
    {GRADUATION_PARAMETER(Options, tail_ages, RANGE), .fallback = "80-99", .least = 30, .most = 120},        \
    {GRADUATION_PARAMETER(Options, test_ages, RANGE), .fallback = "20-79", .least = 1, .most = 110},         \
    {GRADUATION_PARAMETER(Options, young_test_ages, RANGE), .fallback = "18-28", .least = 1, .most = 110},   \
    {GRADUATION_PARAMETER(Options, z_limits, NUMBERS), .fallback = "-1, -0.5, 0, 0.5, 1", .least = -4,       \
     .most = 4},                                                                                             \
    {GRADUATION_PARAMETER(Options, least_deaths, NUMBER), .fallback = (deaths), .least = 1, .most = 1e9}
// clang-format on

/* Options that contradict each other. */
typedef struct {
    const char *key;  /* NULL if all is well */
    const char *text; /* in English, for an error: what is wrong; what to do */
} OptionFault;

/* `last_age` is the last before the transition to the tail. */
OptionFault graduation_fault(const GraduationOptions *options, int last_age);

typedef struct {
    const Experience *experience;
    Tail tail;
    TailLaw law;
    Range tail_ages; /* on which it was fitted */
    int tail_from;
    double q[AGE_SLOTS]; /* graduated, from the first age on */
    TestResults tests;
} Graduation;

/* Takes the single ages up to `last_age` or the end of the tail's ages, and fits the tail. If the counts
 * cannot be graduated, sets the result's `lack`. */
bool graduation_begin(Arena *arena, const Observation *observation, const GraduationOptions *options,
                      int last_age, Graduation *graduation, MethodResult *result);

/* Continues q, which is filled up to `last_age`, by the transition and the tail. */
void graduation_join_tail(const Graduation *graduation, int last_age, double *q);

/* Replaces each q at `ages` that is not between 0 and 1 by the crude value of the ages around it together.
 * Returns the ages. */
Ranges graduation_mend(Arena *arena, const Experience *experience, Range ages, double *q);

/* `freedom` is as in TestPlan. */
TestResults graduation_test(const Graduation *graduation, const GraduationOptions *options, const double *q,
                            const double *freedom);

/* The table of q, which is indexed by age up to MAX_AGE. It ends at the last age whose l rounds to 1. */
LifeTable graduated_table(Arena *arena, int first_age, const double *q);

/* Makes the result's table, and warns if it or its tests rest on too little. `mended` is from
 * graduation_mend. */
void graduation_finish(Arena *arena, const Observation *observation, const Graduation *graduation,
                       Ranges mended, MethodResult *result);

#endif
