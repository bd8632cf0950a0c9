/* The DG scheme. On each cell, for each Legendre mode n,
 *
 *     h/(2n + 1) dc_n/dt = integral of F(U) P_n' - F_right + (-1)^n F_left.
 *
 * A stage sweeps the cells in tiles that stay in the first-level cache: fluxes, then the update,
 * then the limiter, one block behind because it needs its neighbours' new means. */
#include "dg/stage.h"

#include "dg/face_flux.h"
#include "dg/limiter.h"
#include "exact/star_array.h"

enum { TILE = BATCH_SIZE, FLUX_STRIDE = TILE + BLOCK };

/* The fluxes at the right faces of a tile's cells, after a block that ends with its left face. */
typedef struct {
    _Alignas(BLOCK * sizeof(double)) double values[VARIABLES * FLUX_STRIDE];
} tile_fluxes;

/* The gas on both sides of the right faces of the cells from slot j. */
KERNEL void load_faces(const stage *substep, int modes, size_t j, gas_point sides[2]) {
    const polynomial left = load_polynomial(substep->from + j, substep->stride, modes);
    const polynomial right = load_polynomial(substep->from + j + 1, substep->stride, modes);
    sides[0] = gas_of(value_at(&left, modes, 1), substep->gamma);
    sides[1] = gas_of(value_at(&right, modes, -1), substep->gamma);
}

/* Two equal states keep F(U) to the bit, as with the other fluxes. */
KERNEL void compute_exact_fluxes(const stage *substep, int modes, size_t count, size_t begin,
                                 double *fluxes) {
    problem_batch batch;
    batch.gases[0] = batch.gases[1] = (rp_gas){substep->gamma, 0};
    batch.count = count;
    for (size_t i = 0; i < count; i += LANES) {
        gas_point sides[2];
        load_faces(substep, modes, begin + i, sides);
        for (int k = 0; k < 2; k++) {
            store(batch.sides[k].rho + i, sides[k].conserved.of[0]);
            store(batch.sides[k].u + i, sides[k].u);
            store(batch.sides[k].p + i, sides[k].p);
        }
        store_mode(fluxes + i, FLUX_STRIDE, 0, flux_of(&sides[0]));
    }

    godunov_batch(&batch, LANES);
    const state_columns *left = &batch.sides[0], *right = &batch.sides[1];
    for (size_t i = 0; i < count; i += LANES) {
        const mask equal = (load(left->rho + i) == load(right->rho + i)) &
                           (load(left->u + i) == load(right->u + i)) &
                           (load(left->p + i) == load(right->p + i));
        for (size_t v = 0; v < VARIABLES; v++) {
            double *flux = fluxes + v * FLUX_STRIDE + i;
            store(flux, choose(equal, load(flux), load(batch.results[v] + i)));
        }
    }
}

KERNEL void compute_fluxes(const stage *substep, int modes, size_t begin, size_t end,
                           double *fluxes) {
    if (substep->flux == RP_FLUX_GODUNOV) {
        compute_exact_fluxes(substep, modes, end - begin, begin, fluxes);
        return;
    }
    for (size_t j = begin; j < end; j += LANES) {
        gas_point sides[2];
        load_faces(substep, modes, j, sides);
        store_mode(fluxes + (j - begin), FLUX_STRIDE, 0,
                   approximate_flux(substep->flux, &sides[0], &sides[1], substep->gamma));
    }
}

/* h dc/dt. Fluxes are taken relative to the mean of the faces', which changes nothing in exact
 * arithmetic, and makes the rate of a constant state exactly 0. */
