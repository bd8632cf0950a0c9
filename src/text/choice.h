/* Lists of names that a user chooses from. */
#ifndef TEXT_CHOICE_H
#define TEXT_CHOICE_H

#include "base/array.h"

#include <rpkit/status.h>

#include <stdbool.h>
#include <stddef.h>

/* The first member of each row of a table that feeds both the parser and --help. */
typedef struct {
    const char *name;
    const char *summary;
} choice;

/* Another name for a row. */
typedef struct {
    const char *name;
    size_t index;
} choice_alias;

/* A view of any array whose rows start with a `choice`. */
typedef struct {
    const char *noun; /* what a row is, for messages: "scheme" */
    const void *rows;
    size_t count, row_size;
    const choice_alias *aliases; /* NULL, or up to one without a name */
} choice_list;

#define CHOICE_LIST(noun, table)                                                                   \
    { noun, table, COUNT_OF(table), sizeof((table)[0]) }

const choice *choice_at(const choice_list *list, size_t index);

/* Edits that turn one word into the other: insert, delete, replace or swap two neighbours. */
size_t edit_distance(const char *typed, const char *name);

/* Finds a name in any letter case. The message for an unknown one suggests the nearest. */
rp_status choice_find(const choice_list *list, const char *name, size_t *index, rp_error *error);

/* Copies the next item of a list with commas, without the blanks around it. False if `*rest` is
 * NULL, as it is after the last. */
bool next_list_item(const char **rest, char *item, size_t size);

#endif
