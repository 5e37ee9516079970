/* Übersicht 2: q by single age after Zeuner (equation 5) and Böckh (6), and the means of their classes. */
#include "chapters/bern/sections.h"

#include "methods/lexis.h"

#include <math.h>

enum { STOCK, LOWER, UPPER, NEXT_UPPER, OLDER_SURVIVORS, ZEUNER, BOECKH };

static size_t age_count(const Triangles *triangles)
{
    return triangles->count < BERN_END ? triangles->count : BERN_END;
}

static void put_age(Table *table, size_t age, size_t first, const Triangles *triangles)
{
    bern_put(table, age, first + STOCK, triangles->stock[age], NULL);
    bern_put(table, age, first + LOWER, triangles->lower[age], NULL);
    bern_put(table, age, first + UPPER, triangles->upper[age], NULL);
    bern_put(table, age, first + NEXT_UPPER, triangles->next_upper != NULL ? triangles->next_upper[age] : NAN,
             NULL);
    bern_put(table, age, first + OLDER_SURVIVORS, triangles->older_survivors[age], NULL);
    const double zeuner = zeuner_q(triangles, age);
    bern_put(table, age, first + ZEUNER, zeuner > 1 ? 1 : zeuner,
             "MIN(1,([+0,-4]+[+0,-2])/([+0,-5]+[+0,-4]))");
    bern_put(table, age, first + BOECKH, boeckh_q(triangles, age),
             "1-[+0,-6]/([+0,-6]+[+0,-5])*[+0,-2]/([+0,-2]+[+0,-4])");
}

static void put_class_mean(Table *table, size_t column, const Table *survey, size_t source, size_t slot)
{
    const size_t first = (size_t)bern_slot_age(slot), width = (size_t)bern_slot_width(slot);
    double sum = 0;
    for (size_t age = first; age < first + width; age++) {
        const Cell *cell = age < survey->rows.count ? table_cell(survey, age, source) : NULL;
        sum += cell != NULL && cell->kind == CELL_NUMBER ? cell->number : NAN;
    }
    table_formula(table, column, sum / (double)width,
                  arena_printf(table->arena, "AVERAGE([%s!%zu,%zu]:[%s!%zu,%zu])", survey->id, first, source,
                               survey->id, first + width - 1, source));
}

static void write_class_means(Writer *writer, const BernLayout *survey, const Observation *sexes,
                              size_t count)
{
    Table *table = write_table(writer, "three-methods", 0, WORDS(writer, "bern.three_methods_title"));
    BernLayout layout = {.table = table};
    table_column(table, (Column){.head = WORDS(writer, "column.ages"), .stub = true, .align = ALIGN_CENTRE});
    const Column columns[] = {{.head = "bern.zeuner", .format = FORMAT_PROBABILITY(5)},
                              {.head = "bern.boeckh", .format = FORMAT_PROBABILITY(5)},
                              {.head = "bern.older", .format = FORMAT_PROBABILITY(5)}};
    for (size_t s = 0; s < count; s++)
        bern_add_columns(writer, &layout, sexes[s].sex, columns, COUNT_OF(columns));
    for (size_t slot = 0; (size_t)bern_slot_age(slot + 1) <= survey->table->rows.count; slot++) {
        table_row(table, 0);
        table_text(table, 0, age_label(writer, bern_slot_age(slot), bern_slot_width(slot)));
        for (const Observation *sex = sexes; sex < sexes + count; sex++) {
            const size_t first = layout.column[sex->sex], i = observation_find(sex, bern_slot_age(slot));
            put_class_mean(table, first, survey->table, survey->column[sex->sex] + ZEUNER, slot);
            put_class_mean(table, first + 1, survey->table, survey->column[sex->sex] + BOECKH, slot);
            const bool observed = i < sex->count && observation_width(sex, i) == bern_slot_width(slot);
            table_number(table, first + 2, observed ? fmin(observation_q(sex, i), 1) : NAN);
        }
    }
}

void write_triangle_survey(Writer *writer, const Population *population, const char *place)
{
    Observation sexes[SEX_COUNT];
    size_t count = 0, ages = 0;
    for (size_t s = 0; s < population->sex_count; s++) {
        const Observation *observation = &population->sexes[s].observation;
        if (observation->triangles == NULL || observation->triangles->count == 0)
            continue;
        sexes[count++] = observation_abridge(writer->arena, observation, BERN_END);
        if (age_count(observation->triangles) > ages)
            ages = age_count(observation->triangles);
    }
    if (count == 0) {
        write_left_out(writer, table_label(writer, 2), NOTE_OF(writer->arena, "bern.needs_triangles"));
        return;
    }
    if (writer->first) {
        write_paragraph(writer,
                        WORDS(writer, "bern.triangles_text", V_MARKUP("table", table_label(writer, 2))));
        write_formula(writer, "$q_x = \\frac{n + v′}{b + n}$");
        write_paragraph(writer, WORDS(writer, "bern.boeckh_text"));
        write_formula(writer, "$q_x = 1 − \\frac{b}{b + n} · \\frac{s}{s + v}$");
    }
    Table *table = write_table(writer, "triangles", 2, WORDS(writer, "bern.triangles_title"));
    table->subtitle = place;
    table->by_single_age = true;
    BernLayout layout = {.table = table};
    table_column(table, age_column(writer));
    const Column columns[] = {{.head = "bern.year_end_stock", .symbol = "$b$"},
                              {.head = "bern.after_birthday", .symbol = "$n$"},
                              {.head = "bern.before_birthday", .symbol = "$v$"},
                              {.symbol = "$v′$", .workbook_only = true},
                              {.symbol = "$s$", .workbook_only = true},
                              {.head = "bern.zeuner", .symbol = "$q_x$", .format = FORMAT_PROBABILITY(5)},
                              {.head = "bern.boeckh", .symbol = "$q_x$", .format = FORMAT_PROBABILITY(5)}};
    for (size_t s = 0; s < count; s++)
        bern_add_columns(writer, &layout, sexes[s].sex, columns, COUNT_OF(columns));
    for (size_t age = 0; age < ages; age++) {
        table_row(table, age % 5 == 0 ? ROW_BLOCK : 0);
        table_number(table, 0, (double)age);
        for (const Observation *sex = sexes; sex < sexes + count; sex++)
            if (age < age_count(sex->triangles))
                put_age(table, age, layout.column[sex->sex], sex->triangles);
    }
    APPEND(table->arena, table->remarks, WORDS(writer, "bern.triangles_remark"));
    write_class_means(writer, &layout, sexes, count);
}
