/* Numbers the chapters, and sets the table of contents. The longer the book, the less detail it lists. */
#include "render/pdf/contents.h"

#include "base/text.h"
#include "render/pdf/prose.h"

#include <math.h>
#include <string.h>

#define PAGE_COLUMN 3.2 /* in ems: kept free for the page numbers */
#define LEADER_PITCH 5.0

enum { MOST_ENTRIES = 120, MOST_LINES = 4 };

static const char *title_of(const Block *block)
{
    return block->kind == BLOCK_TABLE    ? block->table->title
           : block->kind == BLOCK_FIGURE ? block->figure->title
                                         : NULL;
}

/* Where two tables or two figures of a part have one title, what stands under it tells them apart. */
static const char *telling_title(Arena *arena, const Part *part, const Block *block)
{
    enum { LONGEST_ADDITION = 80 };
    const char *more = block->kind == BLOCK_TABLE ? block->table->subtitle
                       : block->figure->plots.count == 1 && block->figure->plots.items[0]->title != NULL
                           ? block->figure->plots.items[0]->title
                           : block->figure->remark;
    for (const Block *other = part->blocks.items; other < part->blocks.items + part->blocks.count; other++)
        if (other != block && other->kind == block->kind && text_equal(title_of(other), title_of(block)) &&
            more != NULL && strlen(more) <= LONGEST_ADDITION)
            return arena_printf(arena, "%s (%s)", title_of(block), more);
    return title_of(block);
}

static void add_exhibits(Arena *arena, Entries *entries, const Part *part)
{
    const size_t level = part->group != NULL ? 2 : 1;
    for (size_t i = 0; i < part->blocks.count; i++) {
        const Block *block = &part->blocks.items[i];
        const char *label = block->kind == BLOCK_TABLE    ? block->table->label
                            : block->kind == BLOCK_FIGURE ? block->figure->label
                                                          : NULL;
        if (label != NULL)
            APPEND(arena, *entries,
                   (Entry){ENTRY_EXHIBIT, level, part->group != NULL, label,
                           .title = telling_title(arena, part, block)});
    }
}

Entries entries_of(Arena *arena, const Document *document)
{
    Entries entries = {0};
    size_t chapter = 0, section = 0;
    for (size_t i = 0; i < document->parts.count; i++) {
        const Part *part = document->parts.items[i];
        const bool grouped = part->group != NULL;
        if (grouped && (i == 0 || !text_equal(part->group, document->parts.items[i - 1]->group))) {
            APPEND(arena, entries,
                   (Entry){ENTRY_DIVISION, .number = arena_printf(arena, "%zu", ++chapter),
                           .title = part->group});
            section = 0;
        }
        Entry entry = {ENTRY_PART, grouped, grouped, .title = part->title};
        if (part->kind == PART_CHAPTER)
            entry.number = grouped ? arena_printf(arena, "%zu.%zu", chapter, ++section)
                                   : arena_printf(arena, "%zu", ++chapter);
        APPEND(arena, entries, entry);
        add_exhibits(arena, &entries, part);
    }
    return entries;
}

/* 0: what is always listed; 1: the chapters of a division; 2: their tables and figures. */
static size_t detail_of(const Entry *entry)
{
    return entry->in_division ? entry->level : 0;
}

static Type entry_type(const Flow *flow, const Entry *entry, bool prominent)
{
    Type type =
        look_type(&flow->look, flow->look.style->text_size - (entry->kind == ENTRY_EXHIBIT ? 1.5 : 0.5));
    type.leading = 1.3;
    if (entry->level == 0 && prominent) {
        type.weight = WEIGHT_BOLD;
        type.colour = flow->look.style->accent;
    }
    return type;
}

