#include "results/dataset/dataset.h"

#include "base/arithmetic.h"

#include <stdlib.h>
#include <string.h>

rp_status columns_add(column_set *set, const char *name, size_t components, rp_error *error) {
    if (components > MOST_ARRAYS - set->width) {
        return FAIL(error, RP_INVALID, "it has more than %d arrays and components", MOST_ARRAYS);
    }
    for (size_t i = 0; i < components; i++) {
        TRY(grow_array(&set->columns, set->width, sizeof *set->columns, error));
        data_column *added = &set->columns[set->width++];
        *added = (data_column){.component = components > 1 ? (int)i : NO_COMPONENT,
                               .meaning = QUANTITY_UNKNOWN};
        TRY(name ? copy_text(name, &added->name, error) : RP_OK);
    }
    return RP_OK;
}

void columns_clear(column_set *set) {
    for (size_t i = 0; i < set->width; i++) {
        free(set->columns[i].name);
        free(set->columns[i].values);
        free(set->columns[i].fault);
    }
    free(set->columns);
    free(set->ghosts);
    *set = (column_set){0};
}

rp_status columns_allow_ghosts(column_set *set, rp_error *error) {
    return set->ghosts ? RP_OK : allocate_array(&set->ghosts, set->count, sizeof(bool), error);
}

data_column *find_column(const column_set *set, quantity meaning) {
    for (size_t i = 0; i < set->width; i++) {
        if (set->columns[i].meaning == meaning) {
            return &set->columns[i];
        }
    }
    return NULL;
}

rp_status dataset_finish_mesh(dataset *data, rp_error *error) {
    data->at[AT_CELLS].count = data->grid.cell_count;
    data->at[AT_POINTS].count = data->grid.point_count;
    return mesh_check(&data->grid, error);
}

rp_status spread_ghosts_to_points(dataset *data, rp_error *error) {
    const mesh *grid = &data->grid;
    column_set *points = &data->at[AT_POINTS];
    TRY(columns_allow_ghosts(points, error));
    SCOPED(free_array) double *marks = NULL;
    TRY(allocate_array(&marks, grid->point_count, sizeof *marks, error));

    for (int of_ghosts = 1; of_ghosts >= 0; of_ghosts--) {
        for (size_t cell = 0; cell < grid->cell_count; cell++) {
            if (mesh_cell_counts(grid, cell) && is_ghost(&data->at[AT_CELLS], cell) == of_ghosts) {
                mesh_mark_points(grid, cell, of_ghosts, marks);
            }
        }
    }
    for (size_t i = 0; i < grid->point_count; i++) {
        points->ghosts[i] |= marks[i] != 0;
    }
    return RP_OK;
}

double column_largest(const column_set *set, const data_column *column) {
    double largest = 0;
    for (size_t row = 0; row < set->count; row++) {
        largest = greater(largest, fabs(column->values[row]));
    }
    return largest;
}

bool column_is_constant(const column_set *set, const data_column *column) {
    size_t row = 0;
    while (row < set->count && column->values[row] == column->values[0]) {
        row++;
    }
    return row == set->count;
}

void row_position(const column_set *rows, size_t row, double point[SPACE]) {
    for (int k = 0; k < SPACE; k++) {
        const data_column *along = rows->used[QUANTITY_X + k];
        point[k] = along ? along->values[row] : 0;
    }
}

bool dataset_position(const dataset *data, location where, size_t index, double point[SPACE]) {
    const double any_axis[SPACE] = {1};
    if (where == AT_CELLS ? !cell_counts(data, index) : is_ghost(&data->at[where], index)) {
        return false;
    }

    if (data->grid.kind == MESH_NONE) {
        row_position(&data->at[where], index, point);
    } else if (where == AT_POINTS) {
        mesh_point(&data->grid, index, point);
    } else {
        const cell_shape shape = mesh_cell_shape(&data->grid, index, any_axis);
        memcpy(point, shape.centroid, sizeof shape.centroid);
    }
    return true;
}

box dataset_box(const dataset *data) {
    const mesh *grid = &data->grid;
    box bounds = empty_box();
    if (data->is_line && !data->at[AT_POINTS].used[QUANTITY_X]) {
        return (box){{-DBL_MAX / 2}, {DBL_MAX / 2}};
    }

    const bool by_cells = grid->dimension > 0 && data->at[AT_CELLS].ghosts;
    for (size_t cell = 0; by_cells && cell < grid->cell_count; cell++) {
        if (cell_counts(data, cell)) {
            box_join(&bounds, mesh_cell_box(grid, cell));
        }
    }

    const size_t count = count_points(data);
    const size_t row =
        grid->kind == MESH_RECTILINEAR && grid->lattice[0] > 1 && !data->at[AT_POINTS].ghosts
            ? grid->lattice[0]
            : 0;
    for (size_t i = 0; !by_cells && i < count; i += row && i % row == 0 ? row - 1 : 1) {
        double point[SPACE];
        if (dataset_position(data, AT_POINTS, i, point) && isfinite(dot(point, point))) {
            box_include(&bounds, point);
        }
    }
    return bounds;
}

void dataset_locate(const dataset *data, location where, size_t index, rp_error *error) {
    if (data->grid.kind != MESH_NONE) {
        error_prepend(error, "%s %zu: ", where == AT_CELLS ? "cell" : "point", index);
    } else if (!data->first_line) {
        error_prepend(error, "row %zu: ", index + 1);
    }
    error_locate(error, data->name, line_of_row(data, index));
}

void dataset_free(dataset *data) {
    mesh_free(&data->grid);
    for (location where = 0; where < LOCATIONS; where++) {
        columns_clear(&data->at[where]);
    }
    free(data->name);
    free(data->lines);
    free(data->breaks);
    free(data->first_row);
    *data = (dataset){0};
}

bool columns_are_wanted(const column_set *set, size_t first, size_t components) {
    bool wanted = false;
    for (size_t k = 0; k < components; k++) {
        wanted |= set->columns[first + k].is_wanted;
    }
    return wanted;
}

rp_status columns_take_tuples(column_set *set, size_t first, size_t components,
                              const double *tuples, rp_error *error) {
    for (size_t k = 0; k < components; k++) {
        data_column *column = &set->columns[first + k];
        TRY(column->is_wanted
                ? take_component(tuples + k, set->count, components, &column->values, error)
                : RP_OK);
    }
    return RP_OK;
}
