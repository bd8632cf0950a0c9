/* What the usual names of flow solvers mean. */
#ifndef RESULTS_NAMING_SPELLINGS_H
#define RESULTS_NAMING_SPELLINGS_H

#include "results/dataset/quantity.h"

quantity quantity_named(flow_model model, const char *name);

/* Whether the name is that of rho A, or of water's surface, and so of more than its quantity. */
bool name_holds_level(flow_model model, const char *name);

/* For readers, which do not know the model: the gas's meaning, or else another model's. */
quantity quantity_in_any_model(const char *name);
bool quantity_is_known(const char *name);

/* The same for a name with a prefix, such as element_density. */
quantity quantity_after_prefix(flow_model model, const char *name);

/* In rpkit's own names, e is the specific internal energy and energy the total per volume. */
quantity own_energy(const char *name, quantity otherwise);

/* Whether a name is a whole vector's, as "velocity" is, and "vx" is not. */
bool names_no_direction(const char *name);

/* What messages call a quantity that is in use. */
const char *quantity_role(flow_model model, quantity meaning, bool holds_level);

/* A model's words in messages: its fields, the same by their names, an example of --columns, and
 * all that --columns takes. */
typedef struct {
    const char *fields, *names, *example, *columns;
} model_words;

const model_words *words_of(flow_model model);

#define ENERGY_NAMES                                                                               \
    "energy is the total per volume, rho_eint the internal per volume, e the internal per mass, "  \
    "and specific_total_energy the total per mass"

#endif
