#include "verify/study.h"

#include "base/allocation.h"
#include "base/parallel.h"
#include "dg/evolution.h"
#include "model/features.h"
#include "verify/grid_plan.h"

#include <stdlib.h>

#define MOST_CELL_STEPS 1e12

/* Faces must stay this many roundings of x apart. */
#define RESOLVABLE_WIDTH (1e4 * DBL_EPSILON)

typedef struct {
    const study *plan;
    int level;
    double cell_steps, share;
    progress_listener listener;
} job;

rp_status prepare_target(exact_target *against, double h, double cells, const char *prefix,
                         uniform_grid *coarsest, rp_error *error) {
    const riemann_problem *problem = &against->exact.solution.problem;
    TRY(require_support(problem, FEATURE_DG, error));

    grid_request request = {{against->domain[0], against->domain[1]},
                            against->domain[0] == against->domain[1],
                            problem->x0,
                            has_jump(problem),
                            h,
                            cells,
                            prefix,
                            {is_wall(problem, RP_LEFT), is_wall(problem, RP_RIGHT)}};
    if (request.domain_is_free) {
        double extent[2];
        target_extent(against, extent);
        round_domain(extent, request.domain);
    }
    TRY(plan_grid(&request, coarsest, error));

    /* An end that has moved only by rounding keeps its digits. */
    for (int end = 0; end < 2; end++) {
        const double face = grid_position(coarsest, end ? (double)coarsest->cells : 0);
        const bool moved = fabs(face - request.domain[end]) > sqrt(DBL_EPSILON) * coarsest->h;
        against->domain[end] = moved ? face : request.domain[end];
    }
    return RP_OK;
}

static double cells_at(const study *plan, int level) {
    return ldexp((double)plan->coarsest.cells, level);
}

static double cell_steps(const study *plan, int level) {
    const reference *exact = &plan->against->exact;
    const double reach = cfl_in_use(&plan->dg) * ldexp(plan->coarsest.h, -level);
    return cells_at(plan, level) * (1 + exact->time * reference_top_speed(exact) / reach);
}

rp_status validate_study(const study *plan, rp_error *error) {
    TRY(validate_dg_options(&plan->dg, error));

    const riemann_problem *problem = &plan->against->exact.solution.problem;
    const rp_scheme scheme = plan->dg.scheme;
    if (is_duct(problem) && has_jump(problem) &&
        (scheme == RP_SCHEME_SPLITTING || scheme == RP_SCHEME_SOLVER)) {
        return FAIL(error, RP_INVALID,
                    "the scheme %s is made for a source, and is not supported with a duct; choose "
                    "kt, exact or your own",
                    scheme == RP_SCHEME_SOLVER ? "solver" : "splitting");
    }

    const int finest = (int)plan->results->count - 1;
    const double cells = cells_at(plan, finest), steps = cell_steps(plan, finest);
    if (!(cells <= MOST_RUN_CELLS && steps <= MOST_CELL_STEPS)) {
        return FAIL(
            error, RP_INVALID,
            "the finest run is refused: it has %.15g cells and an estimated %.6g cell-steps, "
            "and the limits are %.0e and %.0e; use fewer levels or a coarser grid",
            cells, steps, MOST_RUN_CELLS, MOST_CELL_STEPS);
    }

    const double *domain = plan->against->domain;
    if (ldexp(plan->coarsest.h, -finest) <
        RESOLVABLE_WIDTH * greater(fabs(domain[0]), fabs(domain[1]))) {
        return FAIL(error, RP_INVALID, "the cells are too narrow to tell apart so far from x = 0");
    }
    return RP_OK;
}

static rp_conserved conserved_at(const void *context, double x) {
    const local_state local = reference_at(context, x);
    return local_conserved(&local);
}

initial_data initial_data_of(const reference *at_time_zero) {
    return (initial_data){conserved_at, at_time_zero, at_time_zero->solution.problem.x0};
}

evolution evolution_of(const exact_target *against, rp_dg_options options) {
    const riemann_problem *problem = &against->exact.solution.problem;
    return (evolution){.options = options,
                       .gamma = gas_of_side(problem, RP_LEFT).gamma,
                       .walls = {is_wall(problem, RP_LEFT), is_wall(problem, RP_RIGHT)},
                       .jump = problem->jump,
                       .time = against->exact.time,
                       .expected_speed = reference_top_speed(&against->exact)};
}

static void report_share(void *context, double share) {
    const job *running = context;
    running->listener.advance(running->listener.context, share * running->share);
}

static rp_status evolve_and_measure(job *running, worker_pool *pool, run *result) {
    const study *plan = running->plan;
    const uniform_grid grid = refined_grid(plan->coarsest, running->level);
    result->cells = grid.cells;
    result->h = grid.h;
    result->time = plan->against->exact.time;

    reference start = plan->against->exact;
    start.time = 0;
    SCOPED(store_free) cell_store store = {0};
    TRY(store_create(&store, grid, plan->dg.degree, initial_data_of(&start), &result->failure));

    evolution setup = evolution_of(plan->against, plan->dg);
    setup.report = running->listener.advance ? report_share : NULL;
    setup.report_context = running;
    setup.pool = pool;
    TRY(evolve(&setup, &store, &result->counts, &result->failure));

    TRY(profile_from_store(&result->profile, &store, ideal_gas(setup.gamma), &result->failure));
    result->profile.polynomials = &store;
    measure_run(plan->against, result);
    return RP_OK;
}

static void run_job(void *jobs, size_t index, worker_pool *pool) {
    job *running = (job *)jobs + index;
    run *result = &running->plan->results->runs[running->level];
    result->status = evolve_and_measure(running, pool, result);
}

static int longer_first(const void *a, const void *b) {
    const double first = ((const job *)a)->cell_steps, second = ((const job *)b)->cell_steps;
    return (first < second) - (first > second);
}

rp_status run_studies(const study *plans, size_t count, int threads, progress_listener listener,
                      rp_error *error) {
    SCOPED(free_array) job *jobs = NULL;
    TRY(allocate_array(&jobs, count * RP_MAX_LEVELS, sizeof *jobs, error));

    size_t job_count = 0;
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        for (int level = 0; level < (int)plans[i].results->count; level++) {
            jobs[job_count] = (job){&plans[i], level, cell_steps(&plans[i], level), 0, listener};
            total += jobs[job_count++].cell_steps;
        }
    }
    for (size_t i = 0; i < job_count; i++) {
        jobs[i].share = jobs[i].cell_steps / total;
    }

    qsort(jobs, job_count, sizeof *jobs, longer_first);
    parallel_for_shared(job_count, threads, run_job, jobs);

    for (size_t i = 0; i < job_count; i++) {
        if (jobs[i].plan->results->runs[jobs[i].level].status == RP_SYSTEM) {
            return FAIL_MEMORY(error);
        }
    }
    return RP_OK;
}
