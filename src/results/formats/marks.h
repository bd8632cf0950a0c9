/* Recognising the formats that are refused, and those whose library a build may lack. */
#ifndef RESULTS_FORMATS_MARKS_H
#define RESULTS_FORMATS_MARKS_H

#include "results/formats/readers.h"

format_test is_vtk_xml, is_xdmf, is_zip;
format_test is_openfoam_field, is_amrex_part, is_matlab, is_netcdf, is_cgns, is_silo,
    is_binary_tecplot, is_pluto, is_ramses, is_enzo, is_ensight, is_su2_restart;
format_test is_netcdf_hdf5, is_cgns_hdf5, is_silo_hdf5, is_vtk_hdf5, is_flash_hdf5, is_enzo_hdf5;
format_test is_wide_vtk, is_markup, is_lfs_pointer;

#endif
