#include "base/allocation.h"
#include "cli/messages.h"
#include "cli/program.h"
#include "cli/rpverify/measuring.h"
#include "problem/problem_writer.h"
#include "report/verdict_report.h"
#include "text/characters.h"
#include "text/escape.h"
#include "text/output_file.h"
#include "text/text_builder.h"

#include <string.h>

static rp_status record_command(const arguments *args, const error_options *options,
                                comparison *compared, rp_error *error) {
    static const flag reading[] = {FLAG_COLUMNS, FLAG_AXIS, FLAG_WINDOW, FLAG_LABEL};
    text_builder words;
    TRY(text_open(&words, error));

    problem_spec spec = compared->spec;
    error_options used = *options;
    spec.time = comparison_has_one_time(compared, 0) ? spec.time : NAN;
    used.measuring = compared->against.measuring;
    fprintf(words.stream, "rpverify compare%s%s", spec.is_preset ? " --problem " : "",
            spec.is_preset ? spec.name : "");
    spec_write_flags(words.stream, &spec);
    write_error_flags(words.stream, &used);
    write_given_flags(words.stream, args, reading, COUNT_OF(reading));
    for (size_t i = 0; i < args->operand_count; i++) {
        const char *path = args->operands[i];
        fputs(path[0] == '-' && path[1] ? " ./" : " ", words.stream);
        write_shell_word(words.stream, path);
    }
    return text_take(&words, &compared->command, error);
}

/* Cuts the text into the names. */
static rp_status read_labels(char *text, const char *names[RP_MAX_LEVELS], size_t *count,
                             rp_error *error) {
    while (text) {
        char *comma = strchr(text, ',');
        if (comma) {
            *comma = '\0';
        }
        if (*count == RP_MAX_LEVELS || !*skip_blanks(text)) {
            return FAIL(error, RP_INVALID,
                        "--label takes 1 to %d names between commas, and none may be empty",
                        RP_MAX_LEVELS);
        }
        names[(*count)++] = text_trim(text);
        text = comma ? comma + 1 : NULL;
    }
    return RP_OK;
}

/* With a report, JSON becomes that, and the tables for people are followed by it. */
static rp_status write_results(const char *path, const error_options *options,
                               const comparison *compared, const verdict_report *report,
                               rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(path, &output, error));
    const output_format format = options->format;
    TRY(report && format == FORMAT_JSON
            ? write_verdict_json(output.stream, report, error)
            : write_comparisons(output.stream, format, compared, 1, options->norms, error));
    if (report && (format == FORMAT_TEXT || format == FORMAT_MARKDOWN)) {
        fputc('\n', output.stream);
        (format == FORMAT_TEXT ? write_verdict_text : write_verdict_markdown)(output.stream, report,
                                                                              error);
    }
    return output_commit(&output, error);
}

static rp_status judge_and_report(const arguments *args, const error_options *options,
                                  comparison *compared, rp_error *error) {
    SCOPED(verdict_free) verdict judged = {0};
    TRY(blame_flag(FLAG_CHECK, verdict_of_series(compared, &judged, error), error));
    TRY(blame_flag(FLAG_ALLOW, allow_failures(&judged, args->values[FLAG_ALLOW], error), error));
    apply_rules(&judged);
    verdict_report report;
    summarise(&judged, options->norms, &report);
    TRY(write_results(args->values[FLAG_OUTPUT], options, judged.comparisons, &report, error));

    const rp_status status = conclude(options, judged.comparisons, 1, error);
    return report.outcome == OUTCOME_FAIL && (status == RP_OK || status == RP_RUN_FAILED)
               ? FAIL(error, RP_RUN_FAILED, "%.1000s", report.headline)
               : status;
}

static rp_status compare_and_report(const arguments *args, const error_options *options,
                                    compare_request *request, rp_error *error) {
    request->times = args->values[KEY_TIME] ? SERIES_AT_GIVEN_TIME : SERIES_AT_OWN_TIMES;
    request->measuring = options->measuring;
    request->kind_is_given = args->values[FLAG_ERROR] || args->values[FLAG_AVERAGE];
    request->by_wave = options->by_wave;
    request->keeps_profiles = needs_profiles(&options->figure) || args->values[FLAG_CHECK];
    request->gives_hints = true;
    request->limits = options->limits;
    request->limits.has_rules = args->values[FLAG_CHECK];
    request->progress = show_progress(1.0 / (double)request->path_count);

    SCOPED(comparison_free) comparison compared = {0};
    const rp_status status = compare_files(request, &compared, error);
    say_notes(&compared.notes);
    TRY(status);

    TRY(record_command(args, options, &compared, error));
    if (args->values[FLAG_CHECK]) {
        return judge_and_report(args, options, &compared, error);
    }
    TRY(write_results(args->values[FLAG_OUTPUT], options, &compared, NULL, error));
    return conclude(options, &compared, 1, error);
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
    checked_solutions solved;
    reference exact;
    TRY(spec_solve(&spec, &solved, &exact, error));
    remark_on_solution(&spec, &solved.set, &exact);

    compare_request request =
        compare_defaults(&spec, (const char *const *)args->operands, args->operand_count);
    TRY(read_data_options(args, &request.data, error));

    SCOPED(free_array) char *text = NULL;
    const char *labels[RP_MAX_LEVELS];
    TRY(args->values[FLAG_LABEL] ? copy_text(args->values[FLAG_LABEL], &text, error) : RP_OK);
    TRY(read_labels(text, labels, &request.label_count, error));
    request.labels = labels;
    return compare_and_report(args, &options, &request, error);
}
