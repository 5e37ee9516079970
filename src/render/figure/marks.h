/* The lines, points, bars and intervals that show a plot's data. */
#ifndef RENDER_FIGURE_MARKS_H
#define RENDER_FIGURE_MARKS_H

#include "render/figure/scale.h"

/* Where a plot's values lie on the canvas. */
typedef struct {
    Box box;
    const Scale *x, *y;
    bool horizontal; /* x runs downwards and y across */
} Frame;

/* The point at these positions, each from 0 to 1, along the two scales. */
Point frame_point(const Frame *frame, double x, double y);

/* The least distance between neighbouring bars of a series, in units of x; 0 if the plot has no bars. */
double bar_pitch(const Plot *plot);

/* Draws all series, clipped to the frame: bars lowest, then points, then lines. */
void marks_draw(Canvas *canvas, const Look *look, const Plot *plot, const Frame *frame);

/* A sample of the series for a legend, from `start` to the right. */
void marks_sample(Canvas *canvas, const Look *look, const Series *series, Point start, double length);

#endif
