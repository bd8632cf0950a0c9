#include "base/parallel.h"
#include "cli/messages.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/data_options.h"
#include "cli/rpverify/progress.h"
#include "compare/runs/campaign.h"
#include "compare/runs/suites.h"
#include "compare/verdict/baseline.h"
#include "plot/figure.h"
#include "report/verdict_report.h"
#include "text/output_file.h"

#include <fcntl.h>

#define USUAL_TIMEOUT 600
#define USUAL_CFL 0.3
enum { USUAL_LEVELS = 4, MOST_LEVELS = 12, FEWEST_CELLS = 10 };

/* Flags that mean nothing when runs are only planned, or only collected. */
static const flag NOT_FOR_PLANS[] = {FLAG_COLLECT,  FLAG_KEEP,  FLAG_JOBS,          FLAG_TIMEOUT,
                                     FLAG_BASELINE, FLAG_ALLOW, FLAG_REPORT_FORMAT, FLAG_OUTPUT};
static const flag NOT_FOR_COLLECTING[] = {FLAG_KEEP,     FLAG_JOBS,     FLAG_TIMEOUT,
                                          FLAG_SUITE,    KEY_CELLS,     FLAG_LEVELS,
                                          FLAG_TEMPLATE, FLAG_STEP_CFL, KEY_GAS_CONSTANT};

static rp_status refuse_beside(const arguments *args, flag mode, const flag *others, size_t count,
                               rp_error *error) {
    for (size_t i = 0; i < count && args->values[mode]; i++) {
        if (args->values[others[i]]) {
            return FAIL(error, RP_INVALID, "--%s does not go with --%s",
                        flag_at(others[i]).choice.name, flag_at(mode).choice.name);
        }
    }
    return RP_OK;
}

static rp_status check_usage(const arguments *args, rp_error *error) {
    TRY(refuse_beside(args, FLAG_PLAN, NOT_FOR_PLANS, COUNT_OF(NOT_FOR_PLANS), error));
    TRY(refuse_beside(args, FLAG_COLLECT, NOT_FOR_COLLECTING, COUNT_OF(NOT_FOR_COLLECTING), error));
    if (args->values[FLAG_COLLECT]) {
        return args->operand_count == 0
                   ? RP_OK
                   : FAIL(error, RP_INVALID,
                          "--collect takes the problems and the command from the plan");
    }
    if (args->after_dashes == 0 || args->after_dashes > args->operand_count) {
        return FAIL(
            error, RP_INVALID,
            "run needs your program's command after --, such as: rpverify run -- ./solver {cells}");
    }
    if (args->values[FLAG_SUITE] && args->operand_count > args->after_dashes) {
        return FAIL(
            error, RP_INVALID,
            "give --suite or problems, not both; a suite's problem is written like hard/noh");
    }
    return RP_OK;
}

static rp_status get_positive(const arguments *args, flag id, double *value, rp_error *error) {
    TRY(get_number(args, id, value, error));
    if (!(*value > 0)) {
        error_write(error, "it must be positive");
        return blame_flag(id, error);
    }
    return RP_OK;
}

static rp_status read_request(const arguments *args, campaign_request *request, rp_error *error) {
    const char *const *values = args->values;
    const size_t problems = args->operand_count - args->after_dashes;
    *request = (campaign_request){
        (const char *const *)args->operands,      problems,
        .gas_constant = values[KEY_GAS_CONSTANT], .cfl = USUAL_CFL,
        .words = args->operands + problems,       .word_count = args->after_dashes,
        .results = values[FLAG_RESULTS],          .timeout = USUAL_TIMEOUT,
        .data.window = {-INFINITY, INFINITY}};
    request->folder = values[FLAG_PLAN]      ? values[FLAG_PLAN]
                      : values[FLAG_COLLECT] ? values[FLAG_COLLECT]
                                             : values[FLAG_KEEP];
    request->templates = args->templates;
    request->template_count = args->template_count;

    long cells = 0, levels = USUAL_LEVELS, jobs = usable_cores();
    TRY(get_whole(args, KEY_CELLS, FEWEST_CELLS, MOST_RUN_CELLS, &cells, error));
    TRY(get_whole(args, FLAG_LEVELS, TREND_GRIDS, MOST_LEVELS, &levels, error));
    TRY(get_whole(args, FLAG_JOBS, 1, MAX_THREADS, &jobs, error));
    request->cells = (size_t)cells;
    request->levels = (size_t)levels;
    request->jobs = (size_t)jobs;

    TRY(get_choice(args, FLAG_SUITE, &SUITES, &request->suite, error));
    TRY(get_positive(args, FLAG_TIMEOUT, &request->timeout, error));
    TRY(get_positive(args, FLAG_STEP_CFL, &request->cfl, error));
    return read_data_options(args, &request->data, error);
}

