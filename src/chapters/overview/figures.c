/* The overview's plots: the areas in rank order with their intervals, and the series over time. */
#include "chapters/overview/overview.h"
#include "methods/setting.h"

enum {
    MOST_NAMED = 40,    /* more areas than this do not fit down the side of a plot */
    NAMED_AT_ENDS = 15, /* of those, so many at each end are named */
    MOST_STACKED = 12,  /* with more names than this, each sex has a figure of its own */
    MOST_LINES = 5      /* more areas than this are shown by their range */
};

static Axis years_axis(const Writer *writer, const Survey *survey, size_t age)
{
    return (Axis){.title = WORDS(writer, "overview.axis", V_INT("age", survey->ages[age]))};
}

/* The estimates at the positions `first`, `first` + 1, ... */
static Series interval_series(Arena *arena, Ranking ranking, size_t first, Sex sex)
{
    double *x = NEW(arena, double, ranking.count), *y = NEW(arena, double, ranking.count),
           *low = NEW(arena, double, ranking.count), *high = NEW(arena, double, ranking.count);
    for (size_t i = 0; i < ranking.count; i++) {
        x[i] = (double)(first + i);
        y[i] = ranking.items[i].estimate.e;
        low[i] = ranking.items[i].estimate.low;
        high[i] = ranking.items[i].estimate.high;
    }
    return (Series){.kind = SERIES_INTERVALS,
                    .pen = sex,
                    .count = ranking.count,
                    .x = x,
                    .y = y,
                    .low = low,
                    .high = high};
}

static void add_ranked_plot(const Writer *writer, const Survey *survey, Figure *figure, size_t sex,
                            Ranking ranking, bool named)
{
    const Axis ranks = {
        .title = WORDS(writer, "overview.rank"), .whole = true, .most = (double)ranking.count + 1};
    Plot *plot = figure_plot(figure, named ? (Axis){0} : ranks, years_axis(writer, survey, 0));
    plot->title = WORDS(writer, sex_key(survey->sexes[sex]));
    plot->horizontal = named;
    for (size_t i = 0; named && i < ranking.count; i++)
        APPEND(writer->arena, plot->categories,
               WORDS(writer, "overview.ranked_name", V_INT("rank", ranking.items[i].rank),
                     V_MARKUP("area", survey_area_name(writer, survey, ranking.items[i].area))));
    plot_add(figure, plot, interval_series(writer->arena, ranking, named ? 0 : 1, survey->sexes[sex]));

    const double total =
        survey->has_total ? survey_entry(survey, 0, survey->period_count - 1, sex)->at[0].e : NAN;
    if (isfinite(total))
        APPEND(writer->arena, plot->rules, total);
    figure->remark = WORDS(writer, isfinite(total) ? "overview.ranked_with_total" : "overview.ranked_remark",
                           V_SETTING("confidence", survey->confidence),
                           V_MARKUP("total", survey_area_name(writer, survey, 0)));
}

static Figure *write_ranked_figure(Writer *writer, const Survey *survey, const char *id, const char *key,
                                   int *figures)
{
    const char *title = WORDS(writer, key, V_MARKUP("measure", survey_measure(writer, survey, 0)),
                              V_INT("count", NAMED_AT_ENDS)),
               *period = survey_period_name(writer, survey, survey->period_count - 1);
    return write_figure(writer, id, ++*figures,
                        period != NULL ? arena_printf(writer->arena, "%s, %s", title, period) : title);
}

static Ranking both_ends(Arena *arena, Ranking ranking)
{
    Ranking ends = {0};
    for (size_t i = 0; i < ranking.count; i++)
        if (i < NAMED_AT_ENDS || i + NAMED_AT_ENDS >= ranking.count)
            APPEND(arena, ends, ranking.items[i]);
    return ends;
}

void write_ranked_figures(Writer *writer, const Survey *survey, int *figures)
{
    Ranking rankings[SEX_COUNT];
    size_t most = 0;
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        rankings[sex] = survey_ranking(writer->arena, survey, survey->period_count - 1, sex, 0);
        most = rankings[sex].count > most ? rankings[sex].count : most;
    }
    if (most > 0 && (most <= MOST_STACKED || most > MOST_NAMED)) {
        Figure *figure = write_ranked_figure(writer, survey, "ranked", "overview.ranked_figure", figures);
        for (size_t sex = 0; sex < survey->sex_count; sex++)
            if (rankings[sex].count > 0)
                add_ranked_plot(writer, survey, figure, sex, rankings[sex], most <= MOST_STACKED);
    }
    for (size_t sex = 0; most > MOST_STACKED && sex < survey->sex_count; sex++) {
        if (rankings[sex].count == 0)
            continue;
        const bool whole = rankings[sex].count <= MOST_NAMED;
        const char *id = arena_printf(writer->arena, "ranked-%s", sex_id(survey->sexes[sex]));
        Figure *figure = write_ranked_figure(
            writer, survey, id, whole ? "overview.ranked_figure" : "overview.ends_figure", figures);
        add_ranked_plot(writer, survey, figure, sex,
                        whole ? rankings[sex] : both_ends(writer->arena, rankings[sex]), true);
    }
}

