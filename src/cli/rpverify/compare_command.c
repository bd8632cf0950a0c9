#include "cli/messages.h"
#include "cli/problem_options.h"
#include "cli/rpverify/advice.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/comparison_figure.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/data_file.h"
#include "problem/problem_writer.h"
#include "results/regions.h"
#include "text/escape.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <stdlib.h>
#include <string.h>

/* A file without a spacing, which has failed, comes first. Equal ones keep their order. */
static void sort_coarse_to_fine(series *results) {
    for (size_t i = 1; i < results->count; i++) {
        for (run *at = results->runs + i;
             at > results->runs && !isnan(at[-1].h) && !(at->h <= at[-1].h); at--) {
            const run finer = at[-1];
            at[-1] = *at;
            *at = finer;
        }
    }
}

/* An order is never fitted across runs that cover different stretches. */
static rp_status check_stretches(const error_options *options, series *results,
                                 double (*stretches)[2], rp_error *error) {
    for (size_t i = 0; i < results->count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (results->runs[i].status != RP_OK || results->runs[j].status != RP_OK ||
                stretches_coincide(stretches[i], stretches[j])) {
                continue;
            }

            error_write(error,
                        "%.300s covers %g to %g, but %.300s covers %g to %g, so they have no "
                        "order; give each run's blocks together and "
                        "without ghost cells, or a common stretch with --window",
                        results->runs[j].file, stretches[j][0], stretches[j][1],
                        results->runs[i].file, stretches[i][0], stretches[i][1]);
            if (!isnan(options->limits.min_order)) {
                return blame_flag(FLAG_MIN_ORDER, error);
            }
            say("warning: %s", error->message);
            results->has_no_order = true;
            return RP_OK;
        }
    }
    return RP_OK;
}

/* The comparison takes the time, the interval and the kind of error of its finest run. */
static rp_status measure_runs(run_request request, comparison *compared, rp_error *error) {
    series *results = &compared->results[0];
    exact_target finest = compared->against;
    double finest_h = INFINITY, stretches[RP_MAX_LEVELS][2];

    for (size_t i = 0; i < results->count; i++) {
        exact_target against;
        run *result = &results->runs[i];
        request.run = i;
        TRY(measure_data_run(&request, compared, &against, result, error));
        if (i > 0 && against.measuring.kind != finest.measuring.kind) {
            return FAIL(
                error, RP_INVALID,
                "only one of %.300s and %.300s says that it holds cell means; choose with --error",
                results->runs[0].file, result->file);
        }
        if (i == 0 || (result->status == RP_OK && result->h <= finest_h)) {
            finest = against;
            finest_h = result->status == RP_OK ? result->h : INFINITY;
        }
        results->has_no_order |= result->has_gap;
        memcpy(stretches[i], against.domain, sizeof stretches[i]);
    }

    TRY(check_stretches(request.options, results, stretches, error));
    compared->against = finest;
    compared->spec.time = finest.exact.time;
    sort_coarse_to_fine(results);
    return RP_OK;
}

static rp_status check_run_count(const data_files *all, const data_options *data,
                                 const error_options *options, rp_error *error) {
    if (all->run_count > RP_MAX_LEVELS) {
        return FAIL(error, RP_INVALID, "compare takes 1 to %d runs, and these data files are %zu",
                    RP_MAX_LEVELS, all->run_count);
    }
    if (data->label_count > 0 && data->label_count != all->run_count) {
        return FAIL(error, RP_INVALID, "--label has %zu names, but the files are %zu run%s",
                    data->label_count, all->run_count, all->run_count == 1 ? "" : "s");
    }
    if (all->run_count == 1 && !isnan(options->limits.min_order)) {
        return FAIL(error, RP_INVALID,
                    "--min-order: an order needs at least two grids, and the %zu files are the "
                    "blocks of one run",
                    all->count);
    }
    return RP_OK;
}

static rp_status measure_files(const arguments *args, data_options *data,
                               const error_options *options, comparison *compared,
                               rp_error *error) {
    data_files all;
    rp_status status = read_data_files(args, data, compared, &all, error);
    status = status == RP_OK ? check_run_count(&all, data, options, error) : status;
    status = status == RP_OK
                 ? series_allocate(&compared->results[0], "the data", all.run_count, error)
                 : status;
    status = status == RP_OK ? measure_runs((run_request){&all, 0, data, options}, compared, error)
                             : status;
    data_files_free(&all);
    return status;
}

