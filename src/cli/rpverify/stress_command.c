#include "base/error.h"
#include "cli/problem_options.h"
#include "cli/rpverify/commands.h"
#include "cli/rpverify/conclusion.h"
#include "cli/rpverify/progress.h"
#include "cli/rpverify/stress_report.h"
#include "exact/design/design.h"
#include "model/features.h"
#include "text/output_file.h"

#include <stdlib.h>

/* Problem i of seed s is designed from s SEED_STRIDE + i, so that small seeds share no problem. */
enum {
    USUAL_COUNT = 100,
    MOST_PROBLEMS = 1000000,
    SEED_STRIDE = MOST_PROBLEMS + 3,
    PROBLEMS_PER_ROUND = 50
};

static const rp_structure OF_SOURCE[MOST_STRUCTURES] = {
    RP_CLASSICAL, RP_TYPE1, RP_TYPE2, RP_TYPE3,      RP_TYPE4,
    RP_TYPE5,     RP_TYPE6, RP_TYPE7, RP_STATIONARY, RP_BLOCKED};
static const rp_structure OF_DUCT[] = {RP_TYPE1, RP_TYPE2,       RP_TYPE3,
                                       RP_TYPE5, RP_INNER_SHOCK, RP_STATIONARY};

/* Only a narrowing chokes as Type3, and only a widening holds a stable shock or passes a sonic
 * state. Otherwise every other turn flows to the left. */
static bool flows_left(const stationary_jump *at, rp_structure structure, long turn) {
    const bool narrows = at->levels[RP_RIGHT] < at->levels[RP_LEFT];
    const bool needs_widening = structure == RP_TYPE5 || structure == RP_INNER_SHOCK;
    return is_active(at) && (needs_widening || structure == RP_TYPE3) ? narrows == needs_widening
                                                                      : turn % 2;
}

/* The structures take turns. */
static rp_status add_problem(stress_test *test, long index, rp_error *error) {
    problem_spec spec = test->shared;
    const long count = (long)test->structure_count;
    design_request request = {test->structures[index % count],
                              (uint32_t)(test->seed * SEED_STRIDE + index), spec.problem,
                              .keep_jump = is_duct(&spec.problem)};
    const bool leftward = flows_left(&spec.problem.jump, request.structure, index / count);
    request.given.jump = leftward ? mirror_jump(&spec.problem.jump) : spec.problem.jump;
    if (design_problem(&request, &spec.problem, error) != RP_OK) {
        return blame_flag(request.keep_jump ? KEY_AREA : KEY_GAMMA, error);
    }
    if (leftward) {
        spec.problem = mirror_problem(&spec.problem);
    }

    checked_solutions solved;
    if (solve_and_check(&spec.problem, NULL, &solved) != RP_OK) {
        return FAIL(error, solved.status, "%s", solved.error.message);
    }
    const reference exact = {.solution = solved.set.solutions[0], .time = spec.time};
    return plan_add(&test->plan, &spec, &exact, &solved.set, error);
}

static rp_status count_problem(stress_test *test, const comparison *compared, long number,
                               rp_error *error) {
    const study_plan *plan = &test->plan;
    size_t row = 0;
    while (row + 1 < test->structure_count &&
           test->structures[row] != compared->against.exact.solution.structure) {
        row++;
    }
    for (size_t i = 0; i < plan->method.scheme_count; i++) {
        /* Without a source, one series stands for every scheme. */
        const series *results = &compared->results[i % compared->series_count];
        stress_statistics *counted = &test->tallies[i][row];
        bool is_worst = false;
        TRY(statistics_add(counted, results, plan->error_options.limits, &is_worst, error));

        method alone = plan->method;
        alone.schemes[0] = alone.schemes[i];
        alone.scheme_count = 1;
        if (is_worst) {
            counted->worst_case = number;
            free(counted->command);
            counted->command = repeat_command(compared, &alone, &plan->error_options);
        }
        if (!counted->command) {
            return FAIL_MEMORY(error);
        }
    }
    return RP_OK;
}

