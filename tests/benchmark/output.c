/* Sod's solution as CSV, against printf() on values that are already known. */
#include "benchmark/timing.h"

#include "base/error.h"
#include "exact/solve.h"
#include "report/sample_writer.h"

enum { ROWS = 1000000, PASSES = 5 };

typedef struct {
    FILE *stream;
    problem_spec spec;
    reference exact;
} sod_output;

static rp_state states[ROWS];

static double position(size_t row) {
    return ((double)row + 0.5) / ROWS;
}

static void sample_and_write(void *context) {
    const sod_output *sod = context;
    const sample_layout layout = {FORMAT_CSV, PRIMITIVE_FIELDS};
    sample_writer writer = samples_begin(sod->stream, &sod->spec, layout);
    rp_error error;
    for (size_t row = 0; row < ROWS; row++) {
        const local_state local = reference_at(&sod->exact, position(row));
        require(samples_add(&writer, position(row), &local, &error), &error);
        states[row] = local.flow.state;
    }
    samples_end(&writer);
}

static void print_plainly(void *stream) {
    for (size_t row = 0; row < ROWS; row++) {
        fprintf(stream, "%.17g,%.17g,%.17g,%.17g\n", position(row), states[row].rho, states[row].u,
                states[row].p);
    }
}

void benchmark_output(void) {
    sod_output sod = {.stream = fopen("/dev/null", "w"), .spec = spec_defaults()};
    rp_error error;
    require(sod.stream ? RP_OK : FAIL(&error, RP_SYSTEM, "cannot open /dev/null"), &error);
    require(spec_load(&sod.spec, "sod", &error), &error);
    require(solve_default(&sod.spec.problem, &sod.exact.solution, &error), &error);
    sod.exact.time = sod.spec.time;

    puts("| a million rows of CSV | s |\n|---|--:|");
    printf("| sampled and written | %.3f |\n", best_seconds(sample_and_write, &sod, PASSES));
    printf("| `printf(\"%%.17g\")` | %.3f |\n\n", best_seconds(print_plainly, sod.stream, PASSES));
    fclose(sod.stream);
}
