#include "dg/stepper.h"

#include "base/arithmetic.h"
#include "base/error.h"
#include "dg/evolution.h"
#include "dg/source_face.h"
#include "gas/gas.h"

/* A run whose steps are this much shorter than the exact speeds require would never finish. */
#define RUNAWAY_FACTOR 1e3

static size_t source_slot(const cell_store *store) {
    return store->first + store->grid.anchor_face;
}

static const char *defect_of(rp_state mean, double speed_limit, double gamma) {
    if (!is_finite_state(mean)) {
        return "the solution is not a number, after a negative pressure or density inside a cell";
    }
    if (mean.rho <= 0 || mean.p <= 0) {
        return mean.rho <= 0 ? "a cell's mean density is not positive"
                             : "a cell's mean pressure is not positive";
    }
    const bool too_fast = !(fabs(mean.u) + sound_speed(mean, ideal_gas(gamma)) <= speed_limit);
    return too_fast ? "the wave speed has run away, and the time step has collapsed" : NULL;
}

static rp_status fail_at(const stepper *run, double face, const char *cause, rp_error *error) {
    return FAIL(error, RP_RUN_FAILED, "at t = %.6g, x = %.6g: %s", run->time,
                grid_position(&run->store->grid, face), cause);
}

static rp_status accept_speed(stepper *run, const double *arrays, double speed, rp_error *error) {
    const cell_store *store = run->store;
    const double gamma = run->setup->gamma, limit = RUNAWAY_FACTOR * run->setup->expected_speed;
    run->top_speed = speed;
    if (speed <= limit) {
        return RP_OK;
    }

    for (size_t cell = 0; cell < store->grid.cells; cell++) {
        const rp_conserved mean = store_get(store, arrays, store->first + cell, 0);
        const char *defect = defect_of(to_state(mean, ideal_gas(gamma)), limit, gamma);
        if (defect) {
            return fail_at(run, cell + 0.5, defect, error);
        }
    }
    return fail_at(run, store->grid.anchor_face, "a sound speed is out of range", error);
}

static rp_status compute_source_fluxes(stepper *run, const double *arrays, rp_error *error) {
    const evolution *setup = run->setup;
    const cell_store *store = run->store;
    const rp_gas gas = ideal_gas(setup->gamma);
    rp_source_face face = {
        .left = to_state(store_value(store, arrays, run->substep.source_face - 1, 1), gas),
        .right = to_state(store_value(store, arrays, run->substep.source_face, -1), gas),
        .source = setup->jump.source,
        .gamma = setup->gamma,
        .flux = setup->options.flux,
        .user_data = setup->options.user_data};
    set_face_areas(&face, setup->jump.levels);

    const double at = store->grid.anchor_face;
    if (!(face.left.rho > 0 && face.left.p > 0 && face.right.rho > 0 && face.right.p > 0)) {
        return fail_at(run, at, "the density or pressure beside the source is not positive", error);
    }

    rp_flux_pair *pair = &run->substep.source_fluxes;
    *pair = (rp_flux_pair){0};
    if (run->source_fluxes(&face, pair) != RP_OK) {
        return fail_at(run, at, "the scheme reported that it has no fluxes at the source", error);
    }
    if (require_finite_fluxes(pair) != RP_OK) {
        return fail_at(run, at, "the scheme's fluxes at the source are not finite", error);
    }

    for (int i = 0; i < RP_CORRECTION_SLOTS; i++) {
        run->counts->corrections[i] += pair->corrections[i];
    }
    return RP_OK;
}

/* The three-stage strong-stability-preserving Runge-Kutta method of Shu and Osher. */
rp_status runge_kutta_step(stepper *run, double dt, rp_error *error) {
    static const double weights[] = {1, 1.0 / 4, 2.0 / 3};
    cell_store *store = run->store;
    stage *substep = &run->substep;
    substep->start = substep->from = store->now;
    substep->to = store->next;
    substep->begin = run->active.begin;
    substep->end = run->active.end;
    substep->dt_over_h = dt / store->grid.h;

    for (int i = 0; i < 3; i++) {
        substep->weight = weights[i];
        TRY(run->source_fluxes ? compute_source_fluxes(run, substep->from, error) : RP_OK);
        TRY(accept_speed(run, substep->to, run->kernels->advance(substep), error));
        substep->from = substep->to;
    }

    store_swap(store);
    return RP_OK;
}

/* The new mean may need the positivity limiter, and may be the fastest. */
rp_status splitting_step(stepper *run, double dt, rp_error *error) {
    cell_store *store = run->store;
    const size_t right = source_slot(store);
    rp_conserved means[] = {store_get(store, store->now, right - 1, 0),
                            store_get(store, store->now, right, 0)};

    split_source(&means[0], &means[1], run->setup->jump.source, run->setup->gamma,
                 dt / store->grid.h);
    store_set(store, store->now, right - 1, 0, means[0]);
    store_set(store, store->now, right, 0, means[1]);

    stage beside = run->substep;
    beside.to = store->now;
    beside.begin = right - BLOCK;
    beside.end = right + BLOCK;
    beside.limits_slopes = false;
    return accept_speed(run, store->now, greater(run->kernels->limit(&beside), run->top_speed),
                        error);
}

stepper stepper_for(const evolution *setup, cell_store *store, evolution_counts *counts) {
    const rp_dg_options *options = &setup->options;
    rp_source_fluxes *fluxes = is_active(&setup->jump) ? source_fluxes_in_use(options) : NULL;
    const bool limited = options->limiter != RP_LIMITER_NONE;
    const double tvb_constant = options->limiter == RP_LIMITER_TVB ? options->tvb_constant : 0;
    const slot_range active = initial_active_range(store);

    const stage substep = {.to = store->now,
                           .stride = store->stride,
                           .begin = active.begin,
                           .end = active.end,
                           .timed_end = SIZE_MAX,
                           .first = store->first,
                           .last = store->first + store->grid.cells - 1,
                           .source_face = fluxes ? source_slot(store) : 0,
                           .walls = {setup->walls[0], setup->walls[1]},
                           .modes = store->modes,
                           .gamma = setup->gamma,
                           .flux = options->flux,
                           .limits_slopes = limited,
                           .keeps_positive = limited,
                           .tvb_allowance = tvb_constant * square(store->grid.h)};
    return (stepper){setup, store, counts, kernels_for(setup->lanes), fluxes, substep, active};
}

rp_status limit_initial_data(stepper *run, rp_error *error) {
    return accept_speed(run, run->store->now, run->kernels->limit(&run->substep), error);
}
