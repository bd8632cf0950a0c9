/* Profiles that equal an exact solution, for tests to spoil. */
#ifndef VERIFY_PROFILES_H
#define VERIFY_PROFILES_H

#include "dg/running.h"

enum { MOST_POINTS = 1000 };

/* The values at the centres of uniform cells, for the caller to free. */
static inline profile sampled_profile(const exact_target *against, size_t count) {
    double x[MOST_POINTS], rho[MOST_POINTS], u[MOST_POINTS], p[MOST_POINTS];
    assert_in_range(count, 2, MOST_POINTS);
    for (size_t i = 0; i < count; i++) {
        x[i] = against->domain[0] + (against->domain[1] - against->domain[0]) * (i + 0.5) / count;
        const rp_state state = reference_state(&against->exact, x[i]);
        rho[i] = state.rho;
        u[i] = state.u;
        p[i] = state.p;
    }

    profile cells;
    const rp_profile arrays = {.count = count, .x = x, .rho = rho, .u = u, .p = p};
    assert_int_equal(profile_from_arrays(&cells, &arrays, RP_ERROR_POINT, NULL), RP_OK);
    return cells;
}

/* At t = 1, rho is 3 left of x = 1.25 and 1 right of it; u = 1.25 and p = 1. */
static inline rp_problem moving_contact(void) {
    return in_air((rp_state){3, 1.25, 1}, (rp_state){1, 1.25, 1}, NO_SOURCE);
}

#endif
