/* What each column means, from its name and --columns, before its numbers are read. */
#ifndef RESULTS_NAMING_COLUMN_MEANINGS_H
#define RESULTS_NAMING_COLUMN_MEANINGS_H

#include "results/naming/read_request.h"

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

#endif
