/* Removes the dimensions that a life table does not have, such as nationality: each by its total, or by
 * summing. */
#include "read/tally/facts.h"

#include <math.h>

typedef struct {
    bool took_total, summed;
    const Fact *exceeded; /* a total that its parts do not make up */
} Outcome;

static Outcome fold(Facts *facts, size_t key)
{
    Outcome outcome = {0};
    facts_group(facts, 1U << key);
    for (size_t first = 0, end; first < facts->list.count; first = end) {
        end = facts_group_end(facts, first, 1U << key);
        Fact *kept = &facts->list.items[first];
        const bool is_total = kept->key[key] == 0,
                   has_total = is_total && (!isnan(kept->value) || end == first + 1);
        double sum = 0;
        for (size_t i = first + is_total; i < end; i++) {
            sum += facts->list.items[i].value;
            facts->list.items[i].dropped = i > first;
        }
        if (has_total && end > first + 2 && fabs(sum - kept->value) > 0.5 * (double)(end - first) &&
            outcome.exceeded == NULL)
            outcome.exceeded = arena_copy(facts->reading->scratch, kept, 1, sizeof *kept);
        outcome.took_total |= has_total && end > first + 1;
        outcome.summed |= !has_total && end > first + 1;
        kept->value = has_total ? kept->value : sum;
        kept->key[key] = 0;
    }
    facts_remove_dropped(facts);
    facts->has[key] = false;
    return outcome;
}

static void report(Facts *facts, size_t key, const char *heading, Outcome outcome)
{
    const Reading *reading = facts->reading;
    Texts names = facts->names[key];
    names = (Texts){names.items + 1, names.count - 1, names.count - 1};
    const Value labels = V_TEXT("labels", some_of(reading->scratch, names));
    if (outcome.took_total) {
        reading_describe(reading, "%s: its total is used", heading);
        READ_NOTE(reading, "read.total_used", labels);
    }
    if (outcome.summed) {
        reading_describe(reading, "%s: summed", heading);
        reading_note(reading, (Place){0},
                     note_make(reading->scratch, key == ROLE_CAUSE,
                               key == ROLE_CAUSE ? "read.causes_summed" : "read.summed", labels, (Value){0}));
    }
    if (!outcome.took_total && !outcome.summed && names.count == 1)
        READ_NOTE(reading, "read.only_category", labels);
    if (outcome.exceeded != NULL && key != ROLE_CAUSE && !facts->thinned[key] &&
        reading->options->totals != TOTALS_IGNORE)
        READ_WARN(reading, fact_place(facts, outcome.exceeded), "read.parts_differ", labels,
                  V_INT("line", outcome.exceeded->line));
}

bool facts_fold_further(Facts *facts)
{
    const ReadPurpose purpose = facts->reading->purpose;
    for (size_t key = ROLE_AREA; key < KEY_COUNT; key++)
        if (facts->has[key] && key != ROLE_COHORT && !facts->reading->is_life_table &&
            !facts->reading->dataset->tallied)
            facts_find_total(facts, key);
    for (size_t key = ROLE_KEYS; key < KEY_COUNT; key++)
        if (facts->has[key])
            report(facts, key, facts->further[key - ROLE_KEYS], fold(facts, key));
    if (facts->has[ROLE_CAUSE] && !purpose.by_cause && !facts->reading->is_life_table)
        report(facts, ROLE_CAUSE, "cause", fold(facts, ROLE_CAUSE));
    if (facts->has[ROLE_AGE] && purpose.wanted == HOLDS_BIRTHS) { /* the mother's */
        facts_settle_age_labels(facts);
        if (!facts_drop_age_subtotals(facts))
            return false;
        fold(facts, ROLE_AGE);
        reading_describe(facts->reading, "age: births of all the mothers' ages together");
    }
    return true;
}
