/* From an observation's classes to arrays by age. */
#include "methods/king/experience.h"

#include "methods/life_table.h"

const Experience *experience_of(Arena *arena, const Observation *observation, int last_age, Notes *notes)
{
    Experience *experience = NEW(arena, Experience, 1);
    const int first = observation->age[0], until = observation_single_until(observation);
    experience->ages = (Range){first, until <= last_age ? until - 1 : last_age};
    const size_t count = (size_t)age_count(experience->ages);
    for (size_t i = 0; i < count; i++) {
        const int age = observation->age[i];
        experience->deaths[age] = observation->deaths[i];
        experience->population[age] = observation->population[i];
        experience->at_risk[age] = observation->population[i] + observation->deaths[i] / 2;
        experience->q[age] = observation_q(observation, i);
    }
    cap_probabilities(arena, experience->q + first, observation->age, count, notes);
    return experience;
}

Range experience_within(const Experience *experience, Range ages)
{
    return (Range){ages.first > experience->ages.first ? ages.first : experience->ages.first,
                   ages.last < experience->ages.last ? ages.last : experience->ages.last};
}

double experience_sum(const Experience *experience, const double *values, Range ages)
{
    const Range counted = experience_within(experience, ages);
    double sum = 0;
    for (int age = counted.first; age <= counted.last; age++)
        sum += values[age];
    return sum;
}
