/* From an observation's classes to arrays by age. */
#include "methods/king/experience.h"

#include "methods/life_table.h"

/* Whether a class is one age, together with any at which there was nobody. */
static bool is_single(const Observation *observation, size_t index)
{
    const int first = observation->age[index], width = observation_width(observation, index);
    int empty = 0;
    for (size_t i = 0; i < observation->empty_ages.count; i++)
        for (int age = first; age < first + width; age++)
            empty +=
                age >= observation->empty_ages.items[i].first && age <= observation->empty_ages.items[i].last;
    return width - empty == 1;
}

const Experience *experience_of(Arena *arena, const Observation *observation, int last_age, Notes *notes)
{
    Experience *experience = NEW(arena, Experience, 1);
    int ages[AGE_SLOTS] = {0};
    const int first = observation->age[0];
    int age = first;
    for (size_t i = 0; is_single(observation, i); i++) {
        const int width = observation_width(observation, i);
        for (; age < observation->age[i + 1] && age <= last_age; age++) {
            ages[age] = age;
            experience->deaths[age] = observation->deaths[i] / width;
            experience->population[age] = observation->population[i] / width;
            experience->at_risk[age] = experience->population[age] + experience->deaths[age] / 2;
            experience->q[age] = observation_q(observation, i);
        }
    }
    experience->ages = (Range){first, age - 1};
    cap_probabilities(arena, experience->q + first, ages + first, (size_t)(age - first), notes);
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