static void draw_page_number(Flow *flow, const Slug *slug, Point corner)
{
    const Entry *entry = slug->detail;
    const Paragraph number = paragraph_label(flow->look.arena, entry_type(flow, entry, false),
                                             arena_printf(flow->look.arena, "%zu", entry->page));
    const double measure = flow_measure(flow),
                 end = measure - (PAGE_COLUMN - 0.6) * flow->look.style->text_size;
    if (slug->text != NULL) {
        const Line *line = &slug->text->lines.items[slug->line];
        const double baseline = corner.y + line->baseline - line->top;
        for (int i = (int)ceil((slug->x + line->right + 4) / LEADER_PITCH); i * LEADER_PITCH < end; i++)
            flow->canvas->dot(flow->canvas, (Point){corner.x + i * LEADER_PITCH, baseline - 0.4}, 0.4,
                              0x404040);
        canvas_paragraph(
            flow->canvas, &number,
            (Point){corner.x + measure - number.width, baseline - number.lines.items[0].baseline});
    }
    const double above = slug->text != NULL ? slug->text->lines.items[slug->line].top : 0;
    flow->press->link(flow->press, (Box){corner.x, corner.y - above, measure, above + slug->height}, entry);
}

typedef struct {
    size_t detail;
    double columns[3]; /* the width of the numbers: of level 0, of a division's chapters, and of exhibits */
} Shape;

static size_t column_of(const Entry *entry)
{
    return entry->kind == ENTRY_EXHIBIT ? 2 : entry->level;
}

static Shape find_shape(const Flow *flow, Entries entries)
{
    size_t counts[3] = {0};
    for (size_t i = 0; i < entries.count; i++)
        counts[detail_of(&entries.items[i])]++;
    Shape shape = {0};
    for (size_t total = counts[0]; shape.detail < 2 && total + counts[shape.detail + 1] <= MOST_ENTRIES;)
        total += counts[++shape.detail];
    for (const Entry *entry = entries.items; entry < entries.items + entries.count; entry++)
        if (detail_of(entry) <= shape.detail && entry->number != NULL) {
            const Type type = entry_type(flow, entry, true);
            const double width = paragraph_label(flow->look.arena, type, entry->number).width + type.size;
            shape.columns[column_of(entry)] =
                fmax(shape.columns[column_of(entry)], fmin(width, 14 * type.size));
        }
    return shape;
}

static void add_entry(Flow *flow, const Shape *shape, const Entry *entry, const Entry *before,
                      const Entry *after)
{
    const bool in_list = entry->kind == ENTRY_DIVISION && shape->detail == 0;
    const Type type = entry_type(flow, entry, !in_list);
    const double column = shape->columns[column_of(entry)];
    const Paragraph number = paragraph_set(flow->look.arena, type, entry->number,
                                           (Measure){fmax(column, type.size), .most_lines = 1});
    Slug slug = {.mark = arena_copy(flow->look.arena, &number, 1, sizeof number)};
    slug.mark_x = entry->level == 0 ? 0 : shape->columns[0] + (entry->level == 2 ? shape->columns[1] : 0);
    slug.x = slug.mark_x + column;
    const bool follows_on = in_list && before != NULL && before->kind == ENTRY_DIVISION;
    slug.above = type.size * (entry->level == 0 && !follows_on ? 0.75
                              : entry->kind == ENTRY_PART      ? 0.2
                                                               : 0.1);
    slug.keep = after != NULL && after->level > entry->level;
    const double width = flow_measure(flow) - slug.x - PAGE_COLUMN * flow->look.style->text_size;
    flow_add(flow,
             paragraph_set(flow->look.arena, type, entry->title, (Measure){width, .most_lines = MOST_LINES}),
             slug);
    flow_last(flow)->adorn = draw_page_number;
    flow_last(flow)->detail = entry;
}

void contents_set(Flow *flow, Entries entries)
{
    Entry title = {.title = language_text(flow->look.language, "typesetting.contents")};
    flow->heads[1] = title.title;
    flow->opening = true;
    prose_opening(flow, &title, NULL, false);
    const Shape shape = find_shape(flow, entries);
    LIST(const Entry *) listed = {0};
    for (size_t i = 0; i < entries.count; i++)
        if (detail_of(&entries.items[i]) <= shape.detail)
            APPEND(flow->look.arena, listed, &entries.items[i]);
    for (size_t i = 0; i < listed.count; i++)
        add_entry(flow, &shape, listed.items[i], i > 0 ? listed.items[i - 1] : NULL,
                  i + 1 < listed.count ? listed.items[i + 1] : NULL);
    flow_pour(flow, true);
    flow_end_page(flow);
}
