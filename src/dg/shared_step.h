/* A Runge-Kutta step on several threads, with the bits that one gives. */
#ifndef DG_SHARED_STEP_H
#define DG_SHARED_STEP_H

#include "base/worker_pool.h"
#include "dg/stepper.h"

/* Returns false, with the solution as it was, if there are too few cells or helpers, or if a part
 * has failed; runge_kutta_step() then finds the cause. */
bool try_shared_step(stepper *run, double dt);

#endif