KERNEL polynomial rate_of_change(const polynomial *cell, int modes, triple left_flux,
                                 triple right_flux, double gamma) {
    polynomial rate = {0};
    triple face_sum;
    for (int v = 0; v < VARIABLES; v++) {
        face_sum.of[v] = left_flux.of[v] + right_flux.of[v];
        rate.mode[0].of[v] = left_flux.of[v] - right_flux.of[v];
        rate.mode[2].of[v] = 5 * rate.mode[0].of[v];
    }

    const gauss_rule rule = volume_rule(modes);
    for (int q = 0; q < rule.pairs; q++) {
        const double x = rule.nodes[q];
        const gas_point behind = gas_of(value_at(cell, modes, -x), gamma);
        const gas_point ahead = gas_of(value_at(cell, modes, x), gamma);
        const triple low = flux_of(&behind), high = flux_of(&ahead);

        for (int n = 1; n < modes; n++) {
            const double weight = (2 * n + 1) * rule.weights[q] * legendre_slope(n, x);
            for (int v = 0; v < VARIABLES && weight != 0; v++) {
                const real odd = high.of[v] + low.of[v] - face_sum.of[v];
                rate.mode[n].of[v] += weight * (n % 2 ? odd : high.of[v] - low.of[v]);
            }
        }
    }
    return rate;
}

KERNEL void update_cells(const stage *substep, int modes, size_t begin, size_t end,
                         const double *fluxes) {
    for (size_t j = begin; j < end; j += LANES) {
        const double *right_face = fluxes + (j - begin);
        const polynomial cell = load_polynomial(substep->from + j, substep->stride, modes);
        const polynomial rate =
            rate_of_change(&cell, modes, load_mode(right_face - 1, FLUX_STRIDE, 0),
                           load_mode(right_face, FLUX_STRIDE, 0), substep->gamma);

        for (int n = 0; n < modes; n++) {
            triple next = load_mode(substep->start + j, substep->stride, n);
            for (int v = 0; v < VARIABLES; v++) {
                const real change = cell.mode[n].of[v] - next.of[v];
                next.of[v] += substep->weight * (change + substep->dt_over_h * rate.mode[n].of[v]);
            }
            store_mode(substep->to + j, substep->stride, n, next);
        }
    }
}

/* Returns the largest speeds. */
KERNEL real limit_range(const stage *substep, int modes, size_t begin, size_t end) {
    real top_speed = broadcast(0);
    for (size_t j = begin; j < end; j += LANES) {
        double *slot = substep->to + j;
        polynomial cell = load_polynomial(slot, substep->stride, modes);
        const linearisation mean = linearise(cell.mode[0], substep->gamma);

        const mask physical = (mean.gas.volume > 0) & (mean.sound > 0);
        const real speed = magnitude(mean.gas.u) + mean.sound;
        top_speed = maximum(top_speed, choose(physical, speed, broadcast(INFINITY)));

        if (modes > 1 && substep->limits_slopes) {
            const triple backward =
                difference(cell.mode[0], load_mode(slot - 1, substep->stride, 0));
            const triple forward =
                difference(load_mode(slot + 1, substep->stride, 0), cell.mode[0]);
            limit_slopes(&cell, modes, &mean, backward, forward, substep->tvb_allowance);
        }
        if (modes > 1 && substep->keeps_positive) {
            keep_positive(&cell, modes, &mean);
        }
        for (int n = 1; n < modes; n++) {
            store_mode(slot, substep->stride, n, cell.mode[n]);
        }
    }
    return top_speed;
}

/* Range by range, since a test of each cell for whether its speed counts costs 3% of a step. */
KERNEL real limit_cells(const stage *substep, int modes, size_t begin, size_t end, real top_speed) {
    while (begin < end) {
        const bool counts = begin >= substep->timed_begin && begin < substep->timed_end;
        const size_t border = counts ? substep->timed_end : substep->timed_begin;
        const size_t stop = border > begin && border < end ? border : end;
        const real speed = limit_range(substep, modes, begin, stop);
        top_speed = counts ? maximum(top_speed, speed) : top_speed;
        begin = stop;
    }
    return top_speed;
}