static char *draw_problem(const judged_problem *problem, int index, rp_error *cause) {
    char *svg = NULL;
    figure_request request = {"page.svg", index == 0 ? FIGURE_PROFILE : FIGURE_CONVERGENCE,
                              .kept_in = &svg};
    figure_size_parse("column", &request.size, NULL);
    if (!comparison_has_field(problem->compared, RP_RHO) &&
        !comparison_has_field(problem->compared, RP_P)) {
        error_write(cause, "no run has a result");
        return NULL;
    }
    return draw_comparison(&request, problem->compared, RP_L1, cause) == RP_OK ? svg : NULL;
}

static rp_status gather_results(const arguments *args, campaign *work, rp_error *error) {
    progress_bar bar;
    work->request.progress = progress_begin(&bar);
    const rp_status status =
        args->values[FLAG_COLLECT] ? plan_collect(work, error) : campaign_run(work, error);
    progress_end(&bar);
    work->request.progress = (progress_listener){0};
    say_notes(&work->judged.notes);
    return status;
}

/* The output is opened first, so that a bad path shows before the runs. They do not inherit it. */
static rp_status judge_and_report(const arguments *args, campaign *work, size_t format,
                                  rp_error *error) {
    output_file output;
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    if (output.stream != stdout) {
        fcntl(fileno(output.stream), F_SETFD, FD_CLOEXEC);
    }

    verdict_summary summary = {0};
    rp_status status = gather_results(args, work, error);
    if (status == RP_OK) {
        apply_rules(&work->judged);
        summarise(&work->judged, &summary);
        const verdict_page page = {&work->judged, &summary, {1, {RP_L1}}, draw_problem};
        status = ((const verdict_format *)choice_at(&VERDICT_FORMATS, format))
                     ->write(output.stream, &page, error);
    }
    TRY(output_close(&output, status, error));

    if (summary.outcome != OUTCOME_FAIL && (format != 0 || args->values[FLAG_OUTPUT])) {
        say("%s", summary.headline);
    }
    return summary.outcome == OUTCOME_FAIL ? FAIL(error, RP_RUN_FAILED, "%.1000s", summary.headline)
                                           : RP_OK;
}

static rp_status write_plan(campaign *work, rp_error *error) {
    TRY(plan_write(work, error));
    say("%zu runs are planned, and %zu problems skipped. Run each line of %s/commands.txt, and "
        "then: "
        "rpverify run --collect %s",
        work->judged.count * work->request.levels, work->judged.skipped_count, work->request.folder,
        work->request.folder);
    return RP_OK;
}

static rp_status carry_out(const arguments *args, campaign *work, baseline *earlier,
                           rp_error *error) {
    size_t format = 0;
    TRY(get_choice(args, FLAG_REPORT_FORMAT, &VERDICT_FORMATS, &format, error));
    TRY(args->values[FLAG_COLLECT] ? plan_read(work, error) : campaign_begin(work, error));
    say_notes(&work->judged.notes);
    if (args->values[FLAG_PLAN]) {
        return write_plan(work, error);
    }

    work->judged.allowed = args->values[FLAG_ALLOW];
    if (validate_allowed(&work->judged, error) != RP_OK) {
        return blame_flag(FLAG_ALLOW, error);
    }
    if (args->values[FLAG_BASELINE]) {
        if (baseline_read(args->values[FLAG_BASELINE], &work->judged, earlier, error) != RP_OK) {
            return blame_flag(FLAG_BASELINE, error);
        }
        work->judged.baseline = earlier;
    }
    return judge_and_report(args, work, format, error);
}

rp_status run_command(const arguments *args, rp_error *error) {
    campaign work = {0};
    baseline earlier = {0};
    TRY(check_usage(args, error));
    TRY(read_request(args, &work.request, error));

    const rp_status status = carry_out(args, &work, &earlier, error);
    baseline_free(&earlier);
    campaign_free(&work);
    return status;
}
