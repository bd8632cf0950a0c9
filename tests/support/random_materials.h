/* Seeded problems with materials, cold and isothermal gases and walls, and what must hold of each.
 */
#ifndef SUPPORT_RANDOM_MATERIALS_H
#define SUPPORT_RANDOM_MATERIALS_H

#include "base/random.h"

#include <rpkit/material.h>

typedef enum {
    FAMILY_NASG,
    FAMILY_VDW,
    FAMILY_DENSE, /* van der Waals near the critical point, where waves are composite */
    FAMILY_JWL,
    FAMILY_COCHRAN_CHAN,
    FAMILY_MIE_GRUNEISEN,
    FAMILY_CALLBACK, /* one of those, as its pressure alone */
    FAMILY_MIXED,    /* any two of those or a gas */
    FAMILY_COLD,
    FAMILY_ISOTHERMAL,
    FAMILY_WALL,
    FAMILY_COUNT
} problem_family;

extern const char *const FAMILY_NAMES[FAMILY_COUNT];

/* It points into itself, so it must not move. */
typedef struct {
    rp_problem problem;
    rp_material materials[2];
    rp_material behind_callbacks[2];
} material_problem;

/* A callback with the pressure of a built-in material, and perhaps its sound speed. */
rp_material as_callback(rp_material *built_in, bool with_sound);

/* Valid data: states over decades, Mach numbers from 1e-9 to 30, vacuum, and states at rest. */
void random_material_problem(random_stream *random, problem_family family, material_problem *made);

/* The largest difference between the edges of two solutions' waves, relative to the fastest. */
double distance_between(const rp_solution *a, const rp_solution *b);

typedef struct {
    long solved, composite, vacuum, none;
    long withheld; /* for a callback whose p hides its c^2 on the way to vacuum */
    double largest_residual, largest_asymmetry;
} trial_counts;

/* RP_OK if the problem has a checked answer that can be sampled, or none with a cause that holds;
 * and if its mirror image and the problem in another frame have the same. */
rp_status try_material_problem(const rp_problem *problem, trial_counts *counts, rp_error *error);

#endif
