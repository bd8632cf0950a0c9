#include "results/dataset/result_file.h"

#include "results/formats/formats.h"
#include "results/naming/column_checks.h"
#include "results/naming/column_choice.h"
#include "results/naming/column_meanings.h"
#include "results/naming/snapshots.h"
#include "text/characters.h"
#include "text/input_file.h"
#include "verify/series.h"

#include <stdlib.h>
#include <string.h>

rp_status add_block(result_file *file, const char *name, const char *format, dataset **block,
                    rp_error *error) {
    if (file->count == MOST_BLOCKS) {
        return FAIL(error, RP_INVALID, "it has more than %d blocks", MOST_BLOCKS);
    }
    TRY(grow_array(&file->blocks, file->count, sizeof *file->blocks, error));
    *block = &file->blocks[file->count++];
    **block = (dataset){.name = strdup(name), .format = format};
    return (*block)->name ? RP_OK : FAIL_MEMORY(error);
}

rp_status claim_cells(result_file *file, double count, rp_error *error) {
    if (!(count >= 0 && count + file->cells_claimed <= MOST_CELLS_IN_RUN)) {
        return FAIL(error, RP_INVALID, "it states %.15g cells or points; a run may have at most %d",
                    count + file->cells_claimed, MOST_CELLS_IN_RUN);
    }
    file->cells_claimed += (size_t)count;
    return RP_OK;
}

void keep_blocks(result_file *file, const bool *keeps) {
    size_t kept = 0;
    for (size_t i = 0; i < file->count; i++) {
        if (keeps[i]) {
            file->blocks[kept++] = file->blocks[i];
        } else {
            dataset_free(&file->blocks[i]);
        }
    }
    file->count = kept;
}

/* Leaves out empty pieces, and boundary patches, which have a lower dimension. */
static rp_status keep_highest_dimension(result_file *file, rp_error *error) {
    int highest = 0;
    for (size_t i = 0; i < file->count; i++) {
        highest =
            file->blocks[i].grid.dimension > highest ? file->blocks[i].grid.dimension : highest;
    }

    bool *keeps = calloc(file->count + 1, sizeof *keeps);
    if (!keeps) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < file->count; i++) {
        const dataset *data = &file->blocks[i];
        const size_t points =
            data->grid.kind == MESH_NONE ? data->at[AT_POINTS].count : data->grid.point_count;
        keeps[i] = points > 0 && (data->grid.dimension == highest || data->grid.kind == MESH_NONE);
    }
    keep_blocks(file, keeps);
    free(keeps);
    return file->count > 0 ? RP_OK
                           : FAIL_AT(error, input_name(file->path), 0,
                                     "there are no rows of numbers, cells or points in it");
}

static void list_arrays(const dataset *data, char *list, size_t size) {
    for (location where = 0; where < LOCATIONS; where++) {
        for (size_t i = 0; i < data->at[where].width; i++) {
            const data_column *column = &data->at[where].columns[i];
            if (column->name && column->component <= 0) {
                text_append(list, size, "%s'%.*s'", *list ? ", " : "", SHOWN(column->name));
            }
        }
    }
}

static rp_status check_map(const column_map *map, const dataset *data, rp_error *error) {
    if (map->is_list && !data->is_table) {
        return FAIL_AT(error, data->name, 0,
                       "its arrays have no order; write --columns as rho=NAME,p=NAME");
    }
    for (const column_entry *entry = map->entries;
         !map->is_list && entry && entry < map->entries + map->count; entry++) {
        bool is_found = entry->meaning == QUANTITY_UNUSED ||
                        (data->grid.kind != MESH_NONE &&
                         (is_coordinate(entry->meaning) || entry->meaning == QUANTITY_TIME));
        for (const column_set *set = data->at; set < data->at + LOCATIONS; set++) {
            for (size_t i = 0; i < set->width; i++) {
                is_found |= entry_of_column(map, data, set, &set->columns[i]) == entry &&
                            set->columns[i].meaning != QUANTITY_UNKNOWN;
            }
        }
        if (!is_found) {
            char list[RP_MESSAGE_SIZE / 2] = "";
            list_arrays(data, list, sizeof list);
            return FAIL_AT(error, data->name, 0,
                           "--columns %s=%.*s: it has no such column or array, or one of several "
                           "components; it has %s",
                           entry->name, SHOWN(entry->array),
                           *list ? list : "only the columns' numbers, from 1");
        }
    }
    return RP_OK;
}

