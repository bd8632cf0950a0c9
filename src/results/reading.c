/* The steps from a user's file to its named blocks. */
#include "results/naming/read_request.h"

#include "results/formats/readers.h"
#include "results/naming/columns.h"
#include "text/file_guard.h"
#include "verify/series.h"

/* Leaves out empty pieces, and boundary patches, which have a lower dimension. */
static rp_status keep_highest_dimension(result_file *file, rp_error *error) {
    int highest = 0;
    for (size_t i = 0; i < file->count; i++) {
        highest =
            file->blocks[i].grid.dimension > highest ? file->blocks[i].grid.dimension : highest;
    }

    for (size_t i = 0; i < file->count; i++) {
        dataset *data = &file->blocks[i];
        if (count_points(data) == 0 ||
            (data->grid.dimension < highest && data->grid.kind != MESH_NONE)) {
            dataset_free(data);
        }
    }
    close_up_blocks(file);
    return file->count > 0 ? RP_OK
                           : FAIL_AT(error, input_name(file->path), 0,
                                     "there are no rows of numbers, cells or points in it");
}

/* A piece that states no time has the others'. */
static rp_status share_time(result_file *file, rp_error *error) {
    const dataset *timed = NULL;
    for (const dataset *data = file->blocks; data && data < file->blocks + file->count; data++) {
        if (timed && times_differ(facts_time(&timed->facts), facts_time(&data->facts))) {
            return FAIL_AT(error, input_name(file->path), 0,
                           "its pieces have different times: %.10g in %.200s, and %.10g in %.200s",
                           facts_time(&timed->facts), timed->name, facts_time(&data->facts),
                           data->name);
        }
        timed = timed || isnan(facts_time(&data->facts)) ? timed : data;
    }
    file->time = timed ? facts_time(&timed->facts) : NAN;
    return RP_OK;
}

rp_status result_file_read(const char *path, const read_request *request, result_file *file,
                           rp_error *error) {
    *file =
        (result_file){.request = request, .path = path, .time = NAN, .progress = request->progress};
    TRY(read_any_format(path, file, NULL, error));
    TRY(keep_highest_dimension(file, error));
    for (size_t i = 0; i < file->count; i++) {
        TRY(name_block(file, &file->blocks[i], error));
    }
    return share_time(file, error);
}
