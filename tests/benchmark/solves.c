/* The exact solver, on each kind of problem. */
#include "benchmark/timing.h"

#include "exact/design/design.h"
#include "support/decoded.h"
#include "support/random_problems.h"

#include <stdio.h>

/* Too many for the processor to learn their branches by heart. */
enum { PROBLEMS = 50000, PASSES = 9 };

static rp_problem problems[PROBLEMS];

static void solve_all(void *checked) {
    rp_solution solution;
    rp_error error;
    for (size_t i = 0; i < PROBLEMS; i++) {
        require(rp_solve(&problems[i], &solution, &error), &error);
        if (*(bool *)checked) {
            require(rp_check(&solution, NULL, &error), &error);
        }
    }
}

static void print_row(const char *kind) {
    const double plain = best_seconds(solve_all, &(bool){false}, PASSES);
    const double checked = best_seconds(solve_all, &(bool){true}, PASSES);
    printf("| %s | %.0f | %.0f |\n", kind, 1e9 * plain / PROBLEMS, 1e9 * checked / PROBLEMS);
}

static void draw_classical(rp_gas left, rp_gas right) {
    random_stream random;
    random_seed(&random, 1);
    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i] = rp_problem_defaults();
        problems[i].left_gas = left;
        problems[i].right_gas = right;
        problems[i].left = random_state(&random, left, 100, 1);
        problems[i].right = random_state(&random, right, 100, 1);
    }
}

static void design_between(rp_structure first, rp_structure last) {
    random_stream random;
    random_seed(&random, 1);
    for (uint32_t i = 0; i < PROBLEMS; i++) {
        const int structure = (int)random_uniform(&random, first, last + 1);
        const design_request request = {(rp_structure)structure, i,
                                        inner_problem(rp_problem_defaults())};
        rp_error error;
        riemann_problem designed;
        require(design_problem(&request, &designed, &error), &error);
        problems[i] = encode_problem(&designed);
    }
}

static void sample_points(void *solution) {
    for (size_t i = 0; i < PROBLEMS; i++) {
        rp_sample(solution, (i + 0.5) / PROBLEMS, 0.2);
    }
}

static void average_cells(void *solution) {
    for (size_t i = 0; i < PROBLEMS; i++) {
        rp_average(solution, (double)i / PROBLEMS, (i + 1.0) / PROBLEMS, 0.2);
    }
}

static void print_sampling(void) {
    rp_problem sod = rp_problem_defaults();
    sod.left = (rp_state){1, 0, 1};
    sod.right = (rp_state){0.125, 0, 0.1};
    sod.x0 = 0.5;
    rp_solution solution;
    rp_error error;
    require(rp_solve(&sod, &solution, &error), &error);
    printf("| across Sod's tube | ns |\n|---|--:|\n| `rp_sample` | %.0f |\n| `rp_average` | %.0f "
           "|\n\n",
           1e9 * best_seconds(sample_points, &solution, PASSES) / PROBLEMS,
           1e9 * best_seconds(average_cells, &solution, PASSES) / PROBLEMS);
}

void benchmark_solves(void) {
    puts("| problem | `rp_solve`, ns | with `rp_check`, ns |\n|---|--:|--:|");
    draw_classical((rp_gas){1.4, 0}, (rp_gas){1.4, 0});
    print_row("classical");
    draw_classical((rp_gas){4.4, 10}, (rp_gas){1.4, 0});
    print_row("two gases, one stiffened");

    for (rp_structure structure = RP_TYPE1; structure <= RP_BLOCKED; structure++) {
        design_between(structure, structure);
        print_row(rp_structure_name(structure));
    }
    design_between(RP_TYPE1, RP_TYPE7);
    print_row("Type1 to Type7, mixed");
    puts("");
    print_sampling();
}
