/* Any HDF5 file whose datasets have the usual names, in any group. The attributes of pyro2 and
 * Cholla state a uniform grid, for arrays of [x, y, z]. */
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/readers.h"

#include <string.h>

bool netcdf_recognise(const result_input *input) {
    return hdf5_has_attribute(input, "/", "floating_point_word_size") ||
           hdf5_has(input, "connect1") || hdf5_has_attribute(input, "/", "_NCProperties");
}

bool flash_recognise(const result_input *input) {
    return hdf5_has(input, "unknown names") && hdf5_has(input, "bounding box");
}

bool enzo_recognise(const result_input *input) {
    return hdf5_has(input, "Grid00000001") ||
           (hdf5_has(input, "Metadata") && strstr(input->path, ".cpu"));
}

rp_status plain_hdf5_read(result_input *input, rp_error *error) {
    SCOPED(bare_arrays_free) bare_arrays all = {0};
    TRY(hdf5_list(input, "", &all, error));
    return input_add_arrays(input, &all, error);
}

static void set_direction(array_grid *grid, int k, double cells, double origin, double width) {
    grid->origin[k] = cells > 1 ? origin : origin + width / 2;
    grid->widths[k] = width;
    if (cells > 1 && is_count(cells)) {
        grid->lengths[grid->rank] = (size_t)cells;
        grid->directions[grid->rank++] = k;
    }
}

static rp_status add_arrays_on_grid(result_input *input, bare_arrays *all, rp_error *error) {
    return all->grid.rank > 0
               ? input_add_arrays(input, all, error)
               : FAIL(error, RP_INVALID, "the attributes that state its grid are damaged");
}

bool pyro2_recognise(const result_input *input) {
    return hdf5_has(input, "state") && hdf5_has(input, "grid") &&
           hdf5_has_attribute(input, "grid", "nx");
}

/* The variable NAME is state/NAME/data. */
rp_status pyro2_read(result_input *input, rp_error *error) {
    static const char *const names[][3] = {{"nx", "xmin", "xmax"}, {"ny", "ymin", "ymax"}};
    double system = 0;
    if (hdf5_attribute_numbers(input, "grid", "coord_type", &system, 1) && system != 0) {
        return FAIL(error, RP_INVALID,
                    "its coordinates are spherical; a shock tube needs Cartesian ones");
    }
    SCOPED(bare_arrays_free) bare_arrays all = {0};
    TRY(hdf5_list(input, "", &all, error));
    for (int k = 0; k < 2; k++) {
        double stated[3] = {1, 0, 0};
        for (int i = 0; i < 3; i++) {
            hdf5_attribute_numbers(input, "grid", names[k][i], &stated[i], 1);
        }
        set_direction(&all.grid, k, stated[0], stated[1], (stated[2] - stated[1]) / stated[0]);
    }

    for (size_t i = 0; i < all.count; i++) {
        char *path = all.arrays[i].path, *slash = strrchr(path, '/');
        if (slash && strcmp(slash, "/data") == 0) {
            *slash = '\0';
            all.arrays[i].hidden_ending = "/data";
        }
    }
    return add_arrays_on_grid(input, &all, error);
}

bool cholla_recognise(const result_input *input) {
    return hdf5_has_attribute(input, "/", "bounds") && hdf5_has_attribute(input, "/", "dx") &&
           hdf5_has_attribute(input, "/", "dims");
}

/* The file of one rank has `dims_local` cells from `offset` on, and one that was joined has all. */
rp_status cholla_read(result_input *input, rp_error *error) {
    double bounds[SPACE] = {0}, widths[SPACE] = {0}, cells[SPACE] = {1, 1, 1}, offset[SPACE] = {0},
           ranks[SPACE] = {1, 1, 1};
    hdf5_attribute_numbers(input, "/", "bounds", bounds, SPACE);
    hdf5_attribute_numbers(input, "/", "dx", widths, SPACE);
    hdf5_attribute_numbers(input, "/", "dims", cells, SPACE);
    array_shape shape = {0};
    hdf5_shape(input, "density", &shape);
    if (shape_size(&shape) != cells[0] * cells[1] * cells[2]) {
        hdf5_attribute_numbers(input, "/", "dims_local", cells, SPACE);
        hdf5_attribute_numbers(input, "/", "offset", offset, SPACE);
        hdf5_attribute_numbers(input, "/", "nprocs", ranks, SPACE);
    }
    SCOPED(bare_arrays_free) bare_arrays all = {0};
    TRY(hdf5_list(input, "", &all, error));
    for (int k = 0; k < SPACE; k++) {
        set_direction(&all.grid, k, cells[k], bounds[k] + offset[k] * widths[k], widths[k]);
    }

    TRY(add_arrays_on_grid(input, &all, error));
    const double shares = ranks[0] * ranks[1] * ranks[2];
    input->results->blocks[input->results->count - 1].shares =
        is_count(shares) ? (size_t)shares : 0;
    return RP_OK;
}
