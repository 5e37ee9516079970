/* The sexes that a table can be for, in the order in which they are printed. */
#ifndef BASE_SEX_H
#define BASE_SEX_H

typedef enum { SEX_MALE, SEX_FEMALE, SEX_TOTAL, SEX_COUNT } Sex;

/* The name in configs and CSV files. */
static inline const char *sex_id(Sex sex)
{
    return sex == SEX_MALE ? "male" : sex == SEX_FEMALE ? "female" : "total";
}

/* The key of its wording: "Männer". */
static inline const char *sex_key(Sex sex)
{
    return sex == SEX_MALE ? "sex.male" : sex == SEX_FEMALE ? "sex.female" : "sex.total";
}

#endif
