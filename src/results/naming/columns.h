/* The steps from a block's columns to its positions and fields. */
#ifndef RESULTS_NAMING_COLUMNS_H
#define RESULTS_NAMING_COLUMNS_H

#include "results/naming/read_request.h"

#include <rpkit/verify.h>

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

/* The velocity in a direction, or else the momentum, or NULL. */
data_column *motion_along(const column_set *set, int k);

bool holds_total_energy(const column_set *set);

/* Whether the columns give RP_RHO, RP_U or RP_P (for water h, u or q), or any of them. */
bool columns_give(const column_set *set, int field);
bool columns_give_a_field(const column_set *set);

void stop_using(column_set *set, quantity meaning);

/* Finds whether rows are a line along x, and refuses positions that repeat as no mesh's do. */
rp_status settle_positions(const read_request *request, dataset *data, rp_error *error);

/* Refuses data that contradict the meanings, and withdraws doubtful ones. */
rp_status check_columns(result_file *file, dataset *data, location where, rp_error *error);

/* Keeps one snapshot of its rows, and chooses its positions and fields, or says why it cannot. */
rp_status name_block(result_file *file, dataset *data, rp_error *error);

#endif
