/* Reading netCDF through its library. */
#ifndef RESULTS_FORMATS_NETCDF_NETCDF_FILE_H
#define RESULTS_FORMATS_NETCDF_NETCDF_FILE_H

#include "results/formats/decoding/result_input.h"

#include <netcdf.h>

typedef struct {
    result_input *input;
    int id; /* 0 unless it is open */
    void *mapped;
} netcdf_file;

/* A variable, in its group. */
typedef struct {
    int group, id;
    nc_type type;
    int dimensions[MOST_RANK];
    array_shape shape;
    char name[NC_MAX_NAME + 1];
} netcdf_variable;

/* Call netcdf_close() whatever the outcome. */
rp_status netcdf_open(result_input *input, netcdf_file *file, rp_error *error);
void netcdf_close(netcdf_file *file);

/* False if there is none, or it has too many dimensions. */
bool netcdf_variable_at(int group, int id, netcdf_variable *variable);
PRINTF_LIKE(3)
bool netcdf_find(const netcdf_file *file, netcdf_variable *variable, const char *format, ...);

/* Allocates the values of a slab, scaled as the attributes say, and with NaN for the fill value. */
rp_status netcdf_read(const netcdf_file *file, const netcdf_variable *variable,
                      const array_slab *slab, double **values, rp_error *error);

/* `otherwise` unless the attribute is one number. */
double netcdf_attribute(int group, int id, const char *name, double otherwise);

/* libnetcdf believes the counts in a classic header, and reads zeros beyond a file's end. This
 * refuses a file that is shorter than its header states, or whose names are too long for the
 * library. */
rp_status check_classic_netcdf(const result_input *input, rp_error *error);

bool is_exodus(const netcdf_file *file);
rp_status exodus_read(const netcdf_file *file, rp_error *error);

#endif
