#include "results/formats/netcdf/netcdf_file.h"

#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/decoding/number_array.h"
#include "text/characters.h"

#include <math.h>
#include <netcdf_mem.h>
#include <stdarg.h>
#include <sys/mman.h>

/* libnetcdf would follow what leads out of the file. */
static rp_status require_self_contained(result_input *input, rp_error *error) {
    SCOPED(bare_arrays_free) bare_arrays all = {0};
    TRY(HAVE_HDF5 ? hdf5_list(input, "", &all, error) : RP_OK);
    for (size_t i = 0; i < all.count; i++) {
        TRY(refuse_if_faulty(&all.arrays[i], error));
    }
    return RP_OK;
}

/* libnetcdf never gets a user's path, which it might take for a URL. A file that is open as HDF5
 * cannot be opened again, except from memory. */
rp_status netcdf_open(result_input *input, netcdf_file *file, rp_error *error) {
    *file = (netcdf_file){input, 0, MAP_FAILED};
    int id = 0, outcome;
    if (input->hdf5 > 0) {
        TRY(require_self_contained(input, error));
        file->mapped =
            mmap(NULL, input->size, PROT_READ | PROT_WRITE, MAP_PRIVATE, fileno(input->file), 0);
        outcome = file->mapped == MAP_FAILED
                      ? NC_ENOMEM
                      : nc_open_mem("memory", NC_NOWRITE, input->size, file->mapped, &id);
    } else {
        char path[sizeof "/dev/fd/-2147483648"];
        snprintf(path, sizeof path, "/dev/fd/%d", fileno(input->file));
        TRY(check_classic_netcdf(input, error));
        outcome = nc_open(path, NC_NOWRITE, &id);
    }
    if (outcome == NC_NOERR) {
        file->id = id;
        return RP_OK;
    }
    return outcome == NC_ENOMEM
               ? FAIL_MEMORY(error)
               : FAIL(error, RP_INVALID, "the netCDF file is damaged or cut off: %s",
                      nc_strerror(outcome));
}

void netcdf_close(netcdf_file *file) {
    if (file->id) {
        nc_close(file->id);
    }
    if (file->input && file->mapped != MAP_FAILED) {
        munmap(file->mapped, file->input->size);
    }
}

bool netcdf_variable_at(int group, int id, netcdf_variable *variable) {
    *variable = (netcdf_variable){group, id};
    int *rank = &variable->shape.rank;
    if (nc_inq_varndims(group, id, rank) != NC_NOERR || *rank > MOST_RANK ||
        nc_inq_var(group, id, variable->name, &variable->type, NULL, variable->dimensions, NULL) !=
            NC_NOERR) {
        return false;
    }
    for (int d = 0; d < *rank; d++) {
        size_t length = 0;
        nc_inq_dimlen(group, variable->dimensions[d], &length);
        variable->shape.lengths[d] = (double)length;
    }
    return true;
}

bool netcdf_find(const netcdf_file *file, netcdf_variable *variable, const char *format, ...) {
    char name[NC_MAX_NAME + 1];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    int id = 0;
    return nc_inq_varid(file->id, name, &id) == NC_NOERR &&
           netcdf_variable_at(file->id, id, variable);
}

double netcdf_attribute(int group, int id, const char *name, double otherwise) {
    size_t length = 0;
    double value;
    return nc_inq_attlen(group, id, name, &length) == NC_NOERR && length == 1 &&
                   nc_get_att_double(group, id, name, &value) == NC_NOERR
               ? value
               : otherwise;
}

rp_status netcdf_read(const netcdf_file *file, const netcdf_variable *variable,
                      const array_slab *slab, double **values, rp_error *error) {
    const int group = variable->group, id = variable->id;
    const double count = slab_size(slab, variable->shape.rank);
    const bool fits =
        slab_fits(slab, &variable->shape) &&
        count <= (file->input->hdf5 > 0 ? MOST_COMPRESSION : 1) * (double)file->input->size;
    TRY(fits ? resize_array(values, (size_t)count, sizeof(double), error) : RP_OK);
    if (!fits || (count > 0 &&
                  nc_get_vara_double(group, id, slab->start, slab->count, *values) != NC_NOERR)) {
        return FAIL(error, RP_INVALID, "the variable '%.*s' is damaged or cut off",
                    SHOWN(variable->name));
    }

    const double fill = netcdf_attribute(group, id, "_FillValue", NC_FILL_DOUBLE);
    const double scale = netcdf_attribute(group, id, "scale_factor", 1),
                 offset = netcdf_attribute(group, id, "add_offset", 0);
    for (size_t i = 0; i < (size_t)count; i++) {
        const double value = (*values)[i];
        (*values)[i] = (value == fill && fill != 0) ? NAN : value * scale + offset;
    }
    return RP_OK;
}
