/* The steps from a block's columns to its positions and fields. */
#ifndef RESULTS_NAMING_COLUMNS_H
#define RESULTS_NAMING_COLUMNS_H

#include "results/naming/read_request.h"

#include <rpkit/verify.h>

/* Gives new columns their meaning, and marks those that are worth reading. */
void give_columns_meanings(const read_request *request, dataset *data, location where);

/* What an array of this name means, once --columns has had its say. */
quantity array_meaning(const column_map *map, const char *path, const char *name);

/* Names a table's columns as a list in --columns does, which must have one for each. */
rp_status name_by_list(const column_map *list, dataset *data, size_t width, rp_error *error);

/* The first column with this meaning, or NULL. */
data_column *find_column(const column_set *set, quantity meaning);

/* The entry of --columns that names this column, by its name, component or number, or NULL. */
const column_entry *entry_of_column(const column_map *map, const dataset *data,
                                    const column_set *set, const data_column *column);

/* Keeps one snapshot of a table whose coordinates are chosen. */
rp_status keep_one_snapshot_of_rows(result_file *file, dataset *data, rp_error *error);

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

/* Both are for a set whose density and motion are chosen. This one gives its meaning to an energy
 * that exceeds another by the kinetic energy, and returns whether there is one. */
bool settle_energies_by_values(column_set *set);

/* The column's meaning as it is, if the names beside it do not tell. */
quantity settle_energy_by_names(const column_set *set, const data_column *column);

/* Refuses the first cell of a used column that is no number. */
rp_status refuse_faults(const column_set *set, rp_error *error);

/* Finds whether rows are a line along x, and refuses positions that repeat as no mesh's do. */
rp_status settle_positions(const read_request *request, dataset *data, rp_error *error);

/* Refuses data that contradict the meanings, and withdraws doubtful ones. */
rp_status check_columns(result_file *file, dataset *data, location where, rp_error *error);

/* Keeps one snapshot of its rows, and chooses its positions and fields, or says why it cannot. */
rp_status name_block(result_file *file, dataset *data, rp_error *error);

#endif
