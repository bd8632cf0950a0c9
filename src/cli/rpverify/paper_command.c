#include "cli/figure_options.h"
#include "cli/problem_options.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/file_names.h"
#include "cli/rpverify/study_plan.h"
#include "paper/claims_report.h"
#include "plot/figure.h"
#include "text/output_file.h"

typedef struct {
    const char *directory, *figure_type;
    figure_size size;
    study_plan usual,
        retried; /* the second has the paper's time step, and only the tests that need it */
    findings found;
} reproduction;

static rp_status plan_tests(study_plan *plan, const arguments *args, bool paper_step,
                            const bool *wanted, rp_error *error) {
    TRY(plan_open(plan, args, PAPER_PROBLEM_COUNT, error));
    plan->keeps_profiles = true;
    plan->method.dg.cfl = paper_step ? PAPER_CFL : 0;
    plan->method.dg.fixed_step = paper_step;
    for (size_t i = 0; i < PAPER_PROBLEM_COUNT; i++) {
        TRY(!wanted || wanted[i] ? plan_add_named(plan, args, PAPER_PROBLEMS[i], error) : RP_OK);
    }
    return RP_OK;
}

static rp_status test_claims(reproduction *job, const arguments *args, rp_error *error) {
    bool doubtful[PAPER_PROBLEM_COUNT] = {false};
    TRY(plan_run(&job->usual, error));
    measure_claims(job->usual.comparisons, job->usual.count, job->found.usual);
    find_doubtful_problems(job->found.usual, doubtful);

    TRY(plan_tests(&job->retried, args, true, doubtful, error));
    TRY(plan_run(&job->retried, error));
    measure_claims(job->retried.comparisons, job->retried.count, job->found.retried);
    return RP_OK;
}

static rp_status write_tables(const reproduction *job, const study_plan *plan, const char *stem,
                              rp_error *error) {
    static const char *const extensions[] = {[FORMAT_TEXT] = "txt",
                                             [FORMAT_CSV] = "csv",
                                             [FORMAT_JSON] = "json",
                                             [FORMAT_MARKDOWN] = "md",
                                             [FORMAT_LATEX] = "tex"};
    for (size_t format = 0; plan->count > 0 && format < COUNT_OF(extensions); format++) {
        char path[PATH_MAX];
        output_file output;
        TRY(format_path(path, error, "%s/%s.%s", job->directory, stem, extensions[format]));
        TRY(output_open(path, &output, error));
        const rp_status status =
            write_comparisons(output.stream, (output_format)format, plan->comparisons, plan->count,
                              plan->error_options.norms, error);
        TRY(output_close(&output, status, error));
    }
    return RP_OK;
}

static rp_status write_report_file(const reproduction *job, rp_error *error) {
    char path[PATH_MAX];
    output_file output;
    TRY(format_path(path, error, "%s/report.md", job->directory));
    TRY(output_open(path, &output, error));
    write_report(output.stream, &job->found, &job->usual.comparisons[0], job->figure_type);
    TRY(output_close(&output, RP_OK, error));

    output_open(NULL, &output, error);
    write_verdict_counts(output.stream, &job->found);
    fprintf(output.stream, "The report is %s.\n", path);
    return output_close(&output, RP_OK, error);
}

static rp_status draw(const reproduction *job, const paper_figure *figure, rp_error *error) {
    comparison shown = job->usual.comparisons[figure->problem];
    if (figure->scheme >= 0) {
        shown.results[0] = shown.results[figure->scheme];
        shown.results[0].count = figure->all_grids ? shown.results[0].count : 1;
        shown.series_count = 1;
    }

    char path[PATH_MAX];
    const figure_request request = {.path = path, .kind = figure->kind, .size = job->size};
    TRY(format_path(path, error, "%s/%s.%s", job->directory, figure->stem, job->figure_type));
    return draw_comparison(&request, &shown, RP_L1, error);
}

static rp_status read_request(const arguments *args, reproduction *job, rp_error *error) {
    if (args->operand_count != 1) {
        return FAIL(error, RP_INVALID, "paper takes one argument, the directory for its results");
    }
    job->directory = args->operands[0];
    job->figure_type = args->values[FLAG_FIGURE_TYPE] ? args->values[FLAG_FIGURE_TYPE] : "pdf";

    char example[PATH_MAX];
    if (format_path(example, error, "figure.%s", job->figure_type) != RP_OK ||
        figure_check_path(example, error) != RP_OK) {
        return blame_flag(FLAG_FIGURE_TYPE, error);
    }
    TRY(read_figure_size(args, &job->size, error));
    TRY(plan_tests(&job->usual, args, false, NULL, error));
    return job->usual.method.levels >= 2
               ? RP_OK
               : FAIL(error, RP_INVALID, "--levels: the paper's claims need at least two grids");
}

static rp_status reproduce(const arguments *args, reproduction *job, rp_error *error) {
    TRY(read_request(args, job, error));
    TRY(make_directory(job->directory, error));
    TRY(test_claims(job, args, error));
    TRY(write_tables(job, &job->usual, "errors", error));
    TRY(write_tables(job, &job->retried, "errors-paper-step", error));
    TRY(write_report_file(job, error));
    for (size_t i = 0; i < PAPER_FIGURE_COUNT; i++) {
        TRY(draw(job, &PAPER_FIGURES[i], error));
    }
    return apply_gates(job->usual.error_options.limits, job->usual.comparisons, job->usual.count,
                       error);
}

rp_status paper_command(const arguments *args, rp_error *error) {
    reproduction job = {0};
    const rp_status status = reproduce(args, &job, error);
    plan_free(&job.usual);
    plan_free(&job.retried);
    return status;
}
