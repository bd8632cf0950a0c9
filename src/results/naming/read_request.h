/* What the user says about the files, and reading them so. */
#ifndef RESULTS_NAMING_READ_REQUEST_H
#define RESULTS_NAMING_READ_REQUEST_H

#include "results/dataset/result_file.h"
#include "results/naming/spellings.h"

typedef struct {
    quantity meaning;
    const char *name;  /* of the quantity, as typed */
    const char *array; /* NULL in a list of all columns */
} column_entry;

/* Without the flag, all but the model is zero. */
typedef struct {
    flow_model model; /* in which all names are read */
    size_t count;
    column_entry *entries;
    bool is_list; /* all columns in order, instead of p=NAME,... */
    char *text;
} column_map;

/* `text` may be NULL. Call column_map_free() whatever the outcome. */
rp_status column_map_parse(const char *text, flow_model model, column_map *map, rp_error *error);

void column_map_free(column_map *map);

/* The entry that names this array, by its whole path or its last part, or NULL. */
const column_entry *entry_of_array(const column_map *map, const char *path);

/* The entry that chooses an array for this quantity, or NULL. */
const column_entry *entry_of_quantity(const column_map *map, quantity meaning);

struct read_request {
    column_map columns;
    double time;                   /* picks a snapshot; NaN for the last */
    double axis[SPACE], domain[2]; /* for arrays without coordinates; zero if not given */
    bool has_axis, has_gas_constant;
    reading_progress progress;
};

/* From a user's file to the blocks of one snapshot, with their arrays named. "-" is standard input.
 * Call result_file_free() whatever the outcome. */
rp_status result_file_read(const char *path, const read_request *request, result_file *file,
                           rp_error *error);

#endif
