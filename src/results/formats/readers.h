/* The formats of result files. Each has a file in this folder, and a row in formats.c. */
#ifndef RESULTS_FORMATS_READERS_H
#define RESULTS_FORMATS_READERS_H

#include "results/formats/decoding/result_input.h"

/* Looks at the head, the open HDF5 file or the lines ahead, and moves nothing. */
typedef bool format_test(const result_input *input);

/* Adds a block for each dataset to the input's results. */
typedef rp_status format_reader(result_input *input, rp_error *error);

format_test openfoam_recognise, amrex_recognise, netcdf_recognise, flash_recognise, enzo_recognise,
    pyro2_recognise, cholla_recognise, athena_recognise, vtk_legacy_recognise, clawpack_recognise,
    tecplot_recognise, variable_rows_recognise;
format_reader openfoam_read, amrex_read, pyro2_read, cholla_read, vtk_hdf_read, netcdf_any_read,
    xdmf_read, athena_read, gadget_read, vtk_legacy_read, vtk_xml_read, plain_hdf5_read, npy_read,
    npz_read, text_table_read, json_read, clawpack_read, tecplot_read, variable_rows_read;

/* Finds a file's reader in the table of formats. */
file_reader read_any_format;

#endif
