/* Exodus II: blocks of elements on one list of nodes, with variables at both for each time. */
#ifndef RESULTS_FORMATS_NETCDF_EXODUS_H
#define RESULTS_FORMATS_NETCDF_EXODUS_H

#include "results/formats/netcdf/netcdf_file.h"

bool is_exodus(const netcdf_file *file);
rp_status exodus_read(const netcdf_file *file, rp_error *error);

#endif
