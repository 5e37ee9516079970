/* Draws series. Clipping is done here, so that a canvas needs none. */
#include "render/figure/marks.h"

#include <math.h>

#define LINE_WIDTH 1.0
#define THIN 0.5
#define BAR_SHARE 0.76 /* of the pitch */
#define WIDEST_BAR 36.0
#define SLACK 1e-9

enum { MANY_POINTS = 40 };

Point frame_point(const Frame *frame, double x, double y)
{
    const Box box = frame->box;
    return frame->horizontal ? (Point){box.x + y * box.width, box.y + x * box.height}
                             : (Point){box.x + x * box.width, box.y + (1 - y) * box.height};
}

static double x_length(const Frame *frame)
{
    return frame->horizontal ? frame->box.height : frame->box.width;
}

static bool is_inside(double position)
{
    return position >= -SLACK && position <= 1 + SLACK;
}

static double clamped(double position)
{
    return fmin(1, fmax(0, position));
}

/* Squares and diamonds are hollow, so that neighbouring pens differ in weight as well as in shape. */
static void draw_marker(Canvas *canvas, Point at, double radius, Pen pen)
{
    static const struct {
        size_t count;
        Point corners[5];
    } shapes[MARKER_COUNT] = {
        [MARKER_SQUARE] = {5, {{-0.9, -0.9}, {0.9, -0.9}, {0.9, 0.9}, {-0.9, 0.9}, {-0.9, -0.9}}},
        [MARKER_TRIANGLE] = {3, {{0, -1.35}, {1.25, 0.85}, {-1.25, 0.85}}},
        [MARKER_DIAMOND] = {5, {{0, -1.25}, {1.25, 0}, {0, 1.25}, {-1.25, 0}, {0, -1.25}}},
        [MARKER_CROSS] = {4, {{-1, -1}, {1, 1}, {-1, 1}, {1, -1}}},
        [MARKER_PLUS] = {4, {{-1.3, 0}, {1.3, 0}, {0, -1.3}, {0, 1.3}}}};
    const size_t count = shapes[pen.marker].count;
    const Stroke stroke = {pen.colour, radius * 0.36, DASH_SOLID};
    Point points[5];
    for (size_t i = 0; i < count; i++)
        points[i] = (Point){at.x + radius * shapes[pen.marker].corners[i].x,
                            at.y + radius * shapes[pen.marker].corners[i].y};
    if (pen.marker == MARKER_CIRCLE) {
        canvas->dot(canvas, at, radius, pen.colour);
    } else if (pen.marker == MARKER_TRIANGLE) {
        canvas->fill(canvas, points, count, pen.colour);
    } else if (pen.marker == MARKER_CROSS || pen.marker == MARKER_PLUS) {
        canvas->stroke(canvas, points, 2, stroke);
        canvas->stroke(canvas, points + 2, 2, stroke);
    } else {
        canvas->stroke(canvas, points, count, stroke);
    }
}

static double marker_radius(const Series *series)
{
    return series->kind == SERIES_POINTS && series->count > MANY_POINTS ? 1.2 : 2;
}

/* Narrows the part of a segment, from `enter` to `leave`, to where one coordinate lies between 0 and 1. */
static void clip(double from, double to, double *enter, double *leave)
{
    if (is_inside(from) && is_inside(to))
        return;
    if (from == to) {
        *leave = -1;
        return;
    }
    const double at_zero = from / (from - to), at_one = (from - 1) / (from - to);
    *enter = fmax(*enter, fmin(at_zero, at_one));
    *leave = fmin(*leave, fmax(at_zero, at_one));
}

static bool is_finite(Point point)
{
    return isfinite(point.x) && isfinite(point.y);
}

static Point between(const Frame *frame, Point from, Point to, double share)
{
    return frame_point(frame, from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
}

static void draw_line(Canvas *canvas, Arena *arena, const Frame *frame, const Series *series, Pen pen)
{
    const Stroke stroke = {pen.colour, LINE_WIDTH, pen.dash};
    Point *at = NEW(arena, Point, series->count + 2), *path = NEW(arena, Point, series->count + 1);
    at[0] = at[series->count + 1] = (Point){NAN, NAN};
    for (size_t i = 0; i < series->count; i++)
        at[i + 1] = (Point){scale_position(frame->x, series->x[i]), scale_position(frame->y, series->y[i])};
    size_t count = 0;
    for (size_t i = 1; i <= series->count; i++) {
        const Point from = at[i], to = at[i + 1];
        double enter = 0, leave = is_finite(from) && is_finite(to) ? 1 : -1;
        clip(from.x, to.x, &enter, &leave);
        clip(from.y, to.y, &enter, &leave);
        if (enter < leave) {
            if (count == 0)
                path[count++] = between(frame, from, to, enter);
            path[count++] = between(frame, from, to, leave);
        } else if (!is_finite(at[i - 1]) && !is_finite(to) && is_inside(from.x) && is_inside(from.y)) {
            canvas->dot(canvas, frame_point(frame, from.x, from.y), LINE_WIDTH, pen.colour);
        }
        if (count > 0 && (leave < 1 || enter >= leave)) {
            canvas->stroke(canvas, path, count, stroke);
            count = 0;
        }
    }
}

/* `shift` moves the series aside, in positions along x. */
static void draw_points(Canvas *canvas, const Frame *frame, const Series *series, Pen pen, double shift)
{
    const Stroke stroke = {pen.colour, 0.7, DASH_SOLID};
    const double cap = 1.7 / x_length(frame);
    const bool bars = series->kind == SERIES_INTERVALS && series->low != NULL && series->high != NULL;
    for (size_t i = 0; i < series->count; i++) {
        const double x = scale_position(frame->x, series->x[i]) + shift;
        const double y = scale_position(frame->y, series->y[i]);
        if (!is_inside(x) || !isfinite(y))
            continue;
        const double ends[] = {bars ? scale_position(frame->y, series->low[i]) : NAN,
                               bars ? scale_position(frame->y, series->high[i]) : NAN};
        if (isfinite(ends[0]) && isfinite(ends[1])) {
            canvas_line(canvas, frame_point(frame, x, clamped(ends[0])),
                        frame_point(frame, x, clamped(ends[1])), stroke);
            for (size_t k = 0; k < 2; k++)
                if (is_inside(ends[k]))
                    canvas_line(canvas, frame_point(frame, x - cap, ends[k]),
                                frame_point(frame, x + cap, ends[k]), stroke);
        }
        if (is_inside(y))
            draw_marker(canvas, frame_point(frame, x, y), marker_radius(series), pen);
    }
}

static void draw_bar(Canvas *canvas, Point from, Point to, Pen pen)
{
    const Box box = {fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x), fabs(to.y - from.y)};
    canvas_fill_box(canvas, box, pen.fill);
    if (pen.fill != pen.colour)
        canvas_stroke_box(canvas, box, (Stroke){pen.colour, 0.3, DASH_SOLID});
}

