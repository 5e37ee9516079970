/* Turns the keys years, window, areas, sum and sexes into a list of populations. */
#include "study/populations.h"

#include "base/text.h"
#include "config/names.h"

typedef LIST(Population) Areas;

static bool add_period(Arena *arena, const Study *study, Ranges *periods, Range period, Error *error)
{
    for (size_t i = 0; i < periods->count; i++)
        if (range_equal(periods->items[i], period))
            return FAIL(error, config_place(study->config, "report", "years"),
                        "the period %d-%d comes twice; name it once", period.first, period.last);
    APPEND(arena, *periods, period);
    return true;
}

static bool list_periods(Arena *arena, const Study *study, Ranges *periods, Error *error)
{
    const Settings *settings = &study->settings;
    const Counts *counts = study->inputs.counts;
    Range common = counts != NULL ? counts_years(counts) : (Range){0, 0};
    const Ranges spans = settings->years.count > 0 ? settings->years : (Ranges){&common, 1, 1};
    const bool rolling = settings->window > 0;
    const Place place = config_place(study->config, "report", rolling ? "window" : "years");
    if (common.first == 0 && (spans.count > 1 || rolling))
        return FAIL(error, place,
                    "several periods are asked for, but the files have no years; add a "
                    "column 'year', or name one period");
    for (size_t i = 0; i < spans.count; i++) {
        const Range span = spans.items[i];
        const int length = rolling ? settings->window : span.last - span.first + 1;
        if (span.first + length - 1 > span.last)
            return FAIL(error, place,
                        "a window of %d years does not fit into %d-%d; shorten it, or widen 'years'", length,
                        span.first, span.last);
        for (int first = span.first; first + length - 1 <= span.last; first += settings->step)
            if (!add_period(arena, study, periods, (Range){first, first + length - 1}, error))
                return false;
    }
    return true;
}

static bool list_areas(Arena *arena, const Study *study, Areas *areas, Error *error)
{
    const Settings *settings = &study->settings;
    const Counts *counts = study->inputs.counts;
    const Texts names = counts != NULL ? counts_areas(counts) : (Texts){0};
    if (names.count == 0 || names.items[0][0] == '\0') {
        const char *key = settings->sum != NULL ? "sum" : "areas";
        if (config_has(study->config, "report", key))
            return FAIL(error, config_place(study->config, "report", key),
                        "'%s' is set, but the files have no areas; remove it, or add a column 'area'", key);
        APPEND(arena, *areas, (Population){.area_name = "", .is_total = true});
        return true;
    }
    const bool *picked = names_pick(arena, settings->areas, names, "area",
                                    config_place(study->config, "report", "areas"), error);
    if (picked == NULL)
        return false;
    const bool all = settings->areas.count == 0;
    const size_t total = counts_total_area(counts);
    if (settings->sum != NULL && texts_find(names, settings->sum) < names.count)
        return FAIL(error, config_place(study->config, "report", "sum"),
                    "the files already have an area '%.200s'; give the sum another name, or remove 'sum'",
                    settings->sum);
    if (settings->sum != NULL)
        APPEND(arena, *areas, (Population){.area = AREA_SUM, .area_name = settings->sum});
    if (total < names.count && (all || picked[total]))
        APPEND(arena, *areas, (Population){.area = total, .area_name = names.items[total]});
    const bool has_total = areas->count > 0;
    for (size_t i = 0; i < names.count; i++)
        if (i != total && (all || picked[i]))
            APPEND(arena, *areas, (Population){.area = i, .area_name = names.items[i]});
    if (has_total || areas->count == 1)
        areas->items[0].is_total = true;
    return true;
}

static bool pick_sexes(Arena *arena, const Study *study, bool wanted[SEX_COUNT], Error *error)
{
    const Counts *counts = study->inputs.counts;
    Texts ids = {0};
    bool there[SEX_COUNT];
    for (Sex sex = SEX_MALE; sex < SEX_COUNT; sex++) {
        APPEND(arena, ids, sex_id(sex));
        there[sex] = counts != NULL ? counts_has_sex(counts, sex) : study->given[sex] != NULL;
    }
    const bool both = there[SEX_MALE] && there[SEX_FEMALE];
    there[SEX_TOTAL] = there[SEX_TOTAL] || (both && counts != NULL);
    const Texts names = study->settings.sexes;
    const Place place = config_place(study->config, "report", "sexes");
    const bool *picked = names_pick(arena, names, ids, "sex", place, error);
    if (picked == NULL)
        return false;
    for (Sex sex = SEX_MALE; sex < SEX_COUNT; sex++) {
        if (picked[sex] && !there[sex] && !names_take_all(names))
            return FAIL(error, place, "the files have nothing for '%s'; remove it from 'sexes'", sex_id(sex));
        wanted[sex] = there[sex] && (names.count > 0 ? picked[sex] : sex != SEX_TOTAL || !both);
    }
    return true;
}

static const char *period_name(Arena *arena, Range period)
{
    if (period.first == 0)
        return "";
    return period.first == period.last ? arena_printf(arena, "%d", period.first)
                                       : arena_printf(arena, "%d-%d", period.first, period.last);
}

bool populations_list(Arena *arena, Study *study, bool wanted[SEX_COUNT], Error *error)
{
    Ranges periods = {0};
    Areas areas = {0};
    if (!list_periods(arena, study, &periods, error) || !list_areas(arena, study, &areas, error) ||
        !pick_sexes(arena, study, wanted, error))
        return false;
    study->area_count = areas.count;
    study->period_count = periods.count;
    study->population_count = areas.count * periods.count;
    if (study->population_count > MAX_POPULATIONS)
        return FAIL(error, config_place(study->config, "report", "years"),
                    "%zu areas in %zu periods exceed the limit of %d populations; split the study",
                    areas.count, periods.count, MAX_POPULATIONS);
    study->populations = NEW(arena, Population, study->population_count);
    for (size_t p = 0; p < periods.count; p++) {
        const char *name = period_name(arena, periods.items[p]);
        for (size_t a = 0; a < areas.count; a++) {
            Population *population = &study->populations[a * periods.count + p];
            *population = areas.items[a];
            population->period = periods.items[p];
            population->period_name = name;
            population->quoted = study->quoted;
        }
    }
    return true;
}
