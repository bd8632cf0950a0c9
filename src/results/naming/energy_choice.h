/* Telling whether an energy is total or internal, and per volume or per mass. */
#ifndef RESULTS_NAMING_ENERGY_CHOICE_H
#define RESULTS_NAMING_ENERGY_CHOICE_H

#include "results/dataset/dataset.h"

/* Both are for a set whose density and motion are chosen. This one gives its meaning to an energy
 * that exceeds another by the kinetic energy, and returns whether there is one. */
bool settle_energies_by_values(column_set *set);

/* The column's meaning as it is, if the names beside it do not tell. */
quantity settle_energy_by_names(const column_set *set, const data_column *column);

#endif
