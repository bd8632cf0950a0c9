/* A first-order finite-volume code that checks itself. It runs a flow through a point source on
 * four grids, and fails unless its density converges to the exact one at the expected order.
 *
 *     cc finite_volume.c $(pkg-config --cflags --libs rpkit) -lm */
#include <rpkit/rpkit.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { COARSEST = 200, GRIDS = 4, MAX_CELLS = COARSEST << (GRIDS - 1) };

/* The domain is [-LENGTH/2, LENGTH/2], so an even number of cells puts the source on a face. */
static const double LENGTH = 2, END_TIME = 0.25, CFL = 0.8;

/* A first-order scheme smears a contact over sqrt(h), so its L1 order lies between 1/2 and 1. */
static const double LEAST_ORDER = 0.5;

typedef struct {
    rp_problem problem;
    int count;
    double h;
    rp_conserved means[MAX_CELLS];
} grid;

static void require(int holds, const char *otherwise) {
    if (!holds) {
        fprintf(stderr, "finite_volume: %s\n", otherwise);
        exit(EXIT_FAILURE);
    }
}

/* Beyond an end, the nearest cell's state, so that waves flow out. */
static rp_state state_in(const grid *cells, int i) {
    const int nearest = i < 0 ? 0 : i < cells->count ? i : cells->count - 1;
    return rp_to_state(cells->means[nearest], cells->problem.left_gas);
}

/* At the left face of cell i. The two fluxes differ only at the source. */
static rp_flux_pair fluxes_at(const grid *cells, int i) {
    const rp_source_face face = {.left = state_in(cells, i - 1),
                                 .right = state_in(cells, i),
                                 .source = cells->problem.source,
                                 .gamma = cells->problem.left_gas.gamma,
                                 .flux = RP_FLUX_HLLC};
    rp_flux_pair fluxes = {0};
    if (i == cells->count / 2) {
        require(rp_solver_fluxes(&face, &fluxes) == RP_OK, "invalid states beside the source");
    } else {
        fluxes.minus = fluxes.plus =
            rp_numerical_flux(face.flux, face.left, face.right, face.gamma);
    }
    return fluxes;
}

static double stable_step(const grid *cells) {
    double fastest = 0;
    for (int i = 0; i < cells->count; i++) {
        const rp_state state = state_in(cells, i);
        fastest = fmax(fastest, fabs(state.u) + rp_sound_speed(state, cells->problem.left_gas));
    }
    return CFL * cells->h / fastest;
}

static void advance(grid *cells, double dt) {
    const double ratio = dt / cells->h;
    rp_conserved in = fluxes_at(cells, 0).plus;
    for (int i = 0; i < cells->count; i++) {
        const rp_flux_pair right = fluxes_at(cells, i + 1);
        cells->means[i].mass += ratio * (in.mass - right.minus.mass);
        cells->means[i].momentum += ratio * (in.momentum - right.minus.momentum);
        cells->means[i].energy += ratio * (in.energy - right.minus.energy);
        in = right.plus;
    }
}

static void run(grid *cells) {
    const rp_problem *problem = &cells->problem;
    for (int i = 0; i < cells->count; i++) {
        const rp_state data = i < cells->count / 2 ? problem->left : problem->right;
        cells->means[i] = rp_to_conserved(data, problem->left_gas);
    }

    double remaining = END_TIME;
    while (remaining > 0) {
        const double dt = fmin(stable_step(cells), remaining);
        advance(cells, dt);
        remaining -= dt;
    }
}

static double density_error(const grid *cells, const rp_solution *exact) {
    double x[MAX_CELLS], rho[MAX_CELLS];
    for (int i = 0; i < cells->count; i++) {
        x[i] = (i + 0.5) * cells->h - LENGTH / 2;
        rho[i] = cells->means[i].mass;
    }

    const rp_profile profile = {.count = (size_t)cells->count, .x = x, .rho = rho};
    rp_norms errors;
    rp_error error;
    require(rp_measure(exact, END_TIME, &profile, RP_ERROR_MEAN, &errors, &error) == RP_OK,
            error.message);
    return errors.value[RP_L1][RP_RHO];
}

int main(void) {
    /* Test 4 of Yu, Liu and Feng: the source chokes the flow. */
    rp_problem problem = rp_problem_defaults();
    problem.left = (rp_state){1, 1, 1};
    problem.right = (rp_state){0.378535, 2.07562, 0.46455};
    problem.source = (rp_source){0.1, -0.2, 0.2};

    rp_solution exact;
    rp_error error;
    require(rp_solve(&problem, &exact, &error) == RP_OK, error.message);

    double h[GRIDS], errors[GRIDS];
    for (int level = 0; level < GRIDS; level++) {
        const int count = COARSEST << level;
        grid cells = {.problem = problem, .count = count, .h = LENGTH / count};
        run(&cells);
        h[level] = cells.h;
        errors[level] = density_error(&cells, &exact);
        printf("%4d cells: L1 error of rho %.3e\n", count, errors[level]);
    }

    const double order = rp_fit_order(h, errors, GRIDS);
    printf("order %.2f\n", order);
    require(order >= LEAST_ORDER, "the order is too low");
}
