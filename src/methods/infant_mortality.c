/* Infant mortality from the population and from births. Years enter with their weights. */
#include "methods/infant_mortality.h"

#include "methods/lexis.h"

#include <math.h>

static double share(double deaths, double at_risk)
{
    return at_risk > 0 && deaths <= at_risk ? deaths / at_risk : NAN;
}

double infant_cohort_q(const InfantYear *year)
{
    return share(year->lower + year->next_upper, year->births);
}

double infant_p_to_year_end(const InfantYear *year)
{
    return 1 - share(year->lower, year->births);
}

double infant_p_to_birthday(const InfantYear *year)
{
    return 1 - share(year->upper, year->earlier_births - year->earlier_lower);
}

double infant_year_p(const InfantYear *year)
{
    return infant_p_to_year_end(year) * infant_p_to_birthday(year);
}

static double mean_over_years(InfantYears years, double (*term)(const InfantYear *))
{
    double sum = 0, weight = 0;
    for (size_t i = 0; i < years.count; i++) {
        const double value = term(&years.items[i]);
        if (isfinite(value)) {
            sum += years.items[i].weight * value;
            weight += years.items[i].weight;
        }
    }
    return weight > 0 ? sum / weight : NAN;
}

static double deaths_over_births(InfantYears years)
{
    double births = 0, deaths = 0;
    for (size_t i = 0; i < years.count; i++) {
        const InfantYear *year = &years.items[i];
        if (isfinite(year->births + year->deaths)) {
            births += year->weight * year->births;
            deaths += year->weight * year->deaths;
        }
    }
    return share(deaths, births);
}

InfantMortality infant_mortality(const Observation *observation)
{
    const bool has_infants = observation->age[0] == 0 && observation_width(observation, 0) == 1;
    const Triangles *triangles = has_infants ? observation->triangles : NULL;
    InfantMortality result = {
        .q = {[INFANT_STOCK_OLDER] = has_infants ? observation_q(observation, 0) : NAN,
              [INFANT_STOCK_ZEUNER] = triangles != NULL ? zeuner_q(triangles, 0) : NAN,
              [INFANT_STOCK_BOECKH] = triangles != NULL ? boeckh_q(triangles, 0) : NAN,
              [INFANT_BIRTHS_ELEMENTARY] = deaths_over_births(observation->infants),
              [INFANT_BIRTHS_ZEUNER] = mean_over_years(observation->infants, infant_cohort_q),
              [INFANT_BIRTHS_BOECKH] = 1 - mean_over_years(observation->infants, infant_year_p)}};
    double sum = 0;
    for (size_t i = 0; i < INFANT_ESTIMATE_COUNT; i++)
        if (isfinite(result.q[i])) {
            sum += result.q[i];
            result.available++;
        }
    result.mean = result.available > 0 ? sum / (double)result.available : NAN;
    return result;
}
