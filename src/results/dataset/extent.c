#include "results/dataset/extent.h"

#include "base/arithmetic.h"

bool stretches_coincide(const double a[2], const double b[2]) {
    const double shared = lesser(a[1], b[1]) - greater(a[0], b[0]);
    return shared >= SAME_STRETCH * greater(a[1] - a[0], b[1] - b[0]);
}

bool boxes_coincide(const box *a, const box *b) {
    bool coincide = true;
    for (int k = 0; k < SPACE; k++) {
        coincide &= stretches_coincide((double[]){a->low[k], a->high[k]},
                                       (double[]){b->low[k], b->high[k]});
    }
    return coincide;
}

bool boxes_meet(const box *a, const box *b) {
    bool meet = true;
    for (int k = 0; k < SPACE; k++) {
        const bool is_flat = a->low[k] == a->high[k] || b->low[k] == b->high[k];
        meet &= is_flat || lesser(a->high[k], b->high[k]) > greater(a->low[k], b->low[k]);
    }
    return meet;
}

box dataset_box(const dataset *data) {
    const mesh *grid = &data->grid;
    box bounds = empty_box();
    if (data->is_line && !data->at[AT_POINTS].used[QUANTITY_X]) {
        return (box){{-DBL_MAX / 2}, {DBL_MAX / 2}};
    }

    const bool by_cells = grid->dimension > 0 && data->at[AT_CELLS].ghosts;
    for (size_t cell = 0; by_cells && cell < grid->cell_count; cell++) {
        if (!is_ghost(&data->at[AT_CELLS], cell) && mesh_cell_counts(grid, cell)) {
            const box own = mesh_cell_box(grid, cell);
            box_include(&bounds, own.low);
            box_include(&bounds, own.high);
        }
    }

    const size_t count = grid->kind == MESH_NONE ? data->at[AT_POINTS].count : grid->point_count;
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
