/* The quantities that can be sampled. */
#ifndef PROBLEM_FIELDS_H
#define PROBLEM_FIELDS_H

#include "exact/sample.h"
#include "text/choice.h"

/* The first three are those that errors are measured in. */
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
    FIELD_COUNT
} field_id;

typedef struct {
    size_t count;
    field_id ids[FIELD_COUNT];
} field_list;

#define PRIMITIVE_FIELDS ((field_list){3, {FIELD_RHO, FIELD_U, FIELD_P}})

extern const choice_list FIELDS;

/* RP_INVALID, with its name, for a field that this problem does not have. */
rp_status require_field(field_id field, const riemann_problem *problem,
                        const double gas_constants[2], rp_error *error);

/* For a field that the problem has. Every field is 0 in vacuum and behind a wall. */
double field_value(field_id field, const local_state *local);

#endif
