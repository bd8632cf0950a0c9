#include "cli/messages.h"
#include "cli/problem_options.h"
#include "cli/rpverify/advice.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/comparison_figure.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/data_file.h"
#include "problem/problem_writer.h"
#include "text/escape.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <stdlib.h>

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

/* The comparison takes the time, the interval and the kind of error of its finest file. */
static rp_status measure_files(const arguments *args, const error_options *options,
                               comparison *compared, rp_error *error) {
    series *results = &compared->results[0];
    exact_target finest = compared->against;
    double finest_h = INFINITY;

    for (size_t i = 0; i < results->count; i++) {
        const data_request request = {args->operands[i], args->values[FLAG_COLUMNS],
                                      args->values[KEY_TIME] != NULL, options};
        exact_target against;
        run *result = &results->runs[i];
        const rp_status status = measure_data_file(&request, compared, &against, result, error);
        if (status != RP_OK) {
            return status;
        }
        if (i > 0 && against.measuring.kind != finest.measuring.kind) {
            return FAIL(
                error, RP_INVALID,
                "only one of %.300s and %.300s says that it holds cell means; choose with --error",
                args->operands[0], request.path);
        }
        if (i == 0 || (result->status == RP_OK && result->h <= finest_h)) {
            finest = against;
            finest_h = result->status == RP_OK ? result->h : INFINITY;
        }
    }

    compared->against = finest;
    compared->spec.time = finest.exact.time;
    sort_coarse_to_fine(results);
    return RP_OK;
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
    if (args->values[FLAG_COLUMNS]) {
        fputs(" --columns ", command.stream);
        write_shell_word(command.stream, args->values[FLAG_COLUMNS]);
    }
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
    if (record_command(args, options, compared, error) != RP_OK ||
        output_open(args->values[FLAG_OUTPUT], &output, error) != RP_OK) {
        return RP_SYSTEM;
    }
    rp_status status =
        write_comparisons(output.stream, options->format, compared, 1, options->norms, error);
    status = output_close(&output, status, error);
    return status == RP_OK ? conclude(options, compared, 1, error) : status;
}

rp_status compare_command(const arguments *args, rp_error *error) {
    if (args->operand_count < 1 || args->operand_count > RP_MAX_LEVELS) {
        return FAIL(error, RP_INVALID, "compare takes 1 to %d data files, not %zu", RP_MAX_LEVELS,
                    args->operand_count);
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
    status = series_allocate(&compared.results[0], "the data", args->operand_count, error);
    status = status == RP_OK ? measure_files(args, &options, &compared, error) : status;
    status = status == RP_OK ? report(args, &options, &compared, error) : status;
    comparison_free(&compared);
    return status;
}
