/* Probabilities of dying from deaths by Lexis triangle. b is the stock on 31 December of year z, born in
 * g = z - x; n the deaths after that year's birthday, and v those before it. Over several years, numerators
 * and denominators are added (Grütter-Mojon, equations 5 and 6). Each is NAN where it cannot be computed. */
#ifndef METHODS_LEXIS_H
#define METHODS_LEXIS_H

#include "counts/observation.h"

/* One cohort through two calendar years: (n[g, z] + v[g, z+1]) / (b[g] + n[g, z]). */
double zeuner_q(const Triangles *triangles, size_t age);

/* Two cohorts in one calendar year: 1 - p'p'', with p' = b[g] / (b[g] + n[g, z]) and
 * p'' = (b[g-1] + n[g-1, z]) / (b[g-1] + n[g-1, z] + v[g-1, z]). */
double boeckh_q(const Triangles *triangles, size_t age);

#endif
