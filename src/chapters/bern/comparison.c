/* A Bern table beside a reference: Übersicht 5, the differences in e, and the two plates. */
#include "chapters/bern/surveys.h"

#include <math.h>

/* The value in a column of Übersicht 5. */
static double compared(const BernComparison *comparison, size_t s, size_t side, size_t quantity, size_t slot)
{
    const ClassFigures *figures = &comparison->figures[s][side];
    if (quantity == COMPARED_L)
        return COMPARISON_SURVIVORS * figures->l[slot] / figures->l[bern_slot(comparison->base_age)];
    return quantity == COMPARED_Q ? 1000 * figures->q[slot] : figures->e[slot];
}

static size_t first_slot(const BernComparison *comparison)
{
    for (size_t slot = 0; slot < BERN_CLASSES; slot++)
        for (size_t s = 0; s < comparison->count; s++)
            if (isfinite(comparison->figures[s][SIDE_OWN].l[slot]))
                return slot;
    return 0;
}

static const char *own_formula(Arena *arena, const BernComparison *comparison, size_t s, size_t quantity,
                               size_t slot, const BernLayout *life)
{
    const ClassFigures *own = &comparison->figures[s][SIDE_OWN];
    const Sex sex = comparison->sex[s];
    const int age = bern_slot_age(slot), base_age = comparison->base_age;
    if (quantity == COMPARED_E)
        return bern_link(life, sex, age, LIFE_E, own->e[slot]);
    if (quantity == COMPARED_Q) {
        const char *q = bern_link(life, sex, age, LIFE_Q, own->q[slot]);
        return q != NULL ? arena_printf(arena, "1000*%s", q) : NULL;
    }
    const char *l = bern_link(life, sex, age, LIFE_L, own->l[slot]);
    const char *base = bern_link(life, sex, base_age, LIFE_L, own->l[bern_slot(base_age)]);
    return l != NULL && base != NULL ? arena_printf(arena, "%d*%s/%s", COMPARISON_SURVIVORS, l, base) : NULL;
}

static const char *survivors_symbol(const Writer *writer, int base_age)
{
    return arena_printf(writer->arena, "$l_x$ ($l_{%d}$~=~%d)", base_age, COMPARISON_SURVIVORS);
}

BernLayout write_comparison_survey(Writer *writer, const BernComparison *comparison, const BernLayout *life)
{
    Table *table = write_table(writer, "comparison", 5, WORDS(writer, "bern.comparison_title"));
    table->subtitle = WORDS(writer, "bern.both_sides", V_MARKUP("own", comparison->name[SIDE_OWN]),
                            V_MARKUP("reference", comparison->name[SIDE_REFERENCE]));
    table->landscape = comparison->count > 1;
    BernLayout layout = {.table = table};
    table_column(table, age_column(writer));
    const char *symbols[] = {"1000~$q$", survivors_symbol(writer, comparison->base_age), "$e̊_x$"};
    const NumberFormat formats[] = {FORMAT_PLAIN(2), FORMAT_LABEL, FORMAT_PLAIN(1)};
    for (size_t s = 0; s < comparison->count; s++) {
        const size_t sex_heading = table_heading(table, WORDS(writer, sex_key(comparison->sex[s])), 0);
        layout.column[comparison->sex[s]] = table->columns.count;
        for (size_t k = 0; k < COUNT_OF(symbols); k++) {
            const size_t heading = table_heading(table, symbols[k], sex_heading);
            for (size_t side = 0; side < SIDE_COUNT; side++)
                table_column(
                    table,
                    (Column){.head = comparison->name[side], .heading = heading, .format = formats[k]});
        }
    }
    for (size_t slot = first_slot(comparison); slot < BERN_SLOTS; slot++) {
        const size_t row = table_row(table, 0);
        table_number(table, 0, bern_slot_age(slot));
        for (size_t s = 0; s < comparison->count; s++) {
            const size_t first = layout.column[comparison->sex[s]];
            layout.row[comparison->sex[s]][slot] = row;
            for (size_t quantity = COMPARED_Q; quantity <= COMPARED_E; quantity += SIDE_COUNT) {
                table_formula(table, first + quantity, compared(comparison, s, SIDE_OWN, quantity, slot),
                              own_formula(writer->arena, comparison, s, quantity, slot, life));
                table_number(table, first + quantity + SIDE_REFERENCE,
                             compared(comparison, s, SIDE_REFERENCE, quantity, slot));
            }
        }
    }
    APPEND(table->arena, table->remarks,
           WORDS(writer, "bern.comparison_remark", V_INT("age", comparison->base_age)));
    return layout;
}

