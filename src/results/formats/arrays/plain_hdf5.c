/* Any HDF5 file whose datasets have the usual names, in any group. */
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/formats.h"

rp_status plain_hdf5_read(result_input *input, rp_error *error) {
    bare_arrays all;
    rp_status status = hdf5_list(input, "", &all, error);
    status = status == RP_OK ? assemble_bare_arrays(input, &all, error) : status;
    bare_arrays_free(&all);
    return status;
}
