/* Solves, checks and samples random problems over the whole stated range.
 * usage: soak [COUNT [SEED]] */
#include "support/random_problems.h"

#include "base/error.h"
#include "gas/gas.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_REPORTED = 10 };

typedef struct {
    long structures[RP_BLOCKED + 1], unsolvable, several, failures;
    double largest_residual;
} soak_counts;

static void report(const rp_problem *problem, const char *message) {
    const rp_state left = problem->left, right = problem->right;
    printf("%s\n  rpexact --waves --left %.17g,%.17g,%.17g --right %.17g,%.17g,%.17g "
           "--source %.17g,%.17g,%.17g --gamma %.17g,%.17g --pinf %.17g,%.17g\n",
           message, left.rho, left.u, left.p, right.rho, right.u, right.p, problem->source.k1,
           problem->source.k2, problem->source.k3, problem->left_gas.gamma,
           problem->right_gas.gamma, problem->left_gas.pinf, problem->right_gas.pinf);
}

static rp_status examine(const rp_solution *solution, soak_counts *counts, rp_error *error) {
    double residual;
    if (rp_check(solution, &residual, error) != RP_OK) {
        return RP_CHECK_FAILED;
    }
    counts->structures[solution->structure]++;
    counts->largest_residual = fmax(counts->largest_residual, residual);

    for (int i = 0; i < solution->wave_count; i++) {
        const double *speeds = solution->waves[i].speeds, middle = (speeds[0] + speeds[1]) / 2;
        const rp_conserved mean = rp_average(solution, middle, middle + fabs(speeds[1]), 1);
        if (!is_finite_state(rp_sample(solution, middle, 1)) ||
            !isfinite(mean.mass + mean.momentum + mean.energy)) {
            return FAIL(error, RP_CHECK_FAILED, "a sample or a mean is not finite");
        }
    }
    return RP_OK;
}

static void try_problem(const rp_problem *problem, soak_counts *counts) {
    rp_solution_set set;
    rp_error error;
    rp_status status = rp_solve_all(problem, &set, &error);
    counts->unsolvable += status == RP_NO_SOLUTION;
    counts->several += set.count > 1;

    for (int i = 0; i < set.count && status == RP_OK; i++) {
        status = examine(&set.solutions[i], counts, &error);
    }
    if (status != RP_OK && status != RP_NO_SOLUTION && counts->failures++ < MOST_REPORTED) {
        report(problem, error.message);
    }
}

int main(int argc, char **argv) {
    const long count = argc > 1 ? (long)strtod(argv[1], NULL) : 10000000;
    random_stream random;
    random_seed(&random, argc > 2 ? (uint32_t)strtoul(argv[2], NULL, 10) : 1);

    soak_counts counts = {0};
    for (long i = 0; i < count; i++) {
        const rp_problem problem = random_extreme_problem(&random);
        try_problem(&problem, &counts);
    }

    for (int structure = 0; structure <= RP_BLOCKED; structure++) {
        printf("%-12s %ld\n", rp_structure_name(structure), counts.structures[structure]);
    }
    printf("%ld problems: %ld with several solutions, %ld with none, %ld failures; "
           "largest residual %.2g\n",
           count, counts.several, counts.unsolvable, counts.failures, counts.largest_residual);
    return counts.failures > 0;
}
