#include "verify/wave_intervals.h"

#include "exact/regions.h"

#include <stdio.h>

#define WAVE_SHARE (1.0 / 3)

static wave_interval *add_interval(wave_intervals *map, double to) {
    const double from = map->count > 0 ? map->intervals[map->count - 1].to : -INFINITY;
    wave_interval *added = &map->intervals[map->count++];
    *added = (wave_interval){.from = from, .to = greater(to, from)};
    return added;
}

static void add_plateau(wave_intervals *map, const riemann_solution *solution, int region,
                        double to) {
    if (is_behind_wall(solution, region)) {
        return;
    }
    snprintf(add_interval(map, to)->name, INTERVAL_NAME_SIZE, "plateau %s",
             region_subscript(solution, region));
}

static void add_wave_interval(wave_intervals *map, const riemann_solution *solution, int index,
                              double to) {
    const rp_wave *wave = &solution->waves[index];
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    if (index == source) {
        map->source = (int)map->count;
        snprintf(add_interval(map, to)->name, INTERVAL_NAME_SIZE,
                 level_name(&solution->problem) ? "stationary" : "source");
        return;
    }

    const char *side = source < 0 ? "" : index < source ? "left " : "right ";
    const char *family = wave->family == 1 ? "1-" : wave->family == 3 ? "3-" : "";
    snprintf(add_interval(map, to)->name, INTERVAL_NAME_SIZE, "%s%s%s", side, family,
             rp_wave_kind_name(wave->kind));
}

/* An inner shock and the stationary waves beside it share one. */
static bool has_interval(const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    return !is_inner_shock(solution, index) && !is_inner_shock(solution, index - 1) &&
           (wave->family == 0 || wave_jump(wave) > NEGLIGIBLE_JUMP);
}

static int next_with_interval(const riemann_solution *solution, int index) {
    while (index < solution->wave_count && !has_interval(solution, index)) {
        index++;
    }
    return index;
}

wave_intervals wave_intervals_of(const reference *exact, const double domain[2]) {
    const riemann_solution *solution = &exact->solution;
    const double sliver = sqrt(DBL_EPSILON) * (domain[1] - domain[0]);
    wave_intervals map = {.source = -1};

    double previous = domain[0];
    for (int i = next_with_interval(solution, 0), next; i < solution->wave_count; i = next) {
        next = next_with_interval(solution, i + 1);
        const double left = edge_position(solution, i, 0, exact->time);
        const double right = edge_position(solution, i, 1, exact->time);
        const double following =
            next < solution->wave_count ? edge_position(solution, next, 0, exact->time) : domain[1];
        const double share = solution->waves[i].kind == RP_WAVE_STATIONARY ? 0 : WAVE_SHARE;

        if (left - previous > sliver || map.count == 0) {
            add_plateau(&map, solution, map.count == 0 ? 0 : i,
                        left - share * greater(left - previous, 0));
        }
        add_wave_interval(&map, solution, i, right + share * greater(following - right, 0));
        previous = right;
    }
    add_plateau(&map, solution, solution->wave_count, INFINITY);
    return map;
}
