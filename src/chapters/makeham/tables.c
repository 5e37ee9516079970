/* Willigens's constants, his table of q, and the plot of a fit. */
#include "chapters/makeham/tables.h"

#include "base/text.h"
#include "chapters/common/life_table_view.h"

#include <math.h>

enum { PANEL_AGES = 20, PANELS = 5 };

static const struct {
    const char *symbol;
    NumberFormat format;
    const char *formula;
} constant_rows[CONSTANT_COUNT] = {
    [CONSTANT_A] = {"$a$", {ROLE_FINE, 6, false}, NULL},
    [CONSTANT_B1] = {"$b_1$", {ROLE_FINE, 9, false}, NULL},
    [CONSTANT_C] = {"$c$", {ROLE_FINE, 6, false}, NULL},
    [CONSTANT_K] = {"$k$", {ROLE_PLAIN, 1, false}, NULL},
    [CONSTANT_S] = {"$s$", {ROLE_FINE, 6, false}, "1-[0,+0]"},
    [CONSTANT_G] = {"$g$", {ROLE_FINE, 7, false}, "EXP([6,+0])"},
    [CONSTANT_LN_G] = {"$\\rm{ln} g$", {ROLE_FINE, 7, false}, "-[1,+0]/(([2,+0]-1)*[4,+0])"},
};

static double constant_value(const MakehamView *view, size_t row)
{
    const MakehamConstants constants = view->constants;
    const double values[CONSTANT_COUNT] = {[CONSTANT_A] = constants.a,
                                           [CONSTANT_B1] = constants.b1,
                                           [CONSTANT_C] = constants.c,
                                           [CONSTANT_K] = view->k,
                                           [CONSTANT_S] = makeham_s(constants),
                                           [CONSTANT_G] = exp(makeham_ln_g(constants)),
                                           [CONSTANT_LN_G] = makeham_ln_g(constants)};
    return values[row];
}

Table *write_makeham_constants(Writer *writer, const MakehamView *views, size_t count)
{
    Table *table = write_table(writer, "constants", 0, WORDS(writer, "makeham.constants_title"));
    table_column(table,
                 (Column){.head = WORDS(writer, "makeham.constant"), .align = ALIGN_CENTRE, .stub = true});
    for (size_t i = 0; i < count; i++)
        table_column(table, (Column){.head = WORDS(writer, sex_key(views[i].sex)), .format = FORMAT_FINE(6)});
    for (size_t row = 0; row < CONSTANT_COUNT; row++) {
        table_row(table, row == CONSTANT_K ? ROW_BLOCK : 0);
        table_text(table, 0, constant_rows[row].symbol);
        for (size_t i = 0; i < count; i++)
            table_formula(table, MAKEHAM_VALUE_COLUMN + i, constant_value(&views[i], row),
                          constant_rows[row].formula)
                ->format = constant_rows[row].format;
    }
    return table;
}

/* makeham_q for a spreadsheet, on the constants in `column`. */
static const char *q_formula(Arena *arena, size_t column, int terms)
{
    const char *s = arena_printf(arena, "[constants!%d,%zu]", CONSTANT_S, column);
    const char *u = arena_printf(arena, "(-[constants!%d,%zu]*[constants!%d,%zu]^[+0,0]/%s)", CONSTANT_B1,
                                 column, CONSTANT_C, column, s);
    if (terms == MAKEHAM_CLOSED)
        return arena_printf(arena, "1-%s*EXP%s", s, u);
    Buffer series = {.arena = arena};
    for (int j = 1; j <= terms; j++)
        buffer_printf(&series, "+%s^%d/FACT(%d)", u, j, j);
    return arena_printf(arena, "MIN(1,1-%s*(1%s))", s, buffer_text(&series));
}

Table *write_makeham_q(Writer *writer, const MakehamView *views, size_t position, const char *period)
{
    const MakehamView *view = &views[position];
    const char *sex = WORDS(writer, arena_printf(writer->arena, "makeham.%s", sex_id(view->sex)));
    Table *table = write_table(writer, arena_printf(writer->arena, "q-%s", sex_id(view->sex)), 0,
                               *period != '\0' ? arena_printf(writer->arena, "%s %s", sex, period) : sex);
    table->subtitle = WORDS(writer, "makeham.q_subtitle");
    table->fold_rows = PANEL_AGES;
    table->fold_panels = PANELS;
    table_column(table, (Column){.symbol = "$x$", .format = FORMAT_LABEL, .stub = true});
    table_column(table, (Column){.symbol = "$q_x$", .format = FORMAT_FINE(6), .elide = true});

    const char *formulas[MAKEHAM_TERMS + 1] = {0};
    for (int age = view->ages.first; age <= view->ages.last; age++) {
        const int row = age - view->ages.first, terms = makeham_terms(view->options, age);
        const bool heads_panel = row % PANEL_AGES == 0 && row < PANEL_AGES * PANELS;
        table_row(table, heads_panel || age == 1 ? ROW_IN_FULL : 0);
        table_number(table, 0, age);
        if (formulas[terms] == NULL)
            formulas[terms] = q_formula(writer->arena, MAKEHAM_VALUE_COLUMN + position, terms);
        table_formula(table, MAKEHAM_VALUE_COLUMN, view->q[age],
                      age >= view->options->formula_from ? formulas[terms] : NULL);
    }
    return table;
}

Figure *write_makeham_fit(Writer *writer, int number, const MakehamView *views, Table *const *tables,
                          size_t count)
{
    Figure *figure =
        write_figure(writer, "fit", number,
                     WORDS(writer, views[0].observed != NULL ? "makeham.fit_title" : "makeham.q_subtitle"));
    for (size_t i = 0; i < count; i++) {
        const MakehamView *view = &views[i];
        Plot *plot = add_curve_plot(writer, figure, CURVE_Q);
        plot->title = WORDS(writer, sex_key(view->sex));
        if (view->observed != NULL)
            plot_add(figure, plot,
                     series_by_age(writer, view->observed_ages, view->observed, SERIES_POINTS,
                                   WORDS(writer, "makeham.observed"), 1));
        Series line =
            series_by_age(writer, view->ages, view->q, SERIES_LINE, WORDS(writer, "makeham.graduated"), 0);
        line.table = tables[i];
        line.column = MAKEHAM_VALUE_COLUMN;
        plot_add(figure, plot, line);
    }
    return figure;
}
