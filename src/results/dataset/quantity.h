/* What an array can stand for. */
#ifndef RESULTS_DATASET_QUANTITY_H
#define RESULTS_DATASET_QUANTITY_H

#include <stdbool.h>

/* What the problem is of, which decides what a name means. */
typedef enum { MODEL_GAS, MODEL_DUCT, MODEL_WATER } flow_model;

/* The components of a vector follow each other. Water has its depth for a density, and its
 * discharge for a momentum. */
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
    QUANTITY_LEVEL,            /* the area or the bed */
    QUANTITY_V, /* along y where there is a y; else along x, unless another column is */
    QUANTITY_TIME,
    QUANTITY_MASK, /* of what does not count */
    QUANTITY_INDEX,
    QUANTITY_UNUSED, /* known, such as the Mach number */
    QUANTITY_UNKNOWN
} quantity;

static inline bool is_vector(quantity meaning) {
    return meaning == QUANTITY_X || meaning == QUANTITY_VELOCITY || meaning == QUANTITY_MOMENTUM;
}

static inline bool is_coordinate(quantity meaning) {
    return meaning <= QUANTITY_Z;
}

static inline bool is_energy(quantity meaning) {
    return meaning >= QUANTITY_TOTAL_ENERGY && meaning <= QUANTITY_SOME_ENERGY;
}

/* Whether it is of use only where the density or the pressure is missing. */
static inline bool is_stand_in(quantity meaning) {
    return meaning == QUANTITY_TEMPERATURE || is_energy(meaning);
}

/* Whether it is the density, velocity or pressure, or one of them may be derived from it. */
static inline bool is_of_flow(quantity meaning) {
    return meaning >= QUANTITY_DENSITY && meaning <= QUANTITY_V;
}

#endif
