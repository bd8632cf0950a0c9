/* The exact solver against the textbook's, on the same problems and in the same run. */
#include "benchmark/timing.h"

#include "base/error.h"
#include "benchmark/textbook.h"
#include "support/random_problems.h"

#include <math.h>
#include <stdio.h>

enum { PROBLEMS = 100000, PASSES = 30 };

static const rp_gas AIR = {1.4, 0};
static rp_state left[PROBLEMS], right[PROBLEMS];
static rp_problem problems[PROBLEMS];
static rp_star rough[PROBLEMS], stars[PROBLEMS];
static rp_conserved fluxes[PROBLEMS];

static void solve_by_the_book(void *unused) {
    (void)unused;
    for (size_t i = 0; i < PROBLEMS; i++) {
        rough[i] = textbook_star(left[i], right[i], AIR.gamma);
    }
}

static void solve_stars(void *failures) {
    *(size_t *)failures = rp_star_array(left, right, PROBLEMS, AIR, AIR, stars);
}

static void solve_fluxes(void *failures) {
    *(size_t *)failures = rp_godunov_flux_array(left, right, PROBLEMS, AIR, fluxes);
}

static void solve_each(void *failures) {
    rp_solution solution;
    for (size_t i = 0; i < PROBLEMS; i++) {
        *(size_t *)failures += rp_solve(&problems[i], &solution, NULL) != RP_OK;
    }
}

/* The passes alternate with the yardstick's, since the machine's speed drifts. */
static void print_row(const char *work, timed_work *solve) {
    size_t failures = 0;
    double yardstick = INFINITY, seconds = INFINITY;
    for (int pass = 0; pass < PASSES; pass++) {
        yardstick = fmin(yardstick, best_seconds(solve_by_the_book, NULL, 1));
        seconds = fmin(seconds, best_seconds(solve, &failures, 1));
    }
    rp_error error;
    require(failures ? FAIL(&error, RP_RUN_FAILED, "%s: some problems failed", work) : RP_OK,
            &error);
    printf("| %s | %.0f | %.0f | %.2f |\n", work, 1e9 * seconds / PROBLEMS,
           1e9 * yardstick / PROBLEMS, yardstick / seconds);
}

static void solve_each_fully(void *failures) {
    rp_solution_set set;
    for (size_t i = 0; i < PROBLEMS; i++) {
        *(size_t *)failures += rp_solve_all(&problems[i], &set, NULL) != RP_OK;
    }
}

/* Mach and Froude numbers up to 3, so that every structure occurs. A step is at most as high as the
 * deeper side. */
static void print_level_rows(void) {
    random_stream random;
    random_seed(&random, 3);
    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i] = rp_problem_defaults();
        problems[i].left = random_state(&random, AIR, 10, 3);
        problems[i].right = random_state(&random, AIR, 10, 3);
        rp_set_area(&problems[i], 1, random_log_uniform(&random, 0.25, 4), NULL);
    }
    print_row("`rp_solve_all`, in a duct", solve_each_fully);

    for (int has_step = 1; has_step >= 0; has_step--) {
        for (size_t i = 0; i < PROBLEMS; i++) {
            const double depths[] = {random_log_uniform(&random, 0.1, 10),
                                     random_log_uniform(&random, 0.1, 10)};
            problems[i] = rp_problem_defaults();
            problems[i].left = (rp_state){depths[0], has_step * random_uniform(&random, -3, 3) *
                                                         sqrt(9.81 * depths[0])};
            problems[i].right = (rp_state){depths[1], has_step * random_uniform(&random, -3, 3) *
                                                          sqrt(9.81 * depths[1])};
            const double step =
                has_step * random_uniform(&random, -1, 1) * fmax(depths[0], depths[1]);
            rp_set_shallow_water(&problems[i], 9.81, 0, step, NULL);
        }
        print_row(has_step ? "`rp_solve_all`, water over a step"
                           : "`rp_solve_all`, a flat dam break",
                  solve_each_fully);
    }
}

static void require_agreement(void) {
    rp_error error;
    for (size_t i = 0; i < PROBLEMS; i++) {
        if (!(fabs(rough[i].p / stars[i].p - 1) < 1e-5)) {
            require(FAIL(&error, RP_RUN_FAILED, "the yardstick is wrong on problem %zu", i),
                    &error);
        }
    }
}

static void draw_problems(void) {
    random_stream random;
    random_seed(&random, 1);
    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i] = rp_problem_defaults();
        problems[i].left = left[i] = random_state(&random, AIR, 100, 1);
        problems[i].right = right[i] = random_state(&random, AIR, 100, 1);
    }
}

double textbook_seconds(void) {
    draw_problems();
    return best_seconds(solve_by_the_book, NULL, PASSES) / PROBLEMS;
}

void benchmark_ratios(void) {
    draw_problems();
    puts("| work | ns | the textbook, ns | times as fast |\n|---|--:|--:|--:|");
    print_row("`rp_star_array`", solve_stars);
    require_agreement();
    print_row("`rp_godunov_flux_array`", solve_fluxes);
    print_row("`rp_solve`, classical", solve_each);

    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i].left_gas = (rp_gas){4.4, 30};
    }
    print_row("`rp_solve`, the left gas stiffened", solve_each);

    random_stream random;
    random_seed(&random, 2);
    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i].left_gas = AIR;
        problems[i].source.k1 = random_uniform(&random, -0.1, 0.2);
        problems[i].source.k2 = random_uniform(&random, -0.1, 0.1);
        problems[i].source.k3 = random_uniform(&random, -0.1, 0.2);
    }
    print_row("`rp_solve`, with a source", solve_each);
    print_level_rows();
    puts("");
}
