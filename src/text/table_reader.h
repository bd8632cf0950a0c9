/* The one table reader. It streams: constant memory, linear time. */
#ifndef TEXT_TABLE_READER_H
#define TEXT_TABLE_READER_H

#include "text/cells.h"
#include "text/lines.h"

/* So much of comments and empty lines may stand between two rows. */
enum { LONGEST_GAP_MIB = 16 };

typedef struct {
    char separator;
    char decimal_mark;  /* 0 until a number settles it */
    size_t width;       /* of most rows */
    size_t header_line; /* 0 for none */
    char header_separator;
    size_t body_line; /* the lines before it are titles, comments, names and units */
} table_shape;

/* Looks ahead without moving `lines`. With a NULL `is_known`, the rows start at once. */
rp_status find_table_shape(const line_reader *lines, name_test *is_known, table_shape *shape,
                           rp_error *error);

/* Receives each title and comment. */
typedef void comment_listener(void *context, const char *text);

typedef struct {
    name_test *is_known;          /* helps to find the header; NULL if the rows start at once */
    comment_listener *on_comment; /* may be NULL */
    void *context;
} table_options;

typedef struct {
    line_reader lines;
    table_options options;
    table_shape shape;
    cell_list names; /* none without a header */
    cell_list row;
    size_t width; /* that every row must have */
    size_t row_count;
    bool follows_blank; /* an empty line stands between this row and the last */

    char *header_text;
    size_t shortest_tail; /* the fewest characters after the mark in any row's last cell */
    bool pads_zeros;      /* whether those cells show a fixed format */
} table_reader;

/* Opens a file and reads up to its first row. Call table_close() whatever the outcome. */
rp_status table_open(const char *path, table_options options, table_reader *table, rp_error *error);

/* The same for a zeroed table whose `lines` the caller has opened, and may have read from. */
rp_status table_start(table_reader *table, table_options options, rp_error *error);

/* Gives the columns names that the caller found, separated by blanks and perhaps quoted. */
rp_status table_set_names(table_reader *table, const char *names, rp_error *error);

void table_close(table_reader *table);

/* Moves to the next line that is neither empty nor a comment, which is NULL at the end. */
rp_status table_next_line(table_reader *table, rp_error *error);

/* The quick way: reads the next line if it is a whole row of plain numbers, and otherwise leaves it
 * to table_next(). `row` is not set. */
bool table_next_plain(table_reader *table, double values[MOST_COLUMNS]);

/* Moves to the next row. After an error here, the reading cannot go on. */
rp_status table_next(table_reader *table, bool *done, rp_error *error);

/* Refuses a ragged or cut-off row. It must pass before the row's cells are used. */
rp_status table_check_row(table_reader *table, rp_error *error);

/* A cell's value, which only table_number() allows to be NaN or infinite. */
rp_status table_number(table_reader *table, size_t column, double *value, rp_error *error);
rp_status table_finite(table_reader *table, size_t column, double *value, rp_error *error);

#endif
