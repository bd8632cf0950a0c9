/* The formats of result files. */
#ifndef RESULTS_FORMATS_FORMATS_H
#define RESULTS_FORMATS_FORMATS_H

#include "results/file_columns.h"
#include "text/table_reader.h"

/* Looks ahead without moving `lines`. */
typedef bool format_test(const line_reader *lines);

/* The table's lines are open. */
typedef rp_status format_reader(table_reader *table, file_columns *data, rp_error *error);

format_test json_recognise, clawpack_recognise, tecplot_recognise;
format_reader json_read, clawpack_read, tecplot_read, text_table_read, read_any_format;

/* What a format says about the rows that follow. */
typedef struct {
    char *names;      /* blank-separated, perhaps quoted */
    size_t row_count; /* 0 if not stated */
} preamble;

rp_status read_under_preamble(table_reader *table, file_columns *data, preamble found,
                              rp_error *error);

#endif
