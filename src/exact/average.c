/* Exact cell means, piece by piece. */
#include "exact/media/wave_methods.h"
#include "exact/sample.h"

typedef struct {
    double a, b, time;
} cell_at_time;

static inline parcel region_parcel(const solution_view *view, int region, cell_at_time cell) {
    const double from = region > 0 ? edge_in_view(view, region - 1, 1, cell.time) : cell.a;
    const double to = region < view->wave_count ? edge_in_view(view, region, 0, cell.time) : cell.b;
    const double length = lesser(to, cell.b) - greater(from, cell.a);
    if (length <= 0) {
        return (parcel){0, 0, 0};
    }
    return constant_parcel(medium_of(view->problem, side_in_view(view, region)),
                           flow_in_view(view, region).state, length / (cell.b - cell.a));
}

static parcel wave_parcel(const solution_view *view, int index, cell_at_time cell) {
    const rp_wave *wave = &view->waves[index];
    const double from = greater(edge_in_view(view, index, 0, cell.time), cell.a);
    const double to = lesser(edge_in_view(view, index, 1, cell.time), cell.b);
    if (!is_fan(wave->kind) || to <= from) {
        return (parcel){0, 0, 0};
    }

    const double x0 = view->problem->x0, share = (to - from) / (cell.b - cell.a);
    const double speeds[] = {(from - x0) / cell.time, (to - x0) / cell.time};
    const double range = lesser((to - from) / cell.time, wave->speeds[1] - wave->speeds[0]);
    const parcel mean =
        methods_of(medium_in_fan(view, index))->fan_mean(view, index, speeds, range);
    return (parcel){share * mean.mass, mean.u, share * mean.thermal};
}

/* The first region that a cell touches. */
static int first_region(const solution_view *view, cell_at_time cell) {
    int region = 0;
    while (region < view->wave_count && edge_in_view(view, region, 1, cell.time) <= cell.a) {
        region++;
    }
    return region;
}

static bool is_last_region(const solution_view *view, int region, cell_at_time cell) {
    return region == view->wave_count || edge_in_view(view, region, 0, cell.time) >= cell.b;
}

static parcel plain_parcel(const solution_view *view, int region, cell_at_time cell) {
    parcel sum = region_parcel(view, region, cell);
    for (; !is_last_region(view, region, cell); region++) {
        sum = merge_parcels(sum, wave_parcel(view, region, cell));
        sum = merge_parcels(sum, region_parcel(view, region + 1, cell));
    }
    return sum;
}

/* The share of a cell that lies right of x0. */
static double right_share(const riemann_problem *problem, cell_at_time cell) {
    return (cell.b - problem->x0) / (cell.b - cell.a);
}

static bool holds_level_change(const riemann_problem *problem, cell_at_time cell) {
    return level_name(problem) && cell.a < problem->x0 && problem->x0 < cell.b;
}

static parcel cell_parcel(const solution_view *view, int region, cell_at_time cell) {
    const riemann_problem *problem = view->problem;
    if (!holds_level_change(problem, cell) || !problem->jump.kind->weighs_means) {
        return plain_parcel(view, region, cell);
    }

    const cell_at_time halves[] = {{cell.a, problem->x0, cell.time},
                                   {problem->x0, cell.b, cell.time}};
    const double *levels = problem->jump.levels, larger = greater(levels[0], levels[1]);
    const double weights[] = {levels[0] / larger * (problem->x0 - cell.a),
                              levels[1] / larger * (cell.b - problem->x0)};
    parcel parts[2];
    for (int i = 0; i < 2; i++) {
        const parcel mean = plain_parcel(view, first_region(view, halves[i]), halves[i]);
        const double share = weights[i] / (weights[0] + weights[1]);
        parts[i] = (parcel){share * mean.mass, mean.u, share * mean.thermal};
    }
    return merge_parcels(parts[0], parts[1]);
}

static local_state mean_state(const solution_view *view, double a, double b, double time) {
    const cell_at_time cell = {a, b, time};
    const int region = first_region(view, cell);
    if (!(a < b) || is_last_region(view, region, cell)) {
        /* The cell's left end could be on a wall. */
        return sample_at(view, has_wall(view->problem) ? a / 2 + b / 2 : a, time);
    }

    local_state local = sample_at(view, a / 2 + b / 2, time);
    const parcel sum = cell_parcel(view, region, cell);
    if (sum.mass < DBL_MIN) {
        local.flow = (flow_state){{0, 0, 0}, 0};
        return local;
    }
    local.flow =
        methods_of(local.medium)->mean_state(&view->problem->side[local.side], sum, local.flow);
    local.has_mean_energy = local.medium->has_material;
    local.mean_energy = local.has_mean_energy ? sum.thermal / sum.mass : 0;
    return local;
}

local_state average_over(const solution_view *view, double a, double b, double time) {
    const cell_at_time cell = {a, b, time};
    const double *levels = view->problem->jump.levels;
    local_state local = mean_state(view, a, b, time);
    if (holds_level_change(view->problem, cell)) {
        local.level = levels[0] + right_share(view->problem, cell) * (levels[1] - levels[0]);
    }
    return local;
}

rp_conserved conserved_mean(const solution_view *view, double a, double b, double time) {
    if (!(a <= b && isfinite(b - a) && time >= 0 && isfinite(time))) {
        return (rp_conserved){NAN, NAN, NAN};
    }
    if (a == b) {
        const local_state point = sample_at(view, a, time);
        return local_conserved(&point);
    }

    const cell_at_time cell = {a, b, time};
    const int region = first_region(view, cell);
    const parcel sum = is_last_region(view, region, cell)
                           ? constant_parcel(medium_of(view->problem, side_in_view(view, region)),
                                             flow_in_view(view, region).state, 1)
                           : cell_parcel(view, region, cell);
    return (rp_conserved){sum.mass, sum.mass * sum.u, sum.thermal + sum.mass * sum.u * sum.u / 2};
}
