/* From the files of a run to its profile along the tube. */
#ifndef RESULTS_REDUCTION_REDUCTION_H
#define RESULTS_REDUCTION_REDUCTION_H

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

/* Finds which files are the blocks of one run. Numbers the runs in the order of their first files.
 * Refuses blocks of several runs that neither their times, their folders nor their names tell
 * apart. */
rp_status group_into_runs(const result_file *files, size_t count, size_t *run_of, size_t *run_count,
                          rp_error *error);

/* Uses up the blocks' values. Call reduced_run_free() whatever the outcome. */
rp_status reduce_run(block_list run, const reduction_request *request, reduced_run *reduced,
                     rp_error *error);

void reduced_run_free(reduced_run *reduced);

/* What was understood of a run, in one line for the user. `file` is the first of the run's
 * `file_count`. The text does not name it. */
void describe_run(const result_file *file, size_t file_count, block_list run,
                  const reduced_run *reduced, char text[RP_MESSAGE_SIZE]);

#endif
