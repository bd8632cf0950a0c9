#include "cli/rpverify/study_plan.h"

#include "base/allocation.h"
#include "cli/messages.h"
#include "compare/advice.h"
#include "problem/problem_writer.h"
#include "text/output_file.h"
#include "text/text_builder.h"

rp_status plan_open(study_plan *plan, const arguments *args, size_t capacity, rp_error *error) {
    TRY(read_method(args, &plan->method, error));
    TRY(read_error_options(args, plan->method.levels, &ERROR_FIELDS, &plan->options, error));

    TRY(allocate_array(&plan->comparisons, capacity, sizeof *plan->comparisons, error));
    return allocate_array(&plan->studies, capacity * MAX_SERIES, sizeof *plan->studies, error);
}

rp_status repeat_command(const comparison *compared, const method *chosen,
                         const error_options *options, char **text, rp_error *error) {
    text_builder command;
    TRY(text_open(&command, error));

    const problem_spec *spec = &compared->spec;
    fprintf(command.stream, "rpverify%s%s", spec->is_preset ? " " : "",
            spec->is_preset ? spec->name : "");
    spec_write_flags(command.stream, spec);
    if (has_jump(&spec->problem)) {
        write_scheme_flags(command.stream, chosen);
    }
    if (spec->cells > 0) {
        fprintf(command.stream, " --cells %.0f", spec->cells);
    } else {
        fputs(" --h ", command.stream);
        write_number(command.stream, spec->h);
    }
    fprintf(command.stream, " --levels %zu", chosen->levels);
    write_method_flags(command.stream, &chosen->dg);
    write_error_flags(command.stream, options);
    return text_take(&command, text, error);
}

static rp_status add_studies(study_plan *plan, const method *chosen, comparison *compared,
                             uniform_grid coarsest, rp_error *error) {
    const bool sourced = has_jump(&compared->spec.problem);
    if (sourced && chosen->scheme_count == 0) {
        return FAIL(error, RP_INVALID, "--scheme: dg is for problems without a source; choose %s",
                    is_duct(&compared->spec.problem) ? "kt or exact"
                                                     : "splitting, kt, solver or exact");
    }

    compared->series_count = sourced ? chosen->scheme_count : 1;
    for (size_t i = 0; i < compared->series_count; i++) {
        study *added = &plan->studies[plan->study_count++];
        *added = (study){&compared->against, chosen->dg, coarsest, &compared->results[i]};
        added->dg.scheme = sourced ? chosen->schemes[i] : RP_SCHEME_SOLVER;

        const char *label = sourced ? scheme_name(chosen, added->dg.scheme) : "dg";
        TRY(series_allocate(added->results, label, chosen->levels, error));
        TRY(validate_study(added, error));
    }
    return RP_OK;
}

/* States the grid so that planning it again gives the same bits. */
static void record_grid(comparison *compared, uniform_grid coarsest) {
    problem_spec *spec = &compared->spec;
    spec->cells = spec->given[KEY_DOMAIN] ? spec->cells : 0;
    spec->h = spec->cells > 0 ? 0 : coarsest.h;
    spec->domain[0] = compared->against.domain[0];
    spec->domain[1] = compared->against.domain[1];
}

rp_status plan_add(study_plan *plan, const problem_spec *spec, rp_error *error) {
    comparison *compared = &plan->comparisons[plan->count++];
    TRY(comparison_begin(compared, spec, error));
    compared->dg = plan->method.dg;
    compared->against.measuring = plan->options.measuring;
    compared->against.by_wave = plan->options.by_wave;
    compared->against.keeps_profiles = plan->keeps_profiles;

    const method chosen = method_for(&plan->method, &spec->problem);
    uniform_grid coarsest;
    TRY(prepare_target(&compared->against, spec->h, spec->cells, "--", &coarsest, error));
    TRY(add_studies(plan, &chosen, compared, coarsest, error));
    record_grid(compared, coarsest);
    return repeat_command(compared, &chosen, &plan->options, &compared->command, error);
}

rp_status plan_add_named(study_plan *plan, const arguments *args, const char *name,
                         rp_error *error) {
    problem_spec spec;
    TRY(read_problem(args, name, &spec, error));

    comparison *added = &plan->comparisons[plan->count];
    TRY_AT(plan_add(plan, &spec, error), error, "%s%s", name ? name : "", name ? ": " : "");

    remark_on_solution(&spec, &added->against.solutions, &added->against.exact);

    if (!has_jump(&spec.problem) && plan->method.scheme_count > 0 &&
        (args->values[FLAG_SCHEME] || args->values[FLAG_PLUGIN])) {
        say("note: %s has no source, so there is one scheme, dg", spec.name);
    }
    if (added->against.exact.solution.structure == RP_BLOCKED) {
        say("note: splitting, kt and solver cannot hold such a difference; --scheme exact can");
    }
    warn_if_waves_leave(added, added->spec.name, added->against.domain, NULL);
    say_notes(&added->notes);
    return RP_OK;
}

rp_status plan_run(study_plan *plan, rp_error *error) {
    TRY(run_studies(plan->studies, plan->study_count, plan->options.threads, show_progress(1),
                    error));
    end_progress();
    return RP_OK;
}

rp_status plan_run_and_write(study_plan *plan, const char *path, rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(path, &output, error));
    TRY(plan_run(plan, error));
    TRY(write_comparisons(output.stream, plan->options.format, plan->comparisons, plan->count,
                          plan->options.norms, error));
    return output_commit(&output, error);
}

void plan_clear(study_plan *plan) {
    for (size_t i = 0; i < plan->count; i++) {
        comparison_free(&plan->comparisons[i]);
    }
    plan->count = plan->study_count = 0;
}

void plan_free(study_plan *plan) {
    plan_clear(plan);
    free_array(&plan->comparisons);
    free_array(&plan->studies);
}
