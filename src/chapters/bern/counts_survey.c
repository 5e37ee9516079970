/* Übersicht 1: population, yearly deaths and q by the older method. */
#include "chapters/bern/surveys.h"

#include <math.h>

static Range class_ages(const Observation *observation, size_t i)
{
    const int width = observation_width(observation, i);
    return (Range){observation->age[i], width > 0 ? observation->age[i] + width - 1 : observation->last_age};
}

static const char *class_label(const Writer *writer, Range ages)
{
    if (ages.last == 0)
        return WORDS(writer, "bern.under_one");
    if (ages.last == RANGE_OPEN)
        return WORDS(writer, "bern.and_over", V_INT("age", ages.first));
    return voice_range(&writer->voice, ages);
}

/* Where the sexes' classes differ, a row is named after the narrowest. */
static void add_rows(const Writer *writer, BernLayout *layout, const Observation *sexes, size_t count,
                     Range *row_ages)
{
    for (size_t slot = 0; slot < BERN_SLOTS; slot++) {
        bool found = false;
        for (size_t s = 0; s < count; s++)
            for (size_t i = 0; i < sexes[s].count; i++) {
                const Range ages = class_ages(&sexes[s], i);
                if (bern_slot(ages.first) != slot)
                    continue;
                if (!found || ages.last < row_ages[slot].last)
                    row_ages[slot] = ages;
                found = true;
                layout->row[sexes[s].sex][slot] = layout->table->rows.count;
            }
        if (found) {
            table_row(layout->table, 0);
            table_text(layout->table, 0, class_label(writer, row_ages[slot]));
        }
    }
    layout->total_row = table_row(layout->table, ROW_TOTAL);
    table_text(layout->table, 0, WORDS(writer, "bern.all_ages"));
}

static void put_counts(Table *table, size_t row, size_t first, double population, double deaths,
                       const char *sum)
{
    bern_put(table, row, first + COUNTS_POPULATION, population, sum);
    bern_put(table, row, first + COUNTS_DEATHS, deaths, sum);
    const double q = deaths / (population + deaths / 2);
    bern_put(table, row, first + COUNTS_Q, q > 1 ? 1 : q, "MIN(1,[+0,-1]/([+0,-2]+[+0,-1]/2))");
}

BernLayout write_counts_survey(Writer *writer, const char *place, const Observation *sexes, size_t count)
{
    Table *table = write_table(writer, "counts", 1, WORDS(writer, "bern.counts_title"));
    table->subtitle = place;
    BernLayout layout = {.table = table};
    table_column(
        table, (Column){.head = WORDS(writer, "bern.completed_years"), .stub = true, .align = ALIGN_CENTRE});
    const Column columns[] = {{.head = "column.population", .symbol = "$b$", .format = FORMAT_PLAIN(0)},
                              {.head = "bern.yearly_deaths", .symbol = "$m$", .format = FORMAT_PLAIN(2)},
                              {.head = "column.q", .symbol = "$q$", .format = FORMAT_PROBABILITY(5)}};
    for (size_t s = 0; s < count; s++)
        bern_add_columns(writer, &layout, sexes[s].sex, columns, COUNT_OF(columns));
    Range row_ages[BERN_SLOTS] = {{0}};
    add_rows(writer, &layout, sexes, count, row_ages);

    for (const Observation *sex = sexes; sex < sexes + count; sex++) {
        const size_t first = layout.column[sex->sex];
        double population = 0, deaths = 0;
        for (size_t i = 0; i < sex->count; i++) {
            const Range ages = class_ages(sex, i);
            const size_t slot = bern_slot(ages.first), row = layout.row[sex->sex][slot];
            put_counts(table, row, first, sex->population[i] / sex->years, sex->deaths[i] / sex->years, NULL);
            population += sex->population[i] / sex->years;
            deaths += sex->deaths[i] / sex->years;
            if (!range_equal(ages, row_ages[slot]))
                table_cell(table, row, first)->footnote = table_footnote(
                    table, WORDS(writer, "chapter.other_class", V_WORDING("sex", sex_key(sex->sex)),
                                 V_RANGE("ages", ages.first, ages.last)));
        }
        put_counts(table, layout.total_row, first, population, deaths, "SUM([0,+0]:[-1,+0])");
    }
    return layout;
}
