/* What is to be compared with what, and how. */
#ifndef COMPARE_REQUEST_H
#define COMPARE_REQUEST_H

#include "problem/problem_spec.h"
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
    bool kind_is_given; /* otherwise a file's values are points, unless it says that they are means
                         */
    bool by_wave, keeps_profiles;
    bool gives_hints; /* of a wrong time, x0 or gamma, whose search takes some milliseconds */
    gates limits;     /* are not applied here, but what they cannot judge is refused */

    const char *const *labels; /* one for each run, or none */
    size_t label_count;
    progress_listener progress; /* hears of each file's reading as a whole; may be empty */
} compare_request;

#endif
