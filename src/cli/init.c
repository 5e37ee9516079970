/* Reads both files as a run would, and writes down what it found. What a file does not say is asked on a
 * terminal, and otherwise left in the config for the user to fill in. */
#include "cli/init.h"

#include "base/file.h"
#include "base/text.h"
#include "read/read.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const char *section;
    ReadOptions options;
    Dataset dataset;
    Error error;
    bool good;
} Input;

static void read_input(Arena *arena, const char *path, Holds wanted, Input *input)
{
    parameters_reset(arena, read_parameters, SEX_TOTAL, &input->options);
    input->options.file = (Path){path, path, {path, 0}};
    input->good = read_counts(arena, &input->options, (ReadPurpose){input->section, wanted, false},
                              &input->dataset, &input->error);
}

/* One of the choices, or NULL if there is nobody to ask. */
static const char *ask(Arena *arena, const char *question, const char *choices)
{
    const Texts answers = text_split(arena, choices, '|');
    char line[80];
    while (isatty(STDIN_FILENO) && isatty(STDERR_FILENO)) {
        fprintf(stderr, "%s (%s; Enter to decide later) ", question, text_join(arena, answers, ", "));
        const char *answer =
            fgets(line, sizeof line, stdin) != NULL ? text_trimmed(arena, line, strlen(line)) : "";
        if (answer[0] == '\0')
            break;
        if (texts_find(answers, answer) < answers.count)
            return answer;
    }
    return NULL;
}

static void print_comment(FILE *out, Arena *arena, const char *start, const char *text)
{
    char *line = arena_text(arena, text);
    text_make_printable(line);
    fprintf(out, "; %s%s\n", start, line);
}

static void print_input(FILE *out, Arena *arena, const Input *input)
{
    const char *path = path_resolved(arena, input->options.file.path);
    const char *quote = strchr(path, ';') != NULL ? "\"" : "";
    fprintf(out, "\n[%s]\nfile = %s%s%s\n", input->section, quote, path, quote);
    for (size_t i = 0; i < input->dataset.description.count; i++)
        print_comment(out, arena, "  ", input->dataset.description.items[i]);
    if (!input->good) {
        print_comment(out, arena, "TO DO: ", input->error.text);
        fprintf(stderr, "%s\n", input->error.text);
    }
}

static Range years_of(const Dataset *dataset)
{
    Range years = {RANGE_OPEN, 0};
    for (size_t i = 0; i < dataset->counts.count; i++) {
        const Count *count = &dataset->counts.items[i];
        years.first = count->year < years.first ? count->year : years.first;
        years.last = count->last_year > years.last ? count->last_year : years.last;
    }
    return years;
}

static double largest_count(const Dataset *dataset)
{
    double largest = 0;
    for (size_t i = 0; i < dataset->counts.count; i++)
        largest = fmax(largest, dataset->counts.items[i].value);
    return largest;
}

static const char *date_text(Arena *arena, StockDate date)
{
    return date.kind == STOCK_ON_DAY     ? arena_printf(arena, "%02d-%02d", date.month, date.day)
           : date.kind == STOCK_MID_YEAR ? "mid-year"
           : date.kind == STOCK_EXPOSURE ? "exposure"
                                         : NULL;
}

static void print_date(FILE *out, Arena *arena, const Dataset *population, const Dataset *deaths)
{
    static const char choices[] = "01-01 | 12-31 | mid-year | exposure | a census day such as 1920-12-01";
    const Range stocks = years_of(population), events = years_of(deaths);
    const char *date = date_text(arena, population->date);
    if (date == NULL && stocks.first == stocks.last && events.first == events.last) {
        fprintf(out,
                "; One population and one year of deaths give the same table for any date.\n; date = %s\n",
                choices);
        return;
    }
    if (date == NULL)
        date = ask(arena, "On which day of the year was the population counted?",
                   "01-01|12-31|mid-year|exposure");
    if (date != NULL) {
        fprintf(out, "date = %s   ; %s\n", date, choices);
        return;
    }
    fprintf(out,
            "; TO DO: when was the population counted? The file does not say, and the table depends on "
            "it.\n; date = %s\n",
            choices);
    fprintf(stderr, "%s: when was this population counted? Set `date` under [population].\n",
            population->path);
}

static void print_age(FILE *out, Arena *arena, const Dataset *deaths)
{
    static const char choices[] = "completed | reached: the age reached in the year of death";
    const char *age = deaths->ages_reached ? "reached"
                      : !deaths->ages_in_doubt
                          ? "completed"
                          : ask(arena, "Which age do the deaths have?", "completed|reached");
    if (age != NULL) {
        fprintf(out, "age = %s   ; %s\n", age, choices);
        return;
    }
    fprintf(out,
            "; TO DO: this office often counts deaths by the age reached, without saying so. Which is "
            "it?\nage = ?   ; %s\n",
            choices);
    fprintf(stderr, "%s: are these ages completed, or reached in the year? Set `age` under [deaths].\n",
            deaths->path);
}

bool init_config(Arena *arena, const char *population_path, const char *deaths_path, FILE *out, Error *error)
{
    const char *const paths[] = {population_path, deaths_path};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        FILE *file = file_open((Path){paths[i], paths[i], {paths[i], 0}}, error);
        if (file == NULL)
            return false;
        fclose(file);
    }
    Input population = {.section = "population"}, deaths = {.section = "deaths"};
    read_input(arena, population_path, HOLDS_POPULATION, &population);
    read_input(arena, deaths_path, HOLDS_DEATHS, &deaths);
    if ((population.dataset.holds == HOLDS_DEATHS && deaths.dataset.holds == HOLDS_POPULATION) ||
        (population.good && deaths.good &&
         largest_count(&deaths.dataset) > 2 * largest_count(&population.dataset)))
        return FAIL(error, ((Place){population_path, 1}),
                    "the two files seem to be swapped; name the population first, then the deaths");

    fprintf(out,
            "; Made by `tafelwerk init`. Try it with `tafelwerk check`, then `tafelwerk run`.\n\n[report]\n"
            "; title  = ...\nlanguage = de   ; de | fr | it | en\nmethods  = all\n");
    const Range years = years_of(&deaths.dataset);
    if (deaths.dataset.has_years && years.first < years.last)
        fprintf(
            out,
            "; All years that both files have are pooled into one table. To choose some:\n; years = %d-%d\n",
            years.last - 2 > years.first ? years.last - 2 : years.first, years.last);
    print_input(out, arena, &population);
    if (population.good)
        print_date(out, arena, &population.dataset, &deaths.dataset);
    print_input(out, arena, &deaths);
    print_age(out, arena, &deaths.dataset);
    return (population.good && deaths.good) ||
           FAIL(error, (Place){0}, "the config is not complete; settle what it marks with TO DO");
}
