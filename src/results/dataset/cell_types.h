/* The kinds of cell, by VTK's numbers and in its order of corners. */
#ifndef RESULTS_DATASET_CELL_TYPES_H
#define RESULTS_DATASET_CELL_TYPES_H

#include <stddef.h>

typedef enum {
    FORM_UNKNOWN,
    FORM_EMPTY,
    FORM_POINTS,
    FORM_LINE,
    FORM_POLYGON,
    FORM_PIXEL,
    FORM_STRIP,
    FORM_SOLID,
    FORM_POLYHEDRON
} cell_form;

/* A cell of higher order is taken by its corners, which come first. */
typedef struct {
    cell_form form;
    int dimension;
    size_t corners;    /* 0 for any number */
    const char *faces; /* of a solid: each face's corners as letters from a, and a blank */
} cell_type;

const cell_type *cell_type_of(double number);

#endif
