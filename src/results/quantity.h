/* What the usual column names of flow solvers mean. */
#ifndef RESULTS_QUANTITY_H
#define RESULTS_QUANTITY_H

#include <stdbool.h>

typedef enum {
    QUANTITY_X,
    QUANTITY_DENSITY,
    QUANTITY_VELOCITY,
    QUANTITY_PRESSURE,
    QUANTITY_MOMENTUM,
    QUANTITY_TOTAL_ENERGY,     /* per volume */
    QUANTITY_INTERNAL_ENERGY,  /* per mass */
    QUANTITY_SPECIFIC_TOTAL,   /* total energy per mass */
    QUANTITY_INTERNAL_DENSITY, /* internal energy per volume */
    QUANTITY_SOME_TOTAL,       /* per volume or per mass */
    QUANTITY_SOME_INTERNAL,    /* per volume or per mass */
    QUANTITY_SOME_ENERGY,      /* any of the four */
    QUANTITY_V,                /* the velocity, unless another column is */
    QUANTITY_TIME,             /* if it is constant */
    QUANTITY_OTHER_AXIS,       /* y or z */
    QUANTITY_CROSS_FLOW,       /* velocity or momentum along y or z */
    QUANTITY_INDEX,
    QUANTITY_UNUSED, /* known, such as the temperature */
    QUANTITY_UNKNOWN
} quantity;

quantity quantity_named(const char *name);

bool quantity_is_known(const char *name);

#endif
