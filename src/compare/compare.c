#include "compare/compare.h"

#include "compare/advice.h"
#include "compare/run_files.h"

compare_request compare_defaults(const problem_spec *spec, const char *const *paths, size_t count) {
    return (compare_request){spec,
                             paths,
                             count,
                             .data.window = {-INFINITY, INFINITY},
                             .measuring.kind = RP_ERROR_POINT,
                             .limits = {NAN, NAN, {PART_ALL, RP_L1, RP_RHO}}};
}

/* A file without a spacing, which has failed, comes first. Equal ones keep their order. */
static void sort_coarse_to_fine(series *results) {
    for (size_t i = 1; i < results->count; i++) {
        for (run *at = results->runs + i;
             at > results->runs && !isnan(at[-1].h) && !(at->h <= at[-1].h); at--) {
            const run finer = at[-1];
            at[-1] = *at;
            *at = finer;
        }
    }
}

/* The comparison takes the time, the interval and the kind of error of its finest run. */
static rp_status measure_runs(const compare_request *request, run_files *all, comparison *compared,
                              rp_error *error) {
    series *results = &compared->results[0];
    exact_target finest = compared->against;
    double finest_h = INFINITY;

    for (size_t i = 0; i < results->count; i++) {
        exact_target against = compared->against;
        run *result = &results->runs[i];
        TRY(measure_files_of_run(request, all, i, compared, &against, error));
        if (i > 0 && against.measuring.kind != finest.measuring.kind) {
            return FAIL(
                error, RP_INVALID,
                "only one of %.300s and %.300s says that it holds cell means; choose with --error",
                results->runs[0].file, result->file);
        }
        if (i == 0 || (result->status == RP_OK && result->h <= finest_h)) {
            finest = against;
            finest_h = result->status == RP_OK ? result->h : INFINITY;
        }
        results->has_no_order |= result->has_gap;
    }

    TRY(check_coverage(request, compared, error));
    compared->against = finest;
    compared->spec.time = finest.exact.time;
    sort_coarse_to_fine(results);
    return RP_OK;
}

static rp_status check_run_count(const compare_request *request, const run_files *all,
                                 rp_error *error) {
    if (request->times == LATEST_OF_ONE_RUN && all->run_count > 1) {
        return FAIL(error, RP_INVALID,
                    "%.300s and %zu more are neither the blocks of one result nor told apart by "
                    "their times; name only the last result",
                    all->files->path, all->count - 1);
    }
    if (all->run_count > RP_MAX_LEVELS) {
        return FAIL(error, RP_INVALID, "compare takes 1 to %d runs, and these data files are %zu",
                    RP_MAX_LEVELS, all->run_count);
    }
    if (request->label_count > 0 && request->label_count != all->run_count) {
        return FAIL(error, RP_INVALID, "--label has %zu names, but the files are %zu run%s",
                    request->label_count, all->run_count, all->run_count == 1 ? "" : "s");
    }
    if (all->run_count == 1 && !isnan(request->limits.min_order)) {
        return FAIL(error, RP_INVALID, "--min-order: an order needs at least two grids, and %s",
                    all->count == 1 ? "there is one" : "the files are the blocks of one run");
    }
    return RP_OK;
}

static rp_status require_two_grids(const series *results, rp_error *error) {
    double h[RP_MAX_LEVELS] = {0};
    bool any_failed = false;
    for (size_t i = 0; i < results->count; i++) {
        h[i] = results->runs[i].h;
        any_failed |= results->runs[i].status != RP_OK;
    }
    return any_failed || !isnan(rp_fit_order(h, h, results->count))
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "--min-order: an order needs at least two grids, and the files all have h = "
                      "%g",
                      h[0]);
}

static void warn_of_series(const compare_request *request, comparison *compared) {
    if (!comparison_has_one_time(compared, SAME_TIME)) {
        notes_add(&compared->notes, NOTE_WARNING,
                  "the files have different times; each was compared at its own, so the orders "
                  "mix them, and a figure along x shows only those at the finest file's time");
    }
    const run *finest = &compared->results[0].runs[compared->results[0].count - 1];
    if (finest->status == RP_OK) {
        warn_if_waves_leave(compared, finest->file, finest->stretch, request->data.window);
    }
    warn_of_other_solutions(compared);
    warn_if_all_is_excluded(compared);
}

rp_status compare_files(const compare_request *request, comparison *compared, rp_error *error) {
    TRY(comparison_begin(compared, request->spec, error));
    compared->of_files = true;
    compared->against.measuring = request->measuring;
    compared->against.by_wave = request->by_wave;
    compared->against.keeps_profiles = request->keeps_profiles;

    SCOPED(run_files_free) run_files all = {0};
    TRY(run_files_read(request, &compared->against, &all, error));
    TRY(check_run_count(request, &all, error));
    TRY(series_allocate(&compared->results[0], "the data", all.run_count, error));
    TRY(measure_runs(request, &all, compared, error));

    TRY(isnan(request->limits.min_order) ? RP_OK : require_two_grids(&compared->results[0], error));
    warn_of_series(request, compared);
    warn_if_error_grows(compared, request->limits.key);
    return RP_OK;
}
