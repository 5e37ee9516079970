/* Columns and cells that several of Thullen's tables have. */
#include "chapters/abridged/columns.h"

#include "methods/abridged/closure.h"

#include <math.h>

void add_name_column(const Writer *writer, Table *table)
{
    table_column(table, (Column){.head = WORDS(writer, "abridged.specimen"),
                                 .align = ALIGN_LEFT,
                                 .stub = true,
                                 .wraps = true});
}

void add_class_age_column(const Writer *writer, Table *table)
{
    Column column = age_column(writer);
    column.mirrored = false;
    table_column(table, column);
}

size_t add_input_column(Table *table, const char *symbol, size_t heading, NumberFormat format)
{
    return table_column(
        table, (Column){.symbol = symbol, .heading = heading, .format = format, .workbook_only = true});
}

void set_input(Table *table, size_t column, double value, const char *formula)
{
    if (isfinite(value))
        table_formula(table, column, value, formula);
}

size_t add_mean_q_columns(Table *table, size_t heading)
{
    add_input_column(table, "$q_{x−5,x−1}$", heading, FORMAT_FINE(6));
    const size_t middle = add_input_column(table, "$q_{x,x+4}$", heading, FORMAT_FINE(6));
    add_input_column(table, "$q_{x+5,x+9}$", heading, FORMAT_FINE(6));
    return middle;
}

void set_mean_q(Table *table, size_t column, const Specimen *specimen, size_t class_index)
{
    for (size_t i = 0; i < 3; i++)
        set_input(table, column - 1 + i, specimen->mean_q[class_index - 1 + i], NULL);
}

static const char *survival_formula(Arena *arena, size_t mean_q_column, Alpha alpha)
{
    const char *q = arena_printf(arena, "[+0,%zu]", mean_q_column);
    if (alpha == ALPHA_ONE)
        return arena_printf(arena, "(1-%s)^5", q);
    return arena_printf(arena, "MAX(0,1-(1+2*([+0,%zu]-[+0,%zu])/10%s)*%s)^5", mean_q_column + 1,
                        mean_q_column - 1, alpha == ALPHA_OLD ? arena_printf(arena, "*(1+%s)", q) : "", q);
}

Cell *set_approximation(const Writer *writer, Table *table, size_t column, size_t mean_q_column,
                        const Specimen *specimen, size_t class_index, Alpha alpha)
{
    Cell *cell = table_formula(table, column, specimen_approximation(specimen, class_index, alpha),
                               survival_formula(writer->arena, mean_q_column, alpha));
    if (cell->kind == CELL_NUMBER && alpha != ALPHA_ONE && class_index + 1 == specimen->extended &&
        !table->columns.items[column].workbook_only)
        cell->footnote = table_footnote(table, WORDS(writer, "abridged.extended_footnote"));
    return cell;
}

NumberFormat survival_format(int age)
{
    return FORMAT_PROBABILITY(age < E75_AGE ? 5 : 4);
}

const char *coefficient_markup(const Writer *writer, double value)
{
    const bool one_place = fabs(value * 10 - round(value * 10)) < 1e-9;
    return voice_number(&writer->voice, value, FORMAT_PLAIN(one_place ? 1 : 2));
}

const char *line_markup(const Writer *writer, const ThullenRules *rules)
{
    return arena_printf(writer->arena, "%s %s %s l_{85}/l_{75}",
                        coefficient_markup(writer, rules->e75_intercept), rules->e75_slope < 0 ? "−" : "+",
                        coefficient_markup(writer, fabs(rules->e75_slope)));
}
