/* A style: how tables, numbers and plots look, from a file in templates/styles/ or an office's own. */
#ifndef DOCUMENT_STYLE_H
#define DOCUMENT_STYLE_H

#include "document/language.h"
#include "document/number.h"

typedef struct {
    const char *name;
    const char *table_noun, *figure_noun; /* keys of wordings with @number@: "Übersicht @number@" */
    bool roman_figures;                   /* Tafel II */
    const char *range_dash;
    bool age_on_both_margins;
    NumberForm forms[ROLE_COUNT];
} Style;

/* Loads the shipped style of this name, or else the file that `name` names. */
const Style *style_load(Arena *arena, const char *templates, Path name, const Language *language,
                        Error *error);

#endif
