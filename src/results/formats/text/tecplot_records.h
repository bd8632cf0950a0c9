/* The records of Tecplot's ASCII files: all that is not a zone's values. */
#ifndef RESULTS_FORMATS_TEXT_TECPLOT_RECORDS_H
#define RESULTS_FORMATS_TEXT_TECPLOT_RECORDS_H

#include "results/formats/decoding/result_input.h"

enum { RECORD_SIZE = 1 << 16, NODES = SPACE, ELEMENTS, SIZES };

/* The text of the latest VARIABLES and ZONE records, without their punctuation. */
typedef struct {
    char names[RECORD_SIZE], zone[RECORD_SIZE];
} tecplot_records;

typedef struct {
    double sizes[SIZES]; /* I, J, K, and those of a finite-element zone; 0 unless stated */
    bool is_block, has_centred, is_exact, is_static;
    bool is_centred[MOST_COLUMNS];
    size_t corners; /* of an element; 0 in an ordered zone */
    int dimension;
    double cell_type, title_time, solution_time;
    stated_facts facts;
} zone_header;

bool tecplot_starts_record(const char *line);

/* Gathers records up to the first line of a zone's values, which is then the current one. */
rp_status tecplot_read_records(table_reader *table, tecplot_records *records, rp_error *error);

/* Adds what a ZONE record says, and cuts its text. */
rp_status tecplot_zone_header(char *record, zone_header *zone, rp_error *error);

#endif
