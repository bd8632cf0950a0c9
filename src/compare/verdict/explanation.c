/* Wrong plateaus and misplaced jumps. Sound first-order codes come too near to having them for a
 * rule, so they only explain a failure. */
#include "compare/verdict/symptoms.h"

#include "problem/fields.h"
#include "text/characters.h"

#include <gsl/gsl_statistics_double.h>

#define WRONG_PLATEAU 2e-3
enum { MISPLACED_CELLS = 2, MEDIAN_SAMPLES = 15 };

static double edge_of(const reference *exact, int wave, int edge) {
    return edge_position(&exact->solution, wave, edge, exact->time);
}

/* The median over the middle third of a region between two waves, relative to the exact value. */
static void find_plateau_errors(const reference *exact, int region, const profile *rows,
                                symptoms *found) {
    const double a = edge_of(exact, region - 1, 1), b = edge_of(exact, region, 0);
    const size_t first = cells_before(rows, a + (b - a) / 3),
                 end = cells_before(rows, b - (b - a) / 3);
    const rp_state state = measured_at(exact, a / 2 + b / 2);
    for (int field = 0; field < RP_FIELD_COUNT && first < end && state.rho > 0; field++) {
        double values[MEDIAN_SAMPLES];
        for (size_t i = 0; i < MEDIAN_SAMPLES && rows->values[field]; i++) {
            values[i] = rows->values[field][first + (end - first) * i / MEDIAN_SAMPLES];
        }
        const double wanted = state_field(state, field);
        if (rows->values[field] && fabs(wanted) > WRONG_PLATEAU * found->ranges[field]) {
            found->plateau_errors[region][field] =
                gsl_stats_median(values, 1, MEDIAN_SAMPLES) / wanted - 1;
        }
    }
}

/* Where a step with the same mass would stand, between the middles of the regions beside it. */
static double jump_error(const reference *exact, int index, const profile *rows) {
    const double *rho = rows->values[RP_RHO], x = edge_of(exact, index, 0);
    const double a = index > 0 ? edge_of(exact, index - 1, 1) : rows->faces[0];
    const double b = index + 1 < exact->solution.wave_count ? edge_of(exact, index + 1, 0)
                                                            : rows->faces[rows->count];
    const size_t first = cells_before(rows, a / 2 + x / 2),
                 last = cells_before(rows, x / 2 + b / 2);
    if (first >= last || last == rows->count || rho[first] == rho[last]) {
        return 0;
    }

    double place = rows->faces[first];
    for (size_t i = first; i < last; i++) {
        place += cell_width(rows, i) * (rho[i] - rho[last]) / (rho[first] - rho[last]);
    }
    return a < place && place < b ? place - x : 0;
}

void find_wave_errors(const reference *exact, const profile *rows, symptoms *found) {
    for (int i = 0; i < exact->solution.wave_count; i++) {
        const rp_wave *wave = &exact->solution.waves[i];
        if (i > 0) {
            find_plateau_errors(exact, i, rows, found);
        }
        if (rows->values[RP_RHO] &&
            (wave->kind == RP_WAVE_SHOCK || wave->kind == RP_WAVE_CONTACT) &&
            fabs(wave->right.rho - wave->left.rho) > found->ranges[RP_RHO] / 20) {
            found->jump_errors[i] = jump_error(exact, i, rows);
        }
    }
}

void explain_error(const reference *exact, const symptoms *const found[3], double finest_h,
                   char *text, size_t size) {
    extreme plateau = {0}, jump = {0};
    for (int i = 0; i < exact->solution.wave_count; i++) {
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            const double errors[] = {found[0]->plateau_errors[i][field],
                                     found[1]->plateau_errors[i][field],
                                     found[2]->plateau_errors[i][field]};
            if (persists(errors, greater(WRONG_PLATEAU, fabs(plateau.size)), PERSISTENCE)) {
                plateau = (extreme){errors[2],
                                    (edge_of(exact, i - 1, 1) + edge_of(exact, i, 0)) / 2, field};
            }
        }
        const double errors[] = {found[0]->jump_errors[i], found[1]->jump_errors[i],
                                 found[2]->jump_errors[i]};
        if (persists(errors, greater(MISPLACED_CELLS * finest_h, fabs(jump.size)), PERSISTENCE)) {
            jump = (extreme){errors[2], edge_of(exact, i, 0), exact->solution.waves[i].kind};
        }
    }

    if (plateau.size != 0) {
        text_append(text, size, "; %s is %s too %s on the plateau at x = %.3g",
                    measured_name(&exact->solution.problem, plateau.field),
                    percent(plateau.size).text, plateau.size > 0 ? "large" : "small", plateau.x);
    }
    if (jump.size != 0) {
        text_append(text, size, "; the %s at x = %.3g stands %.2g too far %s",
                    rp_wave_kind_name((rp_wave_kind)jump.field), jump.x, fabs(jump.size),
                    jump.size > 0 ? "right" : "left");
    }
}
