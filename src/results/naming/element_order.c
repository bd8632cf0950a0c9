/* The nodes of a DG code in 1D, which come as a matrix of elements by nodes, or of nodes by
 * elements. */
#include "results/naming/arrays.h"

#include "results/dataset/sorting.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    size_t elements, nodes, element_stride, node_stride;
    uint32_t *order; /* of the elements */
} element_matrix;

static rp_status sort_elements(const double *x, element_matrix *matrix, rp_error *error) {
    double *starts = NULL;
    TRY(resize_array(&starts, matrix->elements, sizeof(double), error));
    for (size_t i = 0; i < matrix->elements; i++) {
        starts[i] = x[i * matrix->element_stride];
    }
    const rp_status status = sorted_order(starts, matrix->elements, &matrix->order, error);
    free(starts);
    return status;
}

static rp_status reorder(const element_matrix *matrix, data_column *column, rp_error *error) {
    double *sorted = NULL;
    TRY(resize_array(&sorted, matrix->elements * matrix->nodes, sizeof(double), error));
    for (size_t i = 0; i < matrix->elements * matrix->nodes; i++) {
        sorted[i] = column->values[matrix->order[i / matrix->nodes] * matrix->element_stride +
                                   i % matrix->nodes * matrix->node_stride];
    }
    free(column->values);
    column->values = sorted;
    return RP_OK;
}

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
    rp_status status = sort_elements(x, &matrix, error);
    for (size_t i = 0; i < rows->width && status == RP_OK; i++) {
        status = reorder(&matrix, &rows->columns[i], error);
    }
    free(matrix.order);
    return status;
}
