/* Names the causes of death, lays out tables by cause, and plots the causes in the order of their size. */
#include "chapters/common/cause_rows.h"

#include "document/markup.h"

enum { MOST_PLOTTED = 20 };

const char *cause_id(const Study *study, size_t cause)
{
    return cause < study->causes->chosen.count ? study->causes->chosen.items[cause].name : "(rest)";
}

const char *cause_name(const Writer *writer, size_t cause)
{
    return cause < writer->study->causes->chosen.count
               ? markup_escape(writer->arena, cause_id(writer->study, cause))
               : WORDS(writer, "causes.rest");
}

size_t causes_with_rest(const CauseMix *mix)
{
    for (size_t i = 0; i < mix->classes.count; i++)
        if (mix->deaths[mix->cause_count - 1][i] > 0)
            return mix->cause_count;
    return mix->cause_count - 1;
}

Column cause_column(const Writer *writer)
{
    return (Column){.head = WORDS(writer, "causes.cause"), .align = ALIGN_LEFT, .stub = true, .wraps = true};
}

void add_cause_and_age_columns(const Writer *writer, Table *table, AgeClasses classes, NumberFormat format)
{
    table_column(table, cause_column(writer));
    const size_t heading = table_heading(table, WORDS(writer, "axis.age"), 0);
    for (size_t i = 0; i < classes.count; i++)
        table_column(table, (Column){.head = age_label(writer, classes.start[i], class_width(classes, i)),
                                     .heading = heading,
                                     .format = format});
    table_column(table, (Column){.head = WORDS(writer, "column.total"), .format = format});
}

void add_all_causes_row(const Writer *writer, Table *table, size_t count, size_t last)
{
    const size_t row = table_row(table, ROW_TOTAL);
    const char *formula = arena_printf(writer->arena, "SUM([-%zu,+0]:[-1,+0])", count);
    table_text(table, 0, WORDS(writer, "causes.all"));
    for (size_t column = 1; column <= last; column++) {
        double sum = 0;
        for (size_t above = row - count; above < row; above++)
            sum += table_cell(table, above, column)->number;
        table_formula(table, column, sum, formula);
    }
}

/* From the longest bars down, but with the rest last. */
static const size_t *order_by_length(const Writer *writer, size_t cause_count, const CauseBars *bars,
                                     size_t count)
{
    size_t *order = NEW(writer->arena, size_t, cause_count);
    double *length = NEW(writer->arena, double, cause_count);
    for (size_t cause = 0; cause < cause_count; cause++) {
        for (size_t i = 0; cause < writer->study->causes->chosen.count && i < count; i++)
            length[cause] += isfinite(bars[i].values[cause]) ? fabs(bars[i].values[cause]) : 0;
        size_t at = cause;
        for (; at > 0 && length[order[at - 1]] < length[cause]; at--)
            order[at] = order[at - 1];
        order[at] = cause;
    }
    return order;
}

Plot *add_cause_bars(const Writer *writer, Figure *figure, const char *axis, size_t cause_count,
                     const CauseBars *bars, size_t count)
{
    const size_t *order = order_by_length(writer, cause_count, bars, count);
    const size_t shown = cause_count < MOST_PLOTTED ? cause_count : MOST_PLOTTED;
    if (shown < cause_count)
        figure->remark = arena_printf(writer->arena, "%s%s%s", figure->remark != NULL ? figure->remark : "",
                                      figure->remark != NULL ? "\\n" : "",
                                      WORDS(writer, "causes.largest_only", V_INT("count", shown)));
    Plot *plot = figure_plot(figure, (Axis){0}, (Axis){.title = axis, .from_zero = true});
    plot->horizontal = true;
    double *x = NEW(writer->arena, double, shown);
    for (size_t at = 0; at < shown; at++) {
        x[at] = (double)at;
        APPEND(writer->arena, plot->categories, cause_name(writer, order[at]));
    }
    for (size_t i = 0; i < count; i++) {
        double *y = NEW(writer->arena, double, shown);
        for (size_t at = 0; at < shown; at++)
            y[at] = bars[i].values[order[at]];
        plot_add(figure, plot,
                 (Series){.name = bars[i].name,
                          .kind = SERIES_BARS,
                          .pen = bars[i].pen,
                          .count = shown,
                          .x = x,
                          .y = y});
    }
    return plot;
}
