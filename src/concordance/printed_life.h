/* Any printed life table, checked against itself and completed.
 *
 * Each column that a row has gives an estimate of the probability of surviving that row. The first of q, p,
 * l, d and e is the row's source, which is carried unless the others outvote it. Every other figure is then
 * judged by its rule, and every empty cell is filled. */
#ifndef CONCORDANCE_PRINTED_LIFE_H
#define CONCORDANCE_PRINTED_LIFE_H

#include "concordance/transcript.h"
#include "counts/printed_table.h"
#include "methods/life_table.h"

/* What old tables do in different ways. */
typedef struct {
    double per;    /* q and p are printed per 1, 100, 1000, ... */
    bool yearly_q; /* a class's q and p are for one of its years, not for its whole width */
    bool yearly_d; /* likewise d */
    bool curtate;  /* e counts whole years only, and so is smaller by a half */
} Conventions;

/* A negative or NAN value is for the table to decide. */
typedef struct {
    double per;
    int yearly_q, yearly_d, curtate;
    double radix;
    double last_e;                                /* e of the last row, where none is printed */
    double tolerance_q, tolerance_l, tolerance_e; /* in units of the last printed place; l's serves d too */
    bool smoothness; /* a column without a witness is tried for breaks in its run */
} LifeChoices;

#define LIFE_CHOICES_OPEN ((LifeChoices){NAN, -1, -1, -1, NAN, NAN, 1, 1, 1, true})

typedef struct {
    int age, width; /* the width of an open row is 0 */
    long line;
    Entry *cell[PRINTED_COUNT];
} LifeRow;

typedef struct {
    Sex sex;
    size_t count;
    LifeRow *rows;
    LifeChoices choices;
    Conventions conventions;
    bool conventions_confirmed; /* the choices or a second column show what q means */
    bool extrapolated;          /* e rests on an assumption about the ages past the table's end */
    LifeTable table;            /* recomputed, on the usual radix */
} PrintedLife;

/* The columns q, p, l, d and e of a printed table, with a row's first age or its class as its name. */
Transcript life_transcript(Arena *arena, const char *id, const PrintedTable *printed);

/* One sex of that transcript, which must have rows, with its conventions decided. */
PrintedLife printed_life_new(const Transcript *transcript, const PrintedTable *printed, Sex sex,
                             LifeChoices choices);

/* Fails if the table cannot be completed: a row has nothing to go by, or the scale of q is unknown. */
bool printed_life_is_usable(const PrintedLife *life, const char *path, Error *error);

/* Marks the figures of the source column that the other columns, arithmetic or their neighbours contradict.
 */
void printed_life_find_slips(Arena *arena, PrintedLife *life);

/* Judges and fills the other columns, and makes `table`. Before this, a caller who knows where q came from
 * may judge q. */
void printed_life_complete(Arena *arena, PrintedLife *life);

#endif
