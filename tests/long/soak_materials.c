/* Solves, checks, samples, mirrors and moves random problems of each material, and with cold and
 * isothermal gases and walls. usage: soak-materials [COUNT [SEED [FAMILY]]] */
#include "support/random_materials.h"

#include "problem/problem_writer.h"
#include "support/decoded.h"

#include <stdlib.h>
#include <time.h>

enum { MOST_REPORTED = 4 };

/* A callback is written as the material behind it. */
static void report(const material_problem *made, long index, const char *message) {
    problem_spec spec = spec_defaults();
    spec.problem = inner_problem(made->problem);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const rp_material *material = rp_get_material(&made->problem, side);
        if (material) {
            spec_set_material(&spec, side, is_callback(material) ? material->context : material,
                              NULL);
        }
    }
    printf("  problem %ld: %s\n    rpexact --waves", index, message);
    spec_write_flags(stdout, &spec);
    putchar('\n');
}

static long soak(problem_family family, long count, uint32_t seed) {
    random_stream random;
    random_seed(&random, seed);
    trial_counts counts = {0};
    long failures = 0;
    const clock_t start = clock();

    for (long i = 0; i < count; i++) {
        material_problem made;
        rp_error error;
        random_material_problem(&random, family, &made);
        if (try_material_problem(&made.problem, &counts, &error) != RP_OK &&
            failures++ < MOST_REPORTED) {
            report(&made, i, error.message);
        }
    }
    printf("%-14s %ld solved (%ld composite, %ld with vacuum), %ld none, %ld withheld, %ld "
           "failures; largest "
           "residual %.2g, asymmetry %.2g; %.1f s\n",
           FAMILY_NAMES[family], counts.solved, counts.composite, counts.vacuum, counts.none,
           counts.withheld, failures, counts.largest_residual, counts.largest_asymmetry,
           (double)(clock() - start) / CLOCKS_PER_SEC);
    fflush(stdout);
    return failures;
}

int main(int argc, char **argv) {
    const long count = argc > 1 ? (long)strtod(argv[1], NULL) : 100000;
    const uint32_t seed = argc > 2 ? (uint32_t)strtoul(argv[2], NULL, 10) : 1;
    long failures = 0;
    for (problem_family family = 0; family < FAMILY_COUNT; family++) {
        if (argc <= 3 || strcmp(argv[3], FAMILY_NAMES[family]) == 0) {
            failures += soak(family, count, seed);
        }
    }
    return failures > 0;
}
