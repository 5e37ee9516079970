/* The report's first page: the key figures of its leading population, in a table and in plain words. */
#include "base/text.h"
#include "chapters/book/matter.h"
#include "chapters/common/life_table_view.h"
#include "chapters/common/recommendation.h"

#include <math.h>

enum { PENSION_AGE = 65 };

typedef double Measure(const LifeTable *table);

static double first_expectation(const LifeTable *table)
{
    return table->e[0];
}

static double pension_expectation(const LifeTable *table)
{
    return table->age[0] < PENSION_AGE ? life_table_e(table, PENSION_AGE) : NAN;
}

static double percent_to_pension(const LifeTable *table)
{
    return table->age[0] < PENSION_AGE ? 100 * life_table_l(table, PENSION_AGE) / table->l[0] : NAN;
}

static double infant_deaths_per_thousand(const LifeTable *table)
{
    return table->age[0] == 0 && life_table_width(table, 0) == 1 ? 1000 * table->q[0] : NAN;
}

/* The age by which half have died, with deaths spread evenly over their row. */
static double median_age(const LifeTable *table)
{
    const double half = table->l[0] / 2;
    for (size_t i = 0; i + 1 < table->count; i++)
        if (table->l[i + 1] <= half)
            return table->age[i] + life_table_width(table, i) * (table->l[i] - half) / table->d[i];
    return NAN;
}

/* "56.8 years for men and 60.7 years for women", from the wordings PHRASE_male and its like; or NULL. */
static const char *by_sex(const Writer *writer, TablesBySex tables, Measure *measure, const char *phrase,
                          int decimals)
{
    Texts items = {0};
    for (size_t s = 0; s < tables.count; s++) {
        const double value = measure(tables.table[s]);
        const char *key = arena_printf(writer->arena, "%s_%s", phrase, sex_id(tables.sex[s]));
        if (isfinite(value))
            APPEND(writer->arena, items, WORDS(writer, key, V_NUMBER("value", value, decimals)));
    }
    return items.count > 0 ? voice_list(&writer->voice, items) : NULL;
}

static void add_sentence(const Writer *writer, Texts *sentences, const char *key, const char *values, int age)
{
    if (values != NULL)
        APPEND(writer->arena, *sentences, WORDS(writer, key, V_MARKUP("values", values), V_INT("age", age)));
}

static void add_gap(const Writer *writer, Texts *sentences, TablesBySex tables)
{
    if (tables.count < 2 || tables.sex[0] != SEX_MALE || tables.sex[1] != SEX_FEMALE)
        return;
    /* From the figures as the sentence before gives them, so that the reader's own subtraction agrees. */
    const double gap = (round(10 * tables.table[1]->e[0]) - round(10 * tables.table[0]->e[0])) / 10;
    if (isfinite(gap) && gap != 0)
        APPEND(writer->arena, *sentences,
               WORDS(writer, gap > 0 ? "summary.women_longer" : "summary.men_longer",
                     V_NUMBER("years", fabs(gap), 1)));
}

static void write_sentences(Writer *writer, const Population *population, TablesBySex tables)
{
    Texts sentences = {0};
    const int first_age = tables.table[0]->age[0];
    const char *title = population_subtitle(writer, population);
    if (title != NULL)
        APPEND(writer->arena, sentences, WORDS(writer, "summary.population", V_MARKUP("population", title)));
    add_sentence(writer, &sentences, first_age == 0 ? "summary.at_birth" : "summary.at_age",
                 by_sex(writer, tables, first_expectation, "summary.years", 1), first_age);
    add_gap(writer, &sentences, tables);
    add_sentence(writer, &sentences, "summary.infants",
                 by_sex(writer, tables, infant_deaths_per_thousand, "summary.infants", 1), 0);
    add_sentence(writer, &sentences, "summary.reach",
                 by_sex(writer, tables, percent_to_pension, "summary.percent", 0), PENSION_AGE);
    add_sentence(writer, &sentences, "summary.at_age",
                 by_sex(writer, tables, pension_expectation, "summary.years", 1), PENSION_AGE);
    if (sentences.count > 0)
        write_paragraph(writer, text_join(writer->arena, sentences, " "));
}

