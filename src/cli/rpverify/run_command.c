#include "base/parallel.h"
#include "cli/messages.h"
#include "cli/program.h"
#include "cli/rpverify/measuring.h"
#include "compare/runs/run_campaign.h"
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
    return *value > 0
               ? RP_OK
               : FAIL(error, RP_INVALID, "--%s: it must be positive", flag_at(id).choice.name);
}

static rp_status read_campaign(const arguments *args, run_campaign *campaign, rp_error *error) {
    const char *const *values = args->values;
    const size_t problems = args->operand_count - args->after_dashes;
    const flag folder = values[FLAG_COLLECT] ? FLAG_COLLECT : FLAG_KEEP;
    *campaign = (run_campaign){.problems = (const char *const *)args->operands,
                               .problem_count = problems,
                               .levels = USUAL_LEVELS,
                               .gas_constant = values[KEY_GAS_CONSTANT],
                               .cfl = USUAL_CFL,
                               .words = args->operands + problems,
                               .word_count = args->after_dashes,
                               .templates = args->templates,
                               .template_count = args->template_count,
                               .results = values[FLAG_RESULTS],
                               .folder = values[FLAG_PLAN] ? values[FLAG_PLAN] : values[folder],
                               .jobs = (size_t)usable_cores(),
                               .timeout = USUAL_TIMEOUT};

    TRY(get_whole(args, KEY_CELLS, FEWEST_CELLS, MOST_RUN_CELLS, &campaign->cells, error));
    TRY(get_whole(args, FLAG_LEVELS, TREND_GRIDS, MOST_LEVELS, &campaign->levels, error));
    TRY(get_whole(args, FLAG_JOBS, 1, MAX_THREADS, &campaign->jobs, error));
    TRY(get_choice(args, FLAG_SUITE, &SUITES, &campaign->suite, error));
    TRY(get_positive(args, FLAG_TIMEOUT, &campaign->timeout, error));
    TRY(get_positive(args, FLAG_STEP_CFL, &campaign->cfl, error));
    return read_data_options(args, &campaign->data, error);
}

/* The output is opened first, so that a bad path shows before the runs. They do not inherit it. */
static rp_status judge_and_report(const arguments *args, run_campaign *campaign, size_t format,
                                  rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(args->values[FLAG_OUTPUT], &output, error));
    if (output.stream != stdout) {
        fcntl(fileno(output.stream), F_SETFD, FD_CLOEXEC);
    }

    campaign->progress = show_progress(1);
    const rp_status status =
        args->values[FLAG_COLLECT] ? plan_collect(campaign, error) : campaign_run(campaign, error);
    say_notes(&campaign->judged.notes);
    TRY(status);

    verdict_report report;
    apply_rules(&campaign->judged);
    summarise(&campaign->judged, (norm_list){1, {RP_L1}}, &report);
    const verdict_format *chosen = (const verdict_format *)choice_at(&VERDICT_FORMATS, format);
    TRY(chosen->write(output.stream, &report, error));
    TRY(output_commit(&output, error));

    if (report.outcome == OUTCOME_FAIL) {
        return FAIL(error, RP_RUN_FAILED, "%.1000s", report.headline);
    }
    if (format != 0 || args->values[FLAG_OUTPUT]) {
        say("%s", report.headline);
    }
    return RP_OK;
}

rp_status run_command(const arguments *args, rp_error *error) {
    SCOPED(campaign_free) run_campaign campaign = {0};
    size_t format = 0;
    TRY(check_usage(args, error));
    TRY(read_campaign(args, &campaign, error));
    TRY(get_choice(args, FLAG_REPORT_FORMAT, &VERDICT_FORMATS, &format, error));
    TRY(args->values[FLAG_COLLECT] ? plan_read(&campaign, error)
                                   : campaign_begin(&campaign, error));

    verdict *judged = &campaign.judged;
    const char *folder = args->values[FLAG_PLAN], *baseline = args->values[FLAG_BASELINE];
    say_notes(&judged->notes);
    if (folder) {
        TRY(plan_write(&campaign, error));
        say("%zu runs are planned, and %zu problems skipped. Run each line of %s/commands.txt, and "
            "then: rpverify run --collect %s",
            campaign_size(&campaign), judged->skipped_count, folder, folder);
        return RP_OK;
    }

    TRY(blame_flag(FLAG_ALLOW, allow_failures(judged, args->values[FLAG_ALLOW], error), error));
    TRY(baseline ? blame_flag(FLAG_BASELINE, read_baseline(judged, baseline, error), error)
                 : RP_OK);
    return judge_and_report(args, &campaign, format, error);
}