void write_expectation_gains(Writer *writer, const BernComparison *comparison, const BernLayout *survey)
{
    static const int ages[] = {0, 5, 10, 20, 40, 60, 80};
    Table *table = write_table(writer, "gains", 0, WORDS(writer, "bern.gains_title"));
    Column age = age_column(writer);
    age.mirrored = false;
    table_column(table, age);
    for (size_t s = 0; s < comparison->count; s++) {
        const size_t heading = table_heading(table, WORDS(writer, sex_key(comparison->sex[s])), 0);
        for (size_t side = 0; side < SIDE_COUNT; side++)
            table_column(
                table,
                (Column){.head = comparison->name[side], .heading = heading, .format = FORMAT_PLAIN(1)});
        table_column(table, (Column){.head = WORDS(writer, "column.difference"),
                                     .heading = heading,
                                     .format = FORMAT_SIGNED(1)});
    }
    for (size_t i = 0; i < COUNT_OF(ages); i++) {
        const size_t slot = bern_slot(ages[i]);
        if (slot < first_slot(comparison))
            continue;
        table_row(table, 0);
        size_t column = 0;
        table_number(table, column++, ages[i]);
        for (size_t s = 0; s < comparison->count; s++) {
            const ClassFigures *sides = comparison->figures[s];
            for (size_t side = 0; side < SIDE_COUNT; side++)
                table_formula(
                    table, column++, sides[side].e[slot],
                    bern_link(survey, comparison->sex[s], ages[i], COMPARED_E + side, sides[side].e[slot]));
            table_formula(table, column++, sides[SIDE_OWN].e[slot] - sides[SIDE_REFERENCE].e[slot],
                          "[+0,-2]-[+0,-1]");
        }
    }
    APPEND(table->arena, table->remarks, WORDS(writer, "bern.gains_remark"));
}

/* A class's q is drawn at the middle of its ages. With a survey, the curve has the figures that it shows. */
static Series curve(const Writer *writer, const BernComparison *comparison, size_t s, size_t side,
                    size_t quantity, const BernLayout *survey)
{
    const Sex sex = comparison->sex[s];
    const size_t first = first_slot(comparison),
                 count = (quantity == COMPARED_L ? BERN_SLOTS : BERN_CLASSES) - first;
    double *x = NEW(writer->arena, double, count), *y = NEW(writer->arena, double, count);
    Series series = {.name = WORDS(writer, sex_key(sex)),
                     .pen = s + side * comparison->count,
                     .count = count,
                     .x = x,
                     .y = y};
    if (comparison->name[SIDE_REFERENCE] != NULL)
        series.name = arena_printf(writer->arena, "%s, %s", series.name, comparison->name[side]);
    if (survey != NULL) {
        series.table = survey->table;
        series.column = survey->column[sex] + quantity + side;
    }
    for (size_t i = 0; i < count; i++) {
        x[i] =
            bern_slot_age(first + i) + (quantity == COMPARED_Q ? (bern_slot_width(first + i) - 1) / 2.0 : 0);
        y[i] = compared(comparison, s, side, quantity, first + i);
        if (survey != NULL) {
            const Cell *cell = table_cell(survey->table, i, series.column);
            y[i] = cell->kind == CELL_NUMBER ? cell->number : NAN;
        }
    }
    return series;
}

static void add_plot(const Writer *writer, Figure *figure, const BernComparison *comparison, size_t quantity,
                     Axis y, const BernLayout *survey)
{
    Plot *plot = figure_plot(figure, (Axis){.title = WORDS(writer, "axis.age"), .whole = true}, y);
    for (size_t side = 0; side < SIDE_COUNT; side++)
        for (size_t s = 0; s < comparison->count; s++)
            if (isfinite(comparison->figures[s][side].l[bern_slot(comparison->base_age)]))
                plot_add(figure, plot, curve(writer, comparison, s, side, quantity, survey));
}

void write_plates(Writer *writer, const BernComparison *comparison, const BernLayout *survey)
{
    Figure *survivors = write_figure(
        writer, "survivors", 1, WORDS(writer, "bern.survivors_title", V_INT("age", comparison->base_age)));
    add_plot(writer, survivors, comparison, COMPARED_L,
             (Axis){.title = WORDS(writer, "axis.survivors"), .from_zero = true}, survey);
    Figure *mortality = write_figure(writer, "mortality", 2, WORDS(writer, "bern.mortality_title"));
    add_plot(writer, mortality, comparison, COMPARED_Q,
             (Axis){.title = WORDS(writer, "bern.axis_per_mille"), .logarithmic = true}, survey);
    add_plot(writer, mortality, comparison, COMPARED_E,
             (Axis){.title = WORDS(writer, "axis.expectation"), .from_zero = true}, survey);
}
