/* A style: how tables, numbers and plots look, from a file in templates/styles/ or an office's own. */
#ifndef DOCUMENT_STYLE_H
#define DOCUMENT_STYLE_H

#include "document/language.h"
#include "document/number.h"

#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */
enum { COLOUR_BLACK = 0x000000, COLOUR_WHITE = 0xFFFFFF };

typedef enum {
    DASH_SOLID,
    DASH_DASHED,
    DASH_DOTTED,
    DASH_DASH_DOT,
    DASH_LONG,
    DASH_DASH_DOT_DOT,
    DASH_COUNT
} Dash;
typedef enum {
    MARKER_CIRCLE,
    MARKER_SQUARE,
    MARKER_TRIANGLE,
    MARKER_DIAMOND,
    MARKER_CROSS,
    MARKER_PLUS,
    MARKER_COUNT
} Marker;

/* How one series is drawn. Pens differ in dash and marker, so that they can be told apart without colour. */
typedef struct {
    Colour colour;
    Dash dash;
    Marker marker;
    Colour fill; /* of bars: the colour, or a grey of the pen's own where the colour is black */
} Pen;

/* Every table has a rule at the top, under its header and at the foot. The others add rules between the
 * columns, and then a frame. */
typedef enum { RULES_HORIZONTAL, RULES_COLUMNS, RULES_BOXED } Rules;

/* Where a ROLE_FINE number in a column with `elide` keeps its leading zeros. */
typedef enum { ELISION_NONE, ELISION_BELOW_TOP, ELISION_IN_BLOCKS } Elision;

typedef enum { WEIGHT_REGULAR, WEIGHT_BOLD, WEIGHT_ITALIC } Weight;

typedef struct {
    const char *name;
    const char *table_noun, *figure_noun; /* keys of wordings with @number@: "Übersicht @number@" */
    bool roman_figures;                   /* Tafel II */
    const char *range_dash;
    bool age_on_both_margins;
    NumberForm forms[ROLE_COUNT];
    NumberForm
        prose[ROLE_COUNT]; /* in sentences: the same, but a language with a decimal point keeps its own */

    Path font, font_italic, font_bold; /* TrueType files: beside the style's file, or else the system's */
    const char *sheet_font;            /* the name of the workbook's font */
    double text_size, table_size;      /* in points */
    Colour accent;                     /* of headings and rules */
    bool centred;                      /* headings and captions; otherwise flush left */
    bool indented;                     /* paragraphs; otherwise there is space between them */
    int label_weight, title_weight;    /* a Weight each, of a caption's "Tabelle 1" and of its title */

    int rules;           /* a Rules */
    bool double_rule;    /* at the top of a table */
    Colour header_shade; /* COLOUR_WHITE for none */
    int elision;         /* an Elision */
    int ages_per_page;   /* in tables by single age; 0 fills the page */

    bool plot_frame; /* a box and a full grid; otherwise light lines across only */
    LIST(Colour) colours;
} Style;

/* Loads the shipped style of this name, or else the file that `name` names. */
const Style *style_load(Arena *arena, const char *templates, Path name, const Language *language,
                        Error *error);

/* The pen with this number, from 0. Any number has one. */
Pen style_pen(const Style *style, size_t number);

#endif
