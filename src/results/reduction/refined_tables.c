/* The tables of a refined 2D or 3D run of Athena++. Their rows are the centres of cells, and
 * where two levels lie side by side, only the cells' sizes weigh them rightly. */
#include "results/reduction/samples.h"

#include "base/arithmetic.h"

/* Of a cell's width, by which a printed centre may be off; and the least ratio of two levels. */
#define PRINTED 0.02
#define NEXT_LEVEL 1.5

typedef struct {
    size_t counts[SPACE];
    double first[SPACE], widths[SPACE];
} row_lattice;

/* Whether the rows are a uniform lattice in which x runs fastest. */
static bool find_lattice(const column_set *rows, row_lattice *found) {
    double point[SPACE];
    size_t stride = 1;
    row_position(rows, 0, found->first);
    for (int k = 0; k < SPACE; stride *= found->counts[k++]) {
        const double *along =
            rows->used[QUANTITY_X + k] ? rows->used[QUANTITY_X + k]->values : NULL;
        size_t count = 1;
        while (along && count * stride < rows->count &&
               along[count * stride] > along[(count - 1) * stride]) {
            count++;
        }
        found->counts[k] = count;
        found->widths[k] =
            count > 1 ? (along[(count - 1) * stride] - along[0]) / (double)(count - 1) : 0;
    }

    bool is = stride == rows->count;
    for (size_t row = 0; row < rows->count && is; row++) {
        row_position(rows, row, point);
        for (size_t k = 0, rest = row; k < SPACE; rest /= found->counts[k++]) {
            const double due =
                found->first[k] + (double)(rest % found->counts[k]) * found->widths[k];
            is &= fabs(point[k] - due) <= PRINTED * found->widths[k];
        }
    }
    return is;
}

static rp_status make_cells(const row_lattice *lattice, dataset *data, rp_error *error) {
    double sizes[SPACE];
    for (int k = 0; k < SPACE; k++) {
        sizes[k] = lattice->counts[k] > 1 ? (double)lattice->counts[k] + 1 : 1;
    }
    TRY(mesh_set_lattice(&data->grid, MESH_RECTILINEAR, sizes, error));
    for (int k = 0; k < SPACE; k++) {
        data->grid.origin[k] = lattice->first[k] - lattice->widths[k] / 2;
    }
    mesh_place_image(&data->grid, lattice->widths, NULL);
    const column_set none = data->at[AT_CELLS];
    data->at[AT_CELLS] = data->at[AT_POINTS];
    data->at[AT_POINTS] = none;
    return RP_OK;
}

rp_status give_cells_to_refined_tables(block_list run, rp_error *error) {
    row_lattice lattice;
    double finest = INFINITY, coarsest = 0;
    for (size_t i = 0; i < run.count; i++) {
        const dataset *data = run.blocks[i];
        if (run.count == 1 || !data->facts.is_athena || !data->is_table || data->is_line ||
            data->grid.kind != MESH_NONE || !find_lattice(&data->at[AT_POINTS], &lattice)) {
            return RP_OK;
        }
        const double width = sqrt(dot(lattice.widths, lattice.widths));
        finest = lesser(finest, width);
        coarsest = greater(coarsest, width);
    }
    for (size_t i = 0; i < run.count && coarsest > NEXT_LEVEL * finest; i++) {
        find_lattice(&run.blocks[i]->at[AT_POINTS], &lattice);
        TRY(make_cells(&lattice, run.blocks[i], error));
    }
    return RP_OK;
}
