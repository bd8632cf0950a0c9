#include "base/allocation.h"
#include "cli/messages.h"
#include "cli/program.h"
#include "cli/rpverify/stress_report.h"
#include "exact/design/design.h"
#include "text/output_file.h"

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
static bool flows_left(const stationary_jump *at, rp_structure structure, size_t turn) {
    const bool narrows = at->levels[RP_RIGHT] < at->levels[RP_LEFT];
    const bool needs_widening = structure == RP_TYPE5 || structure == RP_INNER_SHOCK;
    return is_active(at) && (needs_widening || structure == RP_TYPE3) ? narrows == needs_widening
                                                                      : turn % 2;
}

/* The structures take turns. */
static rp_status add_problem(stress_test *test, size_t index, rp_error *error) {
    problem_spec spec = test->shared;
    const size_t count = test->structure_count;
    design_request request = {test->structures[index % count],
                              (uint32_t)(test->seed * SEED_STRIDE + index), spec.problem,
                              .keep_jump = is_duct(&spec.problem)};
    const bool leftward = flows_left(&spec.problem.jump, request.structure, index / count);
    request.given.jump = leftward ? mirror_jump(&spec.problem.jump) : spec.problem.jump;
    TRY(blame_flag(request.keep_jump ? KEY_AREA : KEY_GAMMA,
                   design_problem(&request, &spec.problem, error), error));
    if (leftward) {
        spec.problem = mirror_problem(&spec.problem);
    }

    return plan_add(&test->plan, &spec, error);
}

static void begin_tallies(stress_test *test) {
    const method *chosen = &test->plan.method;
    test->tally_count = chosen->scheme_count * test->structure_count;
    for (size_t i = 0; i < test->tally_count; i++) {
        stress_tally *tally = &test->tallies[i];
        *tally = (stress_tally){*chosen, test->structures[i % test->structure_count]};
        tally->alone.schemes[0] = chosen->schemes[i / test->structure_count];
        tally->alone.scheme_count = 1;
    }
}

static rp_status count_series(stress_tally *tally, const comparison *compared,
                              const series *results, const error_options *options, size_t number,
                              rp_error *error) {
    const gates limits = options->limits;
    rp_error cause = {""};
    const bool failed = pass_gates(results, (gates){NAN, NAN, limits.key}, &cause) != RP_OK;
    const double order = failed ? NAN : fitted_order(results, limits.key);
    tally->problems++;
    tally->failures += failed;
    tally->missed_gates += !failed && pass_gates(results, limits, NULL) != RP_OK;

    double badness = failed ? INFINITY : -INFINITY;
    if (!isnan(order)) {
        TRY(grow_array(&tally->orders, tally->order_count, sizeof order, error));
        tally->orders[tally->order_count++] = order;
        badness = -order;
    }
    if (tally->problems > 1 && badness <= tally->badness) {
        return RP_OK;
    }
    tally->badness = badness;
    tally->cause = cause;
    tally->worst_case = number;
    free_array(&tally->command);
    return repeat_command(compared, &tally->alone, options, &tally->command, error);
}

static rp_status count_problem(stress_test *test, const comparison *compared, size_t number,
                               rp_error *error) {
    size_t row = 0;
    while (row + 1 < test->structure_count &&
           test->structures[row] != compared->against.exact.solution.structure) {
        row++;
    }
    for (size_t i = 0; i < test->plan.method.scheme_count; i++) {
        /* Without a source, one series stands for every scheme. */
        TRY(count_series(&test->tallies[i * test->structure_count + row], compared,
                         &compared->results[i % compared->series_count], &test->plan.options,
                         number, error));
    }
    return RP_OK;
}

static rp_status run_round(stress_test *test, size_t first, rp_error *error) {
    study_plan *plan = &test->plan;
    plan_clear(plan);
    for (size_t i = first; i < test->count && i < first + PROBLEMS_PER_ROUND; i++) {
        TRY(add_problem(test, i, error));
    }
    TRY(run_studies(plan->studies, plan->study_count, plan->options.threads,
                    show_progress((double)plan->count / (double)test->count), error));
    for (size_t i = 0; i < plan->count; i++) {
        TRY(count_problem(test, &plan->comparisons[i], first + i + 1, error));
    }
    return RP_OK;
}

static rp_status run_and_report(stress_test *test, const char *path, rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(path, &output, error));
    begin_tallies(test);
    for (size_t first = 0; first < test->count; first += PROBLEMS_PER_ROUND) {
        TRY(run_round(test, first, error));
    }
    end_progress();
    TRY(write_stress_report(output.stream, test, error));
    TRY(output_commit(&output, error));

    size_t failures = 0, misses = 0;
    for (size_t i = 0; i < test->tally_count; i++) {
        failures += test->tallies[i].failures;
        misses += test->tallies[i].missed_gates;
    }
    if (failures + misses > 0) {
        return FAIL(error, RP_RUN_FAILED, "%zu series had a failed run, and %zu more missed a gate",
                    failures, misses);
    }
    return RP_OK;
}

static void free_test(stress_test *test) {
    for (size_t i = 0; i < test->tally_count; i++) {
        free_array(&test->tallies[i].orders);
        free_array(&test->tallies[i].command);
    }
    plan_free(&test->plan);
}

rp_status stress_command(const arguments *args, rp_error *error) {
    SCOPED(free_test) stress_test test = {.args = args, .count = USUAL_COUNT, .seed = 1};
    size_t only = 0;
    TRY(get_whole(args, FLAG_CASE, 1, MOST_PROBLEMS, &only, error));
    TRY(get_whole(args, FLAG_COUNT, 1, MOST_PROBLEMS, &test.count, error));
    TRY(get_whole(args, FLAG_SEED, 0, UINT32_MAX, &test.seed, error));
    TRY(spec_read(NULL, args->values, &test.shared, error));
    const bool in_duct = is_duct(&test.shared.problem);
    test.structures = in_duct ? OF_DUCT : OF_SOURCE;
    test.structure_count = in_duct ? COUNT_OF(OF_DUCT) : COUNT_OF(OF_SOURCE);

    study_plan *plan = &test.plan;
    TRY(plan_open(plan, args, PROBLEMS_PER_ROUND, error));
    plan->method = method_for(&plan->method, &test.shared.problem);
    if (plan->method.scheme_count == 0) {
        return FAIL(error, RP_INVALID,
                    "--scheme: stress is for the treatments of a source, which dg is not");
    }
    if (only == 0) {
        return run_and_report(&test, args->values[FLAG_OUTPUT], error);
    }

    /* One case is a study of that problem. */
    TRY(add_problem(&test, only - 1, error));
    TRY(plan_run_and_write(plan, args->values[FLAG_OUTPUT], error));
    return conclude(&plan->options, plan->comparisons, 1, error);
}
