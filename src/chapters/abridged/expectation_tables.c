/* Thullen's Tabelle 5, his comparison of e by formulas 10 and 8, and his plot of e75. */
#include "chapters/abridged/columns.h"

#include "methods/abridged/classes.h"
#include "methods/abridged/closure.h"

#include <math.h>

enum { CLASS_75 = E75_AGE / CLASS_YEARS, CLASS_85 = E75_UPPER_AGE / CLASS_YEARS, FORMULAS = 2 };

static size_t add_years_column(const Writer *writer, Table *table, const char *key, const char *symbol)
{
    return table_column(table,
                        (Column){.head = WORDS(writer, key), .symbol = symbol, .format = FORMAT_PLAIN(2)});
}

static void set_by_line(Table *table, size_t column, size_t survival_column, double survival,
                        const ThullenRules *rules)
{
    table_formula(table, column, thullen_e75(rules, survival),
                  arena_printf(table->arena, "%.15g+(%.15g)*[+0,%zu]", rules->e75_intercept, rules->e75_slope,
                               survival_column));
}

Placement write_thullen_5(Writer *writer, Specimens specimens, const ThullenRules *rules,
                          const ThullenRules *refitted)
{
    Table *table = write_table(writer, "tabelle-5", 5, WORDS(writer, "abridged.title_5"));
    table->subtitle = arena_printf(writer->arena, "$e̊_{75}\\* = %s$", line_markup(writer, rules));
    Placement placed = {.table = table};
    add_name_column(writer, table);
    placed.exact[0] = add_years_column(writer, table, "abridged.exact", "$e̊_{75}$");
    placed.approximate[0] = add_years_column(writer, table, "abridged.by_line", "$e̊_{75}\\*$");
    if (refitted != NULL) {
        placed.approximate[1] = add_years_column(writer, table, "abridged.by_refitted", "$e̊_{75}\\*\\*$");
        table->subtitle = arena_printf(writer->arena, "%s;\u2003$e̊_{75}\\*\\* = %s$", table->subtitle,
                                       line_markup(writer, refitted));
    }
    const size_t ratio = add_input_column(table, "$l_{85}/l_{75}$", 0, FORMAT_PROBABILITY(5));

    for (size_t i = 0; i < specimens.count; i++) {
        const Specimen *specimen = &specimens.items[i];
        const double survival = specimen_ten_year_survival(specimen);
        table_row(table, 0);
        table_text(table, 0, specimen->name);
        table_number(table, placed.exact[0], specimen->e[CLASS_75]);
        set_input(table, ratio, survival, NULL);
        set_by_line(table, placed.approximate[0], ratio, survival, rules);
        if (refitted != NULL)
            set_by_line(table, placed.approximate[1], ratio, survival, refitted);
    }
    return placed;
}

/* Thullen's approximate survivors from the class `first` on, and the years ahead of them by each YearsLived,
 * exactly as his formulas give them. */
typedef struct {
    size_t first;
    double l[CLASS_85 + 1], ahead[FORMULAS][CLASS_85 + 1];
} Expectations;

static Alpha alpha_of_class(const ThullenRules *rules, size_t index)
{
    return thullen_alpha_at(rules, CLASS_YEARS * (int)index);
}

static Expectations approximate_expectations(const Specimen *specimen, const ThullenRules *rules)
{
    Expectations found = {.first = 1};
    while (found.first < CLASS_75 &&
           isnan(specimen_approximation(specimen, found.first, alpha_of_class(rules, found.first))))
        found.first++;
    double *l = found.l;
    l[found.first] = RADIX;
    for (size_t i = found.first; i < CLASS_85; i++)
        l[i + 1] = l[i] * specimen_approximation(specimen, i, alpha_of_class(rules, i));

    for (size_t formula = 0; formula < FORMULAS; formula++) {
        double *ahead = found.ahead[formula], lived[CLASS_85] = {0};
        for (size_t i = found.first; i < CLASS_85; i++)
            lived[i] =
                class_years_lived((YearsLived)formula, l[i], l[i + 1], specimen->mean_q[i], CLASS_YEARS);
        ahead[CLASS_75] = l[CLASS_75] * thullen_e75(rules, l[CLASS_85] / l[CLASS_75]);
        for (size_t i = CLASS_75; i > found.first; i--)
            ahead[i - 1] = ahead[i] + lived[i - 1];
        for (size_t i = CLASS_75; i < CLASS_85; i++)
            ahead[i + 1] = ahead[i] - lived[i];
    }
    return found;
}

/* The columns behind the comparison of e. */
typedef struct {
    size_t mean_q, survival, l, ahead[FORMULAS];
} Workings;

static const char *ahead_formula(Arena *arena, const Workings *columns, const ThullenRules *rules,
                                 size_t index, YearsLived formula)
{
    if (index == CLASS_75)
        return arena_printf(arena, "%.15g*[+0,%zu]+%.15g*[+2,%zu]", rules->e75_intercept, columns->l,
                            rules->e75_slope, columns->l);
    const int row = index < CLASS_75 ? 0 : -1;
    const char *l = arena_printf(arena, "[%+d,%zu]", row, columns->l);
    const char *next_l = arena_printf(arena, "[%+d,%zu]", row + 1, columns->l);
    const char *q = arena_printf(arena, "[%+d,%zu]", row, columns->mean_q);
    const char *lived = formula == YEARS_BY_FORMULA_8
                            ? arena_printf(arena, "2.5*(%s+%s)", l, next_l)
                            : arena_printf(arena, "IF(%s>0,(%s-%s)*(1/%s-0.5),5*%s)", q, l, next_l, q, l);
    return arena_printf(arena, "%s%s", index < CLASS_75 ? "[+1,+0]+" : "[-1,+0]-", lived);
}

