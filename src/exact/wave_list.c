#include "exact/wave_list.h"

void begin_solution(riemann_solution *solution, const riemann_problem *problem,
                    rp_structure structure, rp_direction direction) {
    if (problem != &solution->problem) {
        solution->problem = *problem;
    }
    solution->structure = solution->strict_structure = structure;
    solution->direction = direction;
    solution->wave_count = 0;
    solution->border_distance = solution->accuracy = solution->inner_level = 0;
}

static bool same_flow(flow_state a, flow_state b) {
    return same_state(a.state, b.state) && (a.state.rho > 0 || a.sound == b.sound);
}

static inline rp_wave *add_wave(riemann_solution *solution, rp_wave_kind kind, int family,
                                const flow_state *left, const flow_state *right) {
    rp_wave *wave = &solution->waves[solution->wave_count++];
    wave->kind = kind;
    wave->family = family;
    wave->left = left->state;
    wave->right = right->state;
    wave->sounds[0] = left->sound;
    wave->sounds[1] = right->sound;
    return wave;
}

/* Edges that coincide may come out in the wrong order by a rounding. */
static inline void set_speeds(const riemann_solution *solution, rp_wave *wave, double left,
                              double right) {
    wave->speeds[0] = wave > solution->waves ? greater(left, wave[-1].speeds[1]) : left;
    wave->speeds[1] = greater(right, wave->speeds[0]);
}

void add_nonlinear_wave(riemann_solution *solution, const wave_curve *curve, const wave_end *end) {
    if (same_flow(curve->ahead, end->behind)) {
        return;
    }

    const bool shock = end->strength > 0;
    const rp_wave_kind kind = shock ? RP_WAVE_SHOCK : RP_WAVE_RAREFACTION;
    const double tail = end->behind.state.u + curve->heading * end->edge_speed;
    const double head =
        branchless(shock, tail, curve->ahead.state.u + curve->heading * curve->ahead.sound);

    if (curve->heading < 0) {
        set_speeds(solution, add_wave(solution, kind, 1, &curve->ahead, &end->behind), head, tail);
    } else {
        set_speeds(solution, add_wave(solution, kind, 3, &end->behind, &curve->ahead),
                   lesser(tail, head), head);
    }
}

void add_contact(riemann_solution *solution, flow_state left, flow_state right) {
    if (!same_flow(left, right) || !has_one_material(&solution->problem)) {
        set_speeds(solution, add_wave(solution, RP_WAVE_CONTACT, 2, &left, &right), left.state.u,
                   right.state.u);
    }
}

/* Vacuum in the data is no wave, but the surface of a stiffened gas beside it is a jump. */
void add_vacuum(riemann_solution *solution, flow_state left, flow_state right) {
    const bool none_left = state_of(&solution->problem, RP_LEFT).rho == 0,
               none_right = state_of(&solution->problem, RP_RIGHT).rho == 0;
    if ((none_left || none_right) && is_vacuum(left) && is_vacuum(right)) {
        return;
    }

    set_speeds(solution, add_wave(solution, RP_WAVE_VACUUM, 0, &left, &right),
               none_left ? right.state.u : left.state.u, none_right ? left.state.u : right.state.u);
}

void add_classical_waves(riemann_solution *solution, const curve_pair *pair,
                         const star_region *star) {
    add_nonlinear_wave(solution, &pair->left, &star->left);
    if (star->vacuum) {
        add_vacuum(solution, star->left.behind, star->right.behind);
    } else {
        add_contact(solution, star->left.behind, star->right.behind);
    }
    add_nonlinear_wave(solution, &pair->right, &star->right);
}

void append_waves(riemann_solution *solution, const rp_wave *waves, int count) {
    for (int i = 0; i < count; i++) {
        rp_wave *wave = &solution->waves[solution->wave_count++];
        *wave = waves[i];
        set_speeds(solution, wave, waves[i].speeds[0], waves[i].speeds[1]);
    }
}

void add_stationary_wave(riemann_solution *solution, flow_state left, flow_state right) {
    for (int i = 0; i < solution->wave_count; i++) {
        double *speeds = solution->waves[i].speeds;
        speeds[0] = lesser(speeds[0], 0);
        speeds[1] = lesser(speeds[1], 0);
    }

    set_speeds(solution, add_wave(solution, RP_WAVE_STATIONARY, 0, &left, &right), 0, 0);
}

static rp_wave mirror_wave(rp_wave wave) {
    return (rp_wave){.kind = wave.kind,
                     .family = wave.family == 0 ? 0 : 4 - wave.family,
                     .speeds = {0 - wave.speeds[1], 0 - wave.speeds[0]},
                     .left = mirror_state(wave.right),
                     .right = mirror_state(wave.left),
                     .sounds = {wave.sounds[1], wave.sounds[0]}};
}

void mirror_waves(riemann_solution *solution) {
    for (int i = 0, j = solution->wave_count - 1; i <= j; i++, j--) {
        const rp_wave first = solution->waves[i], last = solution->waves[j];
        solution->waves[i] = mirror_wave(last);
        solution->waves[j] = mirror_wave(first);
    }
}
