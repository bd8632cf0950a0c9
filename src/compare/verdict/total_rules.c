/* The rules on mass, momentum and energy. A wrong clock and a shifted result each change all three
 * in a known proportion, so those are tried first, over all problems at once. */
#include "compare/verdict/rules.h"

/* Defects: one that is worth a fit, one that fails if it persists, and one that gets a note. */
#define WORTH_A_FIT 5e-5
#define LOST 1e-4
#define NOTABLE 1e-5

/* A fit holds if it leaves less than this share of the largest defect. */
#define UNEXPLAINED 0.1

/* In cells. A node on the jump gives half of one. */
#define LARGEST_SHIFT 0.75

/* What stands at x0 changes the totals by the flow beside it, whose error is that of the scheme. So
 * there a defect counts only if it is larger, and shrinks with an order below 1/4. */
#define LOST_AT_JUMP 5e-3
#define PERSISTENCE_AT_JUMP 1.19

/* A duct or a step keeps mass and energy, whatever the force on it. */
#define LOST_AT_LEVEL 1e-3

static const char *const TOTAL_NAMES[TOTAL_COUNT] = {"mass", "momentum", "energy"};

static const total_defects *defects_of(const judged_problem *problem) {
    return &finest_run(problem)->found.totals;
}

static bool has_totals(const judged_problem *problem) {
    return problem->checks[RULE_RUNS].outcome != OUTCOME_FAIL &&
           !problem->checks[RULE_RUNS].is_allowed && !isnan(defects_of(problem)->defect[MASS]);
}

static bool is_at_jump(const judged_problem *problem) {
    return has_jump(&problem->compared->spec.problem);
}

/* A jump that is not on a face may be put up to that far from its place. */
static double excuse(const judged_problem *problem, int total) {
    return problem->misplacement * fabs(defects_of(problem)->end_drop[total]);
}

static bool is_lost(const judged_problem *problem, int total) {
    const double defects[] = {trend_run(problem, 0)->found.totals.defect[total],
                              trend_run(problem, 1)->found.totals.defect[total],
                              defects_of(problem)->defect[total]};
    const double at_jump =
        level_name(&problem->compared->spec.problem) ? LOST_AT_LEVEL : LOST_AT_JUMP;
    return is_at_jump(problem)
               ? persists(defects, at_jump + excuse(problem, total), PERSISTENCE_AT_JUMP)
               : persists(defects, LOST + excuse(problem, total), PERSISTENCE);
}

static bool joins_fit(const judged_problem *problem) {
    return has_totals(problem) && (!is_at_jump(problem) || is_lost(problem, MASS) ||
                                   is_lost(problem, MOMENTUM) || is_lost(problem, ENERGY));
}

/* Over the totals that are known. */
static double product(const double *a, const double *b, const total_defects *found) {
    double sum = 0;
    for (int i = 0; i < TOTAL_COUNT; i++) {
        sum += isnan(found->defect[i]) ? 0 : a[i] * b[i];
    }
    return sum;
}

/* The largest of the defects less a multiple of a pattern. */
static double remainder_of(const total_defects *found, const double *pattern, double multiple) {
    double largest = 0;
    for (int i = 0; i < TOTAL_COUNT; i++) {
        largest = fmax(largest, fabs(found->defect[i] - multiple * pattern[i]));
    }
    return largest;
}

static double largest_defect(const judged_problem *problem) {
    return remainder_of(defects_of(problem), defects_of(problem)->growth, 0);
}

/* As a share of the time. Totals that hardly grow tell nothing of it. */
static double lateness(const judged_problem *problem) {
    const total_defects *found = defects_of(problem);
    const double growth = product(found->growth, found->growth, found);
    return growth > square(NOTABLE) ? product(found->defect, found->growth, found) / growth : 0;
}

/* In cells, and shared by all problems. */
static double shift_of(const verdict *all) {
    double along = 0, size = 0;
    for (const judged_problem *each = all->problems; each < all->problems + all->count; each++) {
        if (joins_fit(each)) {
            const total_defects *found = defects_of(each);
            along += finest_run(each)->h * product(found->defect, found->end_drop, found);
            size += square(finest_run(each)->h) * product(found->end_drop, found->end_drop, found);
        }
    }
    return size > 0 ? along / size : 0;
}

