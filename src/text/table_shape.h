/* Working out a table's shape from its first lines. */
#ifndef TEXT_TABLE_SHAPE_H
#define TEXT_TABLE_SHAPE_H

#include "text/cells.h"
#include "text/lines.h"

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

#endif
