/* The notes on the data, the glossary and the colophon. */
#include "chapters/book/matter.h"

#include "base/version.h"
#include "document/markup.h"

void write_notes(Writer *writer, Remarks remarks)
{
    static const char *const headings[] = {"notes.withheld", "notes.warnings", "notes.left_out",
                                           "notes.others"};
    const Settings *settings = &writer->study->settings;
    if (settings->simulated)
        write_paragraph(writer, WORDS(writer, "book.simulated"));
    if (settings->source != NULL)
        write_paragraph(writer, WORDS(writer, "notes.source", V_TEXT("source", settings->source)));
    write_paragraph(writer, WORDS(writer, remarks.count > 0 ? "notes.introduction" : "notes.none"));
    for (size_t i = 0; i < remarks.count; i++) {
        const Remark *remark = &remarks.items[i];
        if (i == 0 || remark->kind != remarks.items[i - 1].kind)
            write_heading(writer, WORDS(writer, headings[remark->kind]));
        write_item(writer, remark->scope[0] == '\0'
                               ? remark->text
                               : WORDS(writer, "notes.item", V_MARKUP("scope", remark->scope),
                                       V_MARKUP("text", remark->text)));
    }
}

void write_glossary(Writer *writer)
{
    static const char *const symbols[][2] = {
        {"$x$", "glossary.x"},        {"$n$", "glossary.n"},       {"$P_x$", "glossary.exposure"},
        {"$D_x$", "glossary.deaths"}, {"$q_x$", "glossary.q"},     {"$p_x$", "glossary.p"},
        {"$l_x$", "glossary.l"},      {"$d_x$", "glossary.d"},     {"$a_x$", "glossary.a"},
        {"$L_x$", "glossary.lived"},  {"$T_x$", "glossary.ahead"}, {"$e̊_x$", "glossary.e"},
        {"85+", "glossary.open"},     {"–", "glossary.dash"},
    };
    static const char *const terms[] = {"blank", "cohort", "graduation", "abridged", "interval"};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        write_definition(writer, symbols[i][0], WORDS(writer, symbols[i][1]));
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        write_definition(writer, WORDS(writer, arena_printf(writer->arena, "glossary.%s_term", terms[i])),
                         WORDS(writer, arena_printf(writer->arena, "glossary.%s", terms[i])));
}

void write_colophon(Writer *writer, const Plan *plan)
{
    Arena *arena = writer->arena;
    write_paragraph(writer, WORDS(writer, "colophon.made", V_TEXT("version", TAFELWERK_VERSION)));
    write_heading(writer, WORDS(writer, "colophon.inputs"));
    for (size_t i = 0; i < plan->sources.count; i++)
        write_item(writer, arena_printf(arena, "%s\\n%s", markup_escape(arena, plan->sources.items[i].name),
                                        plan->sources.items[i].sha256));
    write_heading(writer, WORDS(writer, "colophon.settings"));
    write_paragraph(writer, WORDS(writer, "colophon.defaults"));
    const IniEntries entries = plan->study->config->entries;
    for (size_t i = 0; i < entries.count; i++) {
        const IniEntry *entry = &entries.items[i];
        if (entry->value[0] != '\0')
            write_item(writer, markup_escape(arena, arena_printf(arena, "%s.%s = %s", entry->section,
                                                                 entry->key, entry->value)));
    }
}
