#include "compare/compare.h"

#include "compare/advice.h"
#include "problem/conversions.h"
#include "results/naming/column_guess.h"
#include "results/reduction/reduction.h"
#include "text/cells.h"
#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

compare_request compare_defaults(const problem_spec *spec, const char *const *paths, size_t count) {
    return (compare_request){spec,
                             paths,
                             count,
                             .data.window = {-INFINITY, INFINITY},
                             .measuring.kind = RP_ERROR_POINT,
                             .limits = {NAN, NAN, {PART_ALL, RP_L1, RP_RHO}}};
}

static void suggest_columns(const dataset *data, const read_request *reading,
                            const exact_target *against, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    double *values[MOST_COLUMNS];
    for (size_t i = 0; i < rows->width; i++) {
        if (i == MOST_COLUMNS || !(values[i] = rows->columns[i].values)) {
            return;
        }
    }

    reference exact = against->exact;
    exact.time = isnan(reading->time) && facts_time(&data->facts) >= 0 ? facts_time(&data->facts)
                                                                       : exact.time;
    char columns[RP_MESSAGE_SIZE / 2];
    if (guess_columns(&(raw_table){rows->width, rows->count, values}, &exact, against->domain,
                      columns, sizeof columns)) {
        text_append(error->message, sizeof error->message, ". The data fit --columns %s best",
                    columns);
    }
}

/* The file that was read last is dropped if it is earlier than the others, and they if it is later.
 */
static void drop_earlier_files(run_files *all) {
    result_file *first = all->files, *last = &all->files[all->count - 1];
    if (!times_differ(first->time, last->time)) {
        return;
    }
    if (last->time < first->time) {
        result_file_free(last);
        all->count--;
        return;
    }
    for (result_file *file = first; file < last; file++) {
        result_file_free(file);
    }
    *first = *last;
    all->count = 1;
}

static rp_status read_next(const char *path, const exact_target *against, run_files *all,
                           rp_error *error) {
    result_file *file = &all->files[all->count++];
    const rp_status status = result_file_read(path, &all->reading, file, error);
    if (status != RP_OK && file->needs_columns) {
        suggest_columns(file->blocks, &all->reading, against, error);
    }
    TRY(status);
    return isnan(all->reading.time) && file->time < 0
               ? FAIL(error, RP_INVALID, "%.500s: its time, %g, is negative; give --time", path,
                      file->time)
               : RP_OK;
}

/* `against` serves to suggest --columns. */
static rp_status run_files_read(const compare_request *request, const exact_target *against,
                                run_files *all, rp_error *error) {
    const problem_spec *spec = request->spec;
    *all = (run_files){{.time = request->times == SERIES_AT_GIVEN_TIME ? spec->time : NAN,
                        .has_axis = dot(request->data.axis, request->data.axis) > 0,
                        .has_gas_constant = knows_temperature(spec),
                        .progress = {request->progress.advance, request->progress.context}}};
    memcpy(all->reading.axis, request->data.axis, sizeof all->reading.axis);
    memcpy(all->reading.domain, spec->domain, sizeof all->reading.domain);
    if (request->path_count < 1 || request->path_count > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "compare takes 1 to %d data files, not %zu",
                    MOST_FILES_IN_RUN, request->path_count);
    }
    const flow_model gas = is_duct(&spec->problem) ? MODEL_DUCT : MODEL_GAS;
    TRY(column_map_parse(request->data.columns, is_water(&spec->problem) ? MODEL_WATER : gas,
                         &all->reading.columns, error));
    TRY(resize_array(&all->files, request->path_count, sizeof *all->files, error));
    TRY(resize_array(&all->run_of, request->path_count, sizeof *all->run_of, error));

    for (size_t i = 0; i < request->path_count; i++) {
        TRY(read_next(request->paths[i], against, all, error));
        if (request->times == LATEST_OF_ONE_RUN) {
            drop_earlier_files(all);
        }
    }
    return group_into_runs(all->files, all->count, all->run_of, &all->run_count, error);
}

static void run_files_free(run_files *all) {
    for (size_t i = 0; i < all->count; i++) {
        result_file_free(&all->files[i]);
    }
    free(all->files);
    free(all->run_of);
    column_map_free(&all->reading.columns);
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
