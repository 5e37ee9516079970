/* Pools a selection once more, and keeps the steps. */
#include "counts/pool.h"

#include <math.h>

static Account settled(Account account, double pooled, const Profile *used)
{
    account.used = profile_total(used, 0);
    account.halved = account.read - pooled;
    account.left_out = pooled - account.used;
    return account;
}

static bool add_census(Arena *arena, const Counts *counts, Selection selection, const Census *census,
                       Preparation *preparation, Complaint complaint)
{
    CensusBalance sum = {.date = census->date};
    for (size_t area = first_area(counts, selection); area != NO_AREA;
         area = next_area(counts, selection, area)) {
        const Scope scope = {counts, area, selection.sex, complaint};
        Stock stock;
        if (!stock_of_census(&scope, census, TERRITORY_AFTER, &stock))
            return false;
        if (stock.origin != ORIGIN_TO_YEAR_END)
            return true;
        sum.counted += stock.balance.counted;
        sum.births += stock.balance.births;
        sum.deaths += stock.balance.deaths;
        sum.migration += stock.balance.migration;
        sum.year_end += stock.balance.year_end;
    }
    APPEND(arena, preparation->censuses, sum);
    return true;
}

/* Whether the period's stocks rest on the census at this position. */
static bool is_used(const Counts *counts, size_t position, Range period)
{
    const Census *census = &counts->censuses.items[position];
    return (position == 0 || census[-1].year < period.last) &&
           (position + 1 == counts->censuses.count || census[1].year > period.first - 1);
}

static bool add_year_end(Arena *arena, const Counts *counts, Selection selection, int year,
                         Preparation *preparation, Complaint complaint)
{
    const bool eve = year < selection.period.first;
    YearEnd sum = {.year = year, .births = eve ? NAN : 0, .deaths = eve ? NAN : 0};
    for (size_t area = first_area(counts, selection); area != NO_AREA;
         area = next_area(counts, selection, area)) {
        const Scope scope = {counts, area, selection.sex, complaint};
        Stock stock;
        if (!stock_at_end(&scope, year, eve ? TERRITORY_AFTER : TERRITORY_BEFORE, &stock))
            return false;
        profile_add(&sum.ages, &stock.ages, 1);
        sum.origin = stock.origin > sum.origin ? stock.origin : sum.origin;
        sum.births += events_in_year(&scope, SOURCE_BIRTHS, year);
        sum.deaths += events_in_year(&scope, SOURCE_DEATHS, year);
    }
    APPEND(arena, preparation->year_ends, sum);
    return true;
}

bool counts_preparation(Arena *arena, const Counts *counts, Selection selection, Preparation *preparation)
{
    Note problem;
    const Complaint complaint = {arena, &problem};
    Pool pool;
    if (!pool_selection(counts, selection, &pool, complaint))
        return false;
    const double deaths = profile_total(&pool.deaths, 0), exposure = profile_total(&pool.exposure, 0);
    Ranges empty_ages = {0};
    Notes notes = {0};
    if (!pool_settle_ages(counts, &pool, &empty_ages, &notes, complaint))
        return false;
    *preparation = (Preparation){.deaths = settled(pool.deaths_account, deaths, &pool.deaths),
                                 .exposure = settled(pool.exposure_account, exposure, &pool.exposure)};

    for (size_t i = 0; i < counts->censuses.count; i++)
        if (counts->censuses.items[i].passed < 1 && is_used(counts, i, selection.period) &&
            !add_census(arena, counts, selection, &counts->censuses.items[i], preparation, complaint))
            return false;
    for (int year = selection.period.first - 1;
         pool_has_derived_stocks(&pool) && year <= selection.period.last; year++)
        if (counts->rule == EXPOSURE_TWO_STOCKS &&
            !add_year_end(arena, counts, selection, year, preparation, complaint))
            return false;
    return true;
}
