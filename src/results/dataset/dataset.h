/* What every format gives: named arrays, with their geometry and time. */
#ifndef RESULTS_DATASET_DATASET_H
#define RESULTS_DATASET_DATASET_H

#include "results/dataset/mesh.h"
#include "results/dataset/quantity.h"
#include "results/dataset/stated_facts.h"
#include "text/characters.h"
#include "text/folders.h"
#include "text/lines.h"

enum { MOST_ARRAYS = 4096, NO_COMPONENT = -1 };

/* An array, or one component of it. */
typedef struct {
    char *name;             /* NULL without a header */
    const char *usual_name; /* where the format fixes what the array is; otherwise NULL */
    int component;
    double *values;  /* NULL unless it was wanted */
    rp_error *fault; /* the first cell that is no number, which matters if the column is used */
    size_t fault_row;

    /* From the names. */
    quantity meaning;
    bool is_named, is_chosen; /* is_chosen: by --columns */
    bool holds_level;         /* it is multiplied by the area, or has the bed added */
    bool is_wanted, is_used;
} data_column;

typedef enum { AT_CELLS, AT_POINTS, LOCATIONS } location;

typedef struct {
    size_t width, count;
    data_column *columns;
    bool *ghosts;                        /* true for what is left out; may be NULL */
    data_column *used[QUANTITY_UNKNOWN]; /* by meaning */
    flow_model model;                    /* known once the fields are chosen */
} column_set;

/* A row that follows an empty line or a statement of the time. */
typedef struct {
    size_t row;
    double time; /* NaN unless one is stated */
} row_break;

typedef struct {
    char *name; /* of its file, for messages */
    const char *format;
    stated_facts facts;
    mesh grid;
    column_set at[LOCATIONS]; /* rows are points */
    size_t shares;            /* the files of its snapshot, where it states them; otherwise 0 */
    int zone_dimension;       /* as Tecplot states it, for rows too; otherwise 0 */

    /* For rows. */
    bool is_table;     /* then it is 1D if its x does not repeat */
    bool is_line;      /* found to be 1D along x */
    size_t first_line; /* of the first row; 0 if the rows have no lines */
    size_t *lines;     /* of each row; NULL while they follow each other */
    row_break *breaks;
    size_t break_count;
    char *first_row;
} dataset;

/* Adds a column for each component. `name` may be NULL. */
rp_status columns_add(column_set *set, const char *name, size_t components, rp_error *error);

void columns_clear(column_set *set);

/* Of the array whose columns start at `first`: whether any is wanted, and giving those their
 * values. */
bool columns_are_wanted(const column_set *set, size_t first, size_t components);
rp_status columns_take_tuples(column_set *set, size_t first, size_t components,
                              const double *tuples, rp_error *error);

/* Allocates `ghosts`, with none, unless it is there. */
rp_status columns_allow_ghosts(column_set *set, rp_error *error);

static inline const char *column_name(const data_column *column) {
    return column->name ? column->name : "";
}

/* The name that tells what it is. */
static inline const char *telling_name(const data_column *column) {
    return column->usual_name ? column->usual_name : column_name(column);
}

static inline bool is_ghost(const column_set *set, size_t row) {
    return set->ghosts && set->ghosts[row];
}

/* A line keeps its y and z only if they scatter, as those of particles do. */
static inline bool is_bare_line(const dataset *data) {
    const column_set *rows = &data->at[AT_POINTS];
    return data->is_line && !rows->used[QUANTITY_Y] && !rows->used[QUANTITY_Z];
}

/* Of the mesh, or else the rows. */
static inline size_t count_points(const dataset *data) {
    return data->grid.kind == MESH_NONE ? data->at[AT_POINTS].count : data->grid.point_count;
}

/* False for a ghost, and for a cell below the mesh's dimension. */
static inline bool cell_counts(const dataset *data, size_t cell) {
    return !is_ghost(&data->at[AT_CELLS], cell) && mesh_cell_counts(&data->grid, cell);
}

/* Checks the mesh, and gives the columns at its cells and points their counts. */
rp_status dataset_finish_mesh(dataset *data, rp_error *error);

/* The first column with this meaning, or NULL. */
data_column *find_column(const column_set *set, quantity meaning);

/* Makes ghosts of the points that only ghost cells have. */
rp_status spread_ghosts_to_points(dataset *data, rp_error *error);

/* The largest magnitude in a column, and whether all its values are the same. */
double column_largest(const column_set *set, const data_column *column);
bool column_is_constant(const column_set *set, const data_column *column);

/* A row's coordinates, with 0 for those that it lacks. */
void row_position(const column_set *rows, size_t row, double point[SPACE]);

/* Of a point or row, or of a cell's centroid. False for one that does not count. */
bool dataset_position(const dataset *data, location where, size_t index, double point[SPACE]);

/* Around the cells or rows that count. A line has no y or z, and rows without x are everywhere. */
box dataset_box(const dataset *data);

static inline size_t line_of_row(const dataset *data, size_t row) {
    const size_t following = data->first_line ? data->first_line + row : 0;
    return data->lines ? data->lines[row] : following;
}

/* Puts the file and the place of the row, cell or point before the message. */
void dataset_locate(const dataset *data, location where, size_t index, rp_error *error);

void dataset_free(dataset *data);

#endif
