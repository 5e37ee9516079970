/* Loads a style: the shipped style that its file starts from, and then the file's own keys. */
#include "document/style.h"

#include "base/file.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

#define DEFAULT_BASE "modern"
#define SIGNS "language|none|space|point|comma|apostrophe"
#define DECIMAL_SIGNS "language|point|comma"
#define WEIGHTS "regular|bold|italic"

typedef struct {
    int decimal, groups;
    bool from_right;
} FormKeys;

/* A style as its file spells it. */
typedef struct {
    Style style;
    const char *base;
    int table_noun, figure_noun, range_dash, thousands;
    FormKeys plain, probability, fine;
} Draft;

typedef enum { KEY_PLAIN, KEY_COLOUR, KEY_COLOURS } KeyKind;

typedef struct {
    const char *section;
    Parameter parameter;
    KeyKind kind;
} Key;

#define FIELD(name, field, kind) .key = (name), .type = PARAMETER_##kind, .offset = offsetof(Draft, field)
#define OWN(field, kind) FIELD(#field, style.field, kind)

static const Key keys[] = {
    {"style", {FIELD("base", base, TEXT)}, KEY_PLAIN},
    {"type", {OWN(font, PATH)}, KEY_PLAIN},
    {"type", {OWN(font_italic, PATH)}, KEY_PLAIN},
    {"type", {OWN(font_bold, PATH)}, KEY_PLAIN},
    {"type", {OWN(sheet_font, TEXT)}, KEY_PLAIN},
    {"type", {OWN(text_size, NUMBER), .least = 7, .most = 14}, KEY_PLAIN},
    {"type", {OWN(table_size, NUMBER), .least = 6, .most = 12}, KEY_PLAIN},
    {"type", {OWN(accent, TEXT)}, KEY_COLOUR},
    {"type", {OWN(centred, FLAG)}, KEY_PLAIN},
    {"type", {OWN(indented, FLAG)}, KEY_PLAIN},
    {"captions", {FIELD("table_noun", table_noun, CHOICE), .choices = "table|survey"}, KEY_PLAIN},
    {"captions", {FIELD("figure_noun", figure_noun, CHOICE), .choices = "figure|plate"}, KEY_PLAIN},
    {"captions", {OWN(roman_figures, FLAG)}, KEY_PLAIN},
    {"captions", {OWN(label_weight, CHOICE), .choices = WEIGHTS}, KEY_PLAIN},
    {"captions", {OWN(title_weight, CHOICE), .choices = WEIGHTS}, KEY_PLAIN},
    {"numbers", {FIELD("range_dash", range_dash, CHOICE), .choices = "hyphen|short|long"}, KEY_PLAIN},
    {"numbers", {FIELD("thousands", thousands, CHOICE), .choices = SIGNS}, KEY_PLAIN},
    {"numbers", {FIELD("decimal", plain.decimal, CHOICE), .choices = DECIMAL_SIGNS}, KEY_PLAIN},
    {"probabilities", {FIELD("decimal", probability.decimal, CHOICE), .choices = DECIMAL_SIGNS}, KEY_PLAIN},
    {"probabilities", {FIELD("groups", probability.groups, CHOICE), .choices = SIGNS}, KEY_PLAIN},
    {"probabilities", {FIELD("from_right", probability.from_right, FLAG)}, KEY_PLAIN},
    {"fine", {FIELD("decimal", fine.decimal, CHOICE), .choices = DECIMAL_SIGNS}, KEY_PLAIN},
    {"fine", {FIELD("groups", fine.groups, CHOICE), .choices = SIGNS}, KEY_PLAIN},
    {"fine", {FIELD("from_right", fine.from_right, FLAG)}, KEY_PLAIN},
    {"tables", {OWN(rules, CHOICE), .choices = "horizontal|columns|boxed"}, KEY_PLAIN},
    {"tables", {OWN(double_rule, FLAG)}, KEY_PLAIN},
    {"tables", {OWN(header_shade, TEXT)}, KEY_COLOUR},
    {"tables", {OWN(age_on_both_margins, FLAG)}, KEY_PLAIN},
    {"tables", {OWN(elision, CHOICE), .choices = "none|below_top|in_blocks"}, KEY_PLAIN},
    {"tables", {OWN(ages_per_page, INTEGER), .least = 0, .most = 200}, KEY_PLAIN},
    {"plots", {FIELD("frame", style.plot_frame, FLAG)}, KEY_PLAIN},
    {"plots", {OWN(colours, TEXTS)}, KEY_COLOURS},
};

