/* Solves, checks, samples and mirrors random problems in a duct and over a step.
 * usage: soak-levels [COUNT [SEED]] */
#include "support/random_levels.h"

#include "problem/problem_writer.h"
#include "support/decoded.h"

#include <stdlib.h>

enum { MOST_REPORTED = 6 };

static long soak(bool is_water, long count, uint32_t seed) {
    random_stream random;
    random_seed(&random, seed);
    level_counts counts = {0};
    long failures = 0;
    for (long i = 0; i < count; i++) {
        const rp_problem problem = random_level_problem(&random, is_water);
        rp_error error = {"no solution"};
        if (try_level_problem(&problem, &counts, &error) != RP_OK && failures++ < MOST_REPORTED) {
            problem_spec spec = spec_defaults();
            spec.problem = inner_problem(problem);
            printf("  problem %ld: %s\n    rpexact --waves", i, error.message);
            spec_write_flags(stdout, &spec);
            putchar('\n');
        }
    }

    printf("%s: %ld with one solution, %ld with three, %ld failures; largest residual %.2g, "
           "asymmetry %.2g\n",
           is_water ? "water" : "duct", counts.by_count[1], counts.by_count[3], failures,
           counts.largest_residual, counts.largest_asymmetry);
    for (int i = 0; i <= RP_INNER_SHOCK_CHOKED; i++) {
        printf(" %s %ld", rp_structure_name((rp_structure)i), counts.by_structure[i]);
    }
    putchar('\n');
    return failures;
}

int main(int argc, char **argv) {
    const long count = argc > 1 ? (long)strtod(argv[1], NULL) : 1000000;
    const uint32_t seed = argc > 2 ? (uint32_t)strtoul(argv[2], NULL, 10) : 1;
    const long failures = soak(false, count, seed);
    return failures + soak(true, count, seed) > 0;
}
