/* Times the solvers and prints Markdown tables. usage: benchmark PART... */
#include "benchmark/timing.h"

#include "base/array.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void print_textbook_nanoseconds(void) {
    printf("%.0f\n", 1e9 * textbook_seconds());
}

static const struct {
    const char *name;
    void (*run)(void);
} PARTS[] = {{"ratios", benchmark_ratios},       {"solves", benchmark_solves},
             {"materials", benchmark_materials}, {"dg", benchmark_dg},
             {"output", benchmark_output},       {"textbook", print_textbook_nanoseconds}};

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

static bool run_part(const char *name) {
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        if (strcmp(name, PARTS[i].name) == 0) {
            PARTS[i].run();
            return true;
        }
    }
    return false;
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    for (int i = 1; i < argc; i++) {
        if (!run_part(argv[i])) {
            fprintf(stderr, "benchmark: there is no part '%s'; see scripts/benchmark\n", argv[i]);
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
