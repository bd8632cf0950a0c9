/* The parts of space that blocks and files cover. */
#ifndef RESULTS_REDUCTION_REGIONS_H
#define RESULTS_REDUCTION_REGIONS_H

#include "results/dataset/result_file.h"

/* Two grids of a series share this much of the longer one. */
#define SAME_STRETCH 0.8

bool stretches_coincide(const double a[2], const double b[2]);

/* Whether they do so along every coordinate. */
bool boxes_coincide(const box *a, const box *b);

/* Whether they overlap along every coordinate in which both have a thickness. */
bool boxes_meet(const box *a, const box *b);

/* Around the cells or rows that count. A line has no y or z, and rows without x are everywhere. */
box dataset_box(const dataset *data);

typedef struct {
    const result_file *file;
    box bounds;
    double
        steps[SPACE]; /* the least from one point to the next; 0 for cells, or if there is none */
} file_region;

file_region region_of(const result_file *file);

/* Touching is no overlap. Meshes of different dimensions always overlap: they are no one run. */
bool regions_overlap(const file_region *a, const file_region *b);

#endif
