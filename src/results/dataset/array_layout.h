/* Matching a bare array's dimensions to the coordinates, by their lengths. */
#ifndef RESULTS_DATASET_ARRAY_LAYOUT_H
#define RESULTS_DATASET_ARRAY_LAYOUT_H

#include "results/dataset/bare_arrays.h"

/* What a dimension can stand for: three directions, the time, or a vector's components. */
enum { ROLE_TIME = SPACE, ROLE_COMPONENT, ROLES };

typedef struct {
    size_t lengths[ROLE_COMPONENT]; /* of the coordinates and the times; 0 where there are none */
    int names[ROLE_COMPONENT];      /* of their dimensions, as in bare_array */
    bool is_pointwise; /* the coordinates are listed for every point, with the last index first */
    int places[ROLE_COMPONENT]; /* in --columns, from 1; 0 if not there */
} coordinate_lengths;

typedef struct {
    size_t lengths[ROLES], strides[ROLES]; /* 0 for a role that no dimension has */
} array_layout;

/* Returns how many layouts fit, and gives one of them. A direction fits the coordinate's length, or
 * one less between faces. Of several, --columns picks the one in whose order it names them. */
size_t find_layouts(const bare_array *array, bool may_be_vector, const coordinate_lengths *along,
                    array_layout *found);

/* How many directions of a layout lie between faces, and how many there are. */
int count_between_faces(const array_layout *layout, const coordinate_lengths *along);
int count_directions(const array_layout *layout);

size_t layout_size(const array_layout *layout);

/* Allocates one component, with the first direction running fastest. */
rp_status gather_values(const double *all, const array_layout *layout, size_t component,
                        double **values, rp_error *error);

/* Loads the array, or only one of its times if it has several. `layout` becomes that of the values.
 */
rp_status load_at_time(const bare_arrays *all, const bare_array *array, size_t time,
                       array_layout *layout, double **values, rp_error *error);

#endif
