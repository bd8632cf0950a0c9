#include "compare/advice.h"

#include "problem/conversions.h"
#include "problem/fields.h"
#include "verify/better_fit.h"

void warn_if_waves_leave(comparison *compared) {
    const double *domain = compared->against.domain;
    double extent[2];
    reference_extent(&compared->against.exact, extent);

    /* A wall lies on the domain's end, which a file's positions give only to their rounding. */
    const double slack = 1e-5 * (domain[1] - domain[0]);
    if (extent[0] < domain[0] - slack || extent[1] > domain[1] + slack) {
        notes_add(&compared->notes, NOTE_WARNING,
                  "%s: the waves leave the domain %g,%g; by t = %g they span %g,%g, so the "
                  "errors miss a part of them and include the boundaries' effect",
                  compared->spec.name, domain[0], domain[1], compared->against.exact.time,
                  extent[0], extent[1]);
    }
}

void warn_of_other_solutions(comparison *compared) {
    const exact_target *against = &compared->against;
    for (size_t i = 0; i < compared->series_count && against->solutions.count > 1; i++) {
        const series *results = &compared->results[i];
        const run *finest = &results->runs[results->count - 1];
        const rp_direction approached =
            against->solutions.solutions[finest->nearest_solution].direction;
        if (finest->status == RP_OK) {
            notes_add(&compared->notes,
                      approached == against->exact.solution.direction ? NOTE_REMARK : NOTE_WARNING,
                      "%s: %s approaches the solution with --direction %s",

                      compared->spec.name, results->label, rp_direction_name(approached));
        }
    }
}

void warn_if_all_is_excluded(comparison *compared) {
    const series *results = &compared->results[0];
    for (size_t i = 0; i < results->count && compared->against.measuring.exclude > 0; i++) {
        const run *result = &results->runs[i];
        const double *errors = result->measured.parts[PART_ALL].value[RP_L1];
        if (result->status == RP_OK && isnan(errors[RP_RHO]) && isnan(errors[RP_U]) &&
            isnan(errors[RP_P])) {
            notes_add(&compared->notes, NOTE_WARNING, "%s: --exclude leaves none of the %zu cells",
                      result->file ? result->file : compared->spec.name, result->cells);
        }
    }
}

void warn_of_mixed_cells(note_list *notes, const exact_target *against, bool is_converted,
                         bool has_pressure) {
    const double border = material_border(&against->exact, against->domain);
    const bool takes_mean_pressure = has_pressure && against->measuring.kind == RP_ERROR_MEAN;
    if (!isnan(border) && against->measuring.exclude == 0 &&
        (is_converted || takes_mean_pressure)) {
        notes_add(notes, NOTE_WARNING,
                  "a material ends at x = %g, and %s, so mixed cells there may dominate the "
                  "errors; --exclude leaves them out",
                  border,
                  is_converted
                      ? "each value is converted by the exact solution's material at its place"
                      : "the p of an exact mean comes from the material at the cell's centre");
    }
}

static void hint_at_end_states(note_list *notes, const reference *exact, const profile *cells) {
    for (int end = 0; end < 2; end++) {
        const size_t cell = end ? cells->count - 1 : 0;
        const int field = mismatched_end_field(exact, cells, end);
        if (field >= 0) {
            notes_add(notes, NOTE_WARNING,
                      "the %s end state is not the problem's: %s is %g at x = %g, where the "
                      "exact solution has %g; check the problem, its units and the columns",
                      end ? "right" : "left", choice_at(&FIELDS, (size_t)field)->name,
                      cells->values[field][cell], cells->x[cell],
                      state_field(exact_in_cell(exact, cells, cell, false), field));
        }
    }
}

void hint_at_mistakes(note_list *notes, const reference *exact, const profile *cells) {
    hint_at_end_states(notes, exact, cells);

    const better_fit fit = find_better_fit(exact, cells);

    if (fit.time_differs && fit.x0_differs) {
        notes_add(notes, NOTE_HINT,
                  "t = %.10g with x0 = %.10g fits %.2g times better than t = %g with x0 = %g; "
                  "if so, give --time and --x0",
                  fit.time, fit.x0, fit.gain, exact->time, exact->solution.problem.x0);
    } else if (fit.time_differs) {
        notes_add(notes, NOTE_HINT,
                  "t = %.10g fits %.2g times better than t = %g; if that is its time, give "
                  "--time",
                  fit.time, fit.gain, exact->time);
    } else if (fit.x0_differs) {
        notes_add(notes, NOTE_HINT,
                  "x0 = %.10g fits %.2g times better than x0 = %g; if its jump was there, give "
                  "--x0",
                  fit.x0, fit.gain, exact->solution.problem.x0);
    }
}