/* A line over the middle years of the periods; the caller fills `*values`. */
static Series time_series(Arena *arena, const Survey *survey, const char *name, size_t pen, double **values)
{
    double *years = NEW(arena, double, survey->period_count);
    for (size_t period = 0; period < survey->period_count; period++) {
        const Range range = survey_population(survey, 0, period)->period;
        years[period] = (range.first + range.last) / 2.0;
    }
    *values = NEW(arena, double, survey->period_count);
    return (Series){.name = name, .pen = pen, .count = survey->period_count, .x = years, .y = *values};
}

/* One area's line, with its intervals if it is the only area. */
static void add_area_line(const Writer *writer, const Survey *survey, const Figure *figure, size_t area,
                          size_t sex, size_t age)
{
    const bool alone = survey->area_count == 1;
    double *e, *low = NEW(writer->arena, double, survey->period_count),
               *high = NEW(writer->arena, double, survey->period_count);
    Series series = time_series(writer->arena, survey,
                                alone ? WORDS(writer, sex_key(survey->sexes[sex]))
                                      : survey_area_name(writer, survey, area),
                                alone ? survey->sexes[sex] : area, &e);
    for (size_t period = 0; period < survey->period_count; period++) {
        const Estimate estimate = survey_entry(survey, area, period, sex)->at[age];
        e[period] = isfinite(estimate.low) ? estimate.e : NAN;
        low[period] = estimate.low;
        high[period] = estimate.high;
    }
    Plot *plot = figure->plots.items[figure->plots.count - 1];
    plot_add(figure, plot, series);
    if (alone) {
        series.name = NULL;
        series.kind = SERIES_INTERVALS;
        series.low = low;
        series.high = high;
        plot_add(figure, plot, series);
    }
}

/* The highest and the lowest area of each period, and the median where there is no total. */
static void add_range_lines(const Writer *writer, const Survey *survey, const Figure *figure, size_t sex,
                            size_t age)
{
    Plot *plot = figure->plots.items[figure->plots.count - 1];
    double *highest, *median, *lowest;
    const Series middle = time_series(writer->arena, survey, WORDS(writer, "overview.median"), 0, &median);
    plot_add(figure, plot,
             time_series(writer->arena, survey, WORDS(writer, "overview.highest"), 1, &highest));
    if (survey->has_total)
        add_area_line(writer, survey, figure, 0, sex, age);
    else
        plot_add(figure, plot, middle);
    plot_add(figure, plot, time_series(writer->arena, survey, WORDS(writer, "overview.lowest"), 2, &lowest));
    for (size_t period = 0; period < survey->period_count; period++) {
        const Ranking ranking = survey_ranking(writer->arena, survey, period, sex, age);
        const size_t count = ranking.count;
        highest[period] = median[period] = lowest[period] = NAN;
        if (count == 0)
            continue;
        highest[period] = ranking.items[0].estimate.e;
        median[period] =
            (ranking.items[(count - 1) / 2].estimate.e + ranking.items[count / 2].estimate.e) / 2;
        lowest[period] = ranking.items[count - 1].estimate.e;
    }
}

static bool has_any_interval(const Survey *survey, size_t age)
{
    for (size_t i = 0; i < survey->area_count * survey->period_count * survey->sex_count; i++)
        if (isfinite(survey->entries[i].at[age].low))
            return true;
    return false;
}

void write_series_figure(Writer *writer, const Survey *survey, size_t age, int *figures)
{
    if (!has_any_interval(survey, age))
        return;
    Figure *figure = write_figure(
        writer, arena_printf(writer->arena, "series-%d", survey->ages[age]), ++*figures,
        WORDS(writer, "overview.series_figure", V_MARKUP("measure", survey_measure(writer, survey, age))));
    const Range first = survey_population(survey, 0, 0)->period;
    const Axis time = {.title =
                           WORDS(writer, first.first == first.last ? "column.year" : "overview.middle_year"),
                       .whole = true};
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        if (survey->area_count > 1)
            figure_plot(figure, time, years_axis(writer, survey, age))->title =
                WORDS(writer, sex_key(survey->sexes[sex]));
        else if (sex == 0)
            figure_plot(figure, time, years_axis(writer, survey, age));
        if (survey->area_count > MOST_LINES)
            add_range_lines(writer, survey, figure, sex, age);
        for (size_t area = 0; survey->area_count <= MOST_LINES && area < survey->area_count; area++)
            add_area_line(writer, survey, figure, area, sex, age);
    }
}
