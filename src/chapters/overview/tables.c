/* The overview's tables: the areas, the periods, and what is withheld. */
#include "base/text.h"
#include "chapters/overview/overview.h"
#include "methods/setting.h"

enum { BLOCK_ROWS = 5 };

/* Three columns: e and its bounds. Returns the first. */
static size_t add_estimate_columns(const Writer *writer, Table *table, int age, size_t heading)
{
    const size_t first = table_column(table, (Column){.symbol = arena_printf(writer->arena, "$e̊_{%d}$", age),
                                                      .heading = heading,
                                                      .format = FORMAT_PLAIN(2)});
    const size_t interval = table_heading(table, WORDS(writer, "overview.interval"), heading);
    static const char *const bounds[] = {"overview.low", "overview.high"};
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        table_column(
            table,
            (Column){.head = WORDS(writer, bounds[i]), .heading = interval, .format = FORMAT_PLAIN(2)});
    return first;
}

static void put_estimate(Table *table, size_t column, Estimate estimate)
{
    table_number(table, column, estimate.e);
    table_number(table, column + 1, estimate.low);
    table_number(table, column + 2, estimate.high);
}

static Column name_column(const Writer *writer, const char *key, bool wraps)
{
    return (Column){.head = WORDS(writer, key), .align = ALIGN_LEFT, .stub = true, .wraps = wraps};
}

static void add_legend(const Writer *writer, const Survey *survey, Table *table)
{
    APPEND(writer->arena, table->remarks,
           WORDS(writer, "overview.legend", V_SETTING("confidence", survey->confidence)));
}

/* Each area's rank, or NAN. */
static const double *ranks_by_area(Arena *arena, const Survey *survey, size_t sex, size_t age)
{
    double *ranks = NEW(arena, double, survey->area_count);
    for (size_t area = 0; area < survey->area_count; area++)
        ranks[area] = NAN;
    const Ranking ranking = survey_ranking(arena, survey, survey->period_count - 1, sex, age);
    for (size_t i = 0; i < ranking.count; i++)
        ranks[ranking.items[i].area] = (double)ranking.items[i].rank;
    return ranks;
}

void write_area_table(Writer *writer, const Survey *survey, size_t age, int *tables)
{
    enum { RANK = 3, CHANGE };
    const size_t last = survey->period_count - 1;
    Table *table = write_table(
        writer, arena_printf(writer->arena, "areas-%d", survey->ages[age]), ++*tables,
        WORDS(writer, "overview.area_table", V_MARKUP("measure", survey_measure(writer, survey, age))));
    table->subtitle = survey_period_name(writer, survey, last);
    table_column(table, name_column(writer, "column.area", true));
    size_t first[SEX_COUNT];
    const double *ranks[SEX_COUNT];
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        const size_t heading = table_heading(table, WORDS(writer, sex_key(survey->sexes[sex])), 0);
        first[sex] = add_estimate_columns(writer, table, survey->ages[age], heading);
        table_column(
            table,
            (Column){.head = WORDS(writer, "overview.rank"), .heading = heading, .format = FORMAT_LABEL});
        if (last > 0)
            table_column(table,
                         (Column){.head = WORDS(writer, "overview.since",
                                                V_MARKUP("period", survey_period_name(writer, survey, 0))),
                                  .heading = heading,
                                  .format = FORMAT_SIGNED(2)});
        ranks[sex] = ranks_by_area(writer->arena, survey, sex, age);
    }
    for (size_t area = 0; area < survey->area_count; area++) {
        const bool is_total = area == 0 && survey->has_total;
        table_row(table, area % BLOCK_ROWS == survey->has_total ? ROW_BLOCK : 0);
        table_text(table, 0, survey_area_name(writer, survey, area))->emphasis =
            is_total ? EMPHASIS_BOLD : EMPHASIS_NONE;
        for (size_t sex = 0; sex < survey->sex_count; sex++) {
            put_estimate(table, first[sex], survey_entry(survey, area, last, sex)->at[age]);
            if (!is_total)
                table_number(table, first[sex] + RANK, ranks[sex][area]);
            if (last > 0)
                table_number(table, first[sex] + CHANGE, survey_change(survey, area, sex, age));
        }
    }
    add_legend(writer, survey, table);
}

