#include "running.h"

#include "support/decoded.h"
#include "support/random_problems.h"

enum { WAVES = 1000 };

/* The state with the fluxes (I + K) F(upstream), from the quadratic for u. False if either side is
 * near sound, or the flow too cold. */
static bool cross_source(rp_problem *problem) {
    const long double gamma = problem->left_gas.gamma;
    const rp_conserved in = flux_across(problem->left, problem->left_gas, 0);
    const long double mass = (1.0L + problem->source.k1) * in.mass;
    const long double momentum = (1.0L + problem->source.k2) * in.momentum;
    const long double energy = (1.0L + problem->source.k3) * in.energy;
    const long double b = gamma * momentum;
    const long double root = sqrtl(b * b - 2 * (gamma * gamma - 1) * mass * energy);

    const double mach = mach_of(problem->left, problem->left_gas.gamma);
    const long double u = (mach > 1 ? b + root : b - root) / ((gamma + 1) * mass);
    problem->right = (rp_state){mass / u, u, momentum - mass * u};
    const double out = mach_of(problem->right, problem->left_gas.gamma);
    return fabs(mach - 1) > 0.2 && fabs(out - 1) > 0.2 && mach > 0.05 && out < 4;
}

/* Subsonic and supersonic in turn, two to the right and then two to the left. */
static rp_problem stationary_problem(random_stream *random, int index) {
    rp_problem problem;
    do {
        problem = random_moderate_problem(random);
        problem.left.u = fabs(problem.left.u);
    } while ((mach_of(problem.left, problem.left_gas.gamma) > 1) != index % 2 ||
             !cross_source(&problem));
    return index / 2 % 2 ? mirror_image(&problem) : problem;
}

/* The largest relative change of a cell, once the fastest signal has crossed eight cells. */
static double drift(rp_problem problem, rp_dg_options options) {
    exact_target against = target_of(problem, 1, -1, 1);
    const double speed = reference_top_speed(&against.exact);
    against.exact.time = 1 / speed;
    cell_store cells = initial_cells(against, 0.125, options.degree);
    advance_cells(evolution_of(&against, options), &cells);

    double largest = 0;
    for (size_t i = 0; i < cells.grid.cells; i++) {
        const rp_state want = i < cells.grid.anchor_face ? problem.left : problem.right;
        const rp_state got = rp_to_state(coefficient(&cells, i, 0), problem.left_gas);
        largest = fmax(largest, fmax(fabs(got.rho / want.rho - 1), fabs(got.p / want.p - 1)));
        largest = fmax(largest, fabs(got.u - want.u) / speed);
    }
    store_free(&cells);
    return largest;
}

static void assert_drifts(rp_scheme scheme, double least, double most) {
    random_stream random;
    random_seed(&random, 7);
    double low = INFINITY, high = 0;
    for (int i = 0; i < WAVES; i++) {
        const double found = drift(stationary_problem(&random, i), paper_method(scheme));
        low = fmin(low, found);
        high = fmax(high, found);
    }
    print_message("# drifts from %.2g to %.2g\n", low, high);
    assert_between(low, least, most);
    assert_between(high, least, most);
}

TEST(kt_holds_stationary_waves) {
    assert_drifts(RP_SCHEME_KT, 0, 1e-13);
}

TEST(solver_holds_stationary_waves) {
    assert_drifts(RP_SCHEME_SOLVER, 0, 1e-13);
}

TEST(exact_holds_stationary_waves) {
    assert_drifts(RP_SCHEME_EXACT, 0, 1e-13);
}

TEST(splitting_holds_none) {
    assert_drifts(RP_SCHEME_SPLITTING, 1e-4, DBL_MAX);
}

RUN_TESTS(cmocka_unit_test(kt_holds_stationary_waves),
          cmocka_unit_test(solver_holds_stationary_waves),
          cmocka_unit_test(exact_holds_stationary_waves), cmocka_unit_test(splitting_holds_none))
