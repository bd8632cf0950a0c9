/* A netCDF file: Exodus, or any whose variables have the usual names, in any group. */
#include "results/formats/netcdf/exodus.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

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

static rp_status list_times(int group, const char *prefix, bare_arrays *all, rp_error *error) {
    static const char *const times[] = {"time", "Time", "t"};
    char path[FILENAME_MAX];
    for (size_t i = 0; i < sizeof times / sizeof *times; i++) {
        *path = '\0';
        text_append(path, sizeof path, "%s%s", prefix, times[i]);
        TRY(isnan(netcdf_attribute(group, NC_GLOBAL, times[i], NAN))
                ? RP_OK
                : add_bare_array(all, path, &(array_shape){0}, times[i], (size_t)group << ID_BITS,
                                 error));
    }
    return RP_OK;
}

static rp_status list_group(int group, const char *prefix, int depth, bare_arrays *all,
                            rp_error *error) {
    char path[FILENAME_MAX];
    int count = 0;
    nc_inq_nvars(group, &count);
    for (int id = 0; id < count; id++) {
        netcdf_variable variable;
        if (netcdf_variable_at(group, id, &variable) && variable.type != NC_CHAR &&
            variable.type < NC_STRING) {
            *path = '\0';
            text_append(path, sizeof path, "%s%s", prefix, variable.name);
            TRY(add_bare_array(all, path, &variable.shape, NULL,
                               (size_t)group << ID_BITS | (size_t)id, error));
            bare_array *added = &all->arrays[all->count - 1];
            for (int d = 0; d < added->rank; d++) {
                added->dimension_names[d] = variable.dimensions[added->places[d]] + 1;
            }
        }
    }
    TRY(list_times(group, prefix, all, error));

    int *groups = NULL;
    count = depth < DEEPEST_GROUP && nc_inq_grps(group, &count, NULL) == NC_NOERR ? count : 0;
    TRY(resize_array(&groups, (size_t)count, sizeof *groups, error));
    rp_status status = RP_OK;
    for (int i = 0;
         i < count && status == RP_OK && (i > 0 || nc_inq_grps(group, NULL, groups) == NC_NOERR);
         i++) {
        char name[NC_MAX_NAME + 1] = "";
        nc_inq_grpname(groups[i], name);
        *path = '\0';
        text_append(path, sizeof path, "%s%s/", prefix, name);
        status = list_group(groups[i], path, depth + 1, all, error);
    }
    free(groups);
    return status;
}

rp_status netcdf_any_read(result_input *input, rp_error *error) {
    netcdf_file file;
    bare_arrays all = {load, &file};
    rp_status status = netcdf_open(input, &file, error);
    if (status == RP_OK && is_exodus(&file)) {
        status = exodus_read(&file, error);
    } else if (status == RP_OK) {
        status = list_group(file.id, "", 0, &all, error);
        status = status == RP_OK ? input_add_arrays(input, &all, error) : status;
    }
    bare_arrays_free(&all);
    netcdf_close(&file);
    return status;
}
