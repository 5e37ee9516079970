/* Builds figures. */
#include "document/figure.h"

Figure *figure_new(Arena *arena, const char *id)
{
    Figure *figure = NEW(arena, Figure, 1);
    figure->arena = arena;
    figure->id = id;
    return figure;
}

Plot *figure_plot(Figure *figure, Axis x, Axis y)
{
    Plot *plot = NEW(figure->arena, Plot, 1);
    plot->x = x;
    plot->y = y;
    APPEND(figure->arena, figure->plots, plot);
    return plot;
}

void plot_add(const Figure *figure, Plot *plot, Series series)
{
    APPEND(figure->arena, plot->series, series);
}
