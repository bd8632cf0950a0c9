/* The one table of keys, which serves flags, problem files, saved headers, batches and Python. */
#ifndef PROBLEM_PROBLEM_KEYS_H
#define PROBLEM_PROBLEM_KEYS_H

#include "base/error.h"
#include "problem/material_text.h"
#include "problem/stated_state.h"
#include "text/choice.h"
#include "verify/reference.h"

/* The keys of a problem file, which are also flags. */
typedef enum {
    KEY_LEFT,
    KEY_RIGHT,
    KEY_SOURCE,
    KEY_AREA,
    KEY_EQUATIONS,
    KEY_BED,
    KEY_GRAVITY,
    KEY_GAMMA,
    KEY_PINF,
    KEY_EOS,
    KEY_LEFT_EOS,
    KEY_RIGHT_EOS,
    KEY_EOS_ACCURACY,
    KEY_EOS_GUESS,
    KEY_GAS_CONSTANT,
    KEY_PULSE,
    KEY_TIME,
    KEY_X0,
    KEY_DOMAIN,
    KEY_TOLERANCE,
    KEY_DIRECTION,
    KEY_SOLUTION,
    KEY_H,
    KEY_CELLS,
    KEY_TITLE,
    KEY_COUNT
} problem_key;

#define MOST_CELLS 1e9

/* Positions this large still leave room for their sums, and for a count of cells as a factor. */
#define FARTHEST 1e290

enum { SPEC_TEXT_SIZE = 512 };

/* A problem as a user states it. It can be copied and moved. */
typedef struct {
    const char *name; /* of the preset or file; "custom" for flags alone */
    bool is_loaded, is_preset;
    riemann_problem problem; /* complete after spec_validate() */
    stated_state states[2];
    stated_material materials[3];             /* of KEY_EOS and the two keys after it */
    double eos_accuracies[2], eos_guesses[2]; /* of a user's function; 0 unless given */
    double gas_constants[2];                  /* left and right; 0 unless given */
    density_pulse pulse;
    double time, domain[2];
    bool names_water; /* the value of KEY_EQUATIONS */
    rp_direction direction;
    double solution; /* its number; 0 unless given */
    double h, cells; /* at most one is not 0 */
    char title[SPEC_TEXT_SIZE];
    bool given[KEY_COUNT];
    size_t line[KEY_COUNT]; /* where the file set the key; 0 if a flag did */
} problem_spec;

enum { MOST_KEY_NUMBERS = 3 };

/* When a problem that is written out states a key. */
typedef enum { NEVER, ALWAYS, IF_CHANGED, IF_CHANGED_OR_GIVEN } key_use;

typedef struct {
    choice choice; /* the summary starts with the form of the value and a tab */

    /* A list of numbers goes to these offsets in the spec. A shorter one is repeated. */
    size_t fewest, most, places[MOST_KEY_NUMBERS];
    rp_status (*test)(const double *numbers, rp_error *error);

    /* Any other value. `format` may leave the text empty. */
    rp_status (*parse)(problem_spec *spec, problem_key key, const char *text, rp_error *error);
    void (*format)(const problem_spec *spec, problem_key key, char text[MATERIAL_TEXT_SIZE]);

    key_use written;
    unsigned feature, hidden_by; /* what it brings to a problem, and what makes it meaningless */

    bool is_of_water; /* it implies shallow water */
    bool has_joint_column;

    /* Its columns in a batch have this name or an alias, with _l and _r for two numbers and a digit
     * for three. If `has_joint_column`, the bare name sets all. */
    const char *column, *column_aliases;
} key_row;

/* Both are indexed by problem_key. */
extern const key_row KEY_ROWS[KEY_COUNT];
extern const choice_list PROBLEM_KEYS;

static inline const char *column_suffix(const key_row *row, size_t number) {
    static const char *const suffixes[][MOST_KEY_NUMBERS] = {
        {""}, {""}, {"_l", "_r"}, {"1", "2", "3"}};
    return suffixes[row->most][number];
}

static inline double *number_in(problem_spec *spec, size_t place) {
    return (void *)((char *)spec + place);
}

/* The message does not name the key. */
rp_status key_store(problem_spec *spec, problem_key key, const char *value, rp_error *error);

/* Returns how many numbers the key has. */
size_t key_numbers(const problem_spec *spec, problem_key key, double numbers[MOST_KEY_NUMBERS]);

typedef enum { UNSTATED, IN_FILE, IN_FLAG } key_origin;

static inline key_origin origin_of(const problem_spec *spec, problem_key key) {
    const key_origin origin = spec->line[key] > 0 ? IN_FILE : IN_FLAG;
    return spec->given[key] ? origin : UNSTATED;
}

/* What a side's equation of state was stated as; NULL if it has gamma and pinf instead. */
const stated_material *spec_material(const problem_spec *spec, rp_side side);

static inline const rp_material *named_material(const problem_spec *spec, rp_side side) {
    return spec_material(spec, side) ? &spec_material(spec, side)->material : NULL;
}

/* A side's gas or material as the value of --eos. */
void format_side_material(const problem_spec *spec, rp_side side, char text[MATERIAL_TEXT_SIZE]);

#endif
