/* Posing and solving problems in a line each, and the equations written apart from the library. */
#ifndef EXACT_SOLVING_H
#define EXACT_SOLVING_H

#include "support/testing.h"

#include "problem/problem_spec.h"
#include "support/decoded.h"

#include <math.h>

#define NO_SOURCE ((rp_source){0, 0, 0})
#define VACUUM ((rp_state){0, 0, 0})

static inline rp_problem preset(const char *name) {
    problem_spec spec = spec_defaults();
    assert_int_equal(spec_load(&spec, name, NULL), RP_OK);
    assert_int_equal(spec_validate(&spec, NULL), RP_OK);
    assert_false(has_material(&spec.problem));
    return encode_problem(&spec.problem);
}

static inline rp_problem with_gamma(rp_problem problem, double gamma) {
    problem.left_gas.gamma = problem.right_gas.gamma = gamma;
    return problem;
}

/* The default solution, which must exist and pass its check. */
static inline rp_solution solved(rp_problem problem) {
    rp_solution solution = {0};
    rp_error error;
    if (rp_solve(&problem, &solution, &error) != RP_OK ||
        rp_check(&solution, NULL, &error) != RP_OK) {
        fail_msg("%s", error.message);
    }
    return solution;
}

/* Every solution of a valid problem. There may be none. */
static inline rp_solution_set all_solutions(rp_problem problem) {
    rp_solution_set set = {0};
    const rp_status status = rp_solve_all(&problem, &set, NULL);
    assert_int_equal(status, set.count > 0 ? RP_OK : RP_NO_SOLUTION);
    return set;
}

static inline rp_wave wave_of_kind(const rp_solution *solution, rp_wave_kind kind) {
    for (int i = 0; i < solution->wave_count; i++) {
        if (solution->waves[i].kind == kind) {
            return solution->waves[i];
        }
    }
    fail_msg("the solution has no %s wave", rp_wave_kind_name(kind));
    return (rp_wave){0};
}

/* A letter a wave: Shock, Rarefaction, Contact, D for the stationary wave, Vacuum, K for a
 * compression, and Wall. */
static inline void assert_waves(const rp_solution *solution, const char *letters) {
    char found[RP_MAX_WAVES + 1] = "";
    for (int i = 0; i < solution->wave_count; i++) {
        found[i] = "SRCDVKW"[solution->waves[i].kind];
    }
    assert_string_equal(found, letters);
}

static inline double mach_of(rp_state state, double gamma) {
    return fabs(state.u) / sqrt(gamma * state.p / state.rho);
}

static inline rp_conserved conserved_of(rp_state s, rp_gas gas) {
    const double internal = s.rho > 0 ? (s.p + gas.gamma * gas.pinf) / (gas.gamma - 1) : 0;
    return (rp_conserved){s.rho, s.rho * s.u, internal + s.rho * s.u * s.u / 2};
}

/* F(U) - speed U: what crosses a line that moves at this speed. */
static inline rp_conserved flux_across(rp_state s, rp_gas gas, double speed) {
    const rp_conserved held = conserved_of(s, gas);
    const double w = s.u - speed;
    return (rp_conserved){held.mass * w, held.momentum * w + s.p, held.energy * w + s.p * s.u};
}

/* a + factor b */
static inline rp_conserved add_multiple(rp_conserved a, double factor, rp_conserved b) {
    return (rp_conserved){a.mass + factor * b.mass, a.momentum + factor * b.momentum,
                          a.energy + factor * b.energy};
}

/* In the units that a density and a speed set. */
static inline double conserved_distance(rp_conserved a, rp_conserved b, double rho, double speed) {
    const rp_conserved d = add_multiple(a, -1, b);
    return (fabs(d.mass) + fabs(d.momentum) / speed + fabs(d.energy) / (speed * speed)) / rho;
}

/* F(downstream) = (I + K) F(upstream) */
static inline void assert_source_jump(rp_state upstream, rp_state downstream, rp_source source,
                                      double gamma, double relative) {
    const rp_conserved in = flux_across(upstream, (rp_gas){gamma, 0}, 0);
    const rp_conserved out = flux_across(downstream, (rp_gas){gamma, 0}, 0);
    assert_close(out.mass, (1 + source.k1) * in.mass, relative);
    assert_close(out.momentum, (1 + source.k2) * in.momentum, relative);
    assert_close(out.energy, (1 + source.k3) * in.energy, relative);
}

/* The largest speed of a wave, of the gas or of sound; 1 if there is no wave. */
static inline double top_speed(const rp_solution *solution) {
    double top = solution->wave_count == 0;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        top = fmax(top, fmax(fabs(wave->speeds[0]), fabs(wave->speeds[1])));
        top = fmax(top, fmax(fabs(wave->left.u), fabs(wave->right.u)));
        top = fmax(top, fmax(wave->sounds[0], wave->sounds[1]));
    }
    return top;
}

#endif
