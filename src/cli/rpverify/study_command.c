#include "cli/messages.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/file_names.h"
#include "cli/rpverify/study_plan.h"
#include "compare/advice.h"
#include "plot/figure.h"
#include "report/sample_writer.h"
#include "text/output_file.h"

static rp_status save_run(const char *path, const comparison *compared, const char *scheme,
                          const profile *cells, rp_error *error) {
    output_file output;
    rp_status status = output_open(path, &output, error);
    if (status != RP_OK) {
        return status;
    }

    char summary[RP_MESSAGE_SIZE];
    snprintf(summary, sizeof summary, "the scheme %s of degree %d on %zu cells", scheme,
             compared->dg.degree, cells->count);
    const medium *gas = medium_of(&compared->spec.problem, RP_LEFT);
    sample_writer writer =
        samples_begin(output.stream, &compared->spec,
                      (sample_layout){FORMAT_TEXT, PRIMITIVE_FIELDS, true, summary});
    for (size_t i = 0; status == RP_OK && i < cells->count; i++) {
        const rp_state mean = {cells->values[RP_RHO][i], cells->values[RP_U][i],
                               cells->values[RP_P][i]};
        status = samples_add(&writer, cells->x[i], &(local_state){flow_in(gas, mean), gas}, error);
    }
    samples_end(&writer);
    return output_close(&output, status, error);
}

static rp_status save_runs(const char *directory, const comparison *all, size_t index,
                           rp_error *error) {
    const comparison *compared = &all[index];
    char stem[STEM_SIZE], path[PATH_MAX];
    problem_stem(all, index, stem);

    rp_status status = RP_OK;
    for (const series *results = compared->results;
         results < compared->results + compared->series_count; results++) {
        for (const run *result = results->runs;
             status == RP_OK && result < results->runs + results->count; result++) {
            status = format_path(path, error, "%s/%s-%s-%zu.txt", directory, stem, results->label,
                                 result->cells);
            if (status == RP_OK && result->status == RP_OK) {
                status = save_run(path, compared, results->label, &result->profile, error);
            }
        }
    }
    return status;
}

/* The output is opened first, so that a bad path shows before a long run. */
static rp_status run_and_report(study_plan *plan, const arguments *args, rp_error *error) {
    const char *directory = args->values[FLAG_SAVE];
    const error_options *options = &plan->error_options;
    output_file output;
    if ((directory && make_directory(directory, error) != RP_OK) ||
        output_open(args->values[FLAG_OUTPUT], &output, error) != RP_OK) {
        return RP_SYSTEM;
    }

    rp_status status = plan_run(plan, error);
    if (status == RP_OK) {
        status = write_comparisons(output.stream, options->format, plan->comparisons, plan->count,
                                   options->norms, error);
    }
    status = output_close(&output, status, error);

    for (size_t i = 0; directory && status == RP_OK && i < plan->count; i++) {
        status = save_runs(directory, plan->comparisons, i, error);
    }
    for (size_t i = 0; status == RP_OK && i < plan->count; i++) {
        warn_of_other_solutions(&plan->comparisons[i]);
        warn_if_all_is_excluded(&plan->comparisons[i]);
        say_notes(&plan->comparisons[i].notes);
    }
    return status == RP_OK ? conclude(options, plan->comparisons, plan->count, error) : status;
}

rp_status study_command(const arguments *args, rp_error *error) {
    const size_t count = args->operand_count > 0 ? args->operand_count : 1;
    study_plan plan;
    rp_status status = plan_open(&plan, args, count, error);
    plan.keeps_profiles = args->values[FLAG_SAVE] || needs_profiles(&plan.error_options.figure);

    for (size_t i = 0; status == RP_OK && i < count; i++) {
        status =
            plan_add_named(&plan, args, args->operand_count > 0 ? args->operands[i] : NULL, error);
    }
    status = status == RP_OK ? run_and_report(&plan, args, error) : status;
    plan_free(&plan);
    return status;
}
