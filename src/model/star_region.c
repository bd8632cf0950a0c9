#include "model/star_region.h"

#include "base/error.h"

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

    const rp_state a =
        state_in_region(solution, is_wall(&solution->problem, RP_LEFT) ? right : left).state;
    const rp_state b =
        state_in_region(solution, is_wall(&solution->problem, RP_RIGHT) ? left : right).state;
    const int gap = find_wave(solution, RP_WAVE_VACUUM);
    const double *speeds = solution->waves[gap < 0 ? 0 : gap].speeds;
    const bool is_open = is_empty(&solution->problem, RP_LEFT) && left < solution->wave_count;
    const double edge = is_open    ? solution->waves[0].speeds[0]
                        : left > 0 ? solution->waves[left - 1].speeds[1]
                                   : 0;

    *star = (rp_star){a.rho > 0 ? a.p : b.p, a.rho > 0 ? a.u : b.u, a.rho, b.rho};
    if (gap >= 0 || (a.rho == 0 && b.rho == 0)) {
        star->u = gap >= 0 ? speeds[0] / 2 + speeds[1] / 2 : edge;
    }
    return RP_OK;
}
