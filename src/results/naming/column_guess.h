/* Suggesting --columns for a table without a header, by fitting its columns to the exact solution.
 */
#ifndef RESULTS_NAMING_COLUMN_GUESS_H
#define RESULTS_NAMING_COLUMN_GUESS_H

#include "verify/reference.h"

/* Columns in the file's order. A cell that is no number is NaN. */
typedef struct {
    size_t column_count, row_count;
    double **columns;
} raw_table;

/* Writes a list such as "x,-,rho,u,p". Returns false if nothing fits, or the list is too long.
 * The domain is for tables without x; its ends are equal if there is none. */
bool guess_columns(const raw_table *raw, const reference *exact, const double domain[2],
                   char *columns, size_t size);

#endif