typedef enum { FIT_NONE, FIT_TIME, FIT_SHIFT } defect_fit;

/* With one total alone, anything would fit. */
static defect_fit best_fit(const verdict *all) {
    const double shift = shift_of(all);
    double largest = 0, after_time = 0, after_shift = 0;
    for (const judged_problem *each = all->problems; each < all->problems + all->count; each++) {
        if (joins_fit(each) && !isnan(defects_of(each)->defect[MOMENTUM])) {
            const total_defects *found = defects_of(each);
            largest = greater(largest, largest_defect(each));
            after_time = greater(after_time, remainder_of(found, found->growth, lateness(each)));
            after_shift = greater(
                after_shift, remainder_of(found, found->end_drop, shift * finest_run(each)->h));
        }
    }
    if (largest <= WORTH_A_FIT) {
        return FIT_NONE;
    }
    if (after_time < UNEXPLAINED * largest) {
        return FIT_TIME;
    }
    return after_shift < UNEXPLAINED * largest ? FIT_SHIFT : FIT_NONE;
}

/* A problem with few totals, or with equal proportions, cannot tell a late end from a shift. */
static bool could_be_misplaced(const judged_problem *problem) {
    const total_defects *found = defects_of(problem);
    const double size = product(found->end_drop, found->end_drop, found);
    const double shift = size > 0 ? product(found->defect, found->end_drop, found) / size : 0;
    return fabs(shift) < LARGEST_SHIFT * finest_run(problem)->h &&
           remainder_of(found, found->end_drop, shift) < UNEXPLAINED * largest_defect(problem);
}

void check_end_time(const judged_problem *problem, check *result) {
    if (!has_totals(problem)) {
        return;
    }
    const double late = lateness(problem);
    if (best_fit(problem->verdict) == FIT_TIME && joins_fit(problem) &&
        largest_defect(problem) > WORTH_A_FIT && late != 0 && !could_be_misplaced(problem)) {
        decide(result, OUTCOME_FAIL, fabs(late), "the totals are those of a run that ends %s %s",
               percent(late).text, late > 0 ? "late" : "early");
    } else {
        decide(result, OUTCOME_PASS, 0, "no other time explains the totals");
    }
}

void check_offset(const judged_problem *problem, check *result) {
    if (!has_totals(problem) || best_fit(problem->verdict) == FIT_TIME) {
        return;
    }
    const double shift = shift_of(problem->verdict);
    if (best_fit(problem->verdict) == FIT_SHIFT && joins_fit(problem) &&
        largest_defect(problem) > NOTABLE) {
        decide(result, fabs(shift) > LARGEST_SHIFT ? OUTCOME_FAIL : OUTCOME_NOTE, fabs(shift),
               "the totals are those of a result that lies %.2f cells too far %s", fabs(shift),
               shift > 0 ? "right" : "left");
    } else {
        decide(result, OUTCOME_PASS, 0, "no shift explains the totals");
    }
}

void check_conserves(const judged_problem *problem, check *result) {
    if (!has_totals(problem) || best_fit(problem->verdict) != FIT_NONE) {
        return;
    }

    decide(result, OUTCOME_PASS, 0, "the totals are right to %.1g", largest_defect(problem));
    for (int total = 0; total < TOTAL_COUNT; total++) {
        const double defect = defects_of(problem)->defect[total];
        const bool is_notable =
            fabs(defect) > NOTABLE + excuse(problem, total) && !is_at_jump(problem);
        const outcome if_kept = is_notable ? OUTCOME_NOTE : OUTCOME_PASS;
        const outcome found = is_lost(problem, total) ? OUTCOME_FAIL : if_kept;
        if (found > result->outcome ||
            (found > OUTCOME_PASS && found == result->outcome && fabs(defect) > result->size)) {
            decide(result, found, fabs(defect), "the total %s is %s too %s on %zu cells%s",
                   TOTAL_NAMES[total], percent(defect).text, defect > 0 ? "high" : "low",
                   finest_run(problem)->cells,
                   found == OUTCOME_FAIL ? ", and finer grids do not mend that" : "");
        }
    }
}