/* Leaves out a row that has no value. */
static void add_row(Table *table, const char *label, const double *values, size_t count, int decimals)
{
    bool any = false;
    for (size_t s = 0; s < count; s++)
        any = any || isfinite(values[s]);
    if (!any)
        return;
    table_row(table, 0);
    table_text(table, 0, label);
    for (size_t s = 0; s < count; s++)
        table_number(table, s + 1, values[s])->format = FORMAT_PLAIN(decimals);
}

static void add_count_rows(const Writer *writer, Table *table, const Population *population,
                           TablesBySex tables)
{
    double deaths[SEX_COUNT] = {0}, people[SEX_COUNT] = {0};
    for (size_t s = 0; s < tables.count; s++) {
        const Observation *observation = &population_sex(population, tables.sex[s])->observation;
        if (observation->from_table)
            return;
        for (size_t i = 0; i < observation->count; i++) {
            deaths[s] += observation->deaths[i];
            people[s] += observation->population[i];
        }
    }
    add_row(table, WORDS(writer, "summary.row_deaths"), deaths, tables.count, 0);
    add_row(table, WORDS(writer, "summary.row_exposure"), people, tables.count, 0);
}

static void write_key_figures(Writer *writer, const Population *population, TablesBySex tables)
{
    const int first_age = tables.table[0]->age[0];
    const struct {
        const char *key;
        int age, decimals;
        Measure *measure;
    } rows[] = {
        {first_age == 0 ? "summary.row_at_birth" : "summary.row_at_age", first_age, 2, first_expectation},
        {"summary.row_at_age", PENSION_AGE, 2, pension_expectation},
        {"summary.row_reach", PENSION_AGE, 1, percent_to_pension},
        {"summary.row_median", 0, 1, median_age},
        {"summary.row_infants", 0, 1, infant_deaths_per_thousand},
    };
    Table *table = write_table(writer, "key-figures", 0, WORDS(writer, "summary.table"));
    table->subtitle = population_subtitle(writer, population);
    table_column(table, (Column){.head = WORDS(writer, "summary.figure"), .align = ALIGN_LEFT, .stub = true});
    for (size_t s = 0; s < tables.count; s++)
        table_column(table,
                     (Column){.head = WORDS(writer, sex_key(tables.sex[s])), .format = FORMAT_PLAIN(2)});
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        double values[SEX_COUNT];
        for (size_t s = 0; s < tables.count; s++)
            values[s] = rows[i].measure(tables.table[s]);
        add_row(table, WORDS(writer, rows[i].key, V_INT("age", rows[i].age)), values, tables.count,
                rows[i].decimals);
    }
    add_count_rows(writer, table, population, tables);
}

/* Without a method's table, those of an edition stand for the volume. */
static TablesBySex tables_of_edition(ExtraTables extra)
{
    TablesBySex tables = {0};
    for (; tables.count < extra.count && tables.count < SEX_COUNT; tables.count++) {
        tables.sex[tables.count] = extra.items[tables.count].sex;
        tables.table[tables.count] = &extra.items[tables.count].table;
    }
    return tables;
}

void write_summary(Writer *writer, Texts sentences, ExtraTables extra, bool has_warnings)
{
    const Population *leading = leading_population(writer->populations, writer->population_count);
    Note why = {0};
    const Method *method = leading != NULL ? table_to_quote(leading, &why) : NULL;
    const TablesBySex tables = method != NULL ? tables_by_sex(leading, method) : (TablesBySex){0};
    if (tables.count > 0) {
        write_sentences(writer, leading, tables);
        write_key_figures(writer, leading, tables);
        write_paragraph(writer, WORDS(writer, "summary.method", V_WORDING("method", method->name_key),
                                      V_MARKUP("why", voice_note(&writer->voice, why))));
    }
    if (sentences.count > 0)
        write_paragraph(writer, text_join(writer->arena, sentences, " "));
    write_paragraph(writer, WORDS(writer, "summary.meaning"));
    if (has_warnings)
        write_paragraph(writer, WORDS(writer, "summary.warnings"));
    const TablesBySex plotted = tables.count > 0 ? tables : tables_of_edition(extra);
    if (plotted.count > 0)
        add_curves_by_sex(writer, write_figure(writer, "survivors", 0, WORDS(writer, "summary.survivors")),
                          CURVE_SURVIVORS, plotted, NULL, NULL);
}
