#include "compare/verdict/verdict.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/folders.h"
#include "text/json_file.h"

#include <stdlib.h>
#include <string.h>

const char *const OUTCOME_NAMES[] = {"", "pass", "note", "fail"};

enum { FEWEST_ROWS = 8 };

/* The finest of three grids must be this much finer than the first for a trend to show. */
#define LEAST_REFINEMENT 3.5

rp_status verdict_allocate(verdict *all, size_t most, rp_error *error) {
    TRY(allocate_array(&all->comparisons, most, sizeof *all->comparisons, error));
    TRY(allocate_array(&all->problems, most, sizeof *all->problems, error));
    return allocate_array(&all->skipped, most, sizeof *all->skipped, error);
}

rp_status verdict_add(verdict *all, size_t run_count, judged_problem **added, rp_error *error) {
    judged_problem *problem = *added = &all->problems[all->count];
    problem->compared = &all->comparisons[all->count++];
    problem->verdict = all;
    TRY(allocate_array(&problem->runs, run_count, sizeof *problem->runs, error));
    problem->run_count = run_count;
    return RP_OK;
}

static void free_problem(judged_problem *problem) {
    for (size_t level = 0; level < problem->run_count; level++) {
        free(problem->runs[level].command);
        free(problem->runs[level].folder);
    }
    free(problem->runs);
    comparison_free(problem->compared);
}

void verdict_skip(verdict *all, size_t index, const char *reason) {
    skipped_problem *left_out = &all->skipped[all->skipped_count++];
    left_out->name = problem_name(&all->problems[index]);
    text_append(left_out->reason, sizeof left_out->reason, "%s", reason);

    free_problem(&all->problems[index]);
    for (all->count--; index < all->count; index++) {
        all->comparisons[index] = all->comparisons[index + 1];
        all->problems[index] = all->problems[index + 1];
        all->problems[index].compared = &all->comparisons[index];
    }
}

void emit_skipped(json_writer *json, const verdict *all) {
    emit_open(json, "skipped", '[');
    for (size_t i = 0; i < all->skipped_count; i++) {
        emit_open(json, NULL, '{');
        emit_string(json, "problem", all->skipped[i].name);
        emit_string(json, "reason", all->skipped[i].reason);
        emit_close(json, '}');
    }
    emit_close(json, ']');
}

static rp_status require_whole_tube(const reference *exact, const double domain[2],
                                    const run *result, rp_error *cause) {
    const profile *cells = &result->profile;
    double waves[2];
    reference_extent(exact, waves);
    if (cells->count < FEWEST_ROWS) {
        return FAIL(cause, RP_RUN_FAILED,
                    "its result has %zu positions along the tube, and %d are needed", cells->count,
                    FEWEST_ROWS);
    }
    if (result->has_gap) {
        return FAIL(cause, RP_RUN_FAILED, "its result has a gap, as if a block were missing");
    }

    const double a = cells->faces[0], b = cells->faces[cells->count],
                 slack = 2 * (b - a) / cells->count;
    const double from = greater(waves[0], domain[0]), to = lesser(waves[1], domain[1]);
    if (a > from + slack || b < to - slack || b - a > 2 * (domain[1] - domain[0])) {
        return FAIL(
            cause, RP_RUN_FAILED,
            "its result covers x = %.4g to %.4g, but the domain is %.4g to %.4g, with waves "
            "from %.4g to %.4g",
            fabs(a) < slack * 1e-6 ? 0 : a, b, domain[0], domain[1], from, to);
    }
    return RP_OK;
}

/* Of several solutions, a run is held to the one that it approaches. */
rp_status examine_run(judged_problem *problem, size_t level, rp_error *error) {
    const exact_target *against = &problem->compared->against;
    run *result = row_of(problem, level);
    reference exact = against->exact;
    if (result->status == RP_OK && !chooses_solution(&problem->compared->spec) &&
        against->solutions.count > 1) {
        exact.solution = against->solutions.solutions[result->nearest_solution];
    }
    if (result->status == RP_OK) {
        result->status = require_whole_tube(&exact, against->domain, result, &result->failure);
    }
    if (result->status != RP_OK) {
        measurement_clear(&result->measured);
        profile_free(&result->profile);
        profile_free(&result->at_points);
        return RP_OK;
    }

    SCOPED(profile_free) profile rows = {0};
    TRY(join_fields(result, result->profile.count, &rows, error));
    find_symptoms(&exact, against->domain, result, &rows, &problem->runs[level].found);
    return RP_OK;
}

bool has_name(const char *name, const char *wanted) {
    return strchr(name, '/') && strchr(wanted, '/') ? strcmp(name, wanted) == 0
                                                    : strcmp(leaf_of(name), leaf_of(wanted)) == 0;
}

static rp_status require_trend(const comparison *compared, rp_error *error) {
    const series *results = &compared->results[0];
    if (results->count < TREND_GRIDS) {
        return FAIL(error, RP_INVALID, "the rules need at least %d grids, and the files hold %zu",
                    TREND_GRIDS, results->count);
    }
    const run *coarse = &results->runs[results->count - TREND_GRIDS],
              *fine = coarse + TREND_GRIDS - 1;
    if (coarse->h < LEAST_REFINEMENT * fine->h || results->has_no_order) {
        return FAIL(
            error, RP_INVALID,
            "the rules need the three finest grids to cover one stretch, each about twice as "
            "fine as the one before; their h goes from %g to %g",
            coarse->h, fine->h);
    }
    return comparison_has_one_time(compared, SAME_TIME)
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "the rules need the files to have one time; if they do, give it with --time");
}

rp_status verdict_of_series(comparison *compared, verdict *all, rp_error *error) {
    judged_problem *problem;
    TRY(require_trend(compared, error));
    TRY(verdict_allocate(all, 1, error));
    TRY(verdict_add(all, compared->results[0].count, &problem, error));
    *problem->compared = *compared;
    *compared = (comparison){0};

    for (size_t level = 0; level < problem->run_count; level++) {
        const run *result = row_of(problem, level);
        problem->runs[level] = (judged_run){result->profile.count, result->h};
        TRY(examine_run(problem, level, error));
    }

    /* Nothing says where the faces were at t = 0, unless one is still at x0. */
    const profile *finest = &row_of(problem, problem->run_count - 1)->profile;
    const double x0 = problem->compared->spec.problem.x0;
    if (finest->count > 0) {
        problem->misplacement = fabs(finest->faces[cells_before(finest, x0)] - x0);
    }
    return RP_OK;
}

void verdict_free(verdict *all) {
    for (size_t i = 0; i < all->count; i++) {
        free_problem(&all->problems[i]);
    }
    free(all->comparisons);
    free(all->problems);
    free(all->skipped);
    free(all->command);
    json_decref(all->baseline);
    notes_free(&all->notes);
}
