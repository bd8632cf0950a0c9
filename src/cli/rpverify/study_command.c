#include "cli/messages.h"
#include "cli/program.h"
#include "cli/rpverify/study_plan.h"
#include "compare/advice.h"
#include "report/sample_writer.h"
#include "text/folders.h"
#include "text/output_file.h"

static rp_status save_run(const char *path, const comparison *compared, const char *scheme,
                          const profile *cells, rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(path, &output, error));

    sample_layout layout = {FORMAT_TEXT, PRIMITIVE_FIELDS, true};
    snprintf(layout.summary, sizeof layout.summary, "the scheme %s of degree %d on %zu cells",
             scheme, compared->dg.degree, cells->count);
    const medium *gas = medium_of(&compared->spec.problem, RP_LEFT);
    sample_writer writer = samples_begin(output.stream, &compared->spec, layout);
    for (size_t i = 0; i < cells->count; i++) {
        const rp_state mean = {cells->values[RP_RHO][i], cells->values[RP_U][i],
                               cells->values[RP_P][i]};
        TRY(samples_add(&writer, cells->x[i], &(local_state){flow_in(gas, mean), gas}, error));
    }
    samples_end(&writer);
    return output_commit(&output, error);
}

static rp_status save_runs(const char *directory, const comparison *all, size_t index,
                           rp_error *error) {
    const comparison *compared = &all[index];
    char stem[STEM_SIZE], path[PATH_MAX];
    problem_stem(all, index, stem);

    for (size_t i = 0; i < compared->series_count; i++) {
        const series *results = &compared->results[i];
        for (const run *result = results->runs; result < results->runs + results->count; result++) {
            TRY(format_path(path, error, "%s/%s-%s-%zu.txt", directory, stem, results->label,
                            result->cells));
            if (result->status == RP_OK) {
                TRY(save_run(path, compared, results->label, &result->profile, error));
            }
        }
    }
    return RP_OK;
}

rp_status study_command(const arguments *args, rp_error *error) {
    const char *directory = args->values[FLAG_SAVE];
    const size_t count = args->operand_count > 0 ? args->operand_count : 1;
    SCOPED(plan_free) study_plan plan = {0};
    TRY(plan_open(&plan, args, count, error));
    plan.keeps_profiles = directory || needs_profiles(&plan.options.figure);
    for (size_t i = 0; i < count; i++) {
        TRY(plan_add_named(&plan, args, args->operand_count > 0 ? args->operands[i] : NULL, error));
    }

    TRY(directory ? make_directory(directory, error) : RP_OK);
    TRY(plan_run_and_write(&plan, args->values[FLAG_OUTPUT], error));
    for (size_t i = 0; directory && i < count; i++) {
        TRY(save_runs(directory, plan.comparisons, i, error));
    }
    for (size_t i = 0; i < count; i++) {
        warn_of_other_solutions(&plan.comparisons[i]);
        warn_if_all_is_excluded(&plan.comparisons[i]);
        say_notes(&plan.comparisons[i].notes);
    }
    return conclude(&plan.options, plan.comparisons, count, error);
}
