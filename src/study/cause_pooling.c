/* Sets the chosen causes of one selection against all its deaths, on the age classes that all have. */
#include "study/causes.h"

#include "methods/setting.h"

#include <math.h>

/* Rounding in sums, and how far spreading unknown ages cause by cause can move a class. */
#define ROUNDING 1e-9
#define SPREADING 0.02

/* The deaths of one of the file's causes, and the row that they go into. */
typedef struct {
    size_t row;
    CauseDeaths deaths;
} Member;
typedef LIST(Member) Members;

static bool observe_members(Arena *arena, const Causes *causes, Selection selection, Members *members,
                            PooledCauses *pooled)
{
    for (size_t row = 0; row <= causes->chosen.count; row++) {
        const Cause *cause = row < causes->chosen.count ? &causes->chosen.items[row] : &causes->total;
        for (size_t i = 0; i < cause->members.count; i++) {
            Member member = {.row = row};
            if (!cause_counts_observe(arena, causes->counts, selection, cause->members.items[i],
                                      &member.deaths, &pooled->notes, &pooled->lack))
                return false;
            APPEND(arena, *members, member);
        }
    }
    return true;
}

/* Deaths below the first class are left out. */
static void add_deaths(AgeClasses classes, CauseDeaths from, double *sums)
{
    for (size_t i = 0; i < from.count; i++)
        if (from.age[i] >= classes.start[0])
            sums[class_of_age(classes, from.age[i])] += from.deaths[i];
}

static Range ages_of(AgeClasses classes, size_t index)
{
    return (Range){classes.start[index],
                   index + 1 < classes.count ? classes.start[index + 1] - 1 : RANGE_OPEN};
}

/* Only the causes' shares are used, so the totals may differ; but much difference hints at a wrong file. */
static void compare_totals(Arena *arena, AgeClasses classes, const double *total, CauseDeaths study,
                           Notes *notes)
{
    double *own = NEW(arena, double, classes.count);
    add_deaths(classes, study, own);
    Ranges differing = {0};
    for (size_t i = 0; i < classes.count; i++) {
        if (fabs(total[i] - own[i]) <= 5 + 0.05 * own[i])
            continue;
        ranges_add(arena, &differing, classes.start[i]);
        differing.items[differing.count - 1].last = ages_of(classes, i).last;
    }
    if (differing.count > 0)
        WARN(arena, notes, "causes.totals_differ", V_RANGES("ages", differing));
}

static Note overlap_in(Arena *arena, const Causes *causes, const CauseMix *mix, size_t index, double sum)
{
    size_t largest = 0;
    for (size_t cause = 1; cause < causes->chosen.count; cause++)
        largest = mix->deaths[cause][index] > mix->deaths[largest][index] ? cause : largest;
    const Range ages = ages_of(mix->classes, index);
    return NOTE_OF(arena, causes->total.members.count > 0 ? "causes.overlap" : "causes.exceed_deaths",
                   V_RANGE("ages", ages.first, ages.last), V_SETTING("sum", round(10 * sum) / 10),
                   V_SETTING("total", round(10 * mix->deaths[causes->chosen.count][index]) / 10),
                   V_TEXT("largest", causes->chosen.items[largest].name));
}

/* Turns the mix's last row from the total into the rest. If ages were spread, a class may exceed its total a
 * little, as long as all classes together do not. */
static void take_rest(Arena *arena, const Causes *causes, bool spread, PooledCauses *pooled)
{
    CauseMix *mix = &pooled->mix;
    double *rest = mix->deaths[causes->chosen.count], all = 0, balance = 0, worst = 0;
    Note overlap = {0};
    for (size_t i = 0; i < mix->classes.count; i++) {
        const double total = rest[i], sum = cause_mix_total(mix, i) - total;
        if (sum - total > worst) {
            worst = sum - total;
            overlap = overlap_in(arena, causes, mix, i, sum);
        }
        pooled->overlaps |= sum - total > (spread ? SPREADING * total + 0.5 : ROUNDING * total);
        rest[i] = total - sum > ROUNDING * total ? total - sum : 0;
        all += total;
        balance += total - sum;
    }
    pooled->overlaps |= balance < -ROUNDING * all;
    if (pooled->overlaps)
        pooled->lack = overlap;
    /* Causes that have every death leave no rest, whatever the spreading made of single classes. */
    for (size_t i = 0; balance <= ROUNDING * all && i < mix->classes.count; i++)
        rest[i] = 0;
}

PooledCauses causes_pool(Arena *arena, const Causes *causes, Selection selection,
                         const Observation *observation)
{
    PooledCauses pooled = {0};
    Members members = {0};
    if (!observe_members(arena, causes, selection, &members, &pooled))
        return pooled;
    AgeClasses classes = {observation->age, observation->count};
    for (size_t i = 0; i < members.count; i++)
        classes = classes_in_common(arena, classes,
                                    (AgeClasses){members.items[i].deaths.age, members.items[i].deaths.count});
    if (classes.count == 0 || classes.start[0] != observation->age[0]) {
        pooled.lack = NOTE_OF(arena, "causes.needs_first_age", V_INT("age", observation->age[0]));
        return pooled;
    }

    pooled.mix = cause_mix_new(arena, classes, causes->chosen.count + 1);
    for (size_t i = 0; i < members.count; i++)
        add_deaths(classes, members.items[i].deaths, pooled.mix.deaths[members.items[i].row]);
    const CauseDeaths own = {observation->count, observation->age, observation->deaths};
    double *total = pooled.mix.deaths[causes->chosen.count];
    const bool has_total = causes->total.members.count > 0;
    if (has_total)
        compare_totals(arena, classes, total, own, &pooled.notes);
    else
        add_deaths(classes, own, total);
    take_rest(arena, causes, causes->has_unknown_ages || (!has_total && observation->prepared), &pooled);
    return pooled;
}