void write_series_table(Writer *writer, const Survey *survey, int *tables)
{
    Table *table = write_table(writer, "periods", ++*tables, WORDS(writer, "overview.series_table"));
    table_column(table, name_column(writer, "column.period", false));
    size_t first[SEX_COUNT][SURVEY_AGES];
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        const size_t heading = table_heading(table, WORDS(writer, sex_key(survey->sexes[sex])), 0);
        for (size_t age = 0; age < survey->age_count; age++)
            first[sex][age] = add_estimate_columns(writer, table, survey->ages[age], heading);
    }
    for (size_t area = 0; area < survey->area_count; area++) {
        if (survey->area_count > 1) {
            table_row(table, ROW_BLOCK | ROW_HEADING);
            table_text(table, 0, survey_area_name(writer, survey, area));
        }
        for (size_t period = 0; period < survey->period_count; period++) {
            table_row(table, period > 0 && period % BLOCK_ROWS == 0 ? ROW_BLOCK : 0);
            table_text(table, 0, survey_period_name(writer, survey, period));
            for (size_t sex = 0; sex < survey->sex_count; sex++)
                for (size_t age = 0; age < survey->age_count; age++)
                    put_estimate(table, first[sex][age], survey_entry(survey, area, period, sex)->at[age]);
        }
    }
    add_legend(writer, survey, table);
}

/* The reasons of one area and period, each with its sex unless the whole of it is withheld; "" for none. */
static const char *reasons(const Writer *writer, const Survey *survey, size_t area, size_t period)
{
    const Population *population = survey_population(survey, area, period);
    if (population->withheld.key != NULL)
        return voice_note(&writer->voice, population->withheld);
    Texts lines = {0};
    for (size_t sex = 0; sex < survey->sex_count; sex++) {
        const Note why = survey_entry(survey, area, period, sex)->withheld;
        if (why.key != NULL)
            APPEND(writer->arena, lines,
                   WORDS(writer, "chiang.of_sex", V_WORDING("sex", sex_key(survey->sexes[sex])),
                         V_MARKUP("text", voice_note(&writer->voice, why))));
    }
    return lines.count > 0 ? text_join(writer->arena, lines, " ") : "";
}

static Table *write_withheld_table(Writer *writer, const Survey *survey, int *tables)
{
    write_heading(writer, WORDS(writer, "overview.withheld"));
    write_paragraph(writer,
                    WORDS(writer, survey->by_chiang ? "overview.withheld_text" : "overview.unranked_text"));
    Table *table = write_table(writer, "withheld", ++*tables, WORDS(writer, "overview.withheld_table"));
    table_column(table, name_column(writer, survey->area_count > 1 ? "column.area" : "column.period", true));
    table_column(table,
                 (Column){.head = WORDS(writer, "overview.reason"), .align = ALIGN_LEFT, .wraps = true});
    return table;
}

void write_withheld(Writer *writer, const Survey *survey, int *tables)
{
    Table *table = NULL;
    for (size_t area = 0; area < survey->area_count; area++)
        for (size_t period = 0; period < survey->period_count; period++) {
            const char *why = reasons(writer, survey, area, period);
            if (*why == '\0')
                continue;
            if (table == NULL)
                table = write_withheld_table(writer, survey, tables);
            table_row(table, ROW_BLOCK);
            table_text(table, 0,
                       survey->period_count == 1
                           ? survey_area_name(writer, survey, area)
                           : population_title(writer, survey_population(survey, area, period)));
            table_text(table, 1, why);
        }
    if (table != NULL)
        APPEND(writer->arena, writer->summary,
               WORDS(writer, "overview.withheld_summary", V_INT("withheld", table->rows.count),
                     V_NUMBER("count", (double)(survey->area_count * survey->period_count), 0)));
}
