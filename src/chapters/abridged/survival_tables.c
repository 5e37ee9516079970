/* Thullen's Tabellen 1 to 4: exact survival beside its approximations. */
#include "chapters/abridged/columns.h"

#include "methods/abridged/classes.h"

enum { CHILD_YEARS = 4, AGES_COMPARED = 3 };

static const char *const alpha_markup[ALPHA_COUNT] = {"α = 1", "α = 1 + 2δ", "α = 1 + 2δ(1 + q_{x,x+4})"};

static size_t add_survival_column(Table *table, const char *head, const char *symbol, size_t heading, int age)
{
    return table_column(
        table, (Column){.head = head, .symbol = symbol, .heading = heading, .format = survival_format(age)});
}

Placement write_thullen_1(Writer *writer, Specimens specimens, const ThullenRules *rules)
{
    const double *weights = rules->child_weights.items;
    Table *table = write_table(writer, "tabelle-1", 1, WORDS(writer, "abridged.title_1"));
    table->subtitle =
        arena_printf(writer->arena, "$1 − α = %s q_{1,4} − %s q_{5,9}$",
                     coefficient_markup(writer, weights[0]), coefficient_markup(writer, weights[1]));
    Placement placed = {.table = table};
    add_name_column(writer, table);
    placed.exact[0] = add_survival_column(table, WORDS(writer, "abridged.exact"), "$_4p_1 = l_5/l_1$", 0, 1);
    placed.approximate[0] =
        add_survival_column(table, WORDS(writer, "abridged.uncorrected"), "$(1 − q_{1,4})^4$", 0, 1);
    placed.approximate[1] =
        add_survival_column(table, WORDS(writer, "abridged.corrected"), "$(1 − αq_{1,4})^4$", 0, 1);
    const size_t child = add_input_column(table, "$q_{1,4}$", 0, FORMAT_FINE(6));
    const size_t next = add_input_column(table, "$q_{5,9}$", 0, FORMAT_FINE(6));
    const char *plain = arena_printf(writer->arena, "(1-[+0,%zu])^4", child);
    const char *corrected =
        arena_printf(writer->arena, "MAX(0,1-(1-%.15g*[+0,%zu]+%.15g*[+0,%zu])*[+0,%zu])^4", weights[0],
                     child, weights[1], next, child);

    for (size_t i = 0; i < specimens.count; i++) {
        const Specimen *specimen = &specimens.items[i];
        const double *q = specimen->mean_q;
        table_row(table, 0);
        table_text(table, 0, specimen->name);
        table_number(table, placed.exact[0], specimen->survival[0]);
        table_formula(table, placed.approximate[0], thullen_survival(1, q[0], CHILD_YEARS), plain);
        table_formula(table, placed.approximate[1],
                      thullen_survival(thullen_child_alpha(rules, q[0], q[1]), q[0], CHILD_YEARS), corrected);
        set_input(table, child, q[0], NULL);
        set_input(table, next, q[1], NULL);
    }
    return placed;
}

static Placement write_at_ages(Writer *writer, int number, Specimens specimens, const int *ages, Alpha alpha)
{
    const char *symbol = alpha == ALPHA_SLOPE ? "_5p_x\\*" : "_5p_x\\*\\*";
    Table *table = write_table(writer, arena_printf(writer->arena, "tabelle-%d", number), number,
                               WORDS(writer, "abridged.title_ages", V_RANGE("ages", ages[0], ages[2] + 4)));
    table->subtitle =
        arena_printf(writer->arena, "$%s = (1 − αq_{x,x+4})^5,\u2003%s$", symbol, alpha_markup[alpha]);
    Placement placed = {.table = table};
    size_t mean_q[AGES_COMPARED];
    add_name_column(writer, table);
    for (size_t k = 0; k < AGES_COMPARED; k++) {
        const size_t heading = table_heading(table, arena_printf(writer->arena, "$x = %d$", ages[k]), 0);
        placed.exact[k] = add_survival_column(table, NULL, "$_5p_x$", heading, ages[k]);
        placed.approximate[k] =
            add_survival_column(table, NULL, arena_printf(writer->arena, "$%s$", symbol), heading, ages[k]);
        mean_q[k] = add_mean_q_columns(table, heading);
    }
    for (size_t i = 0; i < specimens.count; i++) {
        const Specimen *specimen = &specimens.items[i];
        table_row(table, 0);
        table_text(table, 0, specimen->name);
        for (size_t k = 0; k < AGES_COMPARED; k++) {
            const size_t index = SPECIMEN_CLASS(ages[k]);
            table_number(table, placed.exact[k], specimen->survival[index]);
            set_mean_q(table, mean_q[k], specimen, index);
            set_approximation(writer, table, placed.approximate[k], mean_q[k], specimen, index, alpha);
        }
    }
    return placed;
}

Placement write_thullen_2(Writer *writer, Specimens specimens)
{
    return write_at_ages(writer, 2, specimens, (const int[AGES_COMPARED]){50, 60, 70}, ALPHA_SLOPE);
}

Placement write_thullen_3(Writer *writer, Specimens specimens)
{
    return write_at_ages(writer, 3, specimens, (const int[AGES_COMPARED]){75, 80, 85}, ALPHA_OLD);
}

Placement write_thullen_4(Writer *writer, const Specimen *specimen, Range ages)
{
    Table *table = write_table(writer, "tabelle-4", 4, WORDS(writer, "abridged.title_4"));
    table->subtitle = specimen->name;
    Placement placed = {.table = table};
    add_class_age_column(writer, table);
    placed.exact[0] =
        add_survival_column(table, WORDS(writer, "abridged.exact"), "$_5p_x = l_{x+5}/l_x$", 0, 0);
    const size_t heading = table_heading(table, WORDS(writer, "abridged.approximation_with"), 0);
    for (size_t alpha = 0; alpha < ALPHA_COUNT; alpha++)
        placed.approximate[alpha] = add_survival_column(
            table, NULL, arena_printf(writer->arena, "$%s$", alpha_markup[alpha]), heading, 0);
    const size_t mean_q = add_mean_q_columns(table, 0);

    for (int age = ages.first; age <= ages.last; age += CLASS_YEARS) {
        const size_t index = SPECIMEN_CLASS(age);
        table_row(table, age == 45 || age == 75 ? ROW_BLOCK : 0);
        table_number(table, 0, age);
        table_number(table, placed.exact[0], specimen->survival[index])->format = survival_format(age);
        set_mean_q(table, mean_q, specimen, index);
        for (size_t alpha = 0; alpha < ALPHA_COUNT; alpha++)
            set_approximation(writer, table, placed.approximate[alpha], mean_q, specimen, index, (Alpha)alpha)
                ->format = survival_format(age);
    }
    return placed;
}
