/* The demographic balance of birth cohorts. */
#include "counts/rolling.h"

#include <math.h>

enum { LEAST_SINGLE_AGES_UNTIL = 70 };

bool can_follow_cohorts(const Profile *stock)
{
    const int until = profile_single_until(stock);
    return until > stock->first + 1 && (until == stock->open || until >= LEAST_SINGLE_AGES_UNTIL);
}

static void close_for(Profile *stock, const Flow *flow)
{
    const int until = profile_single_until(stock);
    profile_close(stock, until < flow->deaths_open ? until : flow->deaths_open);
}

/* Adds `sign` times the moves less the deaths. The moves of an open class go to its cohorts by size. */
static void apply(Profile *cohorts, const Flow *flow, double sign)
{
    double elders = 0;
    for (int age = flow->moves_open; age <= cohorts->open; age++)
        elders += fmax(cohorts->value[age], 0);
    const bool shared = flow->moves_open < cohorts->open && elders > 0;
    for (int age = flow->moves_open; shared && age <= cohorts->open; age++)
        cohorts->value[age] += sign * flow->moves[flow->moves_open] * fmax(cohorts->value[age], 0) / elders;
    for (int age = cohorts->first; age < AGE_SLOTS; age++) {
        const double moves = shared && age == flow->moves_open ? 0 : flow->moves[age];
        cohorts->value[age < cohorts->open ? age : cohorts->open] += sign * (moves - flow->deaths[age]);
    }
}

void roll_within_year(Profile *cohorts, const Flow *flow)
{
    close_for(cohorts, flow);
    if (cohorts->first == 0 && !isnan(flow->births))
        cohorts->value[0] += flow->births;
    apply(cohorts, flow, 1);
}

void roll_forward(Profile *stock, const Flow *flow)
{
    close_for(stock, flow);
    for (int age = stock->open; age > stock->first; age--) {
        stock->value[age] += stock->value[age - 1];
        stock->value[age - 1] = 0;
    }
    stock->last_age = RANGE_OPEN;
    roll_within_year(stock, flow);
}

void roll_back(Profile *stock, const Flow *flow)
{
    close_for(stock, flow);
    apply(stock, flow, -1);
    if (stock->open == stock->first)
        return;
    for (int age = stock->first; age < stock->open; age++)
        stock->value[age] = stock->value[age + 1];
    stock->value[stock->open] = 0;
    stock->last_age = RANGE_OPEN;
    profile_join(stock, stock->open);
}

void spread_migration(Profile *stock, int elapsed, const Interval *interval)
{
    Profile gap = *interval->counted;
    profile_add(&gap, &interval->arrived, -1);
    profile_close(stock, gap.open);
    const int left = interval->years - elapsed;
    const int first_elder = gap.open - left > stock->first ? gap.open - left : stock->first;
    double elders = 0;
    for (int age = first_elder; age <= stock->open; age++)
        elders += fmax(stock->value[age], 0);
    for (int age = stock->first; age <= stock->open; age++) {
        const int born = elapsed - (age - stock->first); /* in which year of the interval, if above 0 */
        double share = (double)elapsed / interval->years;
        if (born > 0)
            share =
                interval->births_known[born] ? (elapsed - born + 0.5) / (interval->years - born + 0.5) : 1;
        if (age < first_elder)
            stock->value[age] += share * gap.value[age + left];
        else if (elders > 0)
            stock->value[age] += share * gap.value[gap.open] * fmax(stock->value[age], 0) / elders;
    }
}

bool clamp_stock(Profile *stock)
{
    bool clearly = false;
    for (int age = stock->first; age <= stock->open; age++) {
        clearly = clearly || stock->value[age] < -0.5;
        /* What rounding leaves of a cohort that died out is nobody, too. */
        stock->value[age] = stock->value[age] < 1e-9 ? 0 : stock->value[age];
    }
    return clearly;
}
