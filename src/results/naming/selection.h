/* All that a format's reader may ask of the naming: which arrays and which snapshot are wanted.
 * So a reader loads no more than is needed, and yet knows neither the request nor the fields. */
#ifndef RESULTS_NAMING_SELECTION_H
#define RESULTS_NAMING_SELECTION_H

#include "results/dataset/bare_arrays.h"
#include "results/dataset/result_file.h"
#include "text/cells.h"

/* Marks the columns that are worth reading, among those that have been added so far. */
void want_columns(const result_file *file, dataset *data, location where);

/* Makes the dataset a table with these columns, unless --columns lists others. `names` has none
 * without a header. */
rp_status name_table_columns(const result_file *file, dataset *data, const cell_list *names,
                             size_t width, rp_error *error);

/* How many columns --columns lists in order, or 0; and whether it is given at all. */
size_t listed_columns(const result_file *file);
bool has_column_map(const result_file *file);

/* Fills a dataset with the wanted arrays, matched to their coordinates. */
rp_status assemble_bare_arrays(result_file *file, bare_arrays *all, dataset *data, rp_error *error);

/* The index of the time that is asked for, or of the last. A time may be NaN, for none. */
rp_status pick_snapshot(result_file *file, const number_list *times, size_t *picked,
                        rp_error *error);

/* The same, and adds that time to the facts if it is finite. */
rp_status pick_step(result_file *file, const number_list *times, time_evidence evidence,
                    stated_facts *facts, size_t *picked, rp_error *error);

/* Keeps the blocks of one snapshot. Another starts at a new time, or where a block covers the
 * snapshot's first one again. */
rp_status keep_one_snapshot_of_blocks(result_file *file, rp_error *error);

/* What a name says on its own, in any model. Each class lies within the next. */
typedef enum {
    NAME_OF_RESULT, /* a field that is compared */
    NAME_OF_FLOW,   /* or something that one is derived from */
    NAME_OF_DATA,   /* or a position */
    NAME_NEEDED,    /* or the time */
    NAME_OF_OTHER
} name_class;

name_class classify_name(const char *name);

/* The names of the conserved variables, in their usual order, for a format that states none. */
const char *conserved_names(const result_file *file);

#endif
