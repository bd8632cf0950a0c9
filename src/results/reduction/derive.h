/* From a block's columns to the three measured fields, with the motion along the axis. */
#ifndef RESULTS_REDUCTION_DERIVE_H
#define RESULTS_REDUCTION_DERIVE_H

#include "results/reduction/reduction.h"

typedef struct {
    const reduction_request *request;
    const column_set *set;
    const data_column *energy;
    double direction[SPACE];              /* that the motion is projected on */
    data_column *sources[RP_FIELD_COUNT]; /* one column of each field; NULL if it is not given */
    int components;                       /* of the motion, up to the last that is given */
    bool has_cross_flow;
} derivation;

/* `has_x` says whether the positions vary along x. */
derivation plan_derivation(const reduction_request *request, const column_set *set,
                           const double axis[SPACE], bool has_x);

typedef struct {
    rp_state state;       /* as from measured_values() */
    double cross_squared; /* of the velocity across the axis */
} derived_state;

/* What is not given is 0. Returns RP_RUN_FAILED for a value that is not finite, and RP_INVALID for
 * one that the material cannot convert. */
rp_status derive_state(const derivation *plan, size_t row, double x, derived_state *derived,
                       rp_error *error);

#endif
