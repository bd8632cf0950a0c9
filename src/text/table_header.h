/* Recognising the line that names a table's columns. */
#ifndef TEXT_TABLE_HEADER_H
#define TEXT_TABLE_HEADER_H

#include "text/cells.h"

/* Whether the reader of the table knows a column by this name. */
typedef bool name_test(const char *name);

/* Cuts a line into names, in place. Between blanks, a unit stays with its name, and so do the two
 * words of a known name if there would otherwise be more than `width`. */
void header_split(char *line, char separator, size_t width, name_test *is_known, cell_list *names);

/* How many names are known. None are in a sentence such as "density vs x". */
size_t header_count_known(const cell_list *names, name_test *is_known);

/* Whether most cells look like units. */
bool header_is_units(const cell_list *cells);

#endif
