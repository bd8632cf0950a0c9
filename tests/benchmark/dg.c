/* The DG solver: vector widths, grid sizes and threads. */
#include "benchmark/timing.h"

#include "base/array.h"
#include "dg/stage.h"
#include "exact/solve.h"
#include "support/decoded.h"
#include "verify/study.h"

#include <stdio.h>

#define CELL_STEPS 2e7

enum { PASSES = 3 };

typedef struct {
    size_t cells;
    int lanes;
    double cell_steps, bytes;
} sweep_timing;

/* A wave that fills the domain, so that no cell is skipped. */
static rp_conserved ripple(const void *unused, double x) {
    (void)unused;
    return rp_to_conserved((rp_state){1 + sin(2 * M_PI * x) / 5, 1, 1}, (rp_gas){.gamma = 1.4});
}

static void evolve_ripple(void *context) {
    sweep_timing *timing = context;
    const double cells = (double)timing->cells, speed = 2.3, usual_cfl = 0.18;
    const uniform_grid grid = {timing->cells, 1 / cells, timing->cells / 2, 0};
    const evolution setup = {.options = rp_dg_defaults(),
                             .gamma = 1.4,
                             .jump.source = {0.1, 0.1, 0.1},
                             .time = CELL_STEPS / cells * usual_cfl * grid.h / speed,
                             .expected_speed = speed,
                             .lanes = timing->lanes};
    cell_store store;
    evolution_counts counts;
    rp_error error;
    require(store_create(&store, grid, setup.options.degree, (initial_data){ripple}, &error),
            &error);
    require(evolve(&setup, &store, &counts, &error), &error);

    timing->cell_steps = cells * (double)counts.steps;
    timing->bytes = 2.0 * store.modes * VARIABLES * (double)store.stride * sizeof(double);
    store_free(&store);
}

static void print_sweeps(void) {
    static const int widths[] = {1, 2, 4, 8};
    puts("| cells | ns a cell and step: scalar | 2 lanes | AVX2 | AVX-512 | bytes a cell |\n"
         "|--:|--:|--:|--:|--:|--:|");
    for (sweep_timing timing = {.cells = 1000}; timing.cells <= 100000; timing.cells *= 10) {
        printf("| %zu |", timing.cells);
        for (size_t i = 0; i < COUNT_OF(widths); i++) {
            timing.lanes = widths[i];
            if (kernels_for(timing.lanes)) {
                const double seconds = best_seconds(evolve_ripple, &timing, PASSES);
                printf(" %.1f", 1e9 * seconds / timing.cell_steps);
            }
            printf(" |");
        }
        printf(" %.0f |\n", timing.bytes / (double)timing.cells);
    }
    puts("");
}

/* The paper's three schemes on its Test 4, on four grids each. */
static void run_test4(void *threads) {
    enum { SCHEMES = 3, LEVELS = 4 };
    rp_problem problem = rp_problem_defaults();
    problem.left = (rp_state){1, 1, 1};
    problem.right = (rp_state){0.378535, 2.07562, 0.46455};
    problem.source = (rp_source){0.1, -0.2, 0.2};

    exact_target against = {.exact.time = 3, .domain = {-3, 12}};
    uniform_grid coarsest;
    rp_error error;
    require(solve_default(INNER_PROBLEM(problem), &against.exact.solution, &error), &error);
    require(prepare_target(&against, 0.05, 0, NULL, &coarsest, &error), &error);

    series results[SCHEMES];
    study plans[SCHEMES];
    for (int i = 0; i < SCHEMES; i++) {
        require(series_allocate(&results[i], "", LEVELS, &error), &error);
        plans[i] = (study){&against, rp_dg_defaults(), coarsest, &results[i]};
        plans[i].dg.scheme = (rp_scheme)i;
    }
    require(run_studies(plans, SCHEMES, *(int *)threads, (progress_listener){0}, &error), &error);
    for (int i = 0; i < SCHEMES; i++) {
        series_free(&results[i]);
    }
}

void benchmark_dg(void) {
    print_sweeps();
    puts("| threads | Test 4, 12 runs, s |\n|--:|--:|");
    for (int threads = 1; threads <= 2; threads++) {
        printf("| %d | %.2f |\n", threads, best_seconds(run_test4, &threads, PASSES));
    }
    puts("");
}
