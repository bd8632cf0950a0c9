/* The nodes of a DG code in 1D, which come as a matrix of elements by nodes, or of nodes by
 * elements. */
#ifndef RESULTS_NAMING_ELEMENT_ORDER_H
#define RESULTS_NAMING_ELEMENT_ORDER_H

#include "results/dataset/dataset.h"

/* The rows are such a matrix, with `width` values to a line. Puts them element by element along x,
 * unless neither side of the matrix is one of elements. */
rp_status order_by_elements(column_set *rows, const double *x, size_t width, rp_error *error);

#endif
