/* The parts of space that blocks and files cover. */
#ifndef RESULTS_REDUCTION_REGIONS_H
#define RESULTS_REDUCTION_REGIONS_H

#include "results/dataset/dataset.h"
#include "results/dataset/result_file.h"

typedef struct {
    const result_file *file;
    box bounds;
    double steps[SPACE]; /* the least from one point to the next; 0 for cells or a single point */
} file_region;

file_region region_of(const result_file *file);

/* Touching is no overlap. Meshes of different dimensions always overlap: they are no one run. */
bool regions_overlap(const file_region *a, const file_region *b);

#endif
