/* Chooses how the stock at a year's end is had, and gathers the events that roll it there. */
#include "counts/stocks.h"

#include "counts/rolling.h"

#include <math.h>

/* Whether a lookup that failed found rows at fault, rather than none. */
static bool complained(const Scope *scope)
{
    return scope->complaint.problem->key != NULL;
}

/* The events of the last `share` of a year by cohort: from their own file, or that share of the year's. */
static bool cohort_events(const Scope *scope, SourceKind kind, int year, double share, double *cohorts,
                          int *open)
{
    const bool deaths = kind == SOURCE_DEATHS;
    Tally tally;
    const bool late =
        share < 1 && events_of_year(scope, deaths ? SOURCE_LATE_DEATHS : SOURCE_LATE_MIGRATION, year, &tally);
    if (!late && (complained(scope) || !events_of_year(scope, kind, year, &tally)))
        return false;
    /* Towards the year's end, ever more have had their birthday. */
    const double passed = late ? 1 - share / 2 : 0.5;
    tally_by_cohort(&tally, passed, deaths ? fmax(passed, scope->counts->sources.same_year_infants) : passed,
                    cohorts);
    for (int age = 0; !late && age < AGE_SLOTS; age++)
        cohorts[age] *= share;
    *open = tally.ages.open;
    return !deaths || tally.ages.first <= scope->counts->ledgers[SOURCE_POPULATION].first_age;
}

/* False if the deaths are lacking. Migration that is lacking counts as none. */
static bool flow_of(const Scope *scope, int year, double share, Flow *flow, bool *has_moves)
{
    const double late_births = share < 1 ? events_in_year(scope, SOURCE_LATE_BIRTHS, year) : NAN;
    *flow = (Flow){.births =
                       isnan(late_births) ? share * events_in_year(scope, SOURCE_BIRTHS, year) : late_births,
                   .moves_open = MAX_AGE};
    if (!cohort_events(scope, SOURCE_DEATHS, year, share, flow->deaths, &flow->deaths_open))
        return false;
    *has_moves = cohort_events(scope, SOURCE_MIGRATION, year, share, flow->moves, &flow->moves_open);
    return !complained(scope);
}

static double sum_from(const double *cohorts, int age)
{
    double sum = 0;
    for (; age < AGE_SLOTS; age++)
        sum += cohorts[age];
    return sum;
}

static void roll_census(const Tally *tally, const Census *census, const Flow *flow, Stock *stock)
{
    Profile *ages = &stock->ages;
    Tally single = *tally;
    profile_close(&single.ages, profile_single_until(ages));
    *ages = single.ages;
    tally_by_cohort(&single, census->passed, census->passed, ages->value);
    roll_within_year(ages, flow);
    /* Without births, or above age 0, the youngest age is taken to keep its number. */
    const bool guessed = isnan(flow->births) || ages->first > 0;
    const double entered = guessed ? tally->ages.value[ages->first] - ages->value[ages->first] : flow->births;
    ages->value[ages->first] += guessed ? entered : 0;
    stock->doubts |= (guessed ? DOUBT_BIRTHS_GUESSED : 0U) | (clamp_stock(ages) ? DOUBT_NEGATIVE : 0U);
    stock->origin = ORIGIN_TO_YEAR_END;
    stock->balance = (CensusBalance){census->date,
                                     profile_total(&tally->ages, 0),
                                     entered,
                                     sum_from(flow->deaths, ages->first),
                                     sum_from(flow->moves, ages->first),
                                     profile_total(ages, 0)};
}

bool stock_of_census(const Scope *scope, const Census *census, Territory territory, Stock *stock)
{
    const Counts *counts = scope->counts;
    const Ledger *people = &counts->ledgers[SOURCE_POPULATION];
    SliceKey key = scope_key(scope, people, (Range){census->file_year, census->file_year});
    key.territory = territory;
    Tally tally;
    if (!tally_load(people, (TallyRequest){key, census->year, census->passed, false}, &tally,
                    scope->complaint))
        return false;
    const bool on_day = counts->kind == STOCK_ON_DAY && census->passed < 1;
    *stock = (Stock){.ages = tally.ages,
                     .origin = on_day ? ORIGIN_OTHER_DAY : ORIGIN_COUNTED,
                     .doubts = tally.rows_absent && !people->sparse ? DOUBT_ROWS_ABSENT : 0};
    Sex parts[2];
    ledger_sexes(people, key.sex, parts);
    key.sex = parts[0];
    const Slice *slice = ledger_find(people, key);
    if (slice != NULL && slice->counts->territory != TERRITORY_SAME)
        stock->doubts |= DOUBT_TERRITORY;

    const Choice choice = counts->sources.to_year_end;
    if (!on_day || choice == CHOICE_NO)
        return true;
    Flow flow;
    bool has_moves;
    if (!can_follow_cohorts(&tally.ages) ||
        !flow_of(scope, census->year, 1 - census->passed, &flow, &has_moves))
        return !complained(scope) &&
               (choice == CHOICE_AUTO || COMPLAIN(scope->complaint, ledger_place(people, key),
                                                  "fault.cannot_roll", V_INT("year", census->year)));
    /* A lone census is no better for guessed births. */
    if (choice == CHOICE_YES || counts->rule == EXPOSURE_TWO_STOCKS || !isnan(flow.births))
        roll_census(&tally, census, &flow, stock);
    return true;
}

