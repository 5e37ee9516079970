/* A band's header, and the rules between its columns. */
#ifndef RENDER_PDF_TABLE_HEADER_H
#define RENDER_PDF_TABLE_HEADER_H

#include "render/pdf/table/widths.h"

#define THIN_RULE 0.35
#define MEDIUM_RULE 0.6
#define THICK_RULE 0.95

typedef struct {
    Paragraph text;
    Point at;
    double rule_y, rule_from, rule_to; /* under a heading; all 0 for none */
} HeaderText;

typedef struct {
    LIST(HeaderText) texts;
    double *rule_tops; /* where the rule on each lane's left starts */
    bool *major;       /* it divides panels, stubs or top headings */
    double top;        /* below the top rule */
    double height;
} Header;

Header header_set(const Look *look, const Fit *fit, const Band *band);
void header_draw(Canvas *canvas, const Look *look, const Band *band, const Header *header, Point corner);

/* The upright rules from `from` down to `to`, both measured from the corner. */
void header_draw_rules(Canvas *canvas, const Look *look, const Band *band, const Header *header, Point corner,
                       double from, double to);

#endif
