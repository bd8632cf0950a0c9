#include "model/solution.h"

#include "base/arithmetic.h"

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