/* False if the cohorts cannot be followed through all the years. */
static bool follow_cohorts(const Scope *scope, const Census *from, const Profile *second, int year,
                           Stock *stock)
{
    Interval interval = {.years = from[1].year - from->year, .arrived = stock->ages, .counted = second};
    if (interval.years > LONGEST_INTERVAL || !can_follow_cohorts(&stock->ages) || !can_follow_cohorts(second))
        return false;
    Profile rolled = stock->ages;
    for (int elapsed = 1; elapsed <= interval.years; elapsed++) {
        Flow flow;
        bool has_moves;
        if (!flow_of(scope, from->year + elapsed, 1, &flow, &has_moves))
            return false;
        interval.births_known[elapsed] = !isnan(flow.births) && second->first == 0;
        roll_forward(&interval.arrived, &flow);
        if (from->year + elapsed == year)
            rolled = interval.arrived;
    }
    const int single_until = profile_single_until(second);
    profile_close(&interval.arrived, single_until);
    if (interval.arrived.open - second->first <= interval.years)
        return false;
    spread_migration(&rolled, year - from->year, &interval);
    stock->ages = rolled;
    stock->origin = ORIGIN_BY_COHORT;
    stock->doubts |= clamp_stock(&stock->ages) ? DOUBT_NEGATIVE : 0U;
    return true;
}

static double time_of(const Census *census, const Stock *stock)
{
    return census->year + (stock->origin == ORIGIN_OTHER_DAY ? census->passed : 1);
}

/* `stock` comes as that of the census `from`, and the next one is later than the end of `year`. */
static bool fill_between(const Scope *scope, const Census *from, int year, Stock *stock)
{
    Stock second;
    if (!stock_of_census(scope, from + 1, TERRITORY_BEFORE, &second))
        return false;
    stock->doubts = (stock->doubts | second.doubts) & ~(unsigned)DOUBT_TERRITORY;
    if (year > from->year && follow_cohorts(scope, from, &second.ages, year, stock))
        return true;
    const double start = time_of(from, stock),
                 share = (year + 1 - start) / (time_of(from + 1, &second) - start);
    Profile line = {0};
    profile_add(&line, &stock->ages, 1 - share);
    profile_add(&line, &second.ages, share);
    stock->ages = line;
    stock->origin = ORIGIN_INTERPOLATED;
    return !complained(scope);
}

/* Rolls the stock of the first or last census outwards to the end of `year`. */
static bool roll_beyond(const Scope *scope, const Census *from, int year, Place place, Stock *stock)
{
    const bool back = year < from->year;
    if (!stock_of_census(scope, from, back ? TERRITORY_BEFORE : TERRITORY_AFTER, stock))
        return false;
    for (int at = from->year; at != year; at += back ? -1 : 1) {
        const int passing = back ? at : at + 1;
        Flow flow;
        bool has_moves;
        if (!can_follow_cohorts(&stock->ages) || !flow_of(scope, passing, 1, &flow, &has_moves))
            return !complained(scope) &&
                   COMPLAIN(scope->complaint, place, "fault.cannot_roll", V_INT("year", passing));
        if (!back && (isnan(flow.births) || stock->ages.first > 0))
            return COMPLAIN(scope->complaint, place, "fault.roll_needs_births", V_INT("year", passing));
        (back ? roll_back : roll_forward)(&stock->ages, &flow);
        stock->doubts |=
            (has_moves ? 0U : DOUBT_NO_MIGRATION) | (clamp_stock(&stock->ages) ? DOUBT_NEGATIVE : 0U);
    }
    stock->doubts &= ~(unsigned)DOUBT_TERRITORY;
    stock->origin = back ? ORIGIN_ROLLED_BACK : ORIGIN_ROLLED_FORWARD;
    return true;
}

bool stock_at_end(const Scope *scope, int year, Territory territory, Stock *stock)
{
    const Counts *counts = scope->counts;
    const Census *first = counts->censuses.items, *last = first + counts->censuses.count - 1, *from = first;
    while (from < last && from[1].year <= year)
        from++;
    if (from->year == year) {
        if (!stock_of_census(scope, from, territory, stock))
            return false;
        const bool on_line =
            stock->origin == ORIGIN_OTHER_DAY && from < last &&
            (from[1].year == year + 1 || (counts->fills_gaps && !can_follow_cohorts(&stock->ages)));
        return !on_line || fill_between(scope, from, year, stock);
    }
    const bool between = year > first->year && year < last->year;
    if (between && counts->fills_gaps)
        return stock_of_census(scope, from, TERRITORY_AFTER, stock) && fill_between(scope, from, year, stock);

    const Ledger *people = &counts->ledgers[SOURCE_POPULATION];
    const int file_year = year + from->date.year - from->year;
    const Place place = ledger_place(people, scope_key(scope, people, (Range){file_year, file_year}));
    const Choice roll = counts->sources.roll;
    /* Unasked, a stock is rolled back only to the start of the year that the file names for it. */
    if (!between && (roll == CHOICE_YES || (roll == CHOICE_AUTO && year + 1 == first->date.year &&
                                            first->year == first->date.year)))
        return roll_beyond(scope, from, year, place, stock);
    return COMPLAIN(scope->complaint, place, between ? "fault.stock_between" : "fault.stock_beyond",
                    V_FILE(people), V_INT("year", file_year));
}
