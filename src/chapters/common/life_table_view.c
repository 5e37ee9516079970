/* Life tables side by side, with formulas that lead from q to e:
 *     l = l(before) (1 - q(before)),  d = l q,  L = n (l - d) + a d,  e = (sum of L from here on) / l.
 * a, the years lived in the row by each of those who die in it, is a constant taken from the method's own L,
 * so that the same formulas serve every method. A cell gets its formula only if that gives its value. */
#include "chapters/common/life_table_view.h"

#include <math.h>

enum { PLACES_Q = 6, PLACES_E = 2, ROWS_IN_BLOCK = 5 };

/* One sex's part of the table. */
typedef struct {
    Sex sex;
    const LifeTable *life;
    const Observation *counts;
    LifeColumns at;
    size_t population, deaths, a, lived, low, high; /* further columns */
    const char *p, *l, *d, *lived_in_year, *e;      /* formulas that hold for all usual rows */
    double *ahead;                                  /* the sum of L from each row on */
    size_t next;                                    /* the life table's next row to be filled in */
} Panel;

TablesBySex tables_by_sex(const Population *population, const Method *method)
{
    TablesBySex tables = {0};
    for (size_t i = 0; i < population->sex_count; i++) {
        const MethodResult *result = results_of(&population->sexes[i], method);
        if (result->ran) {
            tables.sex[tables.count] = population->sexes[i].sex;
            tables.table[tables.count++] = &result->table;
        }
    }
    return tables;
}

static size_t add_column(const Writer *writer, Table *table, const char *key, Column column)
{
    column.head = WORDS(writer, key);
    column.heading = table->headings.count;
    return table_column(table, column);
}

static void add_columns(const Writer *writer, Table *table, Panel *panel, unsigned shown, bool single)
{
    const NumberFormat whole = FORMAT_PLAIN(0), fine = FORMAT_FINE(PLACES_Q), years = FORMAT_PLAIN(PLACES_E);
    LifeColumns *at = &panel->at;
    table_heading(table, WORDS(writer, sex_key(panel->sex)), 0);
    if (panel->counts != NULL) {
        panel->population =
            add_column(writer, table, "column.exposure", (Column){.symbol = "$P_x$", .format = whole});
        panel->deaths =
            add_column(writer, table, "column.deaths", (Column){.symbol = "$D_x$", .format = whole});
    }
    at->q = add_column(writer, table, "column.q",
                       (Column){.symbol = single ? "$q_x$" : "$_nq_x$", .format = fine, .elide = single});
    if (shown & SHOW_P)
        at->p = add_column(writer, table, "column.p",
                           (Column){.symbol = single ? "$p_x$" : "$_np_x$", .format = fine});
    at->l = add_column(writer, table, "column.l", (Column){.symbol = "$l_x$", .format = whole});
    at->d = add_column(writer, table, "column.d",
                       (Column){.symbol = single ? "$d_x$" : "$_nd_x$",
                                .format = whole,
                                .workbook_only = !(shown & SHOW_D)});
    panel->a = add_column(writer, table, "column.years_of_dying",
                          (Column){.symbol = "$a_x$", .format = years, .workbook_only = true});
    panel->lived = add_column(writer, table, "column.years_lived",
                              (Column){.symbol = single ? "$L_x$" : "$_nL_x$",
                                       .format = whole,
                                       .workbook_only = !(shown & SHOW_YEARS_LIVED)});
    at->e = add_column(writer, table, "column.e", (Column){.symbol = "$e̊_x$", .format = years});
    if (shown & SHOW_INTERVAL) {
        panel->low = add_column(writer, table, "column.low", (Column){.format = years});
        panel->high = add_column(writer, table, "column.high", (Column){.format = years});
    }
}

static const char *survivors_formula(Arena *arena, const LifeColumns *at, size_t rows_up)
{
    return arena_printf(arena, "[-%zu,%zu]*(1-[-%zu,%zu])", rows_up, at->l, rows_up, at->q);
}

static void prepare_formulas(Arena *arena, Panel *panel)
{
    const LifeColumns *at = &panel->at;
    const LifeTable *life = panel->life;
    panel->p = arena_printf(arena, "1-[+0,%zu]", at->q);
    panel->l = survivors_formula(arena, at, 1);
    panel->d = arena_printf(arena, "[+0,%zu]*[+0,%zu]", at->l, at->q);
    panel->lived_in_year = arena_printf(arena, "[+0,%zu]-(1-[+0,%zu])*[+0,%zu]", at->l, panel->a, at->d);
    panel->e = arena_printf(arena, "SUM([+0,%zu]:[$,%zu])/[+0,%zu]", panel->lived, panel->lived, at->l);
    panel->at.row = NEW(arena, size_t, life->count);
    panel->ahead = NEW(arena, double, life->count + 1);
    for (size_t i = life->count; i-- > 0;)
        panel->ahead[i] = panel->ahead[i + 1] + life->L[i];
}

static const char *if_it_gives(const char *formula, double result, double value)
{
    return fabs(result - value) <= 1e-11 * fabs(value) ? formula : NULL;
}

