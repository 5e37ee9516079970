/* The flow of a part down its pages. Text waits in it as slugs, one for each line, until it is poured. Slugs
 * that must stay with what follows, such as headings, go on waiting until a table or figure has found its
 * page. */
#ifndef RENDER_PDF_FLOW_H
#define RENDER_PDF_FLOW_H

#include "render/pdf/press.h"
#include "render/type/caption.h"

typedef struct Flow Flow;
typedef struct Slug Slug;

struct Slug {
    const Paragraph *text; /* may be NULL */
    size_t line;
    double x;
    const Paragraph *mark; /* a bullet, number or term on the same baseline; may be NULL */
    double mark_x;
    double above, height; /* the space above is dropped at the top of a page */
    bool keep;            /* the page is not to end after it */
    bool fixed;           /* `x` holds on a page in landscape too */
    Entry *entry;         /* learns where the slug went; may be NULL */
    void (*adorn)(Flow *flow, const Slug *slug, Point corner); /* draws anything else; may be NULL */
    const void *detail;
};

struct Flow {
    Press *press; /* NULL only counts pages */
    Paper paper;
    Look look;
    const char *heads[2]; /* the running head's left and right half; NULL for none */
    bool opening;         /* the next page opens a part, and has no running head */
    LIST(Slug) waiting;
    double term_width; /* in the list of definitions that is being set */

    size_t page;
    bool open, landscape;
    Sheet sheet;
    Canvas *canvas;
    double y;
};

Sheet sheet_of(Paper paper, bool landscape);

/* The width of the text on an upright page. */
double flow_measure(const Flow *flow);

/* Makes a paragraph's lines wait, so that neither its first nor its last stands alone on a page. `first` is
 * the model of its first slug, and its `keep` is for the last. */
void flow_add(Flow *flow, Paragraph paragraph, Slug first);

/* The slug that was added last, or NULL if none waits. */
Slug *flow_last(const Flow *flow);

/* Sets the waiting slugs on as many pages as they need. Unless these are the `last` of their part, the ones
 * at the end that are kept with what follows go on waiting. */
void flow_pour(Flow *flow, bool last);

/* The height left for a block after the waiting slugs and a `gap`: on this page (0 if it lies the other way),
 * and on a new one. */
double flow_room(const Flow *flow, bool landscape, double gap);
double flow_depth(const Flow *flow, bool landscape, double gap);

void flow_new_page(Flow *flow, bool landscape);
void flow_end_page(Flow *flow);

/* Sets all waiting slugs here, leaves the gap, and returns the corner for a block, whose place `entry` learns
 * unless it is NULL. The caller then moves `y` on. */
Point flow_start(Flow *flow, double gap, Entry *entry);

#endif
