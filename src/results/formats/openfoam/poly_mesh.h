/* OpenFOAM's polyMesh: points, faces, and the cell on each side of a face. */
#ifndef RESULTS_FORMATS_OPENFOAM_POLY_MESH_H
#define RESULTS_FORMATS_OPENFOAM_POLY_MESH_H

#include "results/formats/openfoam/foam_file.h"

enum { MESH_POINTS, MESH_FACES, MESH_OWNER, MESH_NEIGHBOUR, MESH_FILES };

extern const char *const POLY_MESH_FILES[MESH_FILES];

/* Each of those is in its own folder, since a mesh that moves writes only its points anew. The
 * cells become polyhedra. */
rp_status poly_mesh_read(const result_input *owner, const file_path folders[MESH_FILES], mesh *grid,
                         rp_error *error);

#endif
