#include "cli/messages.h"
#include "cli/problem_options.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/data_options.h"
#include "cli/rpverify/progress.h"
#include "compare/compare.h"
#include "plot/figure.h"
#include "problem/problem_writer.h"
#include "report/verdict_report.h"
#include "text/escape.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <stdlib.h>

static rp_status record_command(const arguments *args, const error_options *options,
                                comparison *compared, rp_error *error) {
    text_builder command;
    TRY(text_open(&command, error));

    problem_spec spec = compared->spec;
    error_options used = *options;
    spec.time = comparison_has_one_time(compared, 0) ? spec.time : NAN;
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
    output_file output;
    TRY(record_command(args, options, compared, error));
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    const rp_status status =
        write_comparisons(output.stream, options->format, compared, 1, options->norms, error);
    TRY(output_close(&output, status, error));
    return conclude(options, compared, 1, error);
}

/* JSON becomes a verdict's report, and the tables for people are followed by one. */
static rp_status write_checked(FILE *stream, const error_options *options, const verdict_page *page,
                               rp_error *error) {
    if (options->format == FORMAT_JSON) {
        return write_verdict_json(stream, page, error);
    }
    TRY(write_comparisons(stream, options->format, page->judged->comparisons, 1, options->norms,
                          error));
    if (options->format != FORMAT_TEXT && options->format != FORMAT_MARKDOWN) {
        return RP_OK;
    }
    fputc('\n', stream);
    return (options->format == FORMAT_TEXT ? write_verdict_text
                                           : write_verdict_markdown)(stream, page, error);
}

static rp_status report_checked(const arguments *args, const error_options *options,
                                comparison *compared, verdict *judged, rp_error *error) {
    TRY(record_command(args, options, compared, error));
    if (judge_series(compared, judged, error) != RP_OK) {
        return blame_flag(judged->count > 0 ? FLAG_ALLOW : FLAG_CHECK, error);
    }
    verdict_summary summary;
    summarise(judged, &summary);

    output_file output;
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    const verdict_page page = {judged, &summary, options->norms};
    TRY(output_close(&output, write_checked(output.stream, options, &page, error), error));

    const rp_status status = conclude(options, judged->comparisons, 1, error);
    return summary.outcome == OUTCOME_FAIL && (status == RP_OK || status == RP_RUN_FAILED)
               ? FAIL(error, RP_RUN_FAILED, "%.1000s", summary.headline)
               : status;
}

static rp_status compare_and_report(const arguments *args, const error_options *options,
                                    compare_request *request, rp_error *error) {
    request->times = args->values[KEY_TIME] ? SERIES_AT_GIVEN_TIME : SERIES_AT_OWN_TIMES;
    request->measuring = options->measuring;
    request->kind_is_given = options->kind_is_given;
    request->by_wave = options->by_wave;
    request->keeps_profiles = needs_profiles(&options->figure) || args->values[FLAG_CHECK];
    request->gives_hints = true;
    request->limits = options->limits;
    request->limits.has_rules = args->values[FLAG_CHECK];

    progress_bar bar;
    comparison compared;
    request->progress = progress_begin(&bar);
    bar.weight = 1.0 / (double)request->path_count;
    rp_status status = compare_files(request, &compared, error);
    progress_end(&bar);
    request->progress = (progress_listener){0};

    say_notes(&compared.notes);
    verdict judged = {.allowed = args->values[FLAG_ALLOW]};
    if (status == RP_OK) {
        status = args->values[FLAG_CHECK] ? report_checked(args, options, &compared, &judged, error)
                                          : report(args, options, &compared, error);
    }
    verdict_free(&judged);
    comparison_free(&compared);
    return status;
}

rp_status compare_command(const arguments *args, rp_error *error) {
    if (args->operand_count < 1) {
        return FAIL(error, RP_INVALID, "compare takes 1 or more data files, not 0");
    }
    if (!args->values[FLAG_PROBLEM] && !args->values[KEY_LEFT] && !args->values[KEY_RIGHT]) {
        return FAIL(
            error, RP_INVALID,
            "compare needs the problem: --problem NAME (see --list), or --left and --right");
    }
    if (args->values[FLAG_ALLOW] && !args->values[FLAG_CHECK]) {
        return FAIL(error, RP_INVALID, "--allow needs --check");
    }
    error_options options;
    problem_spec spec;
    TRY(read_problem(args, args->values[FLAG_PROBLEM], &spec, error));
    /* How many grids there are shows only once the files are read. */
    TRY(read_error_options(args, RP_MAX_LEVELS, measured_fields(&spec.problem), &options, error));

    /* For what is to be said of the solution itself. */
    checked_solutions answer;
    reference exact;
    TRY(solve_problem(&spec, &answer, &exact, error));

    compare_request request =
        compare_defaults(&spec, (const char *const *)args->operands, args->operand_count);
    TRY(read_data_options(args, &request.data, error));

    label_list labels;
    rp_status status = read_labels(args, &labels, error);
    request.labels = labels.names;
    request.label_count = labels.count;
    status = status == RP_OK ? compare_and_report(args, &options, &request, error) : status;
    free(labels.text);
    return status;
}
