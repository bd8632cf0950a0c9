/* Matching a bare array's dimensions to the coordinates, by their lengths. */
#include "results/naming/arrays.h"

#include <math.h>

static bool fits_role(const bare_array *array, int dimension, int role,
                      const coordinate_lengths *along) {
    const size_t length = array->shape[dimension];
    const int name = array->dimension_names[dimension];
    for (int other = 0; other < ROLE_COMPONENT && name && !along->is_pointwise; other++) {
        if (along->names[other] == name && (role == ROLE_COMPONENT || along->names[role] != name)) {
            return false;
        }
    }
    if (role == ROLE_COMPONENT) {
        return length <= SPACE &&
               (dimension == 0 || dimension + 1 == array->rank || along->lengths[ROLE_TIME] > 0);
    }
    return length == along->lengths[role] || (role < SPACE && length + 1 == along->lengths[role]);
}

/* Two faces may enclose the one cell of a direction that the array does not show. */
static bool try_roles(const bare_array *array, const int *roles, const coordinate_lengths *along,
                      array_layout *layout) {
    *layout = (array_layout){0};
    for (int d = 0, last = SPACE; d < array->rank; d++) {
        const int role = roles[d];
        if (layout->lengths[role] || !fits_role(array, d, role, along) ||
            (along->is_pointwise && role < SPACE && role > last)) {
            return false;
        }
        last = role < SPACE ? role : last;
        layout->lengths[role] = array->shape[d];
        layout->strides[role] = array->strides[d];
    }

    bool is_whole = count_directions(layout) > 0;
    for (int k = 0; k < SPACE; k++) {
        is_whole &= layout->lengths[k] > 0 || along->lengths[k] <= (along->is_pointwise ? 0 : 2);
    }
    return is_whole;
}

static bool is_in_given_order(const int *roles, int rank, const coordinate_lengths *along) {
    int last = 0;
    for (int d = 0; d < rank; d++) {
        if (roles[d] == ROLE_COMPONENT) {
            continue;
        }
        if (along->places[roles[d]] <= last) {
            return false;
        }
        last = along->places[roles[d]];
    }
    return true;
}

size_t find_layouts(const bare_array *array, bool may_be_vector, const coordinate_lengths *along,
                    array_layout *found) {
    const int choices = may_be_vector ? ROLES : ROLE_COMPONENT;
    int assignments = array->rank <= choices;
    for (int d = 0; d < array->rank; d++) {
        assignments *= choices;
    }

    size_t count = 0, ordered = 0;
    for (int code = 0; code < assignments; code++) {
        int roles[MOST_RANK];
        for (int d = 0, rest = code; d < array->rank; d++, rest /= choices) {
            roles[d] = rest % choices;
        }

        array_layout layout;
        if (try_roles(array, roles, along, &layout)) {
            const bool is_ordered = is_in_given_order(roles, array->rank, along);
            *found = is_ordered || ordered == 0 ? layout : *found;
            ordered += is_ordered;
            count++;
        }
    }
    return ordered == 1 ? 1 : count;
}

int count_between_faces(const array_layout *layout, const coordinate_lengths *along) {
    int count = 0;
    for (int k = 0; k < SPACE; k++) {
        count += layout->lengths[k] > 0 && layout->lengths[k] < along->lengths[k];
    }
    return count;
}

int count_directions(const array_layout *layout) {
    return (layout->lengths[0] > 0) + (layout->lengths[1] > 0) + (layout->lengths[2] > 0);
}

static size_t length_of(const array_layout *layout, int role) {
    return layout->lengths[role] ? layout->lengths[role] : 1;
}

size_t layout_size(const array_layout *layout) {
    return length_of(layout, 0) * length_of(layout, 1) * length_of(layout, 2);
}

rp_status gather_values(const double *all, const array_layout *layout, size_t component,
                        double **values, rp_error *error) {
    TRY(resize_array(values, layout_size(layout), sizeof(double), error));
    const size_t *strides = layout->strides;
    const double *first = all + component * strides[ROLE_COMPONENT];
    double *out = *values;
    for (size_t k = 0; k < length_of(layout, 2); k++) {
        for (size_t j = 0; j < length_of(layout, 1); j++) {
            for (size_t i = 0; i < length_of(layout, 0); i++) {
                *out++ = first[i * strides[0] + j * strides[1] + k * strides[2]];
            }
        }
    }
    return RP_OK;
}

rp_status load_at_time(const bare_arrays *all, const bare_array *array, size_t time,
                       array_layout *layout, double **values, rp_error *error) {
    const size_t stride = layout->strides[ROLE_TIME], times = layout->lengths[ROLE_TIME];
    array_part step = {0, time, 1};
    while (times > 0 && array->strides[step.dimension] != stride) {
        step.dimension++;
    }
    for (int role = 0; role < ROLES && times > 0; role++) {
        layout->strides[role] /= layout->strides[role] > stride ? times : 1;
    }
    return load_bare_array(all, array, times > 0 ? &step : NULL, values, error);
}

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
