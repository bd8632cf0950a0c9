/* Column names, reduced to what matters in them. */
#ifndef TEXT_COLUMN_NAMES_H
#define TEXT_COLUMN_NAMES_H

#include <stdbool.h>

enum { NAME_KEY_SIZE = 48 };

typedef struct {
    char text[NAME_KEY_SIZE];
} name_key;

/* The letters, in lower case, and the digits, without a column number before or a unit after them:
 * "2:Rho_L (kg/m3)" gives "rhol". A component is kept if asked: "U[0]" gives "u0" or "u". */
name_key name_reduce(const char *name, bool keeps_component);

/* The name after a column number such as "2:" or "[2]=". */
const char *name_skip_number(const char *name);

/* Whether a cell looks like a unit: "[m/s]", "Pa", "-". */
bool name_is_unit(const char *text);

#endif
