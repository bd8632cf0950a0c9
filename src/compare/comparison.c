#include "compare/comparison.h"

#include "base/allocation.h"
#include "text/characters.h"

rp_status comparison_begin(comparison *compared, const problem_spec *spec, rp_error *error) {
    *compared =
        (comparison){*spec, {.domain = {spec->domain[0], spec->domain[1]}}, .series_count = 1};
    checked_solutions solved;
    TRY(spec_solve(spec, &solved, &compared->against.exact, error));
    compared->against.solutions = solved.set;
    return RP_OK;
}

void comparison_free(comparison *compared) {
    for (size_t i = 0; i < MAX_SERIES; i++) {
        series_free(&compared->results[i]);
    }
    notes_free(&compared->notes);
    free_array(&compared->command);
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

const char *part_name(const comparison *compared, const wave_intervals *intervals, int part) {
    static const char *const names[] = {
        [PART_ALL] = "all", [PART_MINUS] = "U-", [PART_PLUS] = "U+"};
    if (part != PART_ALL && !compared->against.by_wave) {
        return NULL;
    }
    if (part < PART_FIRST_INTERVAL) {
        return part == PART_ALL || intervals->source >= 0 ? names[part] : NULL;
    }
    const size_t span = (size_t)(part - PART_FIRST_INTERVAL);
    return span < intervals->count ? intervals->intervals[span].name : NULL;
}

void describe_spread(const riemann_problem *problem, const run *result, const char *opening,
                     char *text, size_t size) {
    for (int field = 0; field < RP_FIELD_COUNT && result->file; field++) {
        if (!isnan(result->spread[field])) {
            text_append(text, size, "%s%.3g in %s", opening, result->spread[field],
                        measured_name(problem, field));
            opening = ", ";
        }
    }
}