static void set_workings(const Writer *writer, Placement placed, const Workings *columns,
                         const Specimen *specimen, const ThullenRules *rules, const Expectations *found,
                         size_t index)
{
    Table *table = placed.table;
    Arena *arena = writer->arena;
    set_mean_q(table, columns->mean_q, specimen, index);
    if (index < CLASS_85)
        set_approximation(writer, table, columns->survival, columns->mean_q, specimen, index,
                          alpha_of_class(rules, index));
    set_input(table, columns->l, found->l[index],
              index == found->first ? NULL : arena_printf(arena, "[-1,+0]*[-1,%zu]", columns->survival));
    for (size_t formula = 0; formula < FORMULAS; formula++) {
        const double ahead = found->ahead[formula][index];
        set_input(table, columns->ahead[formula], ahead,
                  ahead_formula(arena, columns, rules, index, (YearsLived)formula));
        Cell *e =
            table_formula(table, placed.approximate[formula], ahead > 0 ? ahead / found->l[index] : NAN,
                          arena_printf(arena, "[+0,%zu]/[+0,%zu]", columns->ahead[formula], columns->l));
        if (ahead <= 0)
            e->footnote = table_footnote(table, WORDS(writer, "abridged.negative_footnote"));
    }
}

Placement write_thullen_expectations(Writer *writer, const Specimen *specimen, const ThullenRules *rules)
{
    Table *table = write_table(writer, "vergleich-e", 0, WORDS(writer, "abridged.title_e"));
    table->subtitle = specimen->name;
    Placement placed = {.table = table};
    add_class_age_column(writer, table);
    placed.exact[0] = add_years_column(writer, table, "abridged.exact", "$e̊_x$");
    placed.approximate[YEARS_BY_FORMULA_10] =
        add_years_column(writer, table, "abridged.formula_10", "$e̊_x\\*$");
    placed.approximate[YEARS_BY_FORMULA_8] =
        add_years_column(writer, table, "abridged.formula_8", "$e̊_x\\*\\*$");

    const Expectations found = approximate_expectations(specimen, rules);
    const bool computed = found.l[CLASS_85] > 0;
    Workings columns = {0};
    if (computed) {
        columns.mean_q = add_mean_q_columns(table, 0);
        columns.survival = add_input_column(table, "$_5p_x$", 0, FORMAT_PROBABILITY(5));
        columns.l = add_input_column(table, "$l_x$", 0, FORMAT_PLAIN(0));
        columns.ahead[YEARS_BY_FORMULA_10] = add_input_column(table, "$T_x\\*$", 0, FORMAT_PLAIN(0));
        columns.ahead[YEARS_BY_FORMULA_8] = add_input_column(table, "$T_x\\*\\*$", 0, FORMAT_PLAIN(0));
    }
    for (size_t i = computed ? found.first : 1; i <= CLASS_85; i++) {
        if (!computed && isnan(specimen->e[i]))
            continue;
        table_row(table, i == CLASS_75 ? ROW_BLOCK : 0);
        table_number(table, 0, CLASS_YEARS * (double)i);
        table_number(table, placed.exact[0], specimen->e[i]);
        for (size_t formula = 0; formula < FORMULAS; formula++)
            table_number(table, placed.approximate[formula], NAN);
        if (computed)
            set_workings(writer, placed, &columns, specimen, rules, &found, i);
    }
    return placed;
}

static void add_line(const Writer *writer, const Figure *figure, Plot *plot, const char *key,
                     const ThullenRules *rules, const double *ends)
{
    double *y = NEW(writer->arena, double, 2);
    for (size_t i = 0; i < 2; i++)
        y[i] = thullen_e75(rules, ends[i]);
    const char *line = arena_printf(writer->arena, "$%s$", line_markup(writer, rules));
    plot_add(figure, plot,
             (Series){.name = WORDS(writer, key, V_MARKUP("line", line)),
                      .kind = SERIES_LINE,
                      .pen = plot->series.count,
                      .count = 2,
                      .x = ends,
                      .y = y});
}

Figure *write_thullen_plot(Writer *writer, int number, Specimens specimens, const ThullenRules *rules,
                           const ThullenRules *refitted)
{
    /* The lines run over the range in which Thullen's tables lay, and as far beyond as the points do. */
    static const double margin = 0.02, his_least = 0.08, his_most = 0.4;
    Numbers x = {0}, y = {0};
    double *ends = arena_copy(writer->arena, (const double[]){his_least, his_most}, 2, sizeof *ends);
    for (size_t i = 0; i < specimens.count; i++) {
        const double survival = specimen_ten_year_survival(&specimens.items[i]);
        if (isnan(survival) || isnan(specimens.items[i].e[CLASS_75]))
            continue;
        APPEND(writer->arena, x, survival);
        APPEND(writer->arena, y, specimens.items[i].e[CLASS_75]);
        ends[0] = fmin(ends[0], fmax(0, survival - margin));
        ends[1] = fmax(ends[1], fmin(1, survival + margin));
    }
    Figure *figure = write_figure(writer, "e75", number, WORDS(writer, "abridged.plot_title"));
    Plot *plot = figure_plot(figure, (Axis){.title = WORDS(writer, "abridged.plot_x")},
                             (Axis){.title = WORDS(writer, "abridged.plot_y")});
    add_line(writer, figure, plot, "abridged.plot_line", rules, ends);
    if (refitted != NULL)
        add_line(writer, figure, plot, "abridged.plot_refitted", refitted, ends);
    plot_add(figure, plot,
             (Series){.name = WORDS(writer, "abridged.plot_points"),
                      .kind = SERIES_POINTS,
                      .count = x.count,
                      .x = x.items,
                      .y = y.items});
    return figure;
}
