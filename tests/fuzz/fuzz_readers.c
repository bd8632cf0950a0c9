/* Gives each input to the readers that $FUZZ_TARGET names, and checks what each promises. Run by
 * scripts/fuzz, in a folder of its own. */
#include "../support/decoded.h"
#include "exact/solve.h"
#include "fuzz_inputs.h"

#include "problem/batch_reader.h"
#include "problem/problem_file.h"
#include "results/naming/read_request.h"
#include "results/positions.h"
#include "results/reduction/reduction.h"
#include "text/number.h"
#include "verify/measure.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The linker sends fopen() here, so that no name in an input leads out of the folder. */
// NOLINTBEGIN(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp)
FILE *__real_fopen(const char *path, const char *mode);
FILE *__wrap_fopen(const char *path, const char *mode);
static bool is_confined;

FILE *__wrap_fopen(const char *path, const char *mode) {
    return __real_fopen(is_confined && (*path == '/' || strstr(path, "..")) ? "" : path, mode);
}
// NOLINTEND(bugprone-reserved-identifier, cert-dcl37-c, cert-dcl51-cpp)

static void require(bool holds) {
    if (!holds) {
        abort();
    }
}

static rp_status try_numbers(const char *value, rp_error *error) {
    double values[3];
    if (number_parse(value, values, error) == RP_OK) {
        char *end = NULL;
        const double expected = strtod(value, &end);
        require(isfinite(values[0]) && (*end || expected == values[0]));
    }

    size_t count = 0;
    require(number_list_parse(value, 1, 3, values, &count, error) != RP_OK ||
            isfinite(values[count - 1]));
    return RP_OK;
}

static void try_positions(const char *path, rp_error *error) {
    positions_reader reader = {0};
    double x = 0;
    bool done = positions_open(path, &reader, error) != RP_OK;
    while (!done && positions_next(&reader, &x, &done, error) == RP_OK) {
        require(isfinite(x));
    }
    positions_close(&reader);
}

static void try_problem_file(const char *path, rp_error *error) {
    SCOPED(problem_file_close) problem_file file = {0};
    if (lines_open(path, &file.lines, error) == RP_OK) {
        while (problem_file_next(&file, error) == RP_OK && file.key) {
            try_numbers(file.value, error);
        }
    }
}

static void try_batch(const char *path, rp_error *error) {
    batch_reader reader = {0};
    batch_row row = {0};
    const problem_spec defaults = spec_defaults();
    bool done = batch_open(path, &defaults, &reader, error) != RP_OK;
    while (!done && batch_next(&reader, &row, &done, error) == RP_OK) {
        require(row.status != RP_OK || isfinite(state_of(&row.problem, RP_LEFT).rho));
    }
    batch_close(&reader);
}

static void try_reduction(result_file *file, size_t variant, rp_error *error) {
    static reference exact;
    if (exact.time == 0) {
        rp_problem problem = rp_problem_defaults();
        problem.left = problem.right = (rp_state){1, 0, 1};
        require(solve_default(INNER_PROBLEM(problem), &exact.solution, error) == RP_OK);
        exact.time = 1;
    }

    block_list run = {file->count, calloc(file->count, sizeof(dataset *))};
    require(run.blocks);
    for (size_t i = 0; i < file->count; i++) {
        run.blocks[i] = &file->blocks[i];
    }
    const reduction_request request = {&(problem_spec){.domain = {0, 1}, .gas_constants = {1, 1}},
                                       &exact,
                                       {variant % 2 * 0.6, variant % 2 * 0.8},
                                       {-INFINITY, INFINITY},
                                       variant % 3 ? RP_ERROR_POINT : RP_ERROR_MEAN};
    reduced_run reduced;
    if (reduce_run(run, &request, &reduced, error) == RP_OK && !reduced.has_failed) {
        const profile *cells = &reduced.profiles[0];
        measurement measured;
        require(cells->count > 0);
        for (size_t i = 1; i < cells->count; i++) {
            require(cells->x[i - 1] < cells->x[i]);
        }
        measure(&exact, cells, (measure_options){request.kind, 1}, NULL, &measured);
        describe_run(file, 1, run, &reduced, error->message);
    }
    reduced_run_free(&reduced);
    free(run.blocks);
}

static void try_results(const char *path, const char *columns, size_t variant, rp_error *error) {
    read_request request = {.time = variant % 5 ? NAN : 1,
                            .axis = {variant % 2},
                            .domain = {0, 1},
                            .has_axis = variant % 2,
                            .has_gas_constant = true};
    result_file file = {0};
    if (column_map_parse(columns, MODEL_GAS, &request.columns, error) == RP_OK &&
        result_file_read(path, &request, &file, error) == RP_OK) {
        size_t run_of[2], runs;
        if (variant % 7 == 0) {
            group_into_runs((result_file[]){file, file}, 2, run_of, &runs, error);
        }
        try_reduction(&file, variant, error);
    }
    result_file_free(&file);
    column_map_free(&request.columns);
}

/* A single file's target. HDF5 is parsed by its library, which some damaged files crash. */
static const char *target_of(const char *text) {
    if (*text == '<') {
        return strstr(text, "<Xdmf") ? "xdmf" : "vtk_xml";
    }
    if (strncmp(text, "# vtk", strlen("# vtk")) == 0) {
        return "vtk_legacy";
    }
    if (strncmp(text, "CDF", strlen("CDF")) == 0) {
        return "netcdf";
    }
    return strstr(text, "\x89HDF") || strstr(text, "<VTKFile") || strstr(text, "<Xdmf") ? ""
           : *text && strchr("{P\x93\x1F", *text)                                       ? "arrays"
                                                                                        : "text";
}

/* Returns what is to be read, or NULL for an input of another target. */
static const char *write_input(const char *target, const char *text, const uint8_t *data,
                               size_t size) {
    if (strcmp(target, "amrex") == 0 || strcmp(target, "openfoam") == 0) {
        write_folder(target, data, size);
        return target;
    }
    if (strcmp(target, "hdf5") == 0) {
        write_hdf5("described.h5", text);
        return "described.h5";
    }
    if (strcmp(target, target_of(text)) != 0) {
        return NULL;
    }
    write_bytes("line_p_U", data, size);
    return "line_p_U";
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *target = getenv("FUZZ_TARGET");
    char *text = strndup((const char *)data, size);
    require(text && target);

    const char *path = write_input(target, text, data, size);
    if (path) {
        rp_error error;
        const char *columns[] = {NULL,    NULL,           NULL, NULL,
                                 NULL,    NULL,           NULL, "x,rho,momentum,energy",
                                 "x,rho", "p=rho,u=U[1]", text};
        is_confined = true;
        try_results(path, columns[size % COUNT_OF(columns)], size, &error);

        if (strcmp(target, "text") == 0) {
            try_numbers(text, &error);
            try_problem_file(path, &error);
            try_positions(path, &error);
            try_batch(path, &error);
        }
        is_confined = false;
    }
    free(text);
    return 0;
}
