/* Where a dataset's points and cells are. */
#ifndef RESULTS_DATASET_MESH_H
#define RESULTS_DATASET_MESH_H

#include "results/dataset/number_list.h"

enum { SPACE = 3, MOST_CELLS_IN_RUN = 100000000 };

typedef enum {
    MESH_NONE,        /* rows, whose positions are among their columns */
    MESH_RECTILINEAR, /* origin + frame (a[i], b[j], c[k]) */
    MESH_CURVILINEAR, /* a lattice of listed points */
    MESH_UNSTRUCTURED
} mesh_kind;

/* VTK's numbers. */
enum {
    CELL_POLY_VERTEX = 2,
    CELL_LINE = 3,
    CELL_POLY_LINE = 4,
    CELL_TRIANGLE = 5,
    CELL_STRIP = 6,
    CELL_POLYGON = 7,
    CELL_QUAD = 9,
    CELL_TETRAHEDRON = 10,
    CELL_HEXAHEDRON = 12,
    CELL_WEDGE = 13,
    CELL_PYRAMID = 14,
    CELL_POLYHEDRON = 42
};

typedef enum {
    FORM_UNKNOWN,
    FORM_EMPTY,
    FORM_POINTS,
    FORM_LINE,
    FORM_POLYGON,
    FORM_PIXEL,
    FORM_STRIP,
    FORM_SOLID,
    FORM_POLYHEDRON
} cell_form;

/* A cell of higher order is taken by its corners, which come first. */
typedef struct {
    cell_form form;
    int dimension;
    size_t corners;    /* 0 for any number */
    const char *faces; /* of a solid: each face's corners as letters from a, and a blank */
} cell_type;

/* By VTK's number. The corners are in its order. */
const cell_type *cell_type_of(double number);

/* In a lattice, i runs fastest. The arrays are owned. Indices are doubles, as all numbers that are
 * read; mesh_check() must pass before they are used. */
typedef struct {
    mesh_kind kind;
    size_t point_count, cell_count;
    int dimension; /* of the highest cells; 0 without cells */

    size_t lattice[SPACE];      /* points in each direction */
    double *coordinates[SPACE]; /* of each point; or a, b and c, with NULL for a[i] = i */
    double origin[SPACE], frame[SPACE][SPACE];

    double *types, *ends; /* of each cell; it ends at this place in `corners` */
    double *corners; /* of a polyhedron: its number of faces, then each one's size and corners */
    size_t corner_count;
} mesh;

typedef struct {
    double low[SPACE], high[SPACE];
} box;

typedef struct {
    double centroid[SPACE];
    double size;      /* length, area or volume */
    double low, high; /* along the axis */
} cell_shape;

static inline double dot(const double a[SPACE], const double b[SPACE]) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

box empty_box(void);
void box_include(box *bounds, const double point[SPACE]);
void box_join(box *bounds, box other);

/* Two grids of a series share this much of the longer one. */
#define SAME_STRETCH 0.8

bool stretches_coincide(const double a[2], const double b[2]);

/* Whether they do so along every coordinate. */
bool boxes_coincide(const box *a, const box *b);

/* Whether they overlap along every coordinate in which both have a thickness. */
bool boxes_meet(const box *a, const box *b);

/* Sets the counts, the dimension and a unit frame. The sizes are as a file states them. */
rp_status mesh_set_lattice(mesh *grid, mesh_kind kind, const double sizes[SPACE], rp_error *error);

/* Cells as polygonal data list them: in one list for each type. */
typedef struct {
    size_t count, corner_count;
    double *ends, *corners;
} corner_list;

/* Vertices, lines, polygons and strips. Start from {{0}}. */
enum { POLYGONAL_LISTS = 4 };
typedef corner_list corner_lists[POLYGONAL_LISTS];
void corner_lists_free(corner_lists *lists);

rp_status mesh_add_polygonal(mesh *grid, const corner_list *lists, rp_error *error);

/* Takes over the ends and corners of all its cells. */
void mesh_take_cells(mesh *grid, corner_list *list);

/* Scales the directions of a lattice's frame by the spacing, and moves its origin to the point of
 * the index `first`, which may be NULL. */
void mesh_place_image(mesh *grid, const double spacing[SPACE], const double first[SPACE]);

/* Copies the coordinates of `point_count` points. */
rp_status mesh_take_points(mesh *grid, const double *tuples, size_t components, rp_error *error);

/* For a mesh that gets all its cells in this way: corners, which count from `base`, and then the
 * end of the cell that has them. */
rp_status mesh_add_corners(mesh *grid, const double *corners, size_t count, double base,
                           rp_error *error);
rp_status mesh_end_cell(mesh *grid, double type, rp_error *error);

/* Tests every index and coordinate, and finds the dimension. */
rp_status mesh_check(mesh *grid, rp_error *error);

void mesh_free(mesh *grid);

void mesh_point(const mesh *grid, size_t index, double point[SPACE]);

/* False for a cell below the mesh's dimension. */
bool mesh_cell_counts(const mesh *grid, size_t cell);

box mesh_cell_box(const mesh *grid, size_t cell);

cell_shape mesh_cell_shape(const mesh *grid, size_t cell, const double axis[SPACE]);

/* Along the axis. False for a cell that does not count, and for a strip, which is many. */
bool mesh_cell_extent(const mesh *grid, size_t cell, const double axis[SPACE], double extent[2]);

/* Sets the marks of all its points, those of a higher order too. */
void mesh_mark_points(const mesh *grid, size_t cell, double mark, double *marks);

/* Whether a point is in a convex cell, or on its boundary. */
bool mesh_cell_holds(const mesh *grid, size_t cell, const double point[SPACE]);

#endif
