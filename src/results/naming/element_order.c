/* The nodes of a DG code in 1D, which come as a matrix of elements by nodes, or of nodes by
 * elements. */
#include "results/naming/arrays.h"

#include <math.h>

typedef struct {
    size_t elements, nodes, element_stride, node_stride;
} element_matrix;

rp_status order_by_elements(column_set *rows, const double *x, size_t width, rp_error *error) {
    const size_t height = rows->count / width;
    const double along = fabs(x[width - 1] - x[0]), down = fabs(x[rows->count - width] - x[0]);
    if (!(along > 0 && down > 0)) {
        return RP_OK;
    }
    /* An element is shorter than the tube, and two are as long as their starts are apart. */
    element_matrix matrix = along < down || (along == down && height == 2)
                                ? (element_matrix){height, width, width, 1}
                                : (element_matrix){width, height, 1, width};
    SCOPED(free_array) double *starts = NULL;
    SCOPED(free_array) uint32_t *order = NULL;
    TRY(take_component(x, matrix.elements, matrix.element_stride, &starts, error));
    TRY(sorted_order(starts, matrix.elements, &order, error));

    for (data_column *column = rows->columns; column < rows->columns + rows->width; column++) {
        SCOPED(free_array) double *unsorted = column->values;
        TRY(allocate_array(&column->values, rows->count, sizeof(double), error));
        for (size_t i = 0; i < rows->count; i++) {
            column->values[i] = unsorted[order[i / matrix.nodes] * matrix.element_stride +
                                         i % matrix.nodes * matrix.node_stride];
        }
    }
    return RP_OK;
}
