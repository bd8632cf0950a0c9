/* What the reduction of a run is asked, and what it gives. */
#ifndef RESULTS_REDUCTION_REDUCED_RUN_H
#define RESULTS_REDUCTION_REDUCED_RUN_H

#include "problem/problem_spec.h"
#include "results/dataset/result_file.h"
#include "verify/profile.h"

typedef struct {
    const problem_spec *spec;
    const reference *exact; /* at the run's time */
    double axis[SPACE];     /* of unit length; zero to find it */
    double window[2];
    rp_error_kind kind;
} reduction_request;

typedef struct {
    /* The second is empty, unless a mesh has some fields at its cells and others at its points. */
    profile profiles[LOCATIONS];
    location where; /* of the first */
    size_t count;
    double h, axis[SPACE];
    double cross_speed; /* the largest; NaN if no such component is given */
    bool is_line;       /* 1D along x, without a search for the axis */
    bool has_field[RP_FIELD_COUNT];
    bool has_gap;      /* along the axis */
    bool is_converted; /* p or rho comes from an energy or a temperature, by the material */

    bool has_failed; /* a value is NaN or infinite; then there are no profiles */
    rp_error failure;
    note_list notes;
} reduced_run;

#endif
