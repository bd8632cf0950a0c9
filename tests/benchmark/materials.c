/* A JWL row of --batch on one thread, a composite problem, and a million samples of Shyue's tube.
 */
#include "benchmark/timing.h"

#include "base/error.h"
#include "base/random.h"
#include "exact/solve.h"
#include "problem/batch_reader.h"
#include "report/sample_writer.h"
#include "report/waves_writer.h"

#include <stdlib.h>
#include <unistd.h>

enum { BATCH_ROWS = 10000, COMPOSITE_SOLVES = 200, SAMPLES = 1000000, PASSES = 5 };

typedef struct {
    problem_spec spec;
    FILE *sink;
    char path[sizeof "/tmp/rpkit-rows-XXXXXX"];
} workload;

static void load(workload *work, const char *preset) {
    rp_error error;
    work->spec = spec_defaults();
    require(spec_load(&work->spec, preset, &error), &error);
    require(spec_validate(&work->spec, &error), &error);
}

/* Densities from 0.5 to 2.5, pressures from 0.5 to 20 and speeds to 1, about half of c. */
static void write_rows(workload *work) {
    rp_error error;
    const int descriptor = mkstemp(work->path);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    require(file ? RP_OK : FAIL(&error, RP_SYSTEM, "cannot write %s", work->path), &error);

    random_stream random;
    random_seed(&random, 1);
    fputs("rho_l,u_l,p_l,rho_r,u_r,p_r\n", file);
    for (int i = 0; i < 2 * BATCH_ROWS; i++) {
        const double rho = random_uniform(&random, 0.5, 2.5), u = random_uniform(&random, -1, 1);
        fprintf(file, "%.17g,%.17g,%.17g%c", rho, u, random_log_uniform(&random, 0.5, 20),
                i % 2 ? '\n' : ',');
    }
    fclose(file);
}

/* What --batch does with each row: read, solve, check and write. */
static void answer_rows(void *context) {
    const workload *work = context;
    batch_reader reader = {0};
    batch_row row;
    rp_error error;
    require(batch_open(work->path, &work->spec, &reader, &error), &error);
    json_writer json = {work->sink, .holds_back = true};
    for (bool done = false; batch_next(&reader, &row, &done, &error) == RP_OK && !done;) {
        checked_solutions answer;
        require(solve_and_check(&row.problem, NULL, &answer), &answer.error);
        emit_open(&json, NULL, '{');
        emit_solutions(&json, &answer, false, NAN);
        emit_close(&json, '}');
        emit_line_end(&json);
    }
    json_flush(&json);
    batch_close(&reader);
}

static void solve_repeatedly(void *context) {
    const workload *work = context;
    for (int i = 0; i < COMPOSITE_SOLVES; i++) {
        checked_solutions answer;
        require(solve_and_check(&work->spec.problem, NULL, &answer), &answer.error);
    }
}

static void write_samples(void *context) {
    const workload *work = context;
    const double *domain = work->spec.domain;
    reference exact = {.time = work->spec.time};
    rp_error error;
    require(solve_default(&work->spec.problem, &exact.solution, &error), &error);
    fill_fan_table(&exact.fans, view_of(&exact.solution));

    sample_writer writer =
        samples_begin(work->sink, &work->spec, (sample_layout){FORMAT_CSV, PRIMITIVE_FIELDS});
    for (int i = 0; i < SAMPLES; i++) {
        const double x = domain[0] + (domain[1] - domain[0]) * (i + 0.5) / SAMPLES;
        const local_state local = reference_at(&exact, x);
        require(samples_add(&writer, x, &local, &error), &error);
    }
    samples_end(&writer);
}

void benchmark_materials(void) {
    workload work = {.sink = fopen("/dev/null", "w"), .path = "/tmp/rpkit-rows-XXXXXX"};
    rp_error error;
    require(work.sink ? RP_OK : FAIL(&error, RP_SYSTEM, "cannot open /dev/null"), &error);

    puts("| materials, on one thread | time |\n|---|--:|");
    load(&work, "shyue");
    work.spec.given[KEY_LEFT] = work.spec.given[KEY_RIGHT] = false;
    write_rows(&work);
    printf("| a JWL row of `--batch` | %.1f µs |\n",
           1e6 * best_seconds(answer_rows, &work, PASSES) / BATCH_ROWS);
    unlink(work.path);
    printf("| a million samples of `shyue`, as CSV | %.3f s |\n",
           best_seconds(write_samples, &work, PASSES));

    load(&work, "dense-gas1");
    printf("| `dense-gas1`, solved and checked | %.3f ms |\n\n",
           1e3 * best_seconds(solve_repeatedly, &work, PASSES) / COMPOSITE_SOLVES);
    fclose(work.sink);
}
