/* The caption over a table or a figure, and the small print under it. */
#ifndef RENDER_TYPE_CAPTION_H
#define RENDER_TYPE_CAPTION_H

#include "render/type/canvas.h"

/* What everything in one part is set with. */
typedef struct {
    Arena *arena;
    Typeface *typeface;
    const Style *style;
    const Language *language;
} Look;

/* Plain black type of this size. */
Type look_type(const Look *look, double size);

typedef struct {
    Paragraph label, title, subtitle;
    double height; /* with the space below it */
} Caption;

/* `label` and `subtitle` may be NULL. A `continued` caption says so. */
Caption caption_set(const Look *look, const char *label, const char *title, const char *subtitle,
                    bool continued, double width);
void caption_draw(Canvas *canvas, const Caption *caption, Point corner);

/* The type of footnotes and remarks. */
Type small_print(const Look *look);

/* What stands under a figure. */
Paragraph remark_set(const Look *look, const char *markup, double width);

#endif
