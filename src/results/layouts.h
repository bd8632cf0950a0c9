/* The layouts of data files. */
#ifndef RESULTS_LAYOUTS_H
#define RESULTS_LAYOUTS_H

#include "results/file_columns.h"
#include "text/table_reader.h"

/* What a layout says about the rows that follow. */
typedef struct {
    char *names;      /* blank-separated, perhaps quoted; the caller frees them */
    size_t row_count; /* 0 if not stated */
} preamble;

/* Each test looks ahead without moving `lines`. Each reader stops before the first row. */
bool clawpack_recognise(const line_reader *lines);
rp_status clawpack_read_preamble(line_reader *lines, file_columns *data, preamble *found,
                                 rp_error *error);

bool tecplot_recognise(const line_reader *lines);
rp_status tecplot_read_preamble(line_reader *lines, file_columns *data, preamble *found,
                                rp_error *error);

/* Reads the whole of rpkit's JSON into the draft. */
rp_status own_json_read(line_reader *lines, file_columns *data, rp_error *error);

/* Reads the whole of any other layout into the draft. The table's lines must be open. */
rp_status text_layout_read(table_reader *table, file_columns *data, rp_error *error);

#endif
