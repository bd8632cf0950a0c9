/* Deciding which column gives which field. */
#ifndef RESULTS_COLUMN_CHOICE_H
#define RESULTS_COLUMN_CHOICE_H

#include "results/file_columns.h"

/* Cuts a copy of --columns into names, in place. There must be `width` or `other_width`. */
rp_status split_column_list(const file_columns *data, char *list, size_t width, size_t other_width,
                            cell_list *names, rp_error *error);

/* From the names alone, before the rows are read. If there are none, or they give no field, all
 * columns are kept. */
rp_status choose_columns(file_columns *data, const cell_list *names, size_t width, rp_error *error);

/* The column that the pressure is derived from, or NULL. */
file_column *energy_column(const file_columns *data);

bool columns_give_a_field(const file_columns *data);

#endif
