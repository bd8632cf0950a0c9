/* Deciding which columns give the positions and the fields. */
#ifndef RESULTS_NAMING_COLUMN_CHOICE_H
#define RESULTS_NAMING_COLUMN_CHOICE_H

#include "results/naming/read_request.h"

#include <rpkit/verify.h>

/* Takes a table's x, y and z, as far as it has them. */
void choose_coordinates(column_set *rows);

/* Once the positions are settled. Fields that the cells give are not taken at the points. */
void choose_fields(result_file *file, dataset *data);

/* The column that the pressure is derived from, or NULL. */
data_column *energy_column(const column_set *set);

bool holds_total_energy(const column_set *set);

/* Whether the columns give RP_RHO, RP_U or RP_P (for water h, u or q), or any of them. */
bool columns_give(const column_set *set, int field);
bool columns_give_a_field(const column_set *set);

void stop_using(column_set *set, quantity meaning);

#endif
