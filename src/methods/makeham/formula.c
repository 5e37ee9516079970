/* Makeham's formula, as a series and in closed form. */
#include "methods/makeham/formula.h"

#include <math.h>

double makeham_s(MakehamConstants constants)
{
    return 1 - constants.a;
}

double makeham_ln_g(MakehamConstants constants)
{
    return -constants.b1 / ((constants.c - 1) * makeham_s(constants));
}

double makeham_k(MakehamConstants constants, int age, double survivors)
{
    return survivors /
           (pow(makeham_s(constants), age) * exp(makeham_ln_g(constants) * pow(constants.c, age)));
}

static double exponent(MakehamConstants constants, int age)
{
    return -constants.b1 * pow(constants.c, age) / makeham_s(constants);
}

/* u + u^2/2! + ... + u^terms/terms! */
static double series(double u, int terms)
{
    double sum = 0, term = 1;
    for (int j = 1; j <= terms; j++) {
        term *= u / j;
        sum += term;
    }
    return sum;
}

double makeham_q(MakehamConstants constants, int age, int terms)
{
    const double u = exponent(constants, age);
    return constants.a - makeham_s(constants) * (terms == MAKEHAM_CLOSED ? expm1(u) : series(u, terms));
}

double makeham_r(MakehamConstants constants, int age, int terms)
{
    const double u = exponent(constants, age);
    return -makeham_s(constants) * u * (terms == MAKEHAM_CLOSED ? exp(u) : 1 + series(u, terms - 1));
}

int makeham_terms_at(Numbers term_ages, int age)
{
    int terms = 1;
    for (size_t i = 0; i < term_ages.count; i++)
        terms += age >= term_ages.items[i];
    return terms;
}
