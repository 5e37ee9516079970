/* Puts a figure on its page. Its plots give way in height to the room that is left, and go on over further
 * pages if one cannot hold them. */
#include "render/pdf/exhibit.h"

#include "render/figure/panel.h"

#include <math.h>

#define LONE_SQUEEZE 0.45 /* a single plot gives way further, rather than stand alone on a page */

struct SetFigure {
    Caption captions[2]; /* the first, and that of a continuation */
    Panels panels;
    Paragraph remark;
};

SetFigure *figure_set(const Flow *flow, const Figure *figure)
{
    const Look *look = &flow->look;
    const double width = flow_measure(flow);
    SetFigure *set = NEW(look->arena, SetFigure, 1);
    for (size_t i = 0; i < 2; i++)
        set->captions[i] = caption_set(look, figure->label, figure->title, NULL, i == 1, width);
    set->remark = remark_set(look, figure->remark, width);
    set->panels =
        panels_set(look, figure, width,
                   flow_depth(flow, false, EXHIBIT_GAP) - set->captions[1].height - set->remark.height);
    return set;
}

static double height_of(const SetFigure *figure, size_t first, size_t end, double squeeze)
{
    double height =
        figure->captions[first > 0].height + (end == figure->panels.count ? figure->remark.height : 0);
    for (size_t i = first; i < end; i++)
        height += panel_height(&figure->panels.items[i], squeeze, i == first);
    return height;
}

/* The end of the panels from `first` on that share a page of this depth: all if they can, and else as many
 * as the following pages get. */
static size_t page_end(const SetFigure *figure, size_t first, double depth)
{
    const size_t count = figure->panels.count;
    size_t end = first < count ? first + 1 : count;
    while (end < count && height_of(figure, first, end + 1, LEAST_SQUEEZE) <= depth)
        end++;
    return end + 1 == count && end - first > 2 ? end - 1 : end;
}

bool figure_starts_here(const Flow *flow, const SetFigure *figure)
{
    const size_t end = page_end(figure, 0, flow_depth(flow, false, EXHIBIT_GAP));
    return height_of(figure, 0, end, figure->panels.count == 1 ? LONE_SQUEEZE : LEAST_SQUEEZE) <=
           flow_room(flow, false, EXHIBIT_GAP);
}

void figure_pour(Flow *flow, const SetFigure *figure, Entry *entry)
{
    size_t first = 0;
    do {
        const size_t end = page_end(figure, first, flow_depth(flow, false, EXHIBIT_GAP));
        if (first > 0 || !figure_starts_here(flow, figure))
            flow_new_page(flow, false);
        const double rigid = height_of(figure, first, end, 0), full = height_of(figure, first, end, 1);
        const double room = flow_room(flow, false, EXHIBIT_GAP);
        const double squeeze = full > room && full > rigid ? fmax(0.3, (room - rigid) / (full - rigid)) : 1;
        Point at = flow_start(flow, EXHIBIT_GAP, first == 0 ? entry : NULL);
        caption_draw(flow->canvas, &figure->captions[first > 0], at);
        at.y += figure->captions[first > 0].height;
        for (size_t i = first; i < end; i++) {
            panel_draw(flow->canvas, &flow->look, &figure->panels.items[i], at, squeeze, i == first);
            at.y += panel_height(&figure->panels.items[i], squeeze, i == first);
        }
        if (end == figure->panels.count)
            canvas_paragraph(flow->canvas, &figure->remark, at);
        flow->y += height_of(figure, first, end, squeeze);
        first = end;
    } while (first < figure->panels.count);
}
