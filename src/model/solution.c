#include "model/solution.h"

#include "base/arithmetic.h"
#include "base/error.h"

rp_side side_of_region(const riemann_solution *solution, int region) {
    const solution_view view = view_of(solution);
    return side_in_view(&view, region);
}

flow_state state_in_region(const riemann_solution *solution, int region) {
    const solution_view view = view_of(solution);
    return flow_in_view(&view, region);
}

int find_wave(const riemann_solution *solution, rp_wave_kind kind) {
    for (int i = 0; i < solution->wave_count; i++) {
        if (solution->waves[i].kind == kind) {
            return i;
        }
    }
    return -1;
}

double level_at_edge(const riemann_solution *solution, int wave, int edge) {
    int before = 0, all = 0;
    for (int i = 0; i < solution->wave_count; i++) {
        all += solution->waves[i].kind == RP_WAVE_STATIONARY;
        before = i < wave + edge ? all : before;
    }

    const double speed = solution->waves[wave].speeds[edge];
    const bool is_right = all > 0 ? before == all : speed > 0 || (speed == 0 && edge == 1);
    return before > 0 && before < all ? solution->inner_level
                                      : solution->problem.jump.levels[is_right];
}

rp_state state_on_wall(const riemann_solution *solution) {
    return is_wall(&solution->problem, RP_LEFT) ? solution->waves[0].right
                                                : solution->waves[solution->wave_count - 1].left;
}

static double relative_jump(double a, double b) {
    return a == b ? 0 : fabs(a - b) / greater(fabs(a), fabs(b));
}

double wave_jump(const rp_wave *wave) {
    const double sound = greater(wave->sounds[0], wave->sounds[1]);
    const double velocity = sound > 0 ? fabs(wave->left.u - wave->right.u) / sound : 0;
    const double thermal = greater(relative_jump(wave->left.rho, wave->right.rho),
                                   relative_jump(wave->left.p, wave->right.p));
    return greater(greater(velocity, thermal), relative_jump(wave->sounds[0], wave->sounds[1]));
}

rp_status star_of(const riemann_solution *solution, rp_star *star, rp_error *error) {
    if (solution->direction == RP_FLOW_NONE && find_wave(solution, RP_WAVE_STATIONARY) >= 0) {
        return FAIL(error, RP_INVALID,
                    "nothing crosses x0, so the two sides share no star region; see the waves");
    }

    int left = 0, right = solution->wave_count;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        const bool stands = wave->kind == RP_WAVE_STATIONARY;
        if (wave->family == 1 || (stands && solution->direction == RP_FLOW_RIGHT)) {
            left = i + 1;
        } else if (wave->family == 3 || stands) {
            right = i < right ? i : right;
        }
    }

    const riemann_problem *problem = &solution->problem;
    const flow_state a = state_in_region(solution, is_wall(problem, RP_LEFT) ? right : left);
    const flow_state b = state_in_region(solution, is_wall(problem, RP_RIGHT) ? left : right);
    const rp_state middle = is_vacuum(a) ? b.state : a.state;
    *star = (rp_star){middle.p, middle.u, a.state.rho, b.state.rho};

    const rp_wave *waves = solution->waves;
    const int gap = find_wave(solution, RP_WAVE_VACUUM);
    if (gap >= 0) {
        star->u = waves[gap].speeds[0] / 2 + waves[gap].speeds[1] / 2;
    } else if (is_vacuum(a) && is_vacuum(b) && solution->wave_count > 0) {
        star->u = left > 0 ? waves[left - 1].speeds[1] : waves[0].speeds[0];
    }
    return RP_OK;
}
