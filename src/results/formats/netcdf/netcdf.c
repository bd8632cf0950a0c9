/* A netCDF file: Exodus, or any whose variables have the usual names, in any group. */
#include "base/array.h"
#include "results/formats/netcdf/netcdf_file.h"
#include "results/formats/readers.h"

#include <limits.h>
#include <math.h>

enum { DEEPEST_GROUP = 8, ID_BITS = 32 };

/* An array's number holds its group and its variable. One with a handle is the attribute of that
 * name. */
static rp_status load(void *file, const bare_array *array, const array_part *step, double **values,
                      rp_error *error) {
    const int group = (int)(array->number >> ID_BITS);
    if (array->handle) {
        TRY(resize_array(values, 1, sizeof(double), error));
        **values = netcdf_attribute(group, NC_GLOBAL, array->handle, NAN);
        return RP_OK;
    }
    netcdf_variable variable;
    netcdf_variable_at(group, (int)(array->number & INT_MAX), &variable);
    const array_slab slab =
        slab_of(&variable.shape,
                step ? &(array_part){array->places[step->dimension], step->first, 1} : NULL);
    return netcdf_read(file, &variable, &slab, values, error);
}

static rp_status list_variables(int group, const char *path, bare_arrays *all, rp_error *error) {
    int count = 0;
    nc_inq_nvars(group, &count);
    for (int id = 0; id < count; id++) {
        netcdf_variable variable;
        if (netcdf_variable_at(group, id, &variable) && variable.type != NC_CHAR &&
            variable.type < NC_STRING) {
            TRY(add_bare_array(all, path_in_group(path, variable.name).text, &variable.shape, NULL,
                               (size_t)group << ID_BITS | (size_t)id, error));
            bare_array *added = &all->arrays[all->count - 1];
            for (int d = 0; d < added->rank; d++) {
                added->dimension_names[d] = variable.dimensions[added->places[d]] + 1;
            }
        }
    }

    static const char *const times[] = {"time", "Time", "t"};
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        if (!isnan(netcdf_attribute(group, NC_GLOBAL, times[i], NAN))) {
            TRY(add_bare_array(all, path_in_group(path, times[i]).text, &(array_shape){0}, times[i],
                               (size_t)group << ID_BITS, error));
        }
    }
    return RP_OK;
}

static rp_status list_group(int group, const char *path, int depth, bare_arrays *all,
                            rp_error *error) {
    TRY(list_variables(group, path, all, error));
    int count = 0;
    if (depth == DEEPEST_GROUP || nc_inq_grps(group, &count, NULL) != NC_NOERR) {
        return RP_OK;
    }

    SCOPED(free_array) int *groups = NULL;
    TRY(allocate_array(&groups, (size_t)count, sizeof *groups, error));
    count = nc_inq_grps(group, NULL, groups) == NC_NOERR ? count : 0;
    for (int i = 0; i < count; i++) {
        char name[NC_MAX_NAME + 1] = "";
        nc_inq_grpname(groups[i], name);
        TRY(list_group(groups[i], path_in_group(path, name).text, depth + 1, all, error));
    }
    return RP_OK;
}

rp_status netcdf_any_read(result_input *input, rp_error *error) {
    SCOPED(netcdf_close) netcdf_file file = {0};
    TRY(netcdf_open(input, &file, error));
    if (is_exodus(&file)) {
        return exodus_read(&file, error);
    }

    SCOPED(bare_arrays_free) bare_arrays all = {load, &file};
    TRY(list_group(file.id, "", 0, &all, error));
    return input_add_arrays(input, &all, error);
}
