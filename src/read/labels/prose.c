/* Looks for set phrases in titles and notes. */
#include "read/labels/prose.h"

#include "read/labels/vocabulary.h"
#include "read/labels/words.h"

StockDate stock_date_on(int month, int day)
{
    if ((month == 6 && day == 30) || (month == 7 && day == 1))
        return (StockDate){.kind = STOCK_MID_YEAR};
    return (StockDate){STOCK_ON_DAY, 0, month, day};
}

/* Whether the line dates the file or its boundaries, not its figures. */
static bool is_about_the_file(const char *line)
{
    return words_have(line,
                      "gebietsstand|boundaries|geographie|confini|exported|extracted|downloaded|created|"
                      "published|released|updated|erstellt|abgerufen|exportiert|extrait*|estratt*") &&
           !words_have(line, "stichtag|reference day|jour de reference|giorno di riferimento");
}

StockDate prose_stock_date(Texts lines)
{
    static const struct {
        StockDate date;
        const char *phrases;
    } dates[] = {
        {{STOCK_ON_DAY, 0, 1, 1},
         "1 january|1 st january|1 st of january|january 1|1 januar|1 janner|1 er janvier|1 janvier|1 "
         "gennaio|"
         "am 1 1|am 01 01|au 1 1|au 01 01|al 1 1|al 01 01|stichtag 1 1|stichtag 01 "
         "01|jahresanfang|jahresbeginn|pjan"},
        {{STOCK_ON_DAY, 0, 12, 31},
         "31 december|31 st december|31 st of december|december 31|31 dezember|31 decembre|31 dicembre|am 31 "
         "12|"
         "au 31 12|al 31 12|on 31 12|at 31 12|per 31 12|stichtag 31 12|jahresende|year - end|end of year|"
         "end of the year|fin d annee|fine anno"},
        {{.kind = STOCK_MID_YEAR},
         "mid - year|mid year|midyear|jahresmitte|jahresdurchschnitt*|durchschnittliche bevolkerung|mittlere "
         "bevolkerung|"
         "mittlere wohnbevolkerung|mittlere standige|average population|mean population|population moyenne|"
         "popolazione media|30 june|30 juni|30 juin|30 giugno|1 july|1 juli|1 er juillet|am 30 06"},
        {{.kind = STOCK_EXPOSURE}, "exposure|exposures|person - years|person years|personenjahre"},
    };
    size_t found = COUNT_OF(dates);
    for (size_t line = 0; line < lines.count; line++)
        for (size_t i = 0; i < COUNT_OF(dates); i++) {
            if (!words_have(lines.items[line], dates[i].phrases) || is_about_the_file(lines.items[line]))
                continue;
            if (found != i && found != COUNT_OF(dates))
                return (StockDate){0};
            found = i;
        }
    return found < COUNT_OF(dates) ? dates[found].date : (StockDate){0};
}

Holds prose_holds(Texts lines)
{
    for (size_t i = 0; i < lines.count; i++)
        if (mentions_holds(lines.items[i]))
            return holds_mentioned(lines.items[i]);
    return HOLDS_UNKNOWN;
}

static bool any_has(Texts lines, const char *phrases)
{
    for (size_t i = 0; i < lines.count; i++)
        if (words_have(lines.items[i], phrases))
            return true;
    return false;
}

bool prose_says_age_reached(Texts lines)
{
    return any_has(
               lines,
               "age reached|erreichtes alter|erreichtem alter|erreichten alter|age atteint|eta raggiunta") &&
           !any_has(lines, "completed|vollendet*|erfullt*|revolu*|compiut*");
}

bool prose_says_thousands(Texts lines)
{
    return any_has(lines, "thousands|ths|in 1000|in 1 000|x 1000|x 1 000|tausend|tsd|milliers|migliaia");
}

bool prose_names_swiss_office(Texts lines)
{
    return any_has(lines, "bevnat|stat - tab");
}
