#include "verify/grid_plan.h"

#include "base/arithmetic.h"
#include "base/error.h"

/* A position within this share of a cell from a face is on it, but for the rounding of the input.
 */
#define ON_FACE 1e-8

enum { ROUND_DIGITS = 6, USUAL_CELLS = 100, USUAL_CELLS_LEEWAY = 20, FARTHEST_SUGGESTION = 100000 };

static double face_of_x0(const grid_request *request, double cells) {
    return cells * ((request->x0 - request->domain[0]) / (request->domain[1] - request->domain[0]));
}

static bool puts_x0_on_face(const grid_request *request, double cells) {
    const double face = face_of_x0(request, cells);
    return round(face) >= 1 && round(face) < cells && fabs(face - round(face)) < ON_FACE;
}

/* The nearest count that does, or 0. */
static double nearest_fitting_count(const grid_request *request, double cells, int reach) {
    for (int offset = 0; offset <= reach; offset++) {
        if (puts_x0_on_face(request, cells + offset)) {
            return cells + offset;
        }
        if (offset < cells && puts_x0_on_face(request, cells - offset)) {
            return cells - offset;
        }
    }
    return 0;
}

static rp_status grid_around_x0(const grid_request *request, double left, double right, double h,
                                uniform_grid *grid, rp_error *error) {
    if (!(left + right <= MOST_RUN_CELLS)) {
        return FAIL(error, RP_INVALID, "a run of %.15g cells is refused; the limit is %.0e",
                    left + right, MOST_RUN_CELLS);
    }
    *grid = (uniform_grid){(size_t)(left + right), h, (size_t)left, request->x0};
    return RP_OK;
}

static double cells_to_cover(double length, double h) {
    return ceil(length / h - ON_FACE);
}

double widen_to_whole_cells(double domain[2], double x0, double h) {
    const double counts[] = {cells_to_cover(x0 - domain[0], h), cells_to_cover(domain[1] - x0, h)};
    const double ends[] = {x0 - counts[0] * h, x0 + counts[1] * h};
    for (int i = 0; i < 2; i++) {
        domain[i] = fabs(ends[i] - domain[i]) > ON_FACE * h ? ends[i] : domain[i];
    }
    return counts[0] + counts[1];
}

static rp_status grid_of_width(const grid_request *request, double h, uniform_grid *grid,
                               rp_error *error) {
    const double left = cells_to_cover(request->x0 - request->domain[0], h);
    const double right = cells_to_cover(request->domain[1] - request->x0, h);
    return grid_around_x0(request, greater(left, 1), greater(right, 1), h, grid, error);
}

/* 0.05 for 0.049999999999999996, which the division of two round numbers may give. */
static double without_rounding_noise(double h) {
    const double places = ROUND_DIGITS - ceil(log10(h));
    const double rounded = times_power_of_ten(round(times_power_of_ten(h, places)), -places);
    return fabs(rounded - h) <= 2 * DBL_EPSILON * h ? rounded : h;
}

static rp_status grid_of_count(const grid_request *request, double cells, uniform_grid *grid,
                               rp_error *error) {
    const double h = without_rounding_noise((request->domain[1] - request->domain[0]) / cells);
    const bool may_shift = request->domain_is_free && cells >= 2;
    if (puts_x0_on_face(request, cells) || may_shift || cells > MOST_RUN_CELLS) {
        const double left = clamp(round(face_of_x0(request, cells)), 1, cells - 1);
        return grid_around_x0(request, left, cells - left, h, grid, error);
    }
    if (!request->has_source) {
        *grid = (uniform_grid){(size_t)cells, h, 0, request->domain[0]};
        return RP_OK;
    }

    const double better = nearest_fitting_count(request, cells, FARTHEST_SUGGESTION);
    const char *prefix = request->prefix ? request->prefix : "";
    if (better > 0) {
        error_write(error, "%scells %.0f would, and so would %sh", prefix, better, prefix);
    } else {
        error_write(error, "use %sh", prefix);
    }
    error_prepend(error,
                  "%scells: %.0f cells on the domain %.15g,%.15g do not put the source, at %.15g, "
                  "on a face; ",
                  prefix, cells, request->domain[0], request->domain[1], request->x0);
    return RP_INVALID;
}

static rp_status grid_beside_wall(const grid_request *request, uniform_grid *grid,
                                  rp_error *error) {
    const bool on_left = request->walls[0];
    const double length =
        on_left ? request->domain[1] - request->x0 : request->x0 - request->domain[0];
    const bool reaches_wall =
        on_left ? request->domain[0] <= request->x0 : request->domain[1] >= request->x0;
    if (!(length > 0 && isfinite(length) && (reaches_wall || request->domain_is_free))) {
        return FAIL(error, RP_INVALID, "%sdomain: %.15g,%.15g %s the wall at x0 = %.15g",
                    request->prefix ? request->prefix : "", request->domain[0], request->domain[1],
                    reaches_wall ? "lies behind" : "does not reach", request->x0);
    }

    const double cells = request->h > 0       ? greater(cells_to_cover(length, request->h), 1)
                         : request->cells > 0 ? request->cells
                                              : USUAL_CELLS;
    const double h = request->h > 0 ? request->h : without_rounding_noise(length / cells);
    return grid_around_x0(request, on_left ? 0 : cells, on_left ? cells : 0, h, grid, error);
}

rp_status plan_grid(const grid_request *request, uniform_grid *grid, rp_error *error) {
    const double *domain = request->domain;
    if (request->walls[0] || request->walls[1]) {
        return grid_beside_wall(request, grid, error);
    }
    if (!(domain[0] < request->x0 && request->x0 < domain[1] && isfinite(domain[1] - domain[0]))) {
        return FAIL(error, RP_INVALID, "%sdomain: %.15g,%.15g must have x0 = %.15g inside it",
                    request->prefix ? request->prefix : "", domain[0], domain[1], request->x0);
    }
    if (request->h > 0) {
        return grid_of_width(request, request->h, grid, error);
    }

    const double cells = request->cells > 0
                             ? request->cells
                             : nearest_fitting_count(request, USUAL_CELLS, USUAL_CELLS_LEEWAY);
    return cells > 0 ? grid_of_count(request, cells, grid, error)
                     : grid_of_width(request, (domain[1] - domain[0]) / USUAL_CELLS, grid, error);
}

uniform_grid refined_grid(uniform_grid grid, int times) {
    return (uniform_grid){grid.cells << times, ldexp(grid.h, -times), grid.anchor_face << times,
                          grid.anchor};
}
