/* The stretch or box that a dataset covers. */
#ifndef RESULTS_DATASET_EXTENT_H
#define RESULTS_DATASET_EXTENT_H

#include "results/dataset/dataset.h"

/* Two grids of a series share this much of the longer one. */
#define SAME_STRETCH 0.8

bool stretches_coincide(const double a[2], const double b[2]);

/* Whether they do so along every coordinate. */
bool boxes_coincide(const box *a, const box *b);

/* Whether they overlap along every coordinate in which both have a thickness. */
bool boxes_meet(const box *a, const box *b);

/* Around the cells or rows that count. A line has no y or z, and rows without x are everywhere. */
box dataset_box(const dataset *data);

#endif
