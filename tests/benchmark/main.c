/* Times the solvers and prints Markdown tables. usage: benchmark [solves] [dg] [output] */
#include "benchmark/timing.h"

#include "base/array.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const struct {
    const char *name;
    void (*run)(void);
} PARTS[] = {{"solves", benchmark_solves}, {"dg", benchmark_dg}, {"output", benchmark_output}};

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double best_seconds(timed_work *work, void *context, int passes) {
    double best = INFINITY;
    for (int pass = 0; pass < passes; pass++) {
        const double start = seconds_now();
        work(context);
        best = fmin(best, seconds_now() - start);
    }
    return best;
}

void require(rp_status status, const rp_error *error) {
    if (status != RP_OK) {
        fprintf(stderr, "benchmark: %s\n", error->message);
        exit(EXIT_FAILURE);
    }
}

static bool run_parts(const char *name) {
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        if (!name || strcmp(name, PARTS[i].name) == 0) {
            PARTS[i].run();
            found = true;
        }
    }
    return found;
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    for (int i = 1; i < argc; i++) {
        if (!run_parts(argv[i])) {
            fprintf(stderr, "usage: benchmark [solves] [dg] [output]\n");
            return EXIT_FAILURE;
        }
    }
    return argc > 1 || run_parts(NULL) ? EXIT_SUCCESS : EXIT_FAILURE;
}
