/* One line of a table, cut into cells or into the columns' names. */
#ifndef TEXT_CELLS_H
#define TEXT_CELLS_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_COLUMNS = 1024 };

/* Other separators stand for themselves. */
#define SEPARATOR_BLANKS ' '
#define SEPARATOR_GAPS '_' /* a tab, or two blanks or more */

typedef struct {
    size_t count;  /* MOST_COLUMNS + 1 if there are too many */
    size_t filled; /* the count without the empty cells at the end */
    char *text[MOST_COLUMNS + 1];
} cell_list;

/* Cuts in place. Cells are trimmed and unquoted, and a trailing "# comment" is dropped. */
void cells_split(char *line, char separator, cell_list *cells);

/* Joins a cell to the one before. */
void cells_join(cell_list *cells, size_t index);

/* The text after the comment sign, or NULL if the line is no comment. */
const char *line_comment(const char *line);

/* Whether the line has nothing but separators, or is a rule such as ----- or a Markdown fence. */
bool line_is_empty(const char *line);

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
