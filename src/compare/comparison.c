#include "compare/comparison.h"

#include <stdlib.h>

void comparison_free(comparison *compared) {
    for (size_t i = 0; i < MAX_SERIES; i++) {
        series_free(&compared->results[i]);
    }
    notes_free(&compared->notes);
    free(compared->command);
    compared->command = NULL;
}

bool comparison_has_field(const comparison *compared, int field) {
    bool found = !compared->of_files;
    for (size_t i = 0; i < compared->results[0].count; i++) {
        found |=
            !isnan(run_error(&compared->results[0].runs[i], (error_key){PART_ALL, RP_L1, field}));
    }
    return found;
}

bool comparison_has_one_time(const comparison *compared, double tolerance) {
    bool shared = true;
    for (size_t i = 0; i < compared->results[0].count; i++) {
        shared &= is_at_time(&compared->results[0].runs[i], compared->spec.time, tolerance);
    }
    return shared;
}
