/* One time step of a DG solution. */
#ifndef DG_STEPPER_H
#define DG_STEPPER_H

#include "dg/evolution.h"
#include "dg/stage.h"

typedef struct {
    const evolution *setup;
    cell_store *store;
    evolution_counts *counts;
    const stage_kernels *kernels;
    rp_source_fluxes *source_fluxes; /* NULL if the flux at the source is the ordinary one */
    stage substep;
    slot_range active;
    double time, top_speed;
} stepper;

stepper stepper_for(const evolution *setup, cell_store *store, evolution_counts *counts);

/* Each of these sets the top speed, or returns RP_RUN_FAILED with the time, place and cause. */
rp_status limit_initial_data(stepper *run, rp_error *error);
rp_status runge_kutta_step(stepper *run, double dt, rp_error *error);
rp_status splitting_step(stepper *run, double dt, rp_error *error);

/* shared_step.c: a Runge-Kutta step on several threads, with the bits that one gives. Returns
 * false, with the solution as it was, if there are too few cells or helpers, or if a part has
 * failed; runge_kutta_step() then finds the cause. */
bool try_shared_step(stepper *run, double dt);

#endif
