/* Makeham's formula l = k s^x g^(c^x), in the form in which Willigens fitted it to q. */
#ifndef METHODS_MAKEHAM_FORMULA_H
#define METHODS_MAKEHAM_FORMULA_H

#include "base/arena.h"

/* To a first approximation, q = a + b1 c^x (equation 2). */
typedef struct {
    double a, b1, c;
} MakehamConstants;

/* s = 1 - a, and ln g = -b1 / ((c - 1) s). */
double makeham_s(MakehamConstants constants);
double makeham_ln_g(MakehamConstants constants);

/* The k with which the formula gives `survivors` at this age. */
double makeham_k(MakehamConstants constants, int age, double survivors);

enum { MAKEHAM_CLOSED = 0, MAKEHAM_TERMS = 5 };

/* The graduated value y, with u = c^x (c - 1) ln g: a - s (u + u^2/2! + ...) to `terms` terms (equations 1
 * and 3), or for MAKEHAM_CLOSED the series' sum 1 - s e^u. It is not limited to 0..1. */
double makeham_q(MakehamConstants constants, int age, int terms);

/* R of equation 5, to as many terms: x R / c is the derivative of y by c. */
double makeham_r(MakehamConstants constants, int age, int terms);

/* The number of terms at `age`, if the second, third, ... are brought in from the rising `term_ages` on. */
int makeham_terms_at(Numbers term_ages, int age);

#endif
