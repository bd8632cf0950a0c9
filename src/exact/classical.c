#include "exact/classical.h"

#include "base/error.h"
#include "exact/intersection.h"
#include "exact/solve.h"
#include "exact/wave_list.h"
#include "model/problem.h"

/* The member of rp_solution.reserved. */
enum { ACCURACY = 0 };

double expected_accuracy(const rp_solution *solution) {
    return has_material(&solution->problem) ? solution->reserved[ACCURACY] : 0;
}

double wall_pressure(const rp_solution *solution) {
    return is_wall(&solution->problem, RP_LEFT) ? solution->waves[0].right.p
                                                : solution->waves[solution->wave_count - 1].left.p;
}

static void begin_solution(rp_solution *solution, const rp_problem *problem, double accuracy) {
    *solution = (rp_solution){.problem = *problem, .reserved[ACCURACY] = accuracy};
}

/* `image` is the side that stands for a wall, or -1. */
static rp_status solve_open(const rp_problem *problem, int image, rp_solution *solution,
                            rp_error *error) {
    side_curve curves[2];
    for (int side = 0; side < 2; side++) {
        side_curve_begin(&curves[side], problem, (rp_side)side);
        curves[side].is_image = side == image;
    }
    meeting found;
    const rp_status status = find_meeting(curves, &found, error);
    if (status != RP_OK) {
        return status;
    }

    rp_wave left[MOST_PIECES], right[MOST_PIECES];
    const int left_count = side_curve_waves(&curves[RP_LEFT], found.behind[RP_LEFT], left);
    const int right_count = side_curve_waves(&curves[RP_RIGHT], found.behind[RP_RIGHT], right);
    if (left_count + right_count >= RP_MAX_WAVES) {
        return FAIL(error, RP_INVALID, "the solution has %d waves, and at most %d are supported",
                    left_count + right_count + 1, RP_MAX_WAVES);
    }

    const double accuracy = greater(side_curve_accuracy(&curves[0], &curves[1], found.behind[0]),
                                    side_curve_accuracy(&curves[1], &curves[0], found.behind[1]));
    if (!(accuracy <= WORST_ACCURACY)) {
        return FAIL(error, RP_CHECK_FAILED,
                    "the solution is withheld: the digits of the plugin or callback leave an "
                    "expected error of %.2g, above the limit of %g",
                    accuracy, WORST_ACCURACY);
    }

    begin_solution(solution, problem, accuracy);
    append_waves(solution, left, left_count);
    if (found.vacuum) {
        add_vacuum(solution, found.behind[RP_LEFT], found.behind[RP_RIGHT]);
    } else {
        add_contact(solution, found.behind[RP_LEFT], found.behind[RP_RIGHT]);
    }
    append_waves(solution, right, right_count);
    return RP_OK;
}

/* The gas and its image in the wall. */
static rp_problem doubled_problem(const rp_problem *problem, rp_side wall) {
    const rp_side gas = other_side(wall);
    const double speed = wall_speed(problem, wall);
    rp_problem doubled = *problem;
    doubled.left = doubled.right = state_of(problem, gas);
    doubled.left_gas = doubled.right_gas = gas_of_side(problem, gas);
    (wall == RP_LEFT ? &doubled.left : &doubled.right)->u =
        speed + (speed - state_of(problem, gas).u);
    mark_side(&doubled, wall, material_of(problem, gas), false);
    return doubled;
}

/* Takes the left half of the doubled problem's waves, and ends them at a wall of this speed. */
static void cut_at_wall(rp_solution *solution, const rp_solution *whole, flow_state data,
                        double wall) {
    int count = 0;
    while (count < whole->wave_count && whole->waves[count].family == 1) {
        count++;
    }
    append_waves(solution, whole->waves, count);

    const flow_state nothing = {{0, wall, 0}, 0};
    flow_state on_wall =
        count > 0 ? (flow_state){whole->waves[count - 1].right, whole->waves[count - 1].sounds[1]}
                  : data;
    if (find_wave(whole, RP_WAVE_VACUUM) >= 0 && on_wall.state.u < wall) {
        const rp_wave gap = {RP_WAVE_VACUUM,          0,
                             {on_wall.state.u, wall}, on_wall.state,
                             nothing.state,           {on_wall.sound, 0}};
        append_waves(solution, &gap, 1);
        on_wall = nothing;
    } else if (count > 0) {
        solution->waves[count - 1].right.u = on_wall.state.u = wall;
    }

    const rp_wave end = {RP_WAVE_WALL,      0, {wall, wall}, on_wall.state, nothing.state,
                         {on_wall.sound, 0}};
    for (int i = 0; i < solution->wave_count; i++) {
        double *speeds = solution->waves[i].speeds;
        speeds[0] = lesser(speeds[0], wall);
        speeds[1] = lesser(speeds[1], wall);
    }
    append_waves(solution, &end, 1);
}

static rp_status solve_walled(const rp_problem *problem, rp_solution *solution, rp_error *error) {
    const rp_side wall = wall_side(problem);
    const rp_problem doubled = doubled_problem(problem, wall);
    if (!isfinite(doubled.right.u - doubled.left.u)) {
        return FAIL(error, RP_OVERFLOW, "the speed of the gas against the wall overflows");
    }

    rp_solution whole;
    const rp_status status = has_material(problem) ? solve_open(&doubled, (int)wall, &whole, error)
                                                   : solve_default(&doubled, &whole, error);
    if (status != RP_OK) {
        return status;
    }

    flow_state data = side_data(problem, other_side(wall));
    begin_solution(solution, problem, expected_accuracy(&whole));
    if (wall == RP_RIGHT) {
        cut_at_wall(solution, &whole, data, wall_speed(problem, wall));
        return RP_OK;
    }
    mirror_waves(&whole);
    data.state = mirror_state(data.state);
    cut_at_wall(solution, &whole, data, 0 - wall_speed(problem, wall));
    mirror_waves(solution);
    return RP_OK;
}

rp_status solve_general(const rp_problem *problem, rp_solution *solution, rp_error *error) {
    return has_wall(problem) ? solve_walled(problem, solution, error)
                             : solve_open(problem, -1, solution, error);
}
