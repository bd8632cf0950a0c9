/* Exodus II: blocks of elements on one list of nodes, with variables at both for each time. */
#include "results/formats/netcdf/netcdf_file.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_SIZE = 81, TRIANGLE_CORNERS = 3 };

/* By the start of the name. Corners come first, in VTK's order or its mirror image. */
static const struct {
    const char *name;
    int type;
} ELEMENTS[] = {
    {"HEX", CELL_HEXAHEDRON}, {"TET", CELL_TETRAHEDRON},    {"WEDGE", CELL_WEDGE},
    {"PYR", CELL_PYRAMID},    {"QUAD", CELL_QUAD},          {"SHELL", CELL_QUAD},
    {"TRI", CELL_TRIANGLE},   {"NSIDED", CELL_POLYGON},     {"BAR", CELL_LINE},
    {"BEAM", CELL_LINE},      {"TRUSS", CELL_LINE},         {"EDGE", CELL_LINE},
    {"ROD", CELL_LINE},       {"SPHERE", CELL_POLY_VERTEX}, {"CIRCLE", CELL_POLY_VERTEX}};

typedef struct {
    const netcdf_file *file;
    dataset *data;
    size_t step, block_count;
    size_t *block_ends; /* among the cells */
} exodus_reader;

static size_t dimension_named(const netcdf_file *file, const char *name) {
    int id = 0;
    size_t length = 0;
    return nc_inq_dimid(file->id, name, &id) == NC_NOERR &&
                   nc_inq_dimlen(file->id, id, &length) == NC_NOERR
               ? length
               : 0;
}

bool is_exodus(const netcdf_file *file) {
    return dimension_named(file, "num_dim") > 0 &&
           (dimension_named(file, "num_nodes") > 0 || dimension_named(file, "num_el_blk") > 0);
}

/* The row that has these first indices, which must have `length` values. */
static rp_status read_row(const exodus_reader *reader, const netcdf_variable *variable,
                          const size_t *indices, int count, size_t length, double **values,
                          rp_error *error) {
    array_slab slab = slab_of(&variable->shape, NULL);
    for (int d = 0; d < count; d++) {
        slab.start[d] = indices[d];
        slab.count[d] = 1;
    }
    return variable->shape.rank > count && slab_size(&slab, variable->shape.rank) == (double)length
               ? netcdf_read(reader->file, variable, &slab, values, error)
               : FAIL(error, RP_INVALID, "the variable '%.*s' does not fit its mesh",
                      SHOWN(variable->name));
}

static rp_status read_nodes(const exodus_reader *reader, rp_error *error) {
    mesh *grid = &reader->data->grid;
    *grid = (mesh){MESH_UNSTRUCTURED, dimension_named(reader->file, "num_nodes")};
    for (size_t k = 0;
         k < SPACE && k < dimension_named(reader->file, "num_dim") && grid->point_count > 0; k++) {
        netcdf_variable variable;
        const bool has_own = netcdf_find(reader->file, &variable, "coord%c", (int)('x' + k));
        TRY(has_own || netcdf_find(reader->file, &variable, "coord")
                ? read_row(reader, &variable, &k, !has_own, grid->point_count,
                           &grid->coordinates[k], error)
                : FAIL(error, RP_INVALID, "its coordinates are missing"));
    }
    return RP_OK;
}

