#include "compare/run_files.h"

#include "problem/conversions.h"
#include "results/naming/column_guess.h"
#include "results/reduction/reduction.h"
#include "text/cells.h"
#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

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

rp_status run_files_read(const compare_request *request, const exact_target *against,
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

void run_files_free(run_files *all) {
    for (size_t i = 0; i < all->count; i++) {
        result_file_free(&all->files[i]);
    }
    free(all->files);
    free(all->run_of);
    column_map_free(&all->reading.columns);
}
