/* The method `makeham`: Willigens's graduation of the Swiss table 1920/21. Its options, and what it leaves
 * for its chapter. */
#ifndef METHODS_MAKEHAM_MAKEHAM_H
#define METHODS_MAKEHAM_MAKEHAM_H

#include "methods/makeham/formula.h"
#include "methods/method.h"

typedef enum {
    FORM_CLOSED,
    FORM_SERIES,  /* five terms */
    FORM_STEPWISE /* each term from its age in `term_ages` on, as in the printed table */
} MakehamForm;

typedef enum {
    REFIT_NO,
    REFIT_SQUARE, /* the paper's variant: once more on q + b2 c^(2x), up to `refit_to` */
    REFIT_ALL     /* the same with all higher terms, until the constants stand still */
} MakehamRefit;

typedef struct {
    Range fit_ages;    /* for a and b1 */
    int correction_to; /* c is corrected on the ages from the first of those up to this one */
    double start_c, c_tolerance;
    int refit; /* a MakehamRefit */
    int refit_to;
    int form; /* a MakehamForm */
    Numbers term_ages;
    int smooth_from;  /* the five-point mean of q starts here */
    int blend_from;   /* from here, y less the five-point mean of y - q */
    int formula_from; /* from here, y */
    bool nearest_birthday;
    double warn_years, refuse_years; /* by which e may depart from the crude table's */
} MakehamOptions;

/* The `terms` of makeham_q that the options ask for at this age. */
int makeham_terms(const MakehamOptions *options, int age);

/* One trial value of c, the a and b1 that go with it, and the correction that it calls for. */
typedef struct {
    MakehamConstants constants;
    double lambda;
    bool bisected; /* c is the mean of one value that was too small and one that was too large */
} MakehamStep;
typedef LIST(MakehamStep) MakehamSteps;

/* MethodResult.detail */
typedef struct {
    MakehamOptions options; /* with the ages as they were used */
    MakehamConstants constants;
    double k;
    MakehamSteps steps;
    Range observed_ages;
    const double *observed;       /* the q that was graduated, indexed by age */
    double expectation_departure; /* e at the first age, less the crude table's */
    bool departs;                 /* that, or the same at 65, is beyond `warn_years` */
} MakehamDetail;

#endif
