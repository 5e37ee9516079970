/* Decides what goes into the report. */
#include "chapters/book/plan.h"

#include "base/text.h"
#include "config/names.h"

/* Every chapter comes to some forty pages a population. Past this many, a config that chooses neither methods
 * nor chapters gets the short ones only. */
enum { MOST_POPULATIONS_IN_FULL = 12 };
static const Chapter *const short_chapters[] = {&chapter_crude, &chapter_chiang, &chapter_causes,
                                                &chapter_commutation};

void plan_sections(Arena *arena, Sections *sections)
{
    for (size_t i = 0; i < chapter_count(); i++)
        sections_add(arena, sections, chapter_at(i)->sections);
}

static bool load_styles(Arena *arena, const char *templates, Plan *plan, Error *error)
{
    Styles *styles = &plan->styles;
    const Path named = plan->study->settings.style;
    for (size_t i = 0; i < SHIPPED_STYLE_COUNT; i++) {
        const Path name = {.path = shipped_style_names[i], .written = shipped_style_names[i]};
        styles->shipped[i] = style_load(arena, templates, name, plan->language, error);
        if (styles->shipped[i] == NULL)
            return false;
    }
    styles->set = named.path != NULL;
    styles->book = styles->set ? style_load(arena, templates, named, plan->language, error)
                               : styles->shipped[SHIPPED_STYLE_COUNT - 1];
    return styles->book != NULL;
}

/* All of them where the key is not set. */
static const bool *pick_chapters(Arena *arena, const Study *study, const char *key, Texts names, Error *error)
{
    static const char *all[] = {"all"};
    Texts ids = {0};
    for (size_t i = 0; i < chapter_count(); i++)
        APPEND(arena, ids, chapter_at(i)->id);
    APPEND(arena, ids, "none");
    return names_pick(arena, names.count > 0 ? names : (Texts){all, 1, 1}, ids, "chapter",
                      config_place(study->config, "report", key), error);
}

bool plan_configure(Arena *arena, const Study *study, const char *templates, Plan *plan, Error *error)
{
    const Settings *settings = &study->settings;
    *plan = (Plan){.study = study};
    plan->language =
        language_load(arena, templates, settings_language_code(settings), settings->wording, error);
    if (plan->language == NULL || !load_styles(arena, templates, plan, error))
        return false;
    plan->chosen = plan->for_areas = pick_chapters(arena, study, "chapters", settings->chapters, error);
    if (plan->chosen != NULL && settings->area_chapters.count > 0)
        plan->for_areas = pick_chapters(arena, study, "area_chapters", settings->area_chapters, error);
    return plan->for_areas != NULL;
}

bool plan_prepare(Arena *arena, Plan *plan, Error *error)
{
    const Study *study = plan->study;
    const Settings *settings = &study->settings;
    plan->brief = study->population_count > MOST_POPULATIONS_IN_FULL && study_takes_all_methods(study) &&
                  settings->chapters.count == 0 && settings->area_chapters.count == 0;
    if (plan->brief)
        NOTE(arena, &plan->notes, "book.brief", V_INT("count", study->population_count));
    plan->states = NEW(arena, const void *, chapter_count());
    bool has_content = study->population_count > 0;
    for (size_t i = 0; i < chapter_count(); i++) {
        const Chapter *chapter = chapter_at(i);
        if ((plan->chosen[i] || plan->for_areas[i]) && chapter->prepare != NULL &&
            !chapter->prepare(arena, study, &plan->states[i], &plan->notes, error))
            return false;
        has_content = has_content || plan_includes(plan, i, NULL);
    }
    return has_content || FAIL(error, config_place(study->config, "report", NULL),
                               "the config names no data; add the sections [population] and [deaths], each "
                               "with 'file = ...', "
                               "or let 'tafelwerk init POPULATION DEATHS' write them");
}

static bool is_short(const Chapter *chapter)
{
    for (size_t i = 0; i < COUNT_OF(short_chapters); i++)
        if (short_chapters[i] == chapter)
            return true;
    return false;
}

bool plan_includes(const Plan *plan, size_t position, const Population *population)
{
    const Chapter *chapter = chapter_at(position);
    const Study *study = plan->study;
    if (chapter->whole_volume != (population == NULL) || (population != NULL && population->sex_count == 0))
        return false;
    if (!(population == NULL || population->is_total ? plan->chosen : plan->for_areas)[position])
        return false;
    if (plan->brief && population != NULL && !is_short(chapter) &&
        !(population->is_total && population == leading_population(study->populations, study->period_count)))
        return false;
    return chapter->applies(study, population, plan->states[position]);
}

const Population *leading_population(const Population *populations, size_t count)
{
    if (count == 0 || (!populations->is_total && populations->area != populations[count - 1].area))
        return NULL;
    const Population *leading = NULL;
    for (const Population *at = populations; at < populations + count && at->area == populations->area; at++)
        if (at->sex_count > 0 && (leading == NULL || at->period.last > leading->period.last))
            leading = at;
    return leading;
}
