#include "exact/regions.h"

#include "model/features.h"

bool is_behind_wall(const riemann_solution *solution, int region) {
    return (region == 0 && is_wall(&solution->problem, RP_LEFT)) ||
           (region == solution->wave_count && is_wall(&solution->problem, RP_RIGHT));
}

bool is_sonic_point(const riemann_solution *solution, int region) {
    return region > 0 && region < solution->wave_count && solution->waves[region].family % 2 == 1 &&
           solution->waves[region].family == solution->waves[region - 1].family;
}

/* They are numbered from the left. */
static const char *sonic_subscript(const riemann_solution *solution, int region) {
    static const char *const names[RP_MAX_WAVES] = {"s1", "s2", "s3", "s4", "s5", "s6", "s7", "s8"};
    int earlier = 0;
    for (int i = 1; i < region; i++) {
        earlier += is_sonic_point(solution, i);
    }
    return names[earlier];
}

const char *region_subscript(const riemann_solution *solution, int region) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    if (region == 0 || region == solution->wave_count) {
        return is_behind_wall(solution, region) ? "wall" : region == 0 ? "L" : "R";
    }
    if (is_sonic_point(solution, region)) {
        return sonic_subscript(solution, region);
    }
    if (is_vacuum(state_in_region(solution, region))) {
        return "0";
    }
    if (is_inner_shock(solution, region) || is_inner_shock(solution, region - 1)) {
        return is_inner_shock(solution, region) ? "a" : "b";
    }
    if (region == source || solution->waves[region - 1].kind == RP_WAVE_STATIONARY) {
        return region == source ? "-" : "+";
    }
    if (is_water(&solution->problem)) {
        return "*";
    }

    const bool left_of_contact = solution->waves[region - 1].family == 1;
    if (source < 0) {
        return left_of_contact ? "*L" : "*R";
    }
    if (region < source) {
        return left_of_contact ? "1" : "2";
    }
    return left_of_contact ? "3" : "4";
}
