/* A problem as a user states it: in a preset, a problem file or flags. */
#ifndef PROBLEM_PROBLEM_SPEC_H
#define PROBLEM_PROBLEM_SPEC_H

#include "problem/material_text.h"
#include "problem/stated_state.h"
#include "text/choice.h"
#include "verify/reference.h"

/* The keys of a problem file, which are also flags. */
typedef enum {
    KEY_LEFT,
    KEY_RIGHT,
    KEY_SOURCE,
    KEY_GAMMA,
    KEY_PINF,
    KEY_EOS,
    KEY_LEFT_EOS,
    KEY_RIGHT_EOS,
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

/* After spec_validate(), `problem` is complete and may point to `materials`. So may its copies and
 * its solutions: they are good while this spec stays in place. Validate a moved spec again. */
typedef struct {
    const char *name; /* of the preset or file; "custom" for flags alone */
    bool is_loaded, is_preset;
    rp_problem problem;
    stated_state states[2];
    stated_material materials[3]; /* of KEY_EOS and the two keys after it */
    double gas_constants[2];      /* left and right; 0 unless given */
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

/* Gives one side any material, such as a callback, as its own flag would. */
rp_status spec_set_material(problem_spec *spec, rp_side side, const rp_material *material,
                            rp_error *error);

/* What a side's equation of state was stated as; NULL if it has gamma and pinf instead. */
const stated_material *spec_material(const problem_spec *spec, rp_side side);

/* Completes and tests what depends on several keys, once all are set. The states may still be
 * missing. */
rp_status spec_validate(problem_spec *spec, rp_error *error);

#endif
