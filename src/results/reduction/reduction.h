/* From the blocks of one run to its profile along the tube. */
#ifndef RESULTS_REDUCTION_REDUCTION_H
#define RESULTS_REDUCTION_REDUCTION_H

#include "problem/problem_spec.h"
#include "results/dataset/result_file.h"
#include "verify/profile.h"

typedef struct {
    size_t count;
    dataset **blocks;
} block_list;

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

/* Uses up the blocks' values. Call reduced_run_free() whatever the outcome. */
rp_status reduce_run(block_list run, const reduction_request *request, reduced_run *reduced,
                     rp_error *error);

void reduced_run_free(reduced_run *reduced);

#endif