static rp_status ask_for_columns(result_file *file, const dataset *data, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    char list[RP_MESSAGE_SIZE / 3] = "";
    list_arrays(data, list, sizeof list);
    if (file->request->columns.is_list) {
        return FAIL(error, RP_INVALID, "--columns must name rho, u or p");
    }
    if (!data->is_table) {
        return FAIL_AT(error, data->name, 0,
                       "no array is named as density, velocity or pressure; choose with --columns "
                       "rho=NAME,p=NAME from its arrays: %s",
                       *list ? list : "it has none");
    }

    file->needs_columns = data == file->blocks;
    error_write(error, "%s%s; name the %zu column%s with --columns, with - for one to skip",
                *list ? "no column is named as density, velocity or pressure among "
                      : "there is no header",
                list, rows->width, rows->width == 1 ? "" : "s");
    if (data->first_row) {
        error_prepend(error, "the first row is '%s', and ", data->first_row);
    }
    dataset_locate(data, AT_POINTS, 0, error);
    return RP_INVALID;
}

/* A 1D table is measured without its pressure instead, with a note. */
static rp_status refuse_doubtful_energy(const dataset *data, rp_error *error) {
    if ((data->is_table && data->is_line) || columns_give(&data->at[AT_CELLS], RP_P) ||
        columns_give(&data->at[AT_POINTS], RP_P)) {
        return RP_OK;
    }
    for (const column_set *set = data->at; set < data->at + LOCATIONS; set++) {
        for (quantity vague = QUANTITY_SOME_TOTAL; vague <= QUANTITY_SOME_ENERGY; vague++) {
            const data_column *energy =
                set->used[QUANTITY_DENSITY] ? find_column(set, vague) : NULL;
            if (energy) {
                const char *name = column_name(energy);
                return FAIL_AT(error, data->name, 0,
                               "it has no pressure, and '%.*s' may be total or internal, per "
                               "volume or per mass; give --columns energy=%.*s "
                               "for the total per volume, e=%.*s for the specific internal energy, "
                               "or -=%.*s to leave it out",
                               SHOWN(name), SHOWN(name), SHOWN(name), SHOWN(name));
            }
        }
    }
    return RP_OK;
}

static rp_status name_block(result_file *file, dataset *data, rp_error *error) {
    TRY(check_map(&file->request->columns, data, error));
    if (data->grid.kind == MESH_NONE) {
        choose_coordinates(&data->at[AT_POINTS]);
        const rp_status status = keep_one_snapshot_of_rows(file, data, error);
        if (status != RP_OK) {
            error_locate(error, data->name, 0);
            return status;
        }
        TRY(settle_positions(file->request, data, error));
    }

    choose_fields(file, data);
    if (!columns_give_a_field(&data->at[AT_CELLS]) && !columns_give_a_field(&data->at[AT_POINTS])) {
        return ask_for_columns(file, data, error);
    }
    TRY(refuse_doubtful_energy(data, error));
    TRY(data->at[AT_CELLS].ghosts && columns_give_a_field(&data->at[AT_POINTS])
            ? spread_ghosts_to_points(data, error)
            : RP_OK);
    for (location where = 0; where < LOCATIONS; where++) {
        TRY(check_columns(file, data, where, error));
    }
    if (data->facts.times_differ) {
        notes_add(&file->notes, NOTE_REMARK,
                  "the file states different times, so none is used; give --time");
    }
    return RP_OK;
}

/* A piece that states no time has the others'. */
static rp_status share_time(result_file *file, rp_error *error) {
    const dataset *timed = NULL;
    for (const dataset *data = file->blocks; data && data < file->blocks + file->count; data++) {
        if (timed && times_differ(dataset_time(timed), dataset_time(data))) {
            return FAIL_AT(error, input_name(file->path), 0,
                           "its pieces have different times: %.10g in %.200s, and %.10g in %.200s",
                           dataset_time(timed), timed->name, dataset_time(data), data->name);
        }
        timed = timed || isnan(dataset_time(data)) ? timed : data;
    }
    file->time = timed ? dataset_time(timed) : NAN;
    return RP_OK;
}

rp_status result_file_read(const char *path, const read_request *request, result_file *file,
                           rp_error *error) {
    *file = (result_file){.request = request, .path = path, .time = NAN};
    TRY(read_any_format(path, file, NULL, error));
    TRY(keep_highest_dimension(file, error));
    for (size_t i = 0; i < file->count; i++) {
        TRY(name_block(file, &file->blocks[i], error));
    }
    return share_time(file, error);
}

void result_file_free(result_file *file) {
    for (size_t i = 0; i < file->count; i++) {
        dataset_free(&file->blocks[i]);
    }
    free(file->blocks);
    notes_free(&file->notes);
    file->blocks = NULL;
    file->count = 0;
}
