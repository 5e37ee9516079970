/* Loads a style. */
#include "document/style.h"

const Style *style_load(Arena *arena, const char *templates, Path name, const Language *language,
                        Error *error)
{
    (void)templates;
    (void)error;
    Style *style = NEW(arena, Style, 1);
    *style = (Style){
        .name = name.written, .table_noun = "noun.table", .figure_noun = "noun.figure", .range_dash = "–"};
    for (size_t role = 0; role < ROLE_COUNT; role++)
        style->forms[role] = (NumberForm){language_text(language, "number.decimal"), "\u202F", "", false};
    return style;
}
