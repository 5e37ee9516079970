/* The first method in an order of preference whose demands the population meets. The order and the numbers
 * of deaths are our own. */
#include "chapters/common/recommendation.h"

#include <math.h>

static const struct {
    const Method *method;
    double least_deaths; /* for each sex */
    const char *reason;
} preferences[] = {
    {&method_king, 10000, "quote.graduated"}, {&method_whittaker, 2000, "quote.smoothed"},
    {&method_chiang, 0, "quote.interval"},    {&method_boeckh, 0, "quote.triangles"},
    {&method_crude, 0, "quote.plain"},
};

static bool serves_every_sex(const Population *population, const Method *method, double least_deaths)
{
    for (size_t s = 0; s < population->sex_count; s++) {
        const Observation *observation = &population->sexes[s].observation;
        const MethodResult *result = results_of(&population->sexes[s], method);
        double deaths = 0;
        for (size_t i = 0; i < observation->count; i++)
            deaths += observation->deaths[i];
        if (!result->ran || isnan(result->table.e[0]) || deaths < least_deaths)
            return false;
    }
    return population->sex_count > 0;
}

static const Method *choose(const Population *population, const char **reason)
{
    *reason = "quote.configured";
    if (population->quoted != NULL && population_has(population, population->quoted))
        return population->quoted;
    *reason = "quote.given";
    if (population_has(population, &method_crude) && population->sexes[0].observation.from_table)
        return &method_crude;
    /* Where Chiang's rules withhold e, no other method's figure deserves more trust. */
    *reason = "quote.too_small";
    if (population_has(population, &method_chiang) && !serves_every_sex(population, &method_chiang, 0))
        return &method_chiang;
    for (size_t i = 0; i < COUNT_OF(preferences); i++) {
        *reason = preferences[i].reason;
        if (serves_every_sex(population, preferences[i].method, preferences[i].least_deaths))
            return preferences[i].method;
    }
    *reason = "quote.at_hand";
    const Method *partial = NULL;
    for (size_t i = 0; i < method_count(); i++) {
        if (serves_every_sex(population, method_at(i), 0))
            return method_at(i);
        if (partial == NULL && population_has(population, method_at(i)))
            partial = method_at(i);
    }
    return partial;
}

const Method *table_to_quote(const Population *population, Note *why)
{
    const char *reason = NULL;
    const Method *method = choose(population, &reason);
    if (why != NULL)
        *why = (Note){.key = reason};
    return method;
}
