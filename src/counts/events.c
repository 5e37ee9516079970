/* Looks up the births, deaths and moves of one area and year. */
#include "counts/model.h"

#include <math.h>

SliceKey scope_key(const Scope *scope, const Ledger *ledger, Range years)
{
    return (SliceKey){.area = ledger->areas[scope->area],
                      .sex = scope->sex,
                      .years = ledger->dataset->has_years ? years : (Range){0, 0}};
}

bool events_of_year(const Scope *scope, SourceKind kind, int year, Tally *tally)
{
    const Ledger *ledger = &scope->counts->ledgers[kind];
    if (ledger->dataset == NULL || ledger->areas[scope->area] < 0 || !ledger_gives(ledger, scope->sex))
        return false;
    const SliceKey key = scope_key(scope, ledger, (Range){year, year});
    const Range span = ledger_span(ledger, key, year);
    if (ledger->dataset->has_years ? span.first != year || span.last != year : kind < SOURCE_LATE_BIRTHS)
        return false;
    return tally_load(ledger, (TallyRequest){key, year, 0.5, true}, tally, scope->complaint);
}

double events_total(const Ledger *ledger, SliceKey key)
{
    Sex parts[2];
    const size_t count = ledger_sexes(ledger, key.sex, parts);
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        key.sex = parts[i];
        const Slice *slice = ledger_find(ledger, key);
        if (slice == NULL) {
            const Range span = ledger_span(ledger, key, key.years.first);
            if (!ledger->sparse || key.area < 0 || !ledger->has_sex[key.sex] || !range_equal(span, key.years))
                return NAN;
        }
        for (size_t k = 0; slice != NULL && k < slice->count; k++)
            if (slice->counts[k].age != AGE_UNKNOWN || !isnan(slice->counts[k].value))
                total += slice->counts[k].value;
    }
    return total;
}

double events_in_year(const Scope *scope, SourceKind kind, int year)
{
    const Ledger *ledger = &scope->counts->ledgers[kind];
    return ledger->dataset == NULL ? NAN
                                   : events_total(ledger, scope_key(scope, ledger, (Range){year, year}));
}
