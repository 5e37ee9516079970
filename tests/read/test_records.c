/* Individual death records. */
#include "read/cases.h"
#include "support/program.h"

#include <time.h>

#define THREE "2019 m68*1950=1 2019 m69*1950=1 2019 f0*2018=1"

static void dates_in_the_usual_spellings(void **state)
{
    (void)state;
    static const ReadCase cases[] = {
        {"birth,death,sex\n1950-04-13,2019-04-12,m\n1950-04-13,2019-04-13,m\n2018-12-31,2019-01-01,f\n", "",
         THREE},
        {"Name;Geschlecht;Geburtsdatum;Sterbedatum\nA;1;13.04.1950;12.4.2019\nB;1;13.04.1950;13.04.2019\nC;2;"
         "31.12.2018;01.01.2019\n",
         "", THREE},
        {"sex,dob,dod\nM,04/03/1950,04/02/2019\nM,04/13/1950,04/13/2019\nF,12/31/2018,01/01/2019\n", "",
         THREE},
        {"sexe;datenaiss;datedeces\n1;19500413;20190412\n1;19500413;20190413\n2;20181231;20190101\n", "",
         THREE},
        {"Register\n\nborn,died,sex\n13 April 1950,12APR2019,male\n\"April 13, 1950\",2019-04-13 "
         "08:30:00,male\n31 déc. 2018,1er janvier 2019,female\nEnd of list\n",
         "", THREE},
        {"2019-04-12,1950-04-13,m\n2019-04-13,1950-04-13,m\n2019-01-01,2018-12-31,f\n", "", THREE},
        {"a,b,c\n1950-04-13,2019-04-12,m\n1950-04-13,2019-04-13,m\n2018-12-31,2019-01-01,f\n",
         "birth_column=a; death_column=b", THREE},
        {"dob,dod\n04/03/1950,03/04/2019\n", "",
         "!in.csv:2: error: the date of death could have the day or the month first"},
        {"dob,dod\n04/03/1950,03/04/2019\n", "date_order=mdy", "2019 t68*1950=1"},
        {"dob,dod\n1950-04-13,2019-04-12\n,2019-04-12\n", "", "2019 t?=1 2019 t68*1950=1"},
        {"dob,dod,canton,status\n1950-04-13,2019-04-12,Uri,a\n1950-04-13,2019-04-12,Zug,a\n1950-04-13,2019-"
         "04-12,Zug,b\n",
         "exclude=status=b", "Uri 2019 t68*1950=1 Zug 2019 t68*1950=1"},
        {"Geschlecht Ehepartner;Geburtsdatum Ehepartner;Geschlecht;Geburtsdatum;Todesdatum;Gemeinde der "
         "Geburt\nw;1.1.1960;m;13.4.1950;12.4.2019;Uri\n",
         "", "2019 m68*1950=1"},
        {"dob,dod\n1950-04-13,2019-04-12\n", "sex_column=dob", "!the sex is not a known one"},
        {"dob,dod,count\n1950-04-13,2019-04-12,3\n1950-05-13,2019-04-12,2\n", "", "2019 t68*1950=5"},
        {"dob,dod\n13.04.50,12.04.19\n", "", "!has no century"},
        {"dob,dod\n18366,43567\n", "", "!in.csv:2: error: the date of death is not a valid date"},
        {"dob,dod\n1950-04-13,2019-04-12\n1950-02-30,2019-04-12\n", "",
         "!in.csv:3: error: the date of birth is not a valid date"},
        {"dob,dod\n1950-04-13,2019-04-12\n2019-04-13,2019-04-12\n", "",
         "!in.csv:3: error: the death is before the birth"},
    };
    assert_cases(cases, COUNT_OF(cases), OF_DEATHS);
}

/* The C library's calendar says how old each person became. */
static void random_records_fall_into_their_triangles(void **state)
{
    (void)state;
    enum { RECORDS = 20000, DAY = 86400, DAYS_TO_2019 = 17897 };
    static double expected[MAX_AGE][2];
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "name,date of birth,date of death,sex\r\n");
    uint64_t seed = 5;
    for (int i = 0; i < RECORDS; i++) {
        const time_t died = DAY * (time_t)(DAYS_TO_2019 + 365 * random_unit(&seed)),
                     born = died - DAY * (time_t)(36000 * random_unit(&seed));
        struct tm birth, death;
        gmtime_r(&born, &birth);
        gmtime_r(&died, &death);
        struct tm birthday = birth;
        birthday.tm_year = death.tm_year;
        const bool before_birthday = died < timegm(&birthday);
        expected[death.tm_year - birth.tm_year - before_birthday][before_birthday]++;
        buffer_printf(&text, "%s,%d.%d.%d,2019-%02d-%02d,f\r\n",
                      i == RECORDS / 2 ? "\"Secretname,\nAnna\"" : "Secretname", birth.tm_mday,
                      birth.tm_mon + 1, birth.tm_year + 1900, death.tm_mon + 1, death.tm_mday);
    }
    const char *path = scratch_file("records.csv", buffer_text(&text));
    Dataset dataset;
    read_as_text(path, "", OF_DEATHS, &dataset);
    double total = 0;
    for (const Count *count = dataset.counts.items; count < dataset.counts.items + dataset.counts.count;
         count++) {
        assert_near(count->value, expected[count->age][2019 - count->cohort - count->age], 0);
        total += count->value;
    }
    assert_near(total, RECORDS, 0);

    Buffer people = {.arena = test_arena()};
    buffer_add(&people, "year,sex,age,count\n");
    for (int i = 0; i < 2 * 100; i++)
        buffer_printf(&people, "%d,f,%d,5000\n", 2019 + i / 100, i % 100);
    scratch_file("people.csv", buffer_text(&people));
    const char *folder = run_config("[report]\nmethods = crude, boeckh\n[population]\nfile = "
                                    "people.csv\ndate = 01-01\n[deaths]\nfile = records.csv\n",
                                    "--only pdf,csv");
    const Csv tables = life_tables(folder);
    const double deaths = expected[40][0] + expected[40][1];
    assert_near(csv_value(&tables, "method=crude,age=40", "q"), deaths / (5000 + deaths / 2), 1e-12);
    assert_lacks(pdf_text(TEXT("%s/study.pdf", folder)), "Secretname");
    assert_lacks(tafelwerk("check '%s'", scratch_path("study.ini")).out, "Secretname");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dates_in_the_usual_spellings),
        cmocka_unit_test(random_records_fall_into_their_triangles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