static bool parse_colour(const IniEntry *entry, const char *text, Colour *colour, Error *error)
{
    const char *digits = text + (text[0] == '#');
    if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
        return FAIL(error, entry->place,
                    "'%s' cannot be '%.80s'; write a colour as six hexadecimal digits, such as 0072B2",
                    entry->key, text);
    *colour = (Colour)strtoul(digits, NULL, 16);
    return true;
}

static bool set_colours(Arena *arena, const IniEntry *entry, Style *style, Error *error)
{
    const Texts texts = text_split(arena, entry->value, ',');
    style->colours.count = 0;
    for (size_t i = 0; i < texts.count; i++) {
        Colour colour = 0;
        if (!parse_colour(entry, texts.items[i], &colour, error))
            return false;
        APPEND(arena, style->colours, colour);
    }
    return true;
}

static bool refuse_key(Arena *arena, const IniEntry *entry, Error *error)
{
    Texts sections = {0}, offered = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        APPEND(arena, sections, keys[i].section);
        if (text_equal(keys[i].section, entry->section))
            APPEND(arena, offered, keys[i].parameter.key);
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if ((offered.count > 0 || entry->section[0] == '\0') && text_equal(keys[i].parameter.key, entry->key))
            return FAIL(error, entry->place, "'%s' does not belong here; move it under [%s]", entry->key,
                        keys[i].section);
    if (offered.count == 0)
        return FAIL(error, entry->section_place, "a style has no section [%.80s]; did you mean [%s]?",
                    entry->section, text_nearest(entry->section, sections));
    return FAIL(error, entry->place, "unknown key '%.80s' in [%s]; did you mean '%s'?", entry->key,
                entry->section, text_nearest(entry->key, offered));
}

static bool set_key(Arena *arena, const IniEntry *entry, Draft *draft, Error *error)
{
    for (const Key *key = keys; key < keys + COUNT_OF(keys); key++) {
        if (!text_equal(key->section, entry->section) || !text_equal(key->parameter.key, entry->key))
            continue;
        if (entry->value[0] == '\0')
            return FAIL(error, entry->place, "'%s' has no value; give it one, or remove the line",
                        entry->key);
        if (key->kind == KEY_COLOURS)
            return set_colours(arena, entry, &draft->style, error);
        if (key->kind == KEY_COLOUR)
            return parse_colour(entry, entry->value, (void *)((char *)draft + key->parameter.offset), error);
        return parameter_set(arena, &key->parameter, entry->value, path_folder(arena, entry->place.file),
                             entry->place, draft, error);
    }
    return refuse_key(arena, entry, error);
}

static Texts shipped_names(Arena *arena, const char *templates)
{
    const Texts files = folder_names(arena, path_join(arena, templates, "styles"));
    Texts names = {0};
    for (size_t i = 0; i < files.count; i++)
        if (text_ends(files.items[i], ".ini"))
            APPEND(arena, names, path_stem(arena, files.items[i]));
    return names;
}

static Path shipped_path(Arena *arena, const char *templates, const char *name)
{
    return (Path){.path = arena_printf(arena, "%s/styles/%s.ini", templates, name), .written = name};
}

/* Applies a file on top of its base. Every chain of bases ends in DEFAULT_BASE, which sets every key. */
static bool apply_file(Arena *arena, const char *templates, Path file, Draft *draft, int depth, Error *error)
{
    IniEntries entries = {0};
    if (!ini_from_file(arena, file, INI_SETTINGS, &entries, error))
        return false;
    const IniEntry *base = NULL;
    for (size_t i = 0; i < entries.count; i++)
        if (text_equal(entries.items[i].section, "style") && text_equal(entries.items[i].key, "base"))
            base = &entries.items[i];
    if (base != NULL) {
        const Texts names = shipped_names(arena, templates);
        if (texts_find(names, base->value) == names.count || (size_t)depth > names.count)
            return FAIL(error, base->place, "a style cannot start from '%.80s'; write one of %s", base->value,
                        text_join(arena, names, ", "));
    }
    const Path below = shipped_path(arena, templates, base != NULL ? base->value : DEFAULT_BASE);
    if (!text_equal(below.path, file.path) && !apply_file(arena, templates, below, draft, depth + 1, error))
        return false;
    for (size_t i = 0; i < entries.count; i++)
        if (!set_key(arena, &entries.items[i], draft, error))
            return false;
    return true;
}

