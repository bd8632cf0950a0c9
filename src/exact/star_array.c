#include "exact/star_array.h"

#include "exact/media/media.h"
#include "exact/sample.h"
#include "exact/solve.h"

/* Beyond this, the cube of a wave curve's slope could underflow in the kernels. */
#define LARGEST_VECTOR_GAMMA 1e6

static bool solve_plain(rp_state left, rp_state right, const rp_gas gases[2],
                        riemann_solution *solution) {
    solution->wave_count = 0;
    make_gas_problem(&solution->problem, left, right, gases);
    return solve_default(&solution->problem, solution, NULL) == RP_OK;
}

static rp_star star_region_of(rp_state left, rp_state right, const rp_gas gases[2]) {
    riemann_solution solution;
    rp_star star = {NAN, NAN, NAN, NAN};
    if (solve_plain(left, right, gases, &solution)) {
        star_of(&solution, &star, NULL);
    }
    return star;
}

rp_conserved godunov_flux(rp_state left, rp_state right, rp_gas gas) {
    riemann_solution solution;
    if (solve_plain(left, right, (rp_gas[]){gas, gas}, &solution)) {
        const solution_view view = view_of(&solution);
        const rp_conserved flux = euler_flux(state_at(&view, 0, 1), gas);
        if (isfinite(flux.mass) && isfinite(flux.momentum) &&
            (isfinite(flux.energy) || gas.gamma == 1)) {
            return flux;
        }
    }
    return (rp_conserved){NAN, NAN, NAN};
}

static bool suits_vectors(rp_gas gas) {
    return gas.gamma > 1 && gas.gamma < LARGEST_VECTOR_GAMMA && gas.pinf >= 0;
}

static const star_kernels *kernels_for_batch(const problem_batch *batch, int lanes) {
    const int width = usable_width(lanes);
    return suits_vectors(batch->gases[0]) && suits_vectors(batch->gases[1])
               ? FOR_WIDTH(star_kernels, width)
               : NULL;
}

static rp_state state_in(const state_columns *columns, size_t i) {
    return (rp_state){columns->rho[i], columns->u[i], columns->p[i]};
}

size_t godunov_batch(problem_batch *batch, int lanes) {
    const star_kernels *kernels = kernels_for_batch(batch, lanes);
    const bool any_is_left = !kernels || kernels->fluxes(batch);
    size_t invalid = 0;
    for (size_t i = 0; i < batch->count && any_is_left; i++) {
        if (!kernels || isnan(batch->results[0][i])) {
            const rp_conserved flux = godunov_flux(state_in(&batch->sides[0], i),
                                                   state_in(&batch->sides[1], i), batch->gases[0]);
            batch->results[0][i] = flux.mass;
            batch->results[1][i] = flux.momentum;
            batch->results[2][i] = flux.energy;
            invalid += isnan(flux.mass) != 0;
        }
    }
    return invalid;
}

static void fill_batch(problem_batch *batch, const rp_state *left, const rp_state *right,
                       size_t remaining, int lanes) {
    const star_kernels *kernels = kernels_for_batch(batch, lanes);
    kernels = kernels ? kernels : &star_kernels_1;
    batch->count = remaining < BATCH_SIZE ? remaining : BATCH_SIZE;
    kernels->fill(&batch->sides[0], left, batch->count);
    kernels->fill(&batch->sides[1], right, batch->count);
}

size_t star_array(const rp_state *left, const rp_state *right, size_t count, const rp_gas gases[2],
                  rp_star *stars, int lanes) {
    problem_batch batch;
    batch.gases[0] = gases[0];
    batch.gases[1] = gases[1];
    const star_kernels *kernels = kernels_for_batch(&batch, lanes);

    size_t invalid = 0;
    for (size_t first = 0; first < count; first += batch.count) {
        fill_batch(&batch, left + first, right + first, count - first, lanes);
        const bool any_is_left = !kernels || kernels->stars(&batch, stars + first);
        for (size_t i = first; i < first + batch.count && any_is_left; i++) {
            if (!kernels || isnan(stars[i].p)) {
                stars[i] = star_region_of(left[i], right[i], gases);
                invalid += isnan(stars[i].p) != 0;
            }
        }
    }
    return invalid;
}

size_t godunov_flux_array(const rp_state *left, const rp_state *right, size_t count, rp_gas gas,
                          rp_conserved *fluxes, int lanes) {
    problem_batch batch;
    batch.gases[0] = batch.gases[1] = gas;

    size_t invalid = 0;
    for (size_t first = 0; first < count; first += batch.count) {
        fill_batch(&batch, left + first, right + first, count - first, lanes);
        invalid += godunov_batch(&batch, lanes);
        for (size_t i = 0; i < batch.count; i++) {
            fluxes[first + i] =
                (rp_conserved){batch.results[0][i], batch.results[1][i], batch.results[2][i]};
        }
    }
    return invalid;
}
