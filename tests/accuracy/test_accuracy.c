/* Measures the tables of docs/accuracy.md with the program, prints them, and holds the page to them. */
#include "support/program.h"

static const char *const methods[] = {"thullen", "wiesler", "reed-merrell", "king-abridged", "wales-1951"};
static const char *const sexes[] = {"male", "female"};

static const struct {
    const char *file, *name;
} complete_tables[] = {
    {"english-life-table-11", "English Life Table 11"},
    {"english-life-table-12", "English Life Table 12"},
    {"india-1901-10", "India 1901–10"},
    {"sweden-1901-10", "Sweden 1901–10"},
    {"switzerland-1901-10", "Switzerland 1901–10"},
    {"usa-1949-51", "USA 1949–51"},
};

static void assert_on_page(const char *rows)
{
    printf("%s\n", rows);
    if (strstr(file_text("docs/accuracy.md"), rows) == NULL)
        fail_msg("docs/accuracy.md does not have the rows above");
}

/* With its sign, unless it rounds to zero. */
static const char *signed_text(double value, int decimals)
{
    const bool zero = fabs(value) < 0.5 * pow(10, -decimals);
    return TEXT("%s%.*f", zero ? "" : value < 0 ? "−" : "+", decimals, fabs(value));
}

/* l of the complete table, straight from its file's q, with 0 past its end. */
static Numbers survivors_of(const Csv *source, const char *sex)
{
    Numbers l = {0};
    double living = 1;
    for (size_t row = 0; row < source->rows.count; row++)
        if (text_equal(csv_text(source, row, "sex"), sex)) {
            APPEND(test_arena(), l, living);
            living *= 1 - csv_number(source, row, "q");
        }
    assert_true(l.count > 90);
    return l;
}

static double exact_e(Numbers l, size_t age)
{
    double sum = 0;
    for (size_t x = age; x < l.count; x++)
        sum += l.items[x];
    return sum / l.items[age] - 0.5;
}

static double largest_survival_error(const Csv *result, const char *method, const char *sex, Numbers l)
{
    double largest = 0;
    for (size_t age = 1, end = 5; end <= 85; age = end, end += 5) {
        const double q = csv_value(result, TEXT("method=%s,sex=%s,age=%zu", method, sex, age), "q");
        largest = fmax(largest, fabs(1 - q - l.items[end] / l.items[age]));
    }
    return largest;
}

static void abridged_methods_against_complete_tables(void **state)
{
    (void)state;
    Buffer expectation = {.arena = test_arena()}, survival = {.arena = test_arena()};
    for (size_t t = 0; t < COUNT_OF(complete_tables); t++) {
        const char *path = real_data(TEXT("tables/%s.csv", complete_tables[t].file));
        const Csv source = csv_load(path);
        const Csv result = life_tables(run_config(TEXT("[table]\nfile = %s\n", path), "--only csv"));
        for (size_t s = 0; s < COUNT_OF(sexes); s++) {
            const Numbers l = survivors_of(&source, sexes[s]);
            const char *name = TEXT("%s, %s", complete_tables[t].name, s == 0 ? "men" : "women");
            buffer_printf(&expectation, "| %s | %.2f |", name, exact_e(l, 0));
            buffer_printf(&survival, "| %s |", name);
            for (size_t m = 0; m < COUNT_OF(methods); m++) {
                const double e0 =
                    csv_value(&result, TEXT("method=%s,sex=%s,age=0", methods[m], sexes[s]), "e");
                buffer_printf(&expectation, " %s |", signed_text(e0 - exact_e(l, 0), 3));
                buffer_printf(&survival, " %.0f |",
                              1e5 * largest_survival_error(&result, methods[m], sexes[s], l));
            }
            const double e75 = csv_value(&result, TEXT("method=thullen,sex=%s,age=75", sexes[s]), "e");
            buffer_printf(&expectation, " %s |\n", signed_text(e75 - exact_e(l, 75), 2));
            buffer_add(&survival, "\n");
        }
    }
    printf("%s\n", buffer_text(&expectation));
    assert_on_page(buffer_text(&survival));
    assert_on_page(buffer_text(&expectation));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(abridged_methods_against_complete_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
