/* A problem as a user states it: in a preset, a problem file or flags. */
#ifndef PROBLEM_PROBLEM_SPEC_H
#define PROBLEM_PROBLEM_SPEC_H

#include "text/choice.h"
#include "verify/reference.h"

/* The keys of a problem file, which are also flags. */
typedef enum {
    KEY_LEFT,
    KEY_RIGHT,
    KEY_SOURCE,
    KEY_GAMMA,
    KEY_PINF,
    KEY_GAS_CONSTANT,
    KEY_PULSE,
    KEY_TIME,
    KEY_X0,
    KEY_DOMAIN,
    KEY_TOLERANCE,
    KEY_DIRECTION,
    KEY_H,
    KEY_CELLS,
    KEY_TITLE,
    KEY_COUNT
} problem_key;

#define MOST_CELLS 1e9

/* Positions this large still leave room for their sums, and for a count of cells as a factor. */
#define FARTHEST 1e290

enum { SPEC_TEXT_SIZE = 512 };

enum { STRUCTURE_COUNT = RP_BLOCKED + 1 };

typedef struct {
    const char *name; /* of the preset or file; "custom" for flags alone */
    bool is_preset;
    rp_problem problem;
    double gas_constants[2]; /* left and right; 0 unless given */
    density_pulse pulse;
    double time, domain[2];
    rp_direction direction;
    double h, cells; /* at most one is not 0 */
    char title[SPEC_TEXT_SIZE];
    bool given[KEY_COUNT];
    size_t line[KEY_COUNT]; /* where the file set the key; 0 if a flag did */
} problem_spec;

/* Indexed by problem_key. Each summary starts with the form of the value and a tab. */
extern const choice_list PROBLEM_KEYS;

problem_spec spec_defaults(void);

/* Reads a preset, or else a problem file. `name` must outlive the spec. */
rp_status spec_load(problem_spec *spec, const char *name, rp_error *error);

/* Sets a key from its flag. */
rp_status spec_set(problem_spec *spec, problem_key key, const char *value, rp_error *error);

/* Tests what depends on several keys, once all are set. The states may still be missing. */
rp_status spec_validate(problem_spec *spec, rp_error *error);

#endif
