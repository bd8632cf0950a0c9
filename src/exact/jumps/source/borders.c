#include "exact/jumps/source/borders.h"

#include "exact/wave_list.h"

/* The largest jump across any other wave. */
static double distance_to_stationary(const rp_solution *solution) {
    double distance = 0;
    for (int i = 0; i < solution->wave_count && distance <= solution->problem.tolerance; i++) {
        if (solution->waves[i].kind != RP_WAVE_STATIONARY) {
            distance = greater(distance, wave_jump(&solution->waves[i]));
        }
    }
    return distance;
}

/* Type4 lies between Type2 and Type3, at M_L = M2*. */
static double distance_to_type4(const rp_solution *solution, const stationary_wave *wave,
                                double upstream_mach) {
    if (solution->structure == RP_TYPE1 || upstream_mach < 1) {
        return INFINITY;
    }
    const double m2_star = critical_mach(wave).m2_star;
    return isfinite(m2_star) ? fabs(upstream_mach / m2_star - 1) : INFINITY;
}

/* Type6 is Type5 whose downstream 1-wave vanishes or stands still, or Type1 at M- = 1. */
static double distance_to_type6(const rp_solution *solution, double upstream_mach) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    const rp_wave *stationary = &solution->waves[source], *next = stationary + 1;

    if (solution->structure == RP_TYPE1 && upstream_mach < 1) {
        return fabs(1 - stationary->left.u / stationary->sounds[0]);
    }
    if (solution->structure != RP_TYPE5) {
        return INFINITY;
    }
    if (source + 1 == solution->wave_count || next->family != 1) {
        return 0;
    }
    const double standing =
        next->kind == RP_WAVE_SHOCK ? next->speeds[0] / next->sounds[0] : INFINITY;
    return lesser(wave_jump(next), standing);
}

static bool relabel(rp_solution *solution, rp_structure border, double distance) {
    if (!(distance <= solution->problem.tolerance)) {
        return false;
    }
    solution->structure = border;
    solution->border_distance = distance;
    return true;
}

void label_border(rp_solution *solution, const stationary_wave *wave, double upstream_mach) {
    if (relabel(solution, RP_STATIONARY, distance_to_stationary(solution))) {
        return;
    }
    if (wave->k > 0) {
        relabel(solution, RP_TYPE4, distance_to_type4(solution, wave, upstream_mach));
    } else if (wave->k < 0) {
        relabel(solution, RP_TYPE6, distance_to_type6(solution, upstream_mach));
    }
}
