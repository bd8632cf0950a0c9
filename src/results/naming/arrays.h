/* The steps from bare arrays to a dataset. */
#ifndef RESULTS_NAMING_ARRAYS_H
#define RESULTS_NAMING_ARRAYS_H

#include "results/dataset/bare_arrays.h"
#include "results/naming/read_request.h"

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

/* Gives the arrays their meanings. Of those of each quantity, leaves in use the nearest to the
 * fields that --columns names, or else to the time that --time names. */
rp_status choose_arrays(const read_request *request, bare_arrays *all, rp_error *error);

/* The time nearest to the field, or else the only one; or NULL. */
const bare_array *choose_time(result_file *file, const bare_arrays *all, const bare_array *field);

/* Refuses two arrays for one quantity, and fields whose groups state different times. */
rp_status require_one_snapshot(const bare_arrays *all, rp_error *error);

/* A code may make room for all its steps at the start, and then stop early. This keeps those
 * before the first at which the field has nothing but its fill value. */
rp_status drop_unwritten_steps(const bare_arrays *all, const bare_array *field,
                               const array_layout *layout, number_list *times, rp_error *error);

/* Refuses an array whose name says that it lists the corners of cells. */
rp_status refuse_connectivity(const bare_arrays *all, rp_error *error);

/* Refuses if an unused array could be the positions of the field. */
rp_status refuse_hidden_geometry(const column_map *map, const bare_arrays *all,
                                 const bare_array *field, rp_error *error);

/* Gives `all` the grid of a field of several dimensions, from --axis and the domain. */
rp_status imply_grid(result_file *file, bare_arrays *all, const bare_array *field, rp_error *error);

/* The rows are a DG code's matrix of elements and nodes, with `width` values to a line. Puts them
 * element by element along x, unless neither side of the matrix is one of elements. */
rp_status order_by_elements(column_set *rows, const double *x, size_t width, rp_error *error);

#endif
