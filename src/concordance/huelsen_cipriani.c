/* Ranks from statistics, sums from classes, and percentages from sums. */
#include "concordance/huelsen_cipriani.h"

#include "base/text.h"

#include <math.h>

/* Expected deaths were rounded class by class, so their printed sum need not be exactly the sum of those. */
#define TOLERANCE_EXPECTED 1.0
#define TOLERANCE_PERCENT 0.06 /* half a unit, and what one death in a sum of 10 000 adds */

const char *const test_row_names[TEST_COUNT] = {"sign_20_79", "z_20_79", "chi2_20_79", "chi2_18_28"};
const char *const sequence_column_names[SEQUENCE_COUNT] = {"seq1", "seq2", "seq3", "seq4", "seq5"};
const char *const expecting_table_names[EXPECTING_TABLES] = {"1958/63", "1968/73"};
const char *const expected_column_names[EXPECTING_TABLES] = {"expected_1958_63", "expected_1968_73"};

void printed_statistics(Transcript *statistics, Sex sex, const KingOptions *options,
                        TestResults results[SEQUENCE_COUNT])
{
    for (size_t k = 0; k < SEQUENCE_COUNT; k++) {
        results[k] = (TestResults){.ages = options->graduation.test_ages,
                                   .young_ages = options->graduation.young_test_ages};
        for (GraduationTest test = 0; test < TEST_COUNT; test++)
            results[k].value[test] =
                transcript_need(statistics, sex, test_row_names[test], sequence_column_names[k])->printed;
    }
}

void check_ranks(const TestResults results[SEQUENCE_COUNT], const Transcript *ranks, Sex sex)
{
    const Ranking ranking = rank_sequences(results);
    for (size_t k = 0; k < SEQUENCE_COUNT; k++) {
        Versions sum = versions_of(0);
        for (GraduationTest test = 0; test < TEST_COUNT; test++) {
            Entry *rank = transcript_cell(ranks, sex, test_row_names[test], sequence_column_names[k]);
            entry_judge(rank, versions_of(ranking.rank[k][test]), 0, "rule.rank");
            for (Version v = 0; v < VERSION_COUNT; v++)
                sum.as[v] += rank->value.as[v];
        }
        entry_judge(transcript_cell(ranks, sex, RANK_SUM_ROW, sequence_column_names[k]), sum, 0, "rule.sum");
    }
}

Entry *cell_in_year(const Transcript *transcript, Sex sex, const char *name, const char *year,
                    const char *column)
{
    return transcript_cell(transcript, sex, arena_printf(transcript->arena, "%s %s", name, year), column);
}

/* A column that is empty in this year has no sum. */
static Versions check_sum(Transcript *deaths, Sex sex, const char *year, const char *column, double tolerance)
{
    const Texts classes = transcript_keys(deaths, 0);
    Entry *total = cell_in_year(deaths, sex, ALL_CLASSES, year, column);
    double sum = 0;
    if (tolerance > 0 && !entry_is_printed(total))
        return versions_of(NAN);
    for (size_t i = 0; i < classes.count; i++)
        if (!text_equal(classes.items[i], ALL_CLASSES))
            sum += transcript_need(deaths, sex, arena_printf(deaths->arena, "%s %s", classes.items[i], year),
                                   column)
                       ->printed;
    entry_judge(total, versions_of(sum), tolerance, "rule.sum");
    return total->value;
}

void check_deaths(Transcript *deaths, const Transcript *deviations, Sex sex)
{
    const Texts years = transcript_keys(deaths, 1);
    for (size_t y = 0; y < years.count; y++) {
        const Versions observed = check_sum(deaths, sex, years.items[y], "observed", 0);
        for (size_t t = 0; t < EXPECTING_TABLES; t++) {
            Versions percent =
                check_sum(deaths, sex, years.items[y], expected_column_names[t], TOLERANCE_EXPECTED);
            for (Version v = 0; v < VERSION_COUNT; v++)
                percent.as[v] = 100 * (percent.as[v] / observed.as[v] - 1);
            entry_judge(cell_in_year(deviations, sex, expecting_table_names[t], years.items[y], "percent"),
                        percent, TOLERANCE_PERCENT, "rule.percent");
        }
    }
}
