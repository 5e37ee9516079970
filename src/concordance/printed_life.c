/* Takes a printed life table's rows, and finds the conventions under which its columns agree best. */
#include "concordance/survival.h"

#include "base/text.h"

#include <math.h>

Transcript life_transcript(Arena *arena, const char *id, const PrintedTable *printed)
{
    Transcript transcript = {arena, id, printed->path, text_split(arena, "q,p,l,d,e", ','), {0}, NULL};
    for (Sex sex = 0; sex < SEX_COUNT; sex++)
        for (size_t i = 0; i < printed->rows[sex].count; i++) {
            const PrintedRow *row = &printed->rows[sex].items[i];
            Texts keys = {0};
            APPEND(arena, keys, transcript_age(&transcript, row->age));
            Entry *cells = transcript_add_row(&transcript, sex, keys, row->line)->cells;
            for (PrintedColumn column = 0; column < PRINTED_COUNT; column++)
                cells[column] = entry_new(row->value[column], row->decimals[column]);
        }
    transcript_even_decimals(&transcript);
    return transcript;
}

static bool is_power_of_ten(double value)
{
    return value >= 1 && value == pow(10, round(log10(value)));
}

/* A last row that is named by one age alone is as wide as the row before, or open if all die in it. */
static int last_width(const PrintedRow *last, int width_before)
{
    const double *value = last->value;
    if (last->last_age == RANGE_OPEN || (isnan(value[PRINTED_Q]) && isnan(value[PRINTED_P])))
        return 0;
    if (last->last_age > last->age)
        return last->last_age - last->age + 1;
    return is_power_of_ten(value[PRINTED_Q]) || value[PRINTED_P] == 0 ? 0 : width_before;
}

/* How many pairs of estimates agree; with `with_q`, only pairs of q or p and another kind of column. */
static size_t agreements(const PrintedLife *life, bool with_q)
{
    size_t count = 0;
    double living = printed_radix(life);
    for (size_t row = 0; row < life->count; row++) {
        Estimate estimates[PRINTED_COUNT];
        for (PrintedColumn a = 0; a < PRINTED_COUNT; a++) {
            estimates[a] = survival_estimate(life, row, a, living);
            for (PrintedColumn b = 0; b < a; b++)
                count += estimates_agree(estimates[a], estimates[b]) &&
                         (!with_q || (b < PRINTED_L && a >= PRINTED_L));
        }
        living -= years_of_d(life, row) * life->rows[row].cell[PRINTED_D]->printed;
    }
    return count;
}

static bool is_allowed(const LifeChoices *choices, Conventions conventions, bool by_class)
{
    return (isnan(choices->per) || choices->per == conventions.per) &&
           conventions.yearly_q ==
               (choices->yearly_q < 0 ? conventions.yearly_q && by_class : choices->yearly_q) &&
           conventions.yearly_d ==
               (choices->yearly_d < 0 ? conventions.yearly_d && by_class : choices->yearly_d) &&
           conventions.curtate ==
               (choices->curtate < 0 ? conventions.curtate && !by_class : choices->curtate);
}

/* Whether most of q and p are probabilities on this scale. */
static bool scale_is_possible(const PrintedLife *life)
{
    size_t impossible = 0;
    for (size_t row = 0; row < life->count; row++) {
        const double survival =
            survival_estimate(life, row, source_column(life, row) == PRINTED_P ? PRINTED_P : PRINTED_Q, NAN)
                .value;
        impossible += survival < 0 || survival > 1;
    }
    return impossible <= 1 + life->count / 10;
}

/* Of equally good conventions the first wins, which is the plainest. */
static void choose_conventions(PrintedLife *life)
{
    static const double scales[] = {1, 100, 1000, 10000, 100000};
    bool by_class = false;
    for (size_t row = 0; row < life->count; row++)
        by_class |= life->rows[row].width > 1;
    const double last_q = life->rows[life->count - 1].cell[PRINTED_Q]->printed;
    Conventions best = {.per = NAN};
    double best_score = -1;
    for (size_t i = 0; i < 8 * COUNT_OF(scales); i++) {
        const double per = isnan(life->choices.per) ? scales[i / 8] : life->choices.per;
        life->conventions = (Conventions){per, (i & 1) != 0, (i & 2) != 0, (i & 4) != 0};
        if (!is_allowed(&life->choices, life->conventions, by_class) || !scale_is_possible(life))
            continue;
        const size_t agreeing = agreements(life, false);
        const bool scale_known =
            per == 1 || per == life->choices.per || per == last_q || 2 * agreeing > life->count;
        if (scale_known && (double)agreeing > best_score) {
            best = life->conventions;
            best_score = (double)agreeing;
        }
    }
    life->conventions = best;
    life->conventions_confirmed = !by_class || life->choices.yearly_q >= 0 ||
                                  source_column(life, 0) >= PRINTED_L ||
                                  2 * agreements(life, true) > life->count;
}

PrintedLife printed_life_new(const Transcript *transcript, const PrintedTable *printed, Sex sex,
                             LifeChoices choices)
{
    const PrintedRows rows = printed->rows[sex];
    PrintedLife life = {.sex = sex,
                        .count = rows.count,
                        .rows = NEW(transcript->arena, LifeRow, rows.count),
                        .choices = choices};
    for (size_t i = 0; i < rows.count; i++) {
        const PrintedRow *row = &rows.items[i];
        const int width =
            i + 1 < rows.count ? row[1].age - row->age : last_width(row, i > 0 ? life.rows[i - 1].width : 1);
        life.rows[i] = (LifeRow){.age = row->age, .width = width, .line = row->line};
        const TranscriptRow *cells = transcript_row(transcript, sex, transcript_age(transcript, row->age));
        for (PrintedColumn column = 0; column < PRINTED_COUNT; column++)
            life.rows[i].cell[column] = &cells->cells[column];
    }
    choose_conventions(&life);
    return life;
}

bool printed_life_is_usable(const PrintedLife *life, const char *path, Error *error)
{
    const Place start = {path, life->rows[0].line};
    if (life->count < 2)
        return FAIL(error, start, "a life table needs at least two ages for each sex; transcribe more rows");
    if (isnan(life->conventions.per))
        return FAIL(error, start,
                    "many values of q or p are above 1, and no other column shows their scale; "
                    "if they are per mille, set per = 1000 under [archive]");
    if (!(printed_radix(life) > 0))
        return FAIL(error, start, "the table starts with no survivors; correct l in this row");
    for (size_t row = 0; row + 1 < life->count; row++)
        if (source_column(life, row) == PRINTED_COUNT)
            return FAIL(error, ((Place){path, life->rows[row].line}),
                        "nothing shows how many die at age %d; give q, p or d there, or l or e there and in "
                        "the next row",
                        life->rows[row].age);
    return true;
}