static bool share_one_time(const comparison *compared, double tolerance) {
    bool shared = true;
    for (size_t i = 0; i < compared->results[0].count; i++) {
        shared &= is_at_time(&compared->results[0].runs[i], compared->spec.time, tolerance);
    }
    return shared;
}

static rp_status require_two_grids(const series *results, rp_error *error) {
    double h[RP_MAX_LEVELS] = {0};
    bool any_failed = false;
    for (size_t i = 0; i < results->count; i++) {
        h[i] = results->runs[i].h;
        any_failed |= results->runs[i].status != RP_OK;
    }
    return any_failed || !isnan(rp_fit_order(h, h, results->count))
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "--min-order: an order needs at least two grids, and the files all have h = "
                      "%g",
                      h[0]);
}

static rp_status record_command(const arguments *args, const error_options *options,
                                comparison *compared, rp_error *error) {
    text_builder command;
    if (text_open(&command, error) != RP_OK) {
        return RP_SYSTEM;
    }

    problem_spec spec = compared->spec;
    error_options used = *options;
    spec.time = share_one_time(compared, 0) ? spec.time : NAN;
    used.measuring = compared->against.measuring;
    fprintf(command.stream, "rpverify compare%s%s", spec.is_preset ? " --problem " : "",
            spec.is_preset ? spec.name : "");
    spec_write_flags(command.stream, &spec);
    write_error_flags(command.stream, &used);
    write_data_flags(command.stream, args);
    for (size_t i = 0; i < args->operand_count; i++) {
        const char *path = args->operands[i];
        fputs(path[0] == '-' && path[1] ? " ./" : " ", command.stream);
        write_shell_word(command.stream, path);
    }

    const rp_status status = text_close(&command, error);
    compared->command = command.text;
    return status;
}

static rp_status report(const arguments *args, const error_options *options, comparison *compared,
                        rp_error *error) {
    if (!isnan(options->limits.min_order) &&
        require_two_grids(&compared->results[0], error) != RP_OK) {
        return RP_INVALID;
    }
    if (!share_one_time(compared, SAME_TIME)) {
        say("warning: the files have different times; each was compared at its own, so the orders "
            "mix them, and a figure along x shows only those at the finest file's time");
    }
    if (compared->against.domain[0] < compared->against.domain[1]) {
        warn_if_waves_leave(compared);
    }

    output_file output;
    rp_status status = record_command(args, options, compared, error);
    status = status == RP_OK ? output_open(args->values[FLAG_OUTPUT], &output, error) : status;
    if (status != RP_OK) {
        return status;
    }
    status = write_comparisons(output.stream, options->format, compared, 1, options->norms, error);
    status = output_close(&output, status, error);
    return status == RP_OK ? conclude(options, compared, 1, error) : status;
}

rp_status compare_command(const arguments *args, rp_error *error) {
    if (args->operand_count < 1 || args->operand_count > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "compare takes 1 to %d data files, not %zu",
                    MOST_FILES_IN_RUN, args->operand_count);
    }
    if (!args->values[FLAG_PROBLEM] && !args->values[KEY_LEFT] && !args->values[KEY_RIGHT]) {
        return FAIL(
            error, RP_INVALID,
            "compare needs the problem: --problem NAME (see --list), or --left and --right");
    }

    error_options options;
    comparison compared = {.series_count = 1, .of_files = true};
    exact_target *against = &compared.against;
    checked_answer answer;
    rp_status status = read_error_options(args, args->operand_count, &options, error);
    status = status == RP_OK ? read_problem(args, args->values[FLAG_PROBLEM], &compared.spec, error)
                             : status;
    status =
        status == RP_OK ? solve_problem(&compared.spec, &answer, &against->exact, error) : status;
    if (status != RP_OK) {
        return status;
    }

    const double *domain = compared.spec.domain;
    *against = (exact_target){against->exact,    answer.set,      {domain[0], domain[1]},
                              options.measuring, options.by_wave, needs_profiles(&options.figure)};

    data_options data;
    status = read_data_options(args, &compared.spec, &data, error);
    status = status == RP_OK ? measure_files(args, &data, &options, &compared, error) : status;
    status = status == RP_OK ? report(args, &options, &compared, error) : status;
    comparison_free(&compared);
    data_options_free(&data);
    return status;
}
