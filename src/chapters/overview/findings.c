/* The overview's sentences: where people live longest, how sure that is, and what changed over time. */
#include "chapters/common/chosen_table.h"
#include "chapters/overview/overview.h"

static void announce(Writer *writer, const char *sentence)
{
    write_item(writer, sentence);
    APPEND(writer->arena, writer->summary, sentence);
}

/* "the expectation of life at birth for men", to be set within a sentence. */
static Value subject(const Writer *writer, const Survey *survey, size_t sex)
{
    return V_MARKUP(
        "subject",
        WORDS(writer, survey->ages[0] == 0 ? "overview.subject_at_birth" : "overview.subject_at_age",
              V_INT("age", survey->ages[0]), V_WORDING("for_sex", for_sex_key(survey->sexes[sex]))));
}

static const char *range_of_areas(const Writer *writer, const Survey *survey, size_t sex, Ranking ranking)
{
    const Ranked top = ranking.items[0], bottom = ranking.items[ranking.count - 1];
    const char *period = survey_period_name(writer, survey, survey->period_count - 1);
    const char *range =
        WORDS(writer, period != NULL ? "overview.range_in_period" : "overview.range",
              subject(writer, survey, sex), V_MARKUP("period", period),
              V_NUMBER("lowest", bottom.estimate.e, 2), V_NUMBER("highest", top.estimate.e, 2),
              V_MARKUP("bottom", survey_area_name(writer, survey, bottom.area)),
              V_MARKUP("top", survey_area_name(writer, survey, top.area)));
    if (top.estimate.low > bottom.estimate.high)
        return range;
    return arena_printf(writer->arena, "%s %s", range, WORDS(writer, "overview.intervals_overlap"));
}

static void write_against_total(Writer *writer, const Survey *survey, size_t sex, Ranking ranking)
{
    const double total = survey_entry(survey, 0, survey->period_count - 1, sex)->at[0].e;
    size_t above = 0, below = 0;
    for (size_t i = 0; i < ranking.count; i++) {
        above += ranking.items[i].estimate.low > total;
        below += ranking.items[i].estimate.high < total;
    }
    if (isfinite(total))
        write_item(writer,
                   WORDS(writer, above + below > 0 ? "overview.against_total" : "overview.like_total",
                         V_WORDING("for_sex", for_sex_key(survey->sexes[sex])),
                         V_MARKUP("total", survey_area_name(writer, survey, 0)), V_NUMBER("e", total, 2),
                         V_INT("count", ranking.count), V_INT("above", above), V_INT("below", below)));
}

void write_area_findings(Writer *writer, const Survey *survey)
{
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        const Ranking ranking = survey_ranking(writer->arena, survey, survey->period_count - 1, sex, 0);
        if (ranking.count < 2)
            continue;
        announce(writer, range_of_areas(writer, survey, sex, ranking));
        if (survey->has_total)
            write_against_total(writer, survey, sex, ranking);
    }
}

static void write_change_of_total(Writer *writer, const Survey *survey, size_t sex, Value from, Value to)
{
    const double change = survey_change(survey, 0, sex, 0);
    if (isnan(change))
        return;
    const Estimate first = survey_entry(survey, 0, 0, sex)->at[0],
                   last = survey_entry(survey, 0, survey->period_count - 1, sex)->at[0];
    const char *key = fabs(change) < 0.005 ? "overview.stayed"
                      : change > 0         ? "overview.rose"
                                           : "overview.fell";
    const char *sentence =
        WORDS(writer, key, subject(writer, survey, sex), from, to, V_NUMBER("first", first.e, 2),
              V_NUMBER("last", last.e, 2), V_NUMBER("change", fabs(change), 2));
    if (survey->area_count > 1)
        sentence = WORDS(writer, "overview.of_area", V_MARKUP("area", survey_area_name(writer, survey, 0)),
                         V_MARKUP("text", sentence));
    if (fabs(change) >= 0.005 && first.low <= last.high && last.low <= first.high)
        sentence =
            arena_printf(writer->arena, "%s %s", sentence, WORDS(writer, "overview.intervals_overlap"));
    announce(writer, sentence);
}

static void write_changes_of_areas(Writer *writer, const Survey *survey, size_t sex, Value from, Value to)
{
    size_t least_area = 0, most_area = 0;
    double least = INFINITY, most = -INFINITY;
    for (size_t area = survey->has_total; area < survey->area_count; area++) {
        const double change = survey_change(survey, area, sex, 0);
        if (change < least) {
            least = change;
            least_area = area;
        }
        if (change >= most) {
            most = change;
            most_area = area;
        }
    }
    if (least_area == most_area)
        return;
    const char *sentence = WORDS(writer, "overview.changes", subject(writer, survey, sex), from, to,
                                 V_MARKUP("least", voice_number(&writer->voice, least, FORMAT_SIGNED(2))),
                                 V_MARKUP("most", voice_number(&writer->voice, most, FORMAT_SIGNED(2))),
                                 V_MARKUP("bottom", survey_area_name(writer, survey, least_area)),
                                 V_MARKUP("top", survey_area_name(writer, survey, most_area)));
    (survey->has_total ? write_item : announce)(writer, sentence);
}

static bool periods_overlap(const Survey *survey)
{
    for (size_t period = 1; period < survey->period_count; period++)
        if (survey_population(survey, 0, period)->period.first <=
            survey_population(survey, 0, period - 1)->period.last)
            return true;
    return false;
}

void write_time_findings(Writer *writer, const Survey *survey)
{
    const Value from = V_MARKUP("from", survey_period_name(writer, survey, 0)),
                to = V_MARKUP("to", survey_period_name(writer, survey, survey->period_count - 1));
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        if (survey->has_total)
            write_change_of_total(writer, survey, sex, from, to);
        write_changes_of_areas(writer, survey, sex, from, to);
    }
    if (periods_overlap(survey))
        write_paragraph(writer, WORDS(writer, "overview.periods_overlap"));
}
