/* The balance of each census, the yearly stocks, and the account of deaths and person-years. */
#include "chapters/preparation/tables.h"

#include <stddef.h>

static Table *start_table(Writer *writer, const Preparations *preparations, const char *id, int number,
                          const char *title_key)
{
    Table *table = write_table(writer, id, number, WORDS(writer, title_key));
    table->subtitle = population_subtitle(writer, preparations->population);
    return table;
}

static size_t count_column(const Writer *writer, Table *table, const char *key, bool is_signed)
{
    return table_column(table, (Column){.head = WORDS(writer, key),
                                        .format = is_signed ? FORMAT_SIGNED(0) : FORMAT_PLAIN(0)});
}

static void add_sex_heading(const Writer *writer, Table *table, const Population *population, size_t position)
{
    table_row(table, ROW_BLOCK | ROW_HEADING);
    table_text(table, 0, WORDS(writer, sex_key(population->sexes[position].sex)));
}

void write_census_table(Writer *writer, const Preparations *preparations, int number)
{
    Table *table = start_table(writer, preparations, "censuses", number, "preparation.census_title");
    table_column(
        table, (Column){.head = WORDS(writer, "preparation.census_day"), .align = ALIGN_LEFT, .stub = true});
    const size_t counted = count_column(writer, table, "preparation.counted", false);
    const size_t births = count_column(writer, table, "preparation.births", false);
    const size_t deaths = count_column(writer, table, "column.deaths", false);
    const size_t migration = count_column(writer, table, "preparation.migration", true);
    const size_t year_end = count_column(writer, table, "preparation.year_end", false);
    const size_t rest = table_heading(table, WORDS(writer, "preparation.rest_of_year"), 0);
    for (size_t column = births; column <= migration; column++)
        table->columns.items[column].heading = rest;
    for (size_t s = 0; s < preparations->population->sex_count; s++) {
        add_sex_heading(writer, table, preparations->population, s);
        for (size_t i = 0; i < preparations->sexes[s].censuses.count; i++) {
            const CensusBalance *census = &preparations->sexes[s].censuses.items[i];
            table_row(table, 0);
            table_text(table, 0,
                       WORDS(writer,
                             census->date.day == 1 ? "preparation.first_of_month" : "preparation.date",
                             V_INT("day", census->date.day),
                             V_WORDING("month", arena_printf(writer->arena, "month.%d", census->date.month)),
                             V_INT("year", census->date.year)));
            table_number(table, counted, census->counted);
            table_number(table, births, census->births);
            table_number(table, deaths, census->deaths);
            table_number(table, migration, census->migration);
            const double balance = census->counted + census->births - census->deaths + census->migration;
            if (fabs(balance - census->year_end) <= 1e-12 * balance)
                table_formula(table, year_end, balance, "[+0,-4]+[+0,-3]-[+0,-2]+[+0,-1]");
            else
                table_number(table, year_end, census->year_end)->footnote =
                    table_footnote(table, WORDS(writer, "counts.negative_cohort"));
        }
    }
    APPEND(writer->arena, table->remarks, WORDS(writer, "preparation.census_remark"));
}

void write_stocks_table(Writer *writer, const Preparations *preparations, int number)
{
    static const char *const origins[ORIGIN_COUNT] = {
        "origin.counted",      "origin.other_day",   "origin.to_year_end",   "origin.by_cohort",
        "origin.interpolated", "origin.rolled_back", "origin.rolled_forward"};
    Table *table = start_table(writer, preparations, "stocks", number, "preparation.stocks_title");
    table_column(table, (Column){.head = WORDS(writer, "column.year"), .format = FORMAT_LABEL, .stub = true});
    const size_t births = count_column(writer, table, "preparation.births", false);
    const size_t deaths = count_column(writer, table, "column.deaths", false);
    const size_t migration = count_column(writer, table, "preparation.migration", true);
    const size_t stock = count_column(writer, table, "preparation.year_end", false);
    const size_t origin =
        table_column(table, (Column){.head = WORDS(writer, "preparation.origin"), .align = ALIGN_LEFT});
    for (size_t s = 0; s < preparations->population->sex_count; s++) {
        add_sex_heading(writer, table, preparations->population, s);
        double before = NAN;
        for (size_t i = 0; i < preparations->sexes[s].year_ends.count; i++) {
            const YearEnd *end = &preparations->sexes[s].year_ends.items[i];
            const double total = profile_total(&end->ages, 0);
            table_row(table, 0);
            table_number(table, 0, end->year);
            table_number(table, stock, total);
            table_text(table, origin, WORDS(writer, origins[end->origin]));
            if (i > 0) {
                table_number(table, births, end->births);
                table_number(table, deaths, end->deaths);
                const double rest = total - before - end->births + end->deaths;
                if (isfinite(rest))
                    table_formula(table, migration, rest, "[+0,+1]-[-1,+1]-[+0,-2]+[+0,-1]");
                else
                    table_number(table, migration, NAN);
            }
            before = total;
        }
    }
    APPEND(writer->arena, table->remarks, WORDS(writer, "preparation.stocks_remark"));
}

static double part_of(const Preparation *preparation, size_t column, size_t offset)
{
    const Account *account = column == 0 ? &preparation->deaths : &preparation->exposure;
    return *(const double *)((const char *)account + offset);
}

void write_account_table(Writer *writer, const Preparations *preparations, int number)
{
    static const struct {
        const char *key;
        size_t offset;
        double sign;
    } rows[] = {{"preparation.read", offsetof(Account, read), 1},
                {"preparation.unknown", offsetof(Account, unknown), 1},
                {"preparation.moved", offsetof(Account, moved), 1},
                {"preparation.halved", offsetof(Account, halved), -1},
                {"preparation.left_out", offsetof(Account, left_out), -1},
                {"preparation.used", offsetof(Account, used), 1}};
    const Population *population = preparations->population;
    const size_t columns = 2 * population->sex_count;
    Table *table = start_table(writer, preparations, "account", number, "preparation.account_title");
    table_column(table, (Column){.head = WORDS(writer, "preparation.step"),
                                 .align = ALIGN_LEFT,
                                 .stub = true,
                                 .wraps = true});
    for (size_t s = 0; s < population->sex_count; s++) {
        const size_t heading = table_heading(table, WORDS(writer, sex_key(population->sexes[s].sex)), 0);
        table_column(table, (Column){.head = WORDS(writer, "column.deaths"), .heading = heading});
        table_column(table, (Column){.head = WORDS(writer, "column.exposure"), .heading = heading});
    }
    for (size_t r = 0; r < COUNT_OF(rows); r++) {
        const bool last = r + 1 == COUNT_OF(rows);
        double values[2 * SEX_COUNT];
        bool any = r == 0 || last;
        for (size_t c = 0; c < columns; c++) {
            values[c] = part_of(&preparations->sexes[c / 2], c % 2, rows[r].offset);
            /* A difference of two equal sums leaves a trace of rounding. */
            values[c] = values[c] > 1e-3 ? rows[r].sign * values[c] : NAN;
            any = any || !isnan(values[c]);
        }
        if (!any)
            continue;
        table_row(table, last ? ROW_TOTAL : 0);
        table_text(table, 0, WORDS(writer, rows[r].key));
        for (size_t c = 0; c < columns; c++)
            table_number(table, 1 + c, values[c]);
    }
}
