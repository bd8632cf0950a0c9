#include "cli/program.h"
#include "cli/rpverify/study_plan.h"
#include "paper/paper.h"
#include "text/folders.h"
#include "text/output_file.h"

/* Where the results go, and in which form. */
typedef struct {
    const char *directory, *figure_type;
    figure_size size;
} paper_outputs;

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

static rp_status write_tables(const char *directory, const study_plan *plan, const char *stem,
                              rp_error *error) {
    static const char *const extensions[] = {[FORMAT_TEXT] = "txt",
                                             [FORMAT_CSV] = "csv",
                                             [FORMAT_JSON] = "json",
                                             [FORMAT_MARKDOWN] = "md",
                                             [FORMAT_LATEX] = "tex"};
    for (size_t format = 0; plan->count > 0 && format < COUNT_OF(extensions); format++) {
        char path[PATH_MAX];
        SCOPED(output_discard) output_file output = {0};
        TRY(format_path(path, error, "%s/%s.%s", directory, stem, extensions[format]));
        TRY(output_open(path, &output, error));
        TRY(write_comparisons(output.stream, format, plan->comparisons, plan->count,
                              plan->options.norms, error));
        TRY(output_commit(&output, error));
    }
    return RP_OK;
}

static rp_status write_report_file(const paper_outputs *where, const findings *found,
                                   const comparison *example, rp_error *error) {
    char path[PATH_MAX];
    output_file output;
    TRY(format_path(path, error, "%s/report.md", where->directory));
    TRY(output_open(path, &output, error));
    write_report(output.stream, found, example, where->figure_type);
    TRY(output_commit(&output, error));

    output_open(NULL, &output, error);
    write_verdict_counts(output.stream, found);
    fprintf(output.stream, "The report is %s.\n", path);
    return output_commit(&output, error);
}

static rp_status draw(const paper_outputs *where, const comparison *all, const paper_figure *figure,
                      rp_error *error) {
    comparison shown = all[figure->problem];
    if (figure->scheme >= 0) {
        shown.results[0] = shown.results[figure->scheme];
        shown.results[0].count = figure->all_grids ? shown.results[0].count : 1;
        shown.series_count = 1;
    }

    char path[PATH_MAX];
    const figure_request request = {.path = path, .kind = figure->kind, .size = where->size};
    TRY(format_path(path, error, "%s/%s.%s", where->directory, figure->stem, where->figure_type));
    return draw_comparison(&request, &shown, RP_L1, error);
}

rp_status paper_command(const arguments *args, rp_error *error) {
    if (args->operand_count != 1) {
        return FAIL(error, RP_INVALID, "paper takes one argument, the directory for its results");
    }
    const char *type = args->values[FLAG_FIGURE_TYPE];
    paper_outputs where = {args->operands[0], type ? type : "pdf"};
    char example[PATH_MAX];
    snprintf(example, sizeof example, "figure.%s", where.figure_type);
    TRY(blame_flag(FLAG_FIGURE_TYPE, figure_check_path(example, error), error));
    TRY(read_figure_size(args, &where.size, error));

    SCOPED(plan_free) study_plan usual = {0};
    TRY(plan_tests(&usual, args, false, NULL, error));
    if (usual.method.levels < 2) {
        return FAIL(error, RP_INVALID, "--levels: the paper's claims need at least two grids");
    }
    TRY(make_directory(where.directory, error));
    TRY(plan_run(&usual, error));
    findings found;
    measure_claims(usual.comparisons, usual.count, found.usual);

    /* With the paper's time step, and only the tests that need it. */
    SCOPED(plan_free) study_plan retried = {0};
    bool doubtful[PAPER_PROBLEM_COUNT] = {false};
    find_doubtful_problems(found.usual, doubtful);
    TRY(plan_tests(&retried, args, true, doubtful, error));
    TRY(plan_run(&retried, error));
    measure_claims(retried.comparisons, retried.count, found.retried);

    TRY(write_tables(where.directory, &usual, "errors", error));
    TRY(write_tables(where.directory, &retried, "errors-paper-step", error));
    TRY(write_report_file(&where, &found, usual.comparisons, error));
    for (size_t i = 0; i < PAPER_FIGURE_COUNT; i++) {
        TRY(draw(&where, usual.comparisons, &PAPER_FIGURES[i], error));
    }
    return apply_gates(usual.options.limits, usual.comparisons, usual.count, error);
}