static rp_status find_element(const netcdf_variable *connect, int *type, rp_error *error) {
    char name[NAME_SIZE] = "NFACED";
    size_t length = 0;
    if (nc_inq_attlen(connect->group, connect->id, "elem_type", &length) == NC_NOERR &&
        length < sizeof name) {
        nc_get_att_text(connect->group, connect->id, "elem_type", name);
        name[length] = '\0';
    }
    for (size_t i = 0; i < COUNT_OF(ELEMENTS); i++) {
        if (text_starts(name, ELEMENTS[i].name)) {
            const double nodes = connect->shape.lengths[1];
            const int smaller_shell = nodes == TRIANGLE_CORNERS ? CELL_TRIANGLE : CELL_LINE;
            const bool is_own_type = ELEMENTS[i].type != CELL_QUAD || nodes > TRIANGLE_CORNERS;
            *type = is_own_type ? ELEMENTS[i].type : smaller_shell;
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID,
                "its %s elements are not read; save it in ParaView as .vtu or .vtm", name);
}

/* A block without elements has no variables. Polygons have their sizes in a list of its own. */
static rp_status read_block(const exodus_reader *reader, size_t number, rp_error *error) {
    netcdf_variable connect, sizes;
    if (!netcdf_find(reader->file, &connect, "connect%zu", number) &&
        !netcdf_find(reader->file, &connect, "facconn%zu", number)) {
        return RP_OK;
    }
    int type = 0;
    TRY(find_element(&connect, &type, error));
    const bool has_sizes =
        type == CELL_POLYGON && netcdf_find(reader->file, &sizes, "ebepecnt%zu", number);
    const array_slab whole = slab_of(&connect.shape, NULL);
    const double count = (has_sizes ? &sizes : &connect)->shape.lengths[0],
                 total = slab_size(&whole, connect.shape.rank);
    TRY(claim_cells(reader->file->input->results, count, error));
    SCOPED(free_array) double *corners = NULL;
    SCOPED(free_array) double *lengths = NULL;
    TRY(netcdf_read(reader->file, &connect, &whole, &corners, error));
    TRY(has_sizes ? read_row(reader, &sizes, NULL, 0, (size_t)count, &lengths, error) : RP_OK);

    for (size_t cell = 0, at = 0; cell < (size_t)count; cell++) {
        const double size = has_sizes ? lengths[cell] : total / count;
        if (!is_count(size) || size == 0 || (double)at + size > total) {
            return FAIL(error, RP_INVALID, "the elements of its block %zu are damaged", number);
        }
        TRY(mesh_add_corners(&reader->data->grid, corners + at, (size_t)size, 1, error));
        TRY(mesh_end_cell(&reader->data->grid, type, error));
        at += (size_t)size;
    }
    return RP_OK;
}

static rp_status read_names(const exodus_reader *reader, location where, rp_error *error) {
    netcdf_variable names;
    if (!netcdf_find(reader->file, &names, where == AT_CELLS ? "name_elem_var" : "name_nod_var") ||
        names.shape.rank != 2) {
        return RP_OK;
    }
    for (size_t i = 0; (double)i < names.shape.lengths[0]; i++) {
        char name[NAME_SIZE] = "";
        const size_t length = (size_t)fmin(names.shape.lengths[1], sizeof name - 1);
        TRY(nc_get_vara_text(names.group, names.id, (size_t[]){i, 0}, (size_t[]){1, length},
                             name) == NC_NOERR
                ? columns_add(&reader->data->at[where], text_trim(name), 1, error)
                : FAIL(error, RP_INVALID, "the names of its variables are damaged or cut off"));
    }
    want_columns(reader->file->input->results, reader->data, where);
    return RP_OK;
}

static rp_status read_at_nodes(const exodus_reader *reader, size_t index, double **values,
                               rp_error *error) {
    netcdf_variable variable;
    const bool has_own = netcdf_find(reader->file, &variable, "vals_nod_var%zu", index + 1);
    return has_own || netcdf_find(reader->file, &variable, "vals_nod_var")
               ? read_row(reader, &variable, (size_t[]){reader->step, index}, 2 - has_own,
                          reader->data->grid.point_count, values, error)
               : FAIL(error, RP_INVALID, "its nodal variable %zu is missing", index + 1);
}

/* A block of a lower dimension, which does not count, may lack it. */
static rp_status read_at_elements(const exodus_reader *reader, size_t index, data_column *column,
                                  rp_error *error) {
    const mesh *grid = &reader->data->grid;
    SCOPED(free_array) double *values = NULL;
    TRY(allocate_array(&column->values, grid->cell_count, sizeof(double), error));
    for (size_t block = 0, start = 0; block < reader->block_count;
         start = reader->block_ends[block++]) {
        const size_t count = reader->block_ends[block] - start;
        netcdf_variable variable;
        if (count > 0 && mesh_cell_counts(grid, start)) {
            TRY(netcdf_find(reader->file, &variable, "vals_elem_var%zueb%zu", index + 1, block + 1)
                    ? read_row(reader, &variable, &reader->step, 1, count, &values, error)
                    : FAIL(error, RP_INVALID, "its block %zu lacks the variable '%.*s'", block + 1,
                           SHOWN(column->name)));
            memcpy(column->values + start, values, count * sizeof(double));
        }
    }
    return RP_OK;
}

/* The coordinates are those at the start. As in ParaView, DISPLX, disp_x and so on move them. */
static rp_status displace(const exodus_reader *reader, rp_error *error) {
    mesh *grid = &reader->data->grid;
    const column_set *nodes = &reader->data->at[AT_POINTS];
    for (int k = 0; k < SPACE; k++) {
        size_t index = 0;
        while (index < nodes->width &&
               !(text_starts(nodes->columns[index].name, "disp") &&
                 lower_case(strchr(nodes->columns[index].name, '\0')[-1]) == 'x' + k)) {
            index++;
        }
        if (index < nodes->width && grid->coordinates[k]) {
            SCOPED(free_array) double *values = NULL;
            TRY(read_at_nodes(reader, index, &values, error));
            for (size_t i = 0; i < grid->point_count; i++) {
                grid->coordinates[k][i] += values[i];
            }
            notes_add(&reader->file->input->results->notes, NOTE_REMARK,
                      "its nodes are moved by '%.*s'", SHOWN(nodes->columns[index].name));
        }
    }
    return RP_OK;
}

static rp_status choose_step(exodus_reader *reader, rp_error *error) {
    netcdf_variable times;
    if (!netcdf_find(reader->file, &times, "time_whole") || !(times.shape.lengths[0] > 0)) {
        return FAIL(error, RP_INVALID, "this Exodus file has a mesh, but no results");
    }
    SCOPED(numbers_free) number_list steps = {(size_t)times.shape.lengths[0]};
    TRY(read_row(reader, &times, NULL, 0, steps.count, &steps.values, error));
    while (steps.count > 1 && isnan(steps.values[steps.count - 1])) {
        steps.count--;
    }
    return pick_step(reader->file->input->results, &steps, TIME_STATED, &reader->data->facts,
                     &reader->step, error);
}

/* The files of four ranks are NAME.4.0 to NAME.4.3. */
static size_t count_shares(const char *path) {
    const char *rank = strrchr(leaf_of(path), '.'), *ranks = rank;
    while (ranks && ranks > path && is_digit(ranks[-1])) {
        ranks--;
    }
    const bool is_share = rank && ranks > path && ranks[-1] == '.' &&
                          numeral_read(rank + 1).value < (double)strtoul(ranks, NULL, 10) &&
                          (size_t)(rank - ranks) == strlen(rank + 1);
    return is_share ? strtoul(ranks, NULL, 10) : 0;
}

static rp_status read_variables(const exodus_reader *reader, location where, rp_error *error) {
    const column_set *set = &reader->data->at[where];
    for (size_t i = 0; i < set->width; i++) {
        if (set->columns[i].is_wanted) {
            TRY(where == AT_CELLS ? read_at_elements(reader, i, &set->columns[i], error)
                                  : read_at_nodes(reader, i, &set->columns[i].values, error));
        }
    }
    return RP_OK;
}

rp_status exodus_read(const netcdf_file *file, rp_error *error) {
    const size_t block_count = dimension_named(file, "num_el_blk");
    if (block_count > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "it has more than %d blocks", MOST_FILES_IN_RUN);
    }
    SCOPED(free_array) size_t *block_ends = NULL;
    dataset *data;
    file->input->format = "Exodus";
    TRY(allocate_array(&block_ends, block_count, sizeof *block_ends, error));
    TRY(input_add_block(file->input, &data, error));
    data->shares = count_shares(file->input->path);

    exodus_reader reader = {file, data, .block_count = block_count, .block_ends = block_ends};
    TRY(choose_step(&reader, error));
    TRY(read_nodes(&reader, error));
    for (size_t block = 0; block < block_count; block++) {
        TRY(read_block(&reader, block + 1, error));
        block_ends[block] = data->grid.cell_count;
    }
    TRY(data->grid.cell_count > 0 ? read_names(&reader, AT_CELLS, error) : RP_OK);
    TRY(data->grid.point_count > 0 ? read_names(&reader, AT_POINTS, error) : RP_OK);
    TRY(displace(&reader, error));
    TRY(dataset_finish_mesh(data, error));
    TRY(read_variables(&reader, AT_CELLS, error));
    return read_variables(&reader, AT_POINTS, error);
}
