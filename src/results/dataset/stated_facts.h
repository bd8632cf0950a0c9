/* What a data file says about itself in titles and comments. */
#ifndef RESULTS_DATASET_STATED_FACTS_H
#define RESULTS_DATASET_STATED_FACTS_H

#include "text/notes.h"

#include <stdbool.h>
#include <stddef.h>

enum { MOST_HEADER_LINES = 64 };

/* A surer statement of the time overrules a weaker one. */
typedef enum {
    TIME_UNSTATED,
    TIME_IN_PROSE,
    TIME_STATED,
    TIME_IN_DATA,
    TIME_VALUE,
    TIME_OF_STEP,
    TIME_IN_LIST
} time_evidence;

typedef struct {
    time_evidence evidence;
    double time;
    bool times_differ;
    size_t time_count; /* how often a time was stated */
    bool is_own, holds_means, is_athena;
    note_list *header; /* while the file is read, takes the comments that may be keys; or NULL */
} stated_facts;

/* NaN states nothing. */
void facts_add_time(stated_facts *facts, time_evidence evidence, double time);

/* NaN unless exactly one is stated. */
double facts_time(const stated_facts *facts);

/* Of an array of VTK with this name: TimeValue wins over TIME, and both over a title. */
time_evidence evidence_of_array(const char *name);

/* Takes in "values = ...", as rpkit writes it. */
void facts_add_values(stated_facts *facts, const char *values);

void facts_add_comment(stated_facts *facts, const char *text);

#endif