static void fill_years_lived(Table *table, const Panel *panel, size_t i)
{
    const LifeTable *life = panel->life;
    const int width = life_table_width(life, i);
    const double l = life->l[i], d = life->d[i], lived = life->L[i];
    double a = d > 0 ? (lived - width * (l - d)) / d : width / 2.0;
    double result = width * (l - d) + a * d;
    const char *formula = panel->lived_in_year;
    if (i + 1 == life->count) { /* nobody outlives the last row */
        a = l > 0 ? lived / l : 0;
        result = a * l;
        formula = arena_printf(table->arena, "[+0,%zu]*[+0,%zu]", panel->a, panel->at.l);
    } else if (width > 1) {
        formula = arena_printf(table->arena, "%d*[+0,%zu]-(%d-[+0,%zu])*[+0,%zu]", width, panel->at.l, width,
                               panel->a, panel->at.d);
    }
    table_number(table, panel->a, a);
    table_formula(table, panel->lived, lived, if_it_gives(formula, result, lived));
}

static void fill_panel_row(Table *table, Panel *panel, unsigned shown)
{
    const LifeTable *life = panel->life;
    const LifeColumns *at = &panel->at;
    const size_t i = panel->next++, row = table->rows.count - 1;
    at->row[i] = row;
    if (panel->counts != NULL) {
        table_number(table, panel->population, panel->counts->population[i]);
        table_number(table, panel->deaths, panel->counts->deaths[i]);
    }
    table_number(table, at->q, life->q[i]);
    if (shown & SHOW_P)
        table_formula(table, at->p, 1 - life->q[i], panel->p);
    const char *survivors = NULL;
    if (i > 0) {
        const size_t rows_up = row - at->row[i - 1];
        survivors = if_it_gives(rows_up == 1 ? panel->l : survivors_formula(table->arena, at, rows_up),
                                life->l[i - 1] * (1 - life->q[i - 1]), life->l[i]);
    }
    table_formula(table, at->l, life->l[i], survivors);
    table_formula(table, at->d, life->d[i], if_it_gives(panel->d, life->l[i] * life->q[i], life->d[i]));
    fill_years_lived(table, panel, i);
    table_formula(table, at->e, life->e[i], if_it_gives(panel->e, panel->ahead[i] / life->l[i], life->e[i]));
    if (shown & SHOW_INTERVAL) {
        table_number(table, panel->low, life->e_low[i]);
        table_number(table, panel->high, life->e_high[i]);
    }
}

/* The lowest age that a panel has yet to fill in, and the narrowest class that starts there. */
static bool next_class(const Panel *panels, size_t count, int *age, int *width)
{
    *age = RANGE_OPEN;
    for (const Panel *panel = panels; panel < panels + count; panel++) {
        if (panel->next == panel->life->count)
            continue;
        const int start = panel->life->age[panel->next], own = life_table_width(panel->life, panel->next);
        if (start < *age || (start == *age && own != 0 && (*width == 0 || own < *width))) {
            *age = start;
            *width = own;
        }
    }
    return *age != RANGE_OPEN;
}

static bool is_by_single_age(TablesBySex tables)
{
    for (size_t s = 0; s < tables.count; s++)
        for (size_t i = 0; i < tables.table[s]->count; i++)
            if (life_table_width(tables.table[s], i) > 1)
                return false;
    return true;
}

void fill_life_table(const Writer *writer, Table *table, TablesBySex tables, unsigned shown,
                     LifeColumns *columns)
{
    Panel panels[SEX_COUNT];
    const bool single = table->by_single_age = is_by_single_age(tables);
    const size_t ages = table_column(table, age_column(writer));
    for (size_t s = 0; s < tables.count; s++) {
        panels[s] = (Panel){.sex = tables.sex[s], .life = tables.table[s], .counts = tables.counts[s]};
        add_columns(writer, table, &panels[s], shown, single);
        prepare_formulas(writer->arena, &panels[s]);
    }
    for (int age = 0, width = 0; next_class(panels, tables.count, &age, &width);) {
        const bool block = age % (single || width == 1 ? ROWS_IN_BLOCK : 20) == 0 || table->rows.count == 0;
        table_row(table, (block ? ROW_BLOCK : 0U) | (age <= 2 || width == 0 ? ROW_IN_FULL : 0U));
        table_age(writer, table, ages, age, width);
        for (Panel *panel = panels; panel < panels + tables.count; panel++) {
            if (panel->next == panel->life->count || panel->life->age[panel->next] != age)
                continue;
            const int own = life_table_width(panel->life, panel->next);
            fill_panel_row(table, panel, shown);
            if (own != width)
                table_cell(table, table->rows.count - 1, panel->at.q)->footnote = table_footnote(
                    table, WORDS(writer, "chapter.other_class", V_WORDING("sex", sex_key(panel->sex)),
                                 V_MARKUP("ages", age_label(writer, age, own))));
        }
    }
    for (size_t s = 0; columns != NULL && s < tables.count; s++)
        columns[s] = panels[s].at;
}
