/* The engine of `rpverify compare`: files and a problem in, a comparison and its notes out. */
#ifndef COMPARE_COMPARE_H
#define COMPARE_COMPARE_H

#include "compare/comparison.h"
#include "results/naming/read_request.h"
#include "verify/study.h"

/* How a user's files are read: --columns, --axis and --window. */
typedef struct {
    const char *columns; /* or NULL */
    double axis[3];      /* of unit length; zero to find it */
    double window[2];    /* infinite for all */
} data_options;

typedef enum {
    /* The files are a series of grids. Each run is measured at the time that it states, or else at
     * the problem's. */
    SERIES_AT_OWN_TIMES,
    /* The same, but the problem's time picks among snapshots, and overrides what a file states. */
    SERIES_AT_GIVEN_TIME,
    /* The files are the output of one run. Those of the latest time are its blocks, and are
     * measured at the problem's time. */
    LATEST_OF_ONE_RUN
} time_rule;

/* Start from compare_defaults(). The paths, the labels and the spec must outlive the comparison. */
typedef struct {
    const problem_spec *spec; /* valid, and with both states */
    const char *const *paths; /* of files or folders; "-" is standard input */
    size_t path_count;
    data_options data;
    time_rule times;

    measure_options measuring;
    bool kind_is_given; /* otherwise values are points, unless a file says that they are means */
    bool by_wave, keeps_profiles;
    bool gives_hints; /* of a wrong time, x0 or gamma, whose search takes some milliseconds */
    gates limits;     /* are not applied here, but what they cannot judge is refused */

    const char *const *labels; /* one for each run, or none */
    size_t label_count;
    progress_listener progress; /* hears of each file's reading as a whole; may be empty */
} compare_request;

/* A series at its own times, with no gates, hints or kept profiles. */
compare_request compare_defaults(const problem_spec *spec, const char *const *paths, size_t count);

/* Fills one series, from coarse to fine. `against` has the time, the interval and the kind of error
 * of its finest run. A file that cannot be read gives RP_INVALID. One with a value that is not
 * finite gives RP_OK, and a run whose own status and failure say so.
 *
 * Nothing is printed. Call comparison_free() whatever the outcome: there may be notes even then. */
rp_status compare_files(const compare_request *request, comparison *compared, rp_error *error);

/* The rest is for its steps. First come a user's files, read and grouped into runs. They must not
 * move. */
typedef struct {
    read_request reading;
    size_t count, run_count;
    result_file *files;
    size_t *run_of;
} run_files;

/* measured_run.c: fills the run of this index, and frees its files. Moves `against` to the run's
 * time, interval and kind of error. A run with NaN is RP_OK, and has failed. */
rp_status measure_files_of_run(const compare_request *request, run_files *all, size_t index,
                               comparison *compared, exact_target *against, rp_error *error);

/* coverage.c: takes the order from runs that cover different stretches, and refuses a gate on a run
 * that holds no wave, or lacks one that another run or the domain holds. */
rp_status check_coverage(const compare_request *request, comparison *compared, rp_error *error);

#endif
