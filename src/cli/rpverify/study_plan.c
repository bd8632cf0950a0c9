#include "cli/rpverify/study_plan.h"

#include "cli/messages.h"
#include "cli/problem_options.h"
#include "cli/rpverify/progress.h"
#include "compare/advice.h"
#include "problem/problem_writer.h"
#include "text/number.h"
#include "text/text_builder.h"

#include <stdlib.h>

rp_status plan_open(study_plan *plan, const arguments *args, size_t capacity, rp_error *error) {
    *plan = (study_plan){0};
    TRY(read_method(args, &plan->method, error));
    TRY(read_error_options(args, plan->method.levels, &ERROR_FIELDS, &plan->error_options, error));

    plan->comparisons = calloc(capacity, sizeof *plan->comparisons);
    plan->studies = calloc(capacity * MAX_SERIES, sizeof *plan->studies);
    return plan->comparisons && plan->studies ? RP_OK : FAIL_MEMORY(error);
}

char *repeat_command(const comparison *compared, const method *chosen,
                     const error_options *options) {
    text_builder command;
    if (text_open(&command, NULL) != RP_OK) {
        return NULL;
    }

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

    text_close(&command, NULL);
    return command.text;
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

rp_status plan_add(study_plan *plan, const problem_spec *spec, const reference *exact,
                   const solution_set *solutions, rp_error *error) {
    comparison *compared = &plan->comparisons[plan->count++];
    *compared = (comparison){.spec = *spec,
                             .against = {*exact,
                                         *solutions,
                                         {spec->domain[0], spec->domain[1]},
                                         plan->error_options.measuring,
                                         plan->error_options.by_wave,
                                         plan->keeps_profiles},
                             .dg = plan->method.dg};

    const method chosen = method_for(&plan->method, &spec->problem);
    uniform_grid coarsest;
    TRY(prepare_target(&compared->against, spec->h, spec->cells, "--", &coarsest, error));
    TRY(add_studies(plan, &chosen, compared, coarsest, error));

    record_grid(compared, coarsest);
    compared->command = repeat_command(compared, &chosen, &plan->error_options);
    return compared->command ? RP_OK : FAIL_MEMORY(error);
}

rp_status plan_add_named(study_plan *plan, const arguments *args, const char *name,
                         rp_error *error) {
    problem_spec spec;
    TRY(read_problem(args, name, &spec, error));

    checked_solutions answer;
    reference exact;
    rp_status status = solve_problem(&spec, &answer, &exact, error);
    status = status == RP_OK ? plan_add(plan, &spec, &exact, &answer.set, error) : status;
    if (status != RP_OK) {
        error_prepend(error, "%s%s", name ? name : "", name ? ": " : "");
        return status;
    }

    if (!has_jump(&spec.problem) && plan->method.scheme_count > 0 &&
        (args->values[FLAG_SCHEME] || args->values[FLAG_PLUGIN])) {
        say("note: %s has no source, so there is one scheme, dg", spec.name);
    }
    if (exact.solution.structure == RP_BLOCKED) {
        say("note: splitting, kt and solver cannot hold such a difference; --scheme exact can");
    }
    comparison *added = &plan->comparisons[plan->count - 1];
    warn_if_waves_leave(added, added->spec.name, added->against.domain, NULL);
    say_notes(&plan->comparisons[plan->count - 1].notes);
    return RP_OK;
}

rp_status plan_run(study_plan *plan, rp_error *error) {
    progress_bar bar;
    const rp_status status = run_studies(plan->studies, plan->study_count,
                                         plan->error_options.threads, progress_begin(&bar), error);
    progress_end(&bar);
    return status;
}

void plan_clear(study_plan *plan) {
    for (size_t i = 0; i < plan->count; i++) {
        comparison_free(&plan->comparisons[i]);
    }
    plan->count = plan->study_count = 0;
}

void plan_free(study_plan *plan) {
    plan_clear(plan);
    free(plan->comparisons);
    free(plan->studies);
}
