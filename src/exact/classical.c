#include "exact/solvers.h"

#include "base/error.h"
#include "exact/intersection.h"
#include "exact/wave_list.h"

rp_status fail_overflow(rp_error *error) {
    return FAIL(error, RP_OVERFLOW,
                "the solution overflows: a state or a speed does not fit in a double, or a shock's "
                "pressure ratio is above 1e300");
}

static wave_errors errors_of(const side_curve *curve) {
    return curve->methods->errors && !is_vacuum(curve->data.ahead) ? curve->methods->errors(curve)
                                                                   : (wave_errors){0, 0};
}

/* Where only the other side's pressure was extrapolated, its error moves this side by dp/(rho c),
 * and near this side's own vacuum by all that is left of its fan. */
static double accuracy_of(const side_curve *curve, wave_errors own, wave_errors other,
                          flow_state behind) {
    if (other.pressure == 0 || own.pressure > 0 || behind.state.rho == 0) {
        return own.relative;
    }
    const double sound = greater(curve->data.ahead.sound, behind.sound);
    return greater(own.relative, other.pressure / (behind.state.rho * behind.sound) / sound);
}

static int list_waves(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]) {
    const flow_state ahead = curve->data.ahead;
    return same_state(ahead.state, behind.state) || is_vacuum(ahead)
               ? 0
               : curve->methods->list(curve, behind, waves);
}

static rp_status solve_generally(const riemann_problem *problem, int image,
                                 riemann_solution *solution, rp_error *error) {
    side_curve curves[2];
    for (int side = 0; side < 2; side++) {
        side_curve_begin(&curves[side], problem, (rp_side)side);
        curves[side].is_image = side == image;
    }
    intersection found;
    TRY(intersect_curves(curves, &found, error));

    rp_wave left[MOST_PIECES], right[MOST_PIECES];
    const int left_count = list_waves(&curves[RP_LEFT], found.behind[RP_LEFT], left);
    const int right_count = list_waves(&curves[RP_RIGHT], found.behind[RP_RIGHT], right);
    if (left_count + right_count >= RP_MAX_WAVES) {
        return FAIL(error, RP_INVALID, "the solution has %d waves, and at most %d are supported",
                    left_count + right_count + 1, RP_MAX_WAVES);
    }

    const wave_errors errors[] = {errors_of(&curves[0]), errors_of(&curves[1])};
    solution->accuracy = greater(accuracy_of(&curves[0], errors[0], errors[1], found.behind[0]),
                                 accuracy_of(&curves[1], errors[1], errors[0], found.behind[1]));
    if (!(solution->accuracy <= WORST_ACCURACY)) {
        return FAIL(
            error, RP_CHECK_FAILED,
            "the solution is withheld: the plugin or callback leaves an expected error of "
            "%.2g, above the limit of %g. It has too few digits, or a fan or a weak shock "
            "starts or ends on a kink; there, give only the smooth branch on which that wave lies",
            solution->accuracy, WORST_ACCURACY);
    }

    append_waves(solution, left, left_count);
    (found.vacuum ? add_vacuum : add_contact)(solution, found.behind[RP_LEFT],
                                              found.behind[RP_RIGHT]);
    append_waves(solution, right, right_count);
    return RP_OK;
}

rp_status solve_classical(const riemann_problem *problem, int image, riemann_solution *solution,
                          rp_error *error) {
    const wave_methods *waves = methods_of(medium_of(problem, RP_LEFT));
    begin_solution(solution, problem, RP_CLASSICAL, RP_FLOW_NONE);
    if (waves->star && waves == methods_of(medium_of(problem, RP_RIGHT))) {
        const curve_pair pair = curve_pair_of(problem);
        star_region star;
        if (!isfinite(pair.left.ahead.sound + pair.right.ahead.sound)) {
            return fail_overflow(error);
        }
        if (waves->star(&pair, &star)) {
            add_classical_waves(solution, &pair, &star);
            return RP_OK;
        }
    }
    return solve_generally(problem, image, solution, error);
}
