/* The flags of both programs: one table for the parser and for --help. */
#ifndef CLI_FLAGS_H
#define CLI_FLAGS_H

#include "problem/problem_spec.h"

/* What a program has been asked to do. The values combine into sets. */
typedef enum {
    MODE_SAMPLE = 1 << 0,
    MODE_WAVES = 1 << 1,
    MODE_BATCH = 1 << 2,
    MODE_DESIGN = 1 << 3,
    MODE_STUDY = 1 << 4,
    MODE_COMPARE = 1 << 5,
    MODE_STRESS = 1 << 6,
    MODE_PAPER = 1 << 7,
    MODE_RUN = 1 << 8,

    RPEXACT_MODES = MODE_SAMPLE | MODE_WAVES | MODE_BATCH | MODE_DESIGN,
    RPVERIFY_MODES = MODE_STUDY | MODE_COMPARE | MODE_STRESS | MODE_PAPER | MODE_RUN,
} run_mode;

/* A problem_key is also the number of its flag. */
typedef int flag;

enum {
    FLAG_WAVES = KEY_COUNT,
    FLAG_FIELDS,
    FLAG_CELL_MEANS,
    FLAG_AT,
    FLAG_BATCH,
    FLAG_DESIGN,
    FLAG_SUITE,
    FLAG_TEMPLATE,
    FLAG_RESULTS,
    FLAG_STEP_CFL,
    FLAG_JOBS,
    FLAG_TIMEOUT,
    FLAG_KEEP,
    FLAG_PLAN,
    FLAG_COLLECT,
    FLAG_BASELINE,
    FLAG_REPORT_FORMAT,
    FLAG_SCHEME,
    FLAG_PLUGIN,
    FLAG_LEVELS,
    FLAG_DEGREE,
    FLAG_CFL,
    FLAG_FIXED_STEP,
    FLAG_FLUX,
    FLAG_LIMITER,
    FLAG_SAVE,
    FLAG_PROBLEM,
    FLAG_COLUMNS,
    FLAG_AXIS,
    FLAG_WINDOW,
    FLAG_LABEL,
    FLAG_AVERAGE,
    FLAG_NORM,
    FLAG_ERROR,
    FLAG_BY_WAVE,
    FLAG_EXCLUDE,
    FLAG_MIN_ORDER,
    FLAG_MAX_ERROR,
    FLAG_GATE_FIELD,
    FLAG_CHECK,
    FLAG_ALLOW,
    FLAG_COUNT,
    FLAG_CASE,
    FLAG_SEED,
    FLAG_DATA_FORMAT,
    FLAG_TABLE_FORMAT,
    FLAG_OUTPUT,
    FLAG_PLOT,
    FLAG_FIGURE,
    FLAG_SIZE,
    FLAG_ZOOM,
    FLAG_AXIS_LABELS,
    FLAG_FIGURE_TYPE,
    FLAG_THREADS,
    FLAG_LIST,
    FLAG_HELP,
    FLAG_VERSION,
    ALL_FLAGS
};

typedef struct {
    choice choice; /* the summary is the form of the value, if it takes one, a tab and the text */
    unsigned modes;
    const choice_list *values; /* or NULL */
    const char *heading;       /* in --help, of the group that this flag starts; or NULL */
} flag_row;

flag_row flag_at(flag id);

#endif