static rp_status run_rounds(stress_test *test, rp_error *error) {
    study_plan *plan = &test->plan;
    progress_bar bar;
    const progress_listener listener = progress_begin(&bar);

    rp_status status = RP_OK;
    for (long next = 0; status == RP_OK && next < test->count; plan_clear(plan)) {
        while (status == RP_OK && next < test->count && plan->count < PROBLEMS_PER_ROUND) {
            status = add_problem(test, next++, error);
        }
        bar.weight = (double)plan->count / (double)test->count;
        status = status == RP_OK ? run_studies(plan->studies, plan->study_count,
                                               plan->error_options.threads, listener, error)
                                 : status;
        for (size_t i = 0; status == RP_OK && i < plan->count; i++) {
            status = count_problem(test, &plan->comparisons[i], next - (long)(plan->count - i) + 1,
                                   error);
        }
    }
    progress_end(&bar);
    return status;
}

static rp_status run_and_report(stress_test *test, const char *path, rp_error *error) {
    output_file output;
    TRY(output_open(path, &output, error));
    rp_status status = run_rounds(test, error);
    status = status == RP_OK ? write_stress_report(output.stream, test, error) : status;
    status = output_close(&output, status, error);

    size_t failures = 0, misses = 0;
    for (size_t i = 0; i < (size_t)MAX_SERIES * MOST_STRUCTURES; i++) {
        stress_statistics *counted = &test->tallies[i / MOST_STRUCTURES][i % MOST_STRUCTURES];
        failures += counted->failures;
        misses += counted->missed_gates;
        statistics_free(counted);
    }
    if (status == RP_OK && failures + misses > 0) {
        return FAIL(error, RP_RUN_FAILED, "%zu series had a failed run, and %zu more missed a gate",
                    failures, misses);
    }
    return status;
}

/* As a study of that problem. */
static rp_status run_one_case(stress_test *test, long number, const char *path, rp_error *error) {
    study_plan *plan = &test->plan;
    const error_options *options = &plan->error_options;
    output_file output;
    TRY(output_open(path, &output, error));

    rp_status status = add_problem(test, number - 1, error);
    status = status == RP_OK ? plan_run(plan, error) : status;
    if (status == RP_OK) {
        status = write_comparisons(output.stream, options->format, plan->comparisons, 1,
                                   options->norms, error);
    }
    status = output_close(&output, status, error);
    return status == RP_OK ? conclude(options, plan->comparisons, 1, error) : status;
}

rp_status stress_command(const arguments *args, rp_error *error) {
    if (args->operand_count > 0) {
        return FAIL(error, RP_INVALID, "stress makes its own problems, and does not take '%.200s'",
                    args->operands[0]);
    }

    stress_test test = {.args = args, .count = USUAL_COUNT, .seed = 1};
    long only = 0;
    TRY(get_whole(args, FLAG_CASE, 1, MOST_PROBLEMS, &only, error));
    TRY(get_whole(args, FLAG_COUNT, 1, MOST_PROBLEMS, &test.count, error));
    TRY(get_whole(args, FLAG_SEED, 0, UINT32_MAX, &test.seed, error));
    TRY(read_partial_problem(args, NULL, &test.shared, error));

    const bool in_duct = is_duct(&test.shared.problem);
    test.structures = in_duct ? OF_DUCT : OF_SOURCE;
    test.structure_count = in_duct ? COUNT_OF(OF_DUCT) : COUNT_OF(OF_SOURCE);
    rp_status status = plan_open(&test.plan, args, PROBLEMS_PER_ROUND, error);
    test.plan.method = method_for(&test.plan.method, &test.shared.problem);
    if (status == RP_OK && test.plan.method.scheme_count == 0) {
        status = FAIL(error, RP_INVALID,
                      "--scheme: stress is for the treatments of a source, which dg is not");
    }
    if (status == RP_OK) {
        const char *path = args->values[FLAG_OUTPUT];
        status =
            only > 0 ? run_one_case(&test, only, path, error) : run_and_report(&test, path, error);
    }
    plan_free(&test.plan);
    return status;
}
