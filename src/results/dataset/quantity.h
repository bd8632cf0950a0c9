/* What the usual column names of flow solvers mean. */
#ifndef RESULTS_DATASET_QUANTITY_H
#define RESULTS_DATASET_QUANTITY_H

#include <stdbool.h>

/* The components of a vector follow each other. */
typedef enum {
    QUANTITY_X,
    QUANTITY_Y,
    QUANTITY_Z,
    QUANTITY_DENSITY,
    QUANTITY_VELOCITY,
    QUANTITY_VELOCITY_Y,
    QUANTITY_VELOCITY_Z,
    QUANTITY_PRESSURE,
    QUANTITY_MOMENTUM,
    QUANTITY_MOMENTUM_Y,
    QUANTITY_MOMENTUM_Z,
    QUANTITY_TEMPERATURE,
    QUANTITY_TOTAL_ENERGY,     /* per volume */
    QUANTITY_INTERNAL_ENERGY,  /* per mass */
    QUANTITY_SPECIFIC_TOTAL,   /* total energy per mass */
    QUANTITY_INTERNAL_DENSITY, /* internal energy per volume */
    QUANTITY_SOME_TOTAL,       /* per volume or per mass */
    QUANTITY_SOME_INTERNAL,    /* per volume or per mass */
    QUANTITY_SOME_ENERGY,      /* any of the four */
    QUANTITY_V, /* along y where there is a y; else along x, unless another column is */
    QUANTITY_TIME,
    QUANTITY_INDEX,
    QUANTITY_UNUSED, /* known, such as the Mach number */
    QUANTITY_UNKNOWN
} quantity;

quantity quantity_named(const char *name);

bool quantity_is_known(const char *name);

/* The same for a name with a prefix, such as element_density. */
quantity quantity_after_prefix(const char *name);

/* In rpkit's own names, e is the specific internal energy and energy the total per volume. */
quantity own_energy(const char *name, quantity otherwise);

/* Whether a name is a whole vector's, as "velocity" is, and "vx" is not. */
bool names_no_direction(const char *name);

static inline bool is_vector(quantity meaning) {
    return meaning == QUANTITY_X || meaning == QUANTITY_VELOCITY || meaning == QUANTITY_MOMENTUM;
}

static inline bool is_coordinate(quantity meaning) {
    return meaning <= QUANTITY_Z;
}

/* Whether it is the density, velocity or pressure, or one of them may be derived from it. */
static inline bool is_of_flow(quantity meaning) {
    return meaning >= QUANTITY_DENSITY && meaning <= QUANTITY_V;
}

#endif