/* Beyond an open end lies the mean of the last cell, and beyond a wall its mirror image. */
static void fill_beyond(const stage *substep, size_t cell, size_t begin, size_t end, bool is_wall) {
    for (size_t array = 0; array < (size_t)substep->modes * VARIABLES; array++) {
        double *values = substep->to + array * substep->stride;
        const bool is_odd = (array / VARIABLES + (array % VARIABLES == 1)) % 2;
        const double mirrored = is_odd ? -values[cell] : values[cell];
        for (size_t ghost = begin; ghost < end; ghost++) {
            values[ghost] = is_wall ? mirrored : array < VARIABLES ? values[cell] : 0;
        }
    }
}

static void fill_ghost_cells(const stage *substep, size_t begin, size_t end) {
    if (begin <= substep->first) {
        fill_beyond(substep, substep->first, begin - 1, substep->first, substep->walls[0]);
    }
    if (end > substep->last) {
        fill_beyond(substep, substep->last, substep->last + 1, end + 1, substep->walls[1]);
    }
}

/* A mirror image has the slopes that the limiter has left. */
static void mirror_limited_cells(const stage *substep) {
    if (substep->walls[0] || substep->walls[1]) {
        fill_ghost_cells(substep, substep->begin, substep->end);
    }
}

static void set_flux(double *face, rp_conserved flux) {
    face[0] = flux.mass;
    face[FLUX_STRIDE] = flux.momentum;
    face[(size_t)2 * FLUX_STRIDE] = flux.energy;
}

static rp_conserved get_flux(const double *face) {
    return (rp_conserved){face[0], face[FLUX_STRIDE], face[(size_t)2 * FLUX_STRIDE]};
}

/* A tile ends at the source, where the two cells beside a face see different fluxes. */
static size_t tile_end(const stage *substep, size_t begin) {
    const size_t stop = begin < substep->source_face ? substep->source_face : substep->end;
    return begin + TILE < stop ? begin + TILE : stop;
}

KERNEL double largest_lane(real values) {
    const real_lanes lanes = {values};
    double largest = 0;
    for (int i = 0; i < LANES; i++) {
        largest = lanes.each[i] > largest ? lanes.each[i] : largest;
    }
    return largest;
}

KERNEL double sweep(const stage *substep, int modes) {
    tile_fluxes tile;
    double *fluxes = tile.values + BLOCK;
    real top_speed = broadcast(0);
    compute_fluxes(substep, modes, substep->begin - LANES, substep->begin, fluxes - LANES);

    for (size_t begin = substep->begin, limited = begin; begin < substep->end;) {
        const size_t end = tile_end(substep, begin);
        const bool at_source = end == substep->source_face;
        double *last_face = fluxes + (end - begin - 1);

        compute_fluxes(substep, modes, begin, end, fluxes);
        if (at_source) {
            set_flux(last_face, substep->source_fluxes.minus);
        }
        update_cells(substep, modes, begin, end, fluxes);
        set_flux(fluxes - 1, at_source ? substep->source_fluxes.plus : get_flux(last_face));
        fill_ghost_cells(substep, begin, end);

        const size_t ready = end == substep->end ? end : end - BLOCK;
        top_speed = limit_cells(substep, modes, limited, ready, top_speed);
        limited = ready;
        begin = end;
    }
    mirror_limited_cells(substep);
    return largest_lane(top_speed);
}

/* The local copy tells the compiler that no store changes the settings. */
static double advance(const stage *given) {
    const stage substep = *given;
    switch (substep.modes) {
    case 1:
        return sweep(&substep, 1);
    case 2:
        return sweep(&substep, 2);
    case 3:
        return sweep(&substep, 3);
    default:
        return sweep(&substep, MAX_MODES);
    }
}

static double limit(const stage *substep) {
    fill_ghost_cells(substep, substep->begin, substep->end);
    const real top_speed =
        limit_cells(substep, substep->modes, substep->begin, substep->end, broadcast(0));
    mirror_limited_cells(substep);
    return largest_lane(top_speed);
}

const stage_kernels OF_WIDTH(stage_kernels, LANES) = {advance, limit};
