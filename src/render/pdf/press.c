/* Lays out the book: the title page, the front parts, room for the contents, the other parts, and at last
 * the contents themselves. */
#include "render/pdf/press.h"

#include "render/pdf/contents.h"
#include "render/pdf/exhibit.h"
#include "render/pdf/prose.h"
#include "render/pdf/title_page.h"

typedef struct {
    const Document *document;
    const Fonts *fonts;
    Flow flow;
    Entry *next;     /* the entry of whatever comes next */
    Entry *division; /* that the present part is in */
} Compositor;

/* Each part has an arena of its own, so that a long book needs no more memory than a short one. */
static void change_style(Compositor *compositor, const Style *style)
{
    Flow *flow = &compositor->flow;
    arena_free(flow->look.arena);
    flow->look =
        (Look){arena_new(), fonts_typeface(compositor->fonts, style), style, compositor->document->language};
    flow->waiting.items = NULL;
    flow->waiting.count = flow->waiting.capacity = 0;
    flow->heads[0] = compositor->document->title;
}

static bool is_exhibit(const Block *block)
{
    return block->kind == BLOCK_TABLE || block->kind == BLOCK_FIGURE;
}

static bool is_labelled(const Block *block)
{
    return (block->kind == BLOCK_TABLE && block->table->label != NULL) ||
           (block->kind == BLOCK_FIGURE && block->figure->label != NULL);
}

/* A labelled exhibit that waits for the next page lets the text after it, up to a heading or another
 * labelled one, move up if all of that fits. Returns the last block that is then done. */
static size_t fill_page(Flow *flow, const Part *part, size_t exhibit)
{
    const Block *blocks = part->blocks.items;
    size_t end = exhibit + 1;
    while (end < part->blocks.count && !is_exhibit(&blocks[end]) && blocks[end].kind != BLOCK_HEADING)
        end++;
    if (end == exhibit + 1 || flow->waiting.count > 0 || !is_labelled(&blocks[exhibit]) ||
        (end < part->blocks.count && is_exhibit(&blocks[end]) && !is_labelled(&blocks[end])))
        return exhibit;
    for (size_t i = exhibit + 1; i < end; i++)
        prose_block(flow, part, i);
    if (!flow_last(flow)->keep && flow_room(flow, false, 0) > 0) {
        flow_pour(flow, false);
        return end - 1;
    }
    flow->waiting.count = 0;
    return exhibit;
}

/* Returns the last block that is done. */
static size_t set_exhibit(Compositor *compositor, const Part *part, size_t index)
{
    Flow *flow = &compositor->flow;
    const Block *block = &part->blocks.items[index];
    Entry *entry = is_labelled(block) ? compositor->next++ : NULL;
    flow_pour(flow, false);
    if (block->kind == BLOCK_TABLE) {
        SetTable *table = table_set(flow, block->table);
        index = table_starts_here(flow, table) ? index : fill_page(flow, part, index);
        table_pour(flow, table, entry);
    } else {
        const SetFigure *figure = figure_set(flow, block->figure);
        index = figure_starts_here(flow, figure) ? index : fill_page(flow, part, index);
        figure_pour(flow, figure, entry);
    }
    return index;
}

/* A part starts a page, but one of the back matter follows on another if all of it fits there. */
static void set_part(Compositor *compositor, const Part *part, const Part *before)
{
    Flow *flow = &compositor->flow;
    const bool may_follow = before != NULL && before->kind == PART_BACK && part->kind == PART_BACK;
    if (!may_follow)
        flow_end_page(flow);
    change_style(compositor, part->style);
    const bool starts_division = compositor->next->kind == ENTRY_DIVISION;
    if (starts_division || part->group == NULL)
        compositor->division = starts_division ? compositor->next++ : NULL;
    if (part->group != NULL)
        flow->heads[0] = part->group;
    flow->heads[1] = part->title;
    prose_opening(flow, compositor->next++, compositor->division, starts_division);

    size_t index = 0;
    for (; index < part->blocks.count && !is_exhibit(&part->blocks.items[index]); index++)
        prose_block(flow, part, index);
    if (index < part->blocks.count || flow_room(flow, false, 0) <= 0) {
        flow_end_page(flow);
        flow->opening = part->group == NULL || starts_division;
    }
    for (; index < part->blocks.count; index++) {
        if (is_exhibit(&part->blocks.items[index]))
            index = set_exhibit(compositor, part, index);
        else
            prose_block(flow, part, index);
    }
    flow_pour(flow, true);
}

/* Sets the contents on the pages after the present one, or with no press only passes over them. */
static void set_contents(Compositor *compositor, Entries entries, Press *press)
{
    Flow *flow = &compositor->flow;
    Press *usual = flow->press;
    flow_end_page(flow);
    change_style(compositor, compositor->document->style);
    flow->press = press;
    contents_set(flow, entries);
    flow->press = usual;
}

Entries press_run(Press *press, Arena *arena, const Document *document, const Fonts *fonts, double logo_shape)
{
    const Entries entries = entries_of(arena, document);
    Compositor compositor = {
        document, fonts, {.press = press, .paper = document->paper, .page = 1}, entries.items, NULL};
    Flow *flow = &compositor.flow;
    change_style(&compositor, document->style);
    title_page_print(press, &flow->look, document, logo_shape);

    const Part *const *parts = document->parts.items;
    size_t index = 0;
    for (; index < document->parts.count && parts[index]->kind == PART_FRONT; index++)
        set_part(&compositor, parts[index], NULL);
    const size_t before_contents = flow->page;
    set_contents(&compositor, entries, NULL);
    for (; index < document->parts.count; index++)
        set_part(&compositor, parts[index], index > 0 ? parts[index - 1] : NULL);
    flow_end_page(flow);
    flow->page = before_contents;
    set_contents(&compositor, entries, press);
    arena_free(flow->look.arena);
    return entries;
}
