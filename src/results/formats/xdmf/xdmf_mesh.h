/* XDMF's Topology and Geometry. */
#ifndef RESULTS_FORMATS_XDMF_XDMF_MESH_H
#define RESULTS_FORMATS_XDMF_XDMF_MESH_H

#include "results/formats/xdmf/xdmf_items.h"

rp_status xdmf_read_mesh(xdmf_file *file, const xml_element *topology, const xml_element *geometry,
                         mesh *grid, rp_error *error);

#endif
