/* The quantities that can be sampled. */
#ifndef PROBLEM_FIELDS_H
#define PROBLEM_FIELDS_H

#include "exact/sample.h"
#include "text/choice.h"

/* A gas's, a duct's, and from FIELD_H on water's, which has FIELD_U too. */
typedef enum {
    FIELD_RHO,
    FIELD_U,
    FIELD_P,
    FIELD_E,
    FIELD_MOMENTUM,
    FIELD_ENERGY,
    FIELD_SOUND,
    FIELD_MACH,
    FIELD_ENTROPY,
    FIELD_TEMPERATURE,
    FIELD_AREA,
    FIELD_H,
    FIELD_Q,
    FIELD_BED,
    FIELD_SURFACE,
    FIELD_CELERITY,
    FIELD_FROUDE,
    FIELD_HEAD,
    FIELD_COUNT
} field_id;

typedef struct {
    size_t count;
    field_id ids[FIELD_COUNT];
} field_list;

#define PRIMITIVE_FIELDS ((field_list){3, {FIELD_RHO, FIELD_U, FIELD_P}})

typedef struct {
    choice choice;
    double (*value)(const local_state *local);
    const char *symbol; /* as TeX's mathematics, without the dollar signs */
} field_row;

extern const field_row FIELD_ROWS[FIELD_COUNT];
extern const choice_list FIELDS;

static inline const char *name_of_field(field_id field) {
    return FIELD_ROWS[field].choice.name;
}

/* The three that errors are measured in, and that are sampled by default: rho, u, p or h, u, q. */
field_list primitive_fields(const riemann_problem *problem);

/* The same three as a list to choose from, by RP_RHO, RP_U and RP_P; and the list for a gas. */
const choice_list *measured_fields(const riemann_problem *problem);
extern const choice_list ERROR_FIELDS;

static inline const char *measured_name(const riemann_problem *problem, int field) {
    return choice_at(measured_fields(problem), (size_t)field)->name;
}

/* Whether the field is one of water's, for water, or of a gas's, for a gas. */
bool is_in_model(field_id field, const riemann_problem *problem);

/* Those that describe a state of a wave: the same three, then the area or the bed, and more. */
const field_list *state_fields(const riemann_problem *problem);

/* RP_INVALID, with its name, for a field that this problem does not have. */
rp_status require_field(field_id field, const riemann_problem *problem,
                        const double gas_constants[2], rp_error *error);

/* For a field that the problem has. In vacuum, on a dry bed and behind a wall every field is 0 but
 * the area, the bed, and the surface and the head, which are at the bed. */
static inline double field_value(field_id field, const local_state *local) {
    return FIELD_ROWS[field].value(local);
}

#endif
