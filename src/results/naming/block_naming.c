/* Settling what a block's arrays are, once they are read. */
#include "results/naming/columns.h"
#include "results/naming/spellings.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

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
        return FAIL_AT(error, data->name, 0, "its arrays have no order; write --columns as %s",
                       words_of(map->model)->example);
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
    const model_words *words = words_of(file->request->columns.model);
    if (file->request->columns.is_list) {
        return FAIL(error, RP_INVALID, "--columns must name %s", words->names);
    }
    if (!data->is_table) {
        return FAIL_AT(error, data->name, 0,
                       "no array is named as %s; choose with --columns %s from its arrays: %s",
                       words->fields, words->example, *list ? list : "it has none");
    }

    file->needs_columns = data == file->blocks;
    error_write(error, "name the %zu column%s with --columns, with - for one to skip", rows->width,
                rows->width == 1 ? "" : "s");
    error_prepend(error, *list ? "no column is named as %s among %s; " : "there is no header; ",
                  words->fields, list);
    if (data->first_row) {
        error_prepend(error, "the first row is '%s', and ", data->first_row);
    }
    dataset_locate(data, AT_POINTS, 0, error);
    return RP_INVALID;
}

/* A 1D table is measured without its pressure instead, with a note. */
static rp_status refuse_vague_energy(const dataset *data, rp_error *error) {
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
                               "volume or per mass; give --columns energy=%.*s or the like, "
                               "where " ENERGY_NAMES "; -=%.*s leaves it out",
                               SHOWN(name), SHOWN(name), SHOWN(name));
            }
        }
    }
    return RP_OK;
}

/* Athena++ counts its cells from the first ghost zone, and a table does not say how many there are.
 */
static rp_status drop_ghost_rows(result_file *file, dataset *data, rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    const data_column *index = find_column(rows, QUANTITY_INDEX), *x = rows->used[QUANTITY_X];
    const double *domain = file->request->domain;
    if (!data->facts.is_athena || !index || !index->values || !x || index->values[0] != 0) {
        return RP_OK;
    }
    if (!(domain[0] < domain[1])) {
        notes_add(&file->notes, NOTE_WARNING,
                  "its index starts at 0, as with ghost zones; --domain A,B leaves out those "
                  "beyond the ends");
        return RP_OK;
    }
    TRY(columns_allow_ghosts(rows, error));
    for (size_t row = 0; row < rows->count; row++) {
        if (x->values[row] < domain[0] || x->values[row] > domain[1]) {
            rows->ghosts[row] = true;
            notes_add(&file->notes, NOTE_REMARK,
                      "its index starts at 0, so the rows outside the domain %g,%g are taken for "
                      "ghost zones",
                      domain[0], domain[1]);
        }
    }
    return RP_OK;
}

/* From vtkDataSetAttributes. */
enum { DUPLICATE = 1, HIDDEN_POINT = 2, REFINED_CELL = 8, HIDDEN_CELL = 32, ALL_MARKS = 255 };

static void apply_mask(column_set *set, const data_column *mask, location where) {
    const name_key key = name_reduce(leaf_of(mask->name), false);
    const bool marks_valid = strcmp(key.text, "vtkvalidpointmask") == 0;
    const unsigned unseen = where == AT_CELLS ? REFINED_CELL | HIDDEN_CELL : HIDDEN_POINT;
    const unsigned bits = strcmp(key.text, "vtkghosttype") == 0 ? DUPLICATE | unseen : ALL_MARKS;
    for (size_t i = 0; i < set->count; i++) {
        const double marks = mask->values[i];
        set->ghosts[i] |=
            marks_valid ? marks == 0 : marks > 0 && marks <= ALL_MARKS && ((unsigned)marks & bits);
    }
}

/* Makes ghosts of the cells or points that the masks of VTK and VisIt mark. */
static rp_status apply_masks(column_set *set, location where, rp_error *error) {
    for (size_t i = 0; i < set->width; i++) {
        if (set->columns[i].meaning == QUANTITY_MASK && set->columns[i].values) {
            TRY(columns_allow_ghosts(set, error));
            apply_mask(set, &set->columns[i], where);
        }
    }
    return RP_OK;
}

rp_status name_block(result_file *file, dataset *data, rp_error *error) {
    TRY(check_map(&file->request->columns, data, error));
    if (data->grid.kind == MESH_NONE) {
        choose_coordinates(&data->at[AT_POINTS]);
        TRY_AT(keep_one_snapshot_of_rows(file, data, error), error, "%s: ", data->name);
        TRY(settle_positions(file->request, data, error));
        TRY(drop_ghost_rows(file, data, error));
    }

    for (location where = 0; where < LOCATIONS; where++) {
        TRY(apply_masks(&data->at[where], where, error));
    }

    choose_fields(file, data);
    if (!columns_give_a_field(&data->at[AT_CELLS]) && !columns_give_a_field(&data->at[AT_POINTS])) {
        return ask_for_columns(file, data, error);
    }
    TRY(refuse_vague_energy(data, error));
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
