/* What Thullen's tables have in common: their kinds of column, and survival as a spreadsheet formula. */
#ifndef CHAPTERS_ABRIDGED_COLUMNS_H
#define CHAPTERS_ABRIDGED_COLUMNS_H

#include "chapters/abridged/tables.h"

/* The first column: the specimen's name, or the age. */
void add_name_column(const Writer *writer, Table *table);
void add_class_age_column(const Writer *writer, Table *table);

/* A column that only the workbook shows, and its cell in the last row, which stays empty for NAN. */
size_t add_input_column(Table *table, const char *symbol, size_t heading, NumberFormat format);
void set_input(Table *table, size_t column, double value, const char *formula);

/* Three neighbouring input columns: the mean q of the class below, of the class itself and of the one above.
 * Returns the middle one. */
size_t add_mean_q_columns(Table *table, size_t heading);
void set_mean_q(Table *table, size_t column, const Specimen *specimen, size_t class_index);

/* Sets a cell of the last row to specimen_approximation, as a formula on the columns around `mean_q_column`.
 */
Cell *set_approximation(const Writer *writer, Table *table, size_t column, size_t mean_q_column,
                        const Specimen *specimen, size_t class_index, Alpha alpha);

/* Five places, and four from age 75. */
NumberFormat survival_format(int age);

/* To one place if that is all it has, else to two. */
const char *coefficient_markup(const Writer *writer, double value);

/* "3,5 + 13,5 l85/l75", as mathematics without its $ signs. */
const char *line_markup(const Writer *writer, const ThullenRules *rules);

#endif
