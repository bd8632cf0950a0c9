/* What the rules of a verdict look at in one run. */
#ifndef COMPARE_VERDICT_SYMPTOMS_H
#define COMPARE_VERDICT_SYMPTOMS_H

#include "verify/series.h"

#include <stdio.h>

enum { MASS, MOMENTUM, ENERGY, TOTAL_COUNT };

/* The worst value of something, and where it is. The size is NaN if it was not measured. */
typedef struct {
    double size, x;
    int field;
} extreme;

/* Each is relative to a size of its total over the domain; NaN where it means nothing. */
typedef struct {
    double defect[TOTAL_COUNT];   /* the run's total less the exact one */
    double growth[TOTAL_COUNT];   /* of the exact total since t = 0 */
    double end_drop[TOTAL_COUNT]; /* the gain from moving the run by one unit of x */
} total_defects;

/* Differences are relative to the field's range in the exact solution. */
typedef struct {
    double ranges[RP_FIELD_COUNT];
    double error;    /* the mean difference over the domain and the fields */
    double rounding; /* what printing six digits can make of that */
    total_defects totals;
    extreme unphysical;     /* the lowest density or pressure that cannot be, and 0 or less */
    extreme overshoot;      /* beyond the exact range */
    extreme far_field;      /* the difference well outside the waves */
    extreme fan_step;       /* between two rows in a fan, over the fan's change of density */
    extreme sonic_fan_step; /* the same in a fan that holds a sonic point */
    extreme across;         /* the spread across the tube; the field is -1 for a cross velocity */

    /* These only explain an error. The first is by region, and the second by wave, in units of x.
     */
    double plateau_errors[RP_MAX_WAVES + 1][RP_FIELD_COUNT], jump_errors[RP_MAX_WAVES];
} symptoms;

/* One profile with all of a run's fields. Its values hold from face to face. The rows of a run with
 * more than `most` positions are joined. */
rp_status join_fields(const run *result, size_t most, profile *rows, rp_error *error);

/* `rows` are the run's joined fields. */
void find_symptoms(const reference *exact, const double domain[2], const run *result,
                   const profile *rows, symptoms *found);

/* What turns one problem into another: x -> x0 + stretch (x - x0), and a factor for each field. */
typedef struct {
    double stretch, factors[RP_FIELD_COUNT];
} similarity;

/* As the error, between a profile and another that has been turned back. */
double difference_between(const profile *rows, const profile *other, const similarity *map,
                          const reference *exact, const double domain[2], const symptoms *found);

/* totals.c */
total_defects find_defects(const reference *exact, const double domain[2], const profile *rows);

/* explanation.c: fills the last two members, and puts into words those that persist on three
 * grids, from coarse to fine. */
void find_wave_errors(const reference *exact, const profile *rows, symptoms *found);
void explain_error(const reference *exact, const symptoms *const found[3], double finest_h,
                   char *text, size_t size);

/* Whether a value is above a floor on the finest of three grids, and on the two before had the same
 * sign, or was 0, and less than `ratio` times its size. */
static inline bool persists(const double values[3], double floor, double ratio) {
    bool holds = fabs(values[2]) > floor;
    for (int i = 0; i < 2; i++) {
        holds &= values[i] * values[2] >= 0 && fabs(values[i]) < ratio * fabs(values[2]);
    }
    return holds;
}

/* An error of first order falls by 4 over three grids, and one of order 1/2 by 2. */
#define PERSISTENCE 1.5

/* A share as a percentage with two digits, such as "2.0%" or "170%". */
typedef struct {
    char text[32];
} percentage;

static inline percentage percent(double share) {
    const double size = 100 * fabs(share);
    const char *fixed = size < 9.95 ? "%.1f%%" : "%.0f%%";
    percentage shown;
    snprintf(shown.text, sizeof shown.text, size < 0.995 || size > 1e6 ? "%.2g%%" : fixed, size);
    return shown;
}

#endif
