/* Sets captions: the label on a line of its own, then the title and the subtitle. */
#include "render/type/caption.h"

#include <math.h>

enum { MOST_LINES = 8 };
#define SPACE_BELOW 6.0

Type look_type(const Look *look, double size)
{
    return (Type){.typeface = look->typeface, .size = size};
}

Caption caption_set(const Look *look, const char *label, const char *title, const char *subtitle,
                    bool continued, double width)
{
    const Style *style = look->style;
    const Measure measure = {width, style->centred ? CENTRED : FLUSH_LEFT, 0, MOST_LINES, style->centred};
    if (continued) {
        const char *word = language_text(look->language, "typesetting.continued");
        const char **marked = label != NULL || title == NULL ? &label : &title;
        *marked = *marked != NULL ? arena_printf(look->arena, "%s %s", *marked, word) : word;
    }
    Caption caption;
    Type type = look_type(look, style->text_size - 1);
    type.leading = 1.3;
    caption.subtitle = paragraph_set(look->arena, type, subtitle, measure);
    type.weight = (Weight)style->label_weight;
    type.colour = style->accent;
    caption.label = paragraph_set(look->arena, type, label, measure);
    type.size = style->text_size - 0.5;
    type.weight = (Weight)style->title_weight;
    type.colour = COLOUR_BLACK;
    caption.title = paragraph_set(look->arena, type, title, measure);
    caption.height = caption.label.height + caption.title.height + caption.subtitle.height + SPACE_BELOW;
    return caption;
}

void caption_draw(Canvas *canvas, const Caption *caption, Point corner)
{
    canvas_paragraph(canvas, &caption->label, corner);
    corner.y += caption->label.height;
    canvas_paragraph(canvas, &caption->title, corner);
    corner.y += caption->title.height;
    canvas_paragraph(canvas, &caption->subtitle, corner);
}

Type small_print(const Look *look)
{
    Type type = look_type(look, fmax(6, look->style->table_size - 1));
    type.leading = 1.28;
    return type;
}

Paragraph remark_set(const Look *look, const char *markup, double width)
{
    const bool centred = look->style->centred;
    return paragraph_set(
        look->arena, small_print(look), markup,
        (Measure){width, centred ? CENTRED : FLUSH_LEFT, 0, 2 * (size_t)MOST_LINES, centred});
}
