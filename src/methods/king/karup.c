/* The two steps of King's graduation. */
#include "methods/king/karup.h"

static double mean_of_five(const double *crude, int age)
{
    return (crude[age - 2] + crude[age - 1] + crude[age] + crude[age + 1] + crude[age + 2]) / 5;
}

double cardinal_point(const double *crude, int age)
{
    return 1.08 * mean_of_five(crude, age) -
           0.04 * (mean_of_five(crude, age - 5) + mean_of_five(crude, age + 5));
}

static int years_past_point(int sequence, int age)
{
    return (age + 9 - sequence) % 5;
}

Range cardinal_ages(int sequence, Range ages)
{
    Range points = {ages.last, ages.first};
    for (int age = ages.first; age <= ages.last; age++) {
        int z = years_past_point(sequence, age);
        Range read = z == 0 ? (Range){age, age} : (Range){age - z - 5, age - z + 10};
        points.first = read.first < points.first ? read.first : points.first;
        points.last = read.last > points.last ? read.last : points.last;
    }
    return points;
}

/* 250 q[x+z] = -z(5-z)² c[x-5] + (5-z)(50+10z-3z²) c[x] + z(25+20z-3z²) c[x+5] - z²(5-z) c[x+10] */
static double between_points(const double *c, int x, int z)
{
    return (-z * (5 - z) * (5 - z) * c[x - 5] + (5 - z) * (50 + 10 * z - 3 * z * z) * c[x] +
            z * (25 + 20 * z - 3 * z * z) * c[x + 5] - z * z * (5 - z) * c[x + 10]) /
           250;
}

void karup_interpolate(const double *cardinal, int sequence, Range ages, double *q)
{
    for (int age = ages.first; age <= ages.last; age++) {
        int z = years_past_point(sequence, age);
        q[age] = z == 0 ? cardinal[age] : between_points(cardinal, age - z, z);
    }
}
