/* What the usual names of flow solvers mean. */
#ifndef RESULTS_NAMING_SPELLINGS_H
#define RESULTS_NAMING_SPELLINGS_H

#include "results/dataset/quantity.h"

quantity quantity_named(const char *name);

bool quantity_is_known(const char *name);

/* The same for a name with a prefix, such as element_density. */
quantity quantity_after_prefix(const char *name);

/* In rpkit's own names, e is the specific internal energy and energy the total per volume. */
quantity own_energy(const char *name, quantity otherwise);

/* Whether a name is a whole vector's, as "velocity" is, and "vx" is not. */
bool names_no_direction(const char *name);

/* What messages call a quantity that is in use. */
const char *quantity_role(quantity meaning);

#endif
