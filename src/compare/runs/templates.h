/* The files that each run's folder starts with. */
#ifndef COMPARE_RUNS_TEMPLATES_H
#define COMPARE_RUNS_TEMPLATES_H

#include "compare/runs/placeholders.h"
#include "text/notes.h"

#include <sys/types.h>

typedef struct {
    char *source; /* its path */
    char *name;   /* in the run's folder */
    mode_t mode;
    char *text; /* of a file that has placeholders; NULL for one that is copied as it is */
    size_t length;
} template_entry;

/* Each folder comes before what it holds. Start from {0}. */
typedef struct {
    size_t count;
    template_entry *entries;
} template_list;

typedef struct {
    const placeholder_list *placeholders;
    placeholder_use *use;
    note_list *notes;
    const char *left_out; /* the folder of the runs, should a template hold it; or NULL */
} template_scan;

/* Adds a file, or a folder's contents. Links are followed, so that no run writes through one. */
rp_status templates_add(template_list *list, const char *path, const template_scan *scan,
                        rp_error *error);

/* A later file replaces an earlier one of its name. */
rp_status templates_copy(const template_list *list, const placeholder_list *values,
                         const char *folder, rp_error *error);

void templates_free(template_list *list);

#endif
