/* A scheme of your own at the source. This one is Godunov's: solve the Riemann problem at the face,
 * and take the fluxes of the states beside the source. Replace either step with your own.
 *
 *     cc -shared -fPIC plugin.c $(pkg-config --cflags rpkit) -o plugin.so
 *     rpverify test4 --plugin ./plugin.so
 *
 * There is nothing to link, since rpverify supplies the rp_ functions. It calls the scheme from
 * several threads at once, so keep no state in globals. */
#include <rpkit/rpkit.h>

const char rp_plugin_name[] = "example";

static rp_status solve_at_face(const rp_source_face *face, rp_solution *solution) {
    rp_problem problem = rp_problem_defaults();
    problem.left = face->left;
    problem.right = face->right;
    problem.left_gas.gamma = problem.right_gas.gamma = face->gamma;
    problem.source = face->source;
    const double left = rp_get_face_area(face, RP_LEFT), right = rp_get_face_area(face, RP_RIGHT);
    if (left != right && rp_set_area(&problem, left, right, NULL) != RP_OK) {
        return RP_INVALID;
    }
    return rp_solve(&problem, solution, NULL);
}

/* The states on both sides of all that stands at the face. A duct may hold a shock between two
 * stationary waves. */
static rp_wave wave_at_source(const rp_solution *solution) {
    const rp_state state = rp_sample(solution, /*x=*/0, /*time=*/1);
    rp_wave whole = {.kind = RP_WAVE_STATIONARY, .left = state, .right = state};
    for (int i = solution->wave_count - 1; i >= 0; i--) {
        if (solution->waves[i].kind == RP_WAVE_STATIONARY) {
            whole.left = solution->waves[i].left;
        }
    }
    return whole;
}

/* `minus` leaves the cell left of the source and `plus` enters the cell right of it. A scheme is
 * consistent if the downstream one is (I + K) times the upstream one. */
rp_status rp_plugin_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    rp_solution solution;
    if (solve_at_face(face, &solution) != RP_OK) {
        /* A run can pass through states without a solution. Any status but RP_OK would end it. */
        return rp_solver_fluxes(face, fluxes);
    }

    const rp_wave wave = wave_at_source(&solution);
    const rp_gas gas = {.gamma = face->gamma};
    *fluxes = (rp_flux_pair){.minus = rp_euler_flux(wave.left, gas),
                             .plus = rp_euler_flux(wave.right, gas)};
    return RP_OK;
}
