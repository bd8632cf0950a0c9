
#include "base/error.h"
#include "verify/study.h"

#include <string.h>

enum { DEFAULT_LEVELS = 4 };

rp_study rp_study_defaults(void) {
    return (rp_study){
        .dg = rp_dg_defaults(), .time = 1, .levels = DEFAULT_LEVELS, .error = RP_ERROR_MEAN};
}

static rp_status validate_request(const rp_study *request, rp_error *error) {
    if (request->levels < 1 || request->levels > RP_MAX_LEVELS) {
        return FAIL(error, RP_INVALID, "levels must be 1 to %d", RP_MAX_LEVELS);
    }
    if (!(request->time >= 0 && request->h >= 0 && isfinite(request->time + request->h))) {
        return FAIL(error, RP_INVALID, "the time and h must be finite and not negative");
    }
    if (request->h > 0 && request->cells > 0) {
        return FAIL(error, RP_INVALID, "give h or cells, not both");
    }
    if (request->threads < 0 || (unsigned)request->error > RP_ERROR_INTEGRAL) {
        return FAIL(error, RP_INVALID, "the number of threads or the kind of error is invalid");
    }
    return RP_OK;
}

static void copy_run(const series *results, size_t level, rp_run *out) {
    const run *result = &results->runs[level];
    *out = (rp_run){.status = result->status,
                    .cells = result->cells,
                    .h = result->h,
                    .steps = result->counts.steps,
                    .errors = result->measured.parts[PART_ALL],
                    .failure = result->failure};
    memcpy(out->corrections, result->counts.corrections, sizeof out->corrections);

    for (int norm = 0; norm < RP_NORM_COUNT; norm++) {
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            out->order[norm][field] =
                observed_order(results, level, (error_key){PART_ALL, norm, field});
        }
    }
}

rp_status run_public_study(const riemann_solution *exact, const rp_study *request, rp_run *runs,
                           rp_error *error) {
    exact_target against = {.exact = {.solution = *exact, .time = request->time},
                            .domain = {request->domain[0], request->domain[1]},
                            .measuring = {request->error, 0}};
    SCOPED(series_free) series results = {0};
    study plan = {.against = &against, .dg = request->dg, .results = &results};
    TRY(validate_request(request, error));
    TRY(prepare_target(&against, request->h, (double)request->cells, NULL, &plan.coarsest, error));
    TRY(series_allocate(&results, "", (size_t)request->levels, error));
    TRY(validate_study(&plan, error));

    TRY(run_studies(&plan, 1, request->threads, (progress_listener){0}, error));
    for (size_t level = 0; level < results.count; level++) {
        copy_run(&results, level, &runs[level]);
    }
    return pass_gates(&results, (gates){NAN, NAN}, error);
}
