/* What can be told of points that have no cells: which directions they fill, and how densely. */
#ifndef RESULTS_DATASET_POINT_CLOUD_H
#define RESULTS_DATASET_POINT_CLOUD_H

#include "results/dataset/dataset.h"

/* From one sampled index to the next. The steps vary, so that they follow no lattice. */
size_t sampling_step(size_t total, size_t wanted, size_t index);

/* Coordinates along the tube and in two directions across it. */
typedef struct {
    size_t count;
    double *along[SPACE];
} point_cloud;

/* Makes room for so many points. Start from {0}, and call cloud_free() whatever the outcome. */
rp_status cloud_reserve(point_cloud *cloud, size_t room, rp_error *error);
void cloud_free(point_cloud *cloud);

/* A point that is not finite is passed over. */
void cloud_add(point_cloud *cloud, const double point[SPACE]);

/* How often the points, taken in their order along the tube, cross their extent in each direction.
 * A line through a mesh does so once or twice. 0 for a direction in which they have no extent. */
rp_status cloud_traversals(const point_cloud *cloud, double traversals[SPACE], rp_error *error);

/* (volume/count)^(1/dimension), in the directions that they fill. Repeated points count once, and
 * so do the planes of a lattice or of an extruded mesh. The cloud may be a sample of `total`
 * points, and is thinned out. */
rp_status cloud_spacing(point_cloud *cloud, size_t total, const bool fills[SPACE], double *h,
                        rp_error *error);

#endif
