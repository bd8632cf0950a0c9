/* Any HDF5 file whose datasets have the usual names, in any group. */
#include "results/formats/decoding/hdf5_listing.h"
#include "results/formats/readers.h"

rp_status plain_hdf5_read(result_input *input, rp_error *error) {
    bare_arrays all;
    rp_status status = hdf5_list(input, "", &all, error);
    status = status == RP_OK ? input_add_arrays(input, &all, error) : status;
    bare_arrays_free(&all);
    return status;
}