/* Colours of one brightness look alike in black and white, so every second series is a tint in outline. */
static Pen bar_pen(const Look *look, const Series *series)
{
    Pen pen = style_pen(look->style, series->pen);
    if (pen.fill == pen.colour && series->pen % 2 == 1)
        pen.fill = colour_tint(pen.colour, 0.45);
    return pen;
}

static void draw_bars(Canvas *canvas, const Frame *frame, const Series *series, Pen pen, double shift,
                      double width)
{
    const double zero = frame->y->logarithmic ? 0 : clamped(scale_position(frame->y, 0));
    for (size_t i = 0; i < series->count; i++) {
        const double x = scale_position(frame->x, series->x[i]), y = scale_position(frame->y, series->y[i]);
        if (is_inside(x) && isfinite(y))
            draw_bar(canvas, frame_point(frame, clamped(x + shift - width / 2), zero),
                     frame_point(frame, clamped(x + shift + width / 2), clamped(y)), pen);
    }
}

double bar_pitch(const Plot *plot)
{
    double pitch = INFINITY;
    bool any = false;
    for (size_t s = 0; s < plot->series.count; s++) {
        const Series *series = &plot->series.items[s];
        any = any || series->kind == SERIES_BARS;
        for (size_t i = 1; series->kind == SERIES_BARS && i < series->count; i++)
            if (series->x[i] != series->x[i - 1])
                pitch = fmin(pitch, fabs(series->x[i] - series->x[i - 1]));
    }
    return !any ? 0 : isfinite(pitch) && plot->categories.count == 0 ? pitch : 1;
}

static void draw_kind(Canvas *canvas, const Look *look, const Plot *plot, const Frame *frame, SeriesKind kind)
{
    double count = 0, seen = 0;
    for (size_t i = 0; i < plot->series.count; i++)
        count += plot->series.items[i].kind == kind;
    const double unit = 1 / (frame->x->most - frame->x->least), length = x_length(frame);
    double width = 0;
    if (kind == SERIES_BARS && count > 0)
        width = fmin(WIDEST_BAR / length, BAR_SHARE * bar_pitch(plot) * unit / count);
    else if (kind == SERIES_INTERVALS && plot->categories.count > 0 && count > 0)
        width = fmin(5 / length, 0.6 * unit / count);
    for (size_t i = 0; i < plot->series.count; i++) {
        const Series *series = &plot->series.items[i];
        if (series->kind != kind)
            continue;
        const double shift = width * (seen++ - (count - 1) / 2);
        if (kind == SERIES_LINE)
            draw_line(canvas, look->arena, frame, series, style_pen(look->style, series->pen));
        else if (kind == SERIES_BARS)
            draw_bars(canvas, frame, series, bar_pen(look, series), shift, width);
        else
            draw_points(canvas, frame, series, style_pen(look->style, series->pen), shift);
    }
}

void marks_draw(Canvas *canvas, const Look *look, const Plot *plot, const Frame *frame)
{
    draw_kind(canvas, look, plot, frame, SERIES_BARS);
    for (size_t i = 0; i < plot->rules.count; i++) {
        const double value = plot->rules.items[i], y = scale_position(frame->y, value);
        if (is_inside(y))
            canvas_line(canvas, frame_point(frame, 0, y), frame_point(frame, 1, y),
                        (Stroke){COLOUR_BLACK, THIN, value == 0 ? DASH_SOLID : DASH_DASHED});
    }
    draw_kind(canvas, look, plot, frame, SERIES_POINTS);
    draw_kind(canvas, look, plot, frame, SERIES_LINE);
    draw_kind(canvas, look, plot, frame, SERIES_INTERVALS);
}

void marks_sample(Canvas *canvas, const Look *look, const Series *series, Point start, double length)
{
    const Pen pen = style_pen(look->style, series->pen);
    const Point end = {start.x + length, start.y}, middle = {start.x + length / 2, start.y};
    if (series->kind == SERIES_LINE)
        canvas_line(canvas, start, end, (Stroke){pen.colour, LINE_WIDTH, pen.dash});
    if (series->kind == SERIES_BARS)
        draw_bar(canvas, (Point){start.x, start.y - 3}, (Point){end.x, end.y + 3}, bar_pen(look, series));
    if (series->kind == SERIES_INTERVALS)
        canvas_line(canvas, start, end, (Stroke){pen.colour, 0.7, DASH_SOLID});
    if (series->kind == SERIES_POINTS || series->kind == SERIES_INTERVALS)
        draw_marker(canvas, middle, marker_radius(series), pen);
}