/* One of SIGNS. A sign that could be taken for the decimal sign gives way to a space. */
static const char *group_sign(Arena *arena, int choice, const Language *language, const char *decimal)
{
    static const char *const signs[] = {"\u202F", "", "\u202F", ".", ",", "’"};
    size_t position = (size_t)choice;
    if (position == 0)
        position = texts_find(text_split(arena, SIGNS, '|'), language_text(language, "number.thousands"));
    return position < COUNT_OF(signs) && !text_equal(signs[position], decimal) ? signs[position] : signs[0];
}

static NumberForm number_form(Arena *arena, const Draft *draft, FormKeys form, const Language *language)
{
    const char *const decimals[] = {language_text(language, "number.decimal"), ".", ","};
    const char *decimal = decimals[form.decimal];
    return (NumberForm){decimal, group_sign(arena, draft->thousands, language, decimal),
                        group_sign(arena, form.groups, language, decimal), form.from_right};
}

const Style *style_load(Arena *arena, const char *templates, Path name, const Language *language,
                        Error *error)
{
    enum { NO_GROUPS = 1 };
    static const char *const dashes[] = {"-", "–", "—"};
    const Texts names = shipped_names(arena, templates);
    if (names.count == 0 || texts_find(names, name.written) < names.count) {
        name = shipped_path(arena, templates, names.count > 0 ? name.written : DEFAULT_BASE);
    } else if (name.path == NULL || strpbrk(name.written, "./") == NULL) {
        error_set(error, name.named_at, "there is no style '%.80s'; write one of %s, or an .ini file's name",
                  name.written, text_join(arena, names, ", "));
        return NULL;
    }
    Draft *draft = NEW(arena, Draft, 1);
    draft->plain.groups = NO_GROUPS;
    if (!apply_file(arena, templates, name, draft, 0, error))
        return NULL;
    Style *style = &draft->style;
    style->name = name.written;
    style->table_noun = draft->table_noun == 0 ? "noun.table" : "noun.survey";
    style->figure_noun = draft->figure_noun == 0 ? "noun.figure" : "noun.plate";
    style->range_dash = dashes[draft->range_dash];
    style->forms[ROLE_PLAIN] = style->forms[ROLE_LABEL] = number_form(arena, draft, draft->plain, language);
    style->forms[ROLE_PROBABILITY] = number_form(arena, draft, draft->probability, language);
    style->forms[ROLE_FINE] = number_form(arena, draft, draft->fine, language);
    const NumberForm own = number_form(arena, &(Draft){0}, (FormKeys){.groups = NO_GROUPS}, language);
    const bool at_odds = !text_equal(own.decimal, style->forms[ROLE_PLAIN].decimal);
    for (NumberRole role = ROLE_PLAIN; role < ROLE_COUNT; role++)
        style->prose[role] = at_odds && text_equal(own.decimal, ".") ? own : style->forms[role];
    return style;
}

Pen style_pen(const Style *style, size_t number)
{
    static const Colour greys[] = {0x404040, 0xC8C8C8, 0x888888, 0xF0F0F0, 0x646464, 0xA8A8A8};
    const size_t count = style->colours.count;
    const Colour colour = count > 0 ? style->colours.items[number % count] : COLOUR_BLACK;
    /* After each round of dashes, the markers move on by one, so that 36 pens differ in black. */
    return (Pen){colour, (Dash)(number % DASH_COUNT), (Marker)((number + number / DASH_COUNT) % MARKER_COUNT),
                 colour == COLOUR_BLACK ? greys[number % COUNT_OF(greys)] : colour};
}
