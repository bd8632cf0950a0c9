#include "compare/advice.h"

#include "problem/conversions.h"
#include "problem/fields.h"
#include "problem/problem_spec.h"
#include "verify/better_fit.h"

/* Smearing alone lets a neighbouring gamma fit up to a tenth better. */
#define BETTER_GAMMA 1.3

void warn_if_waves_leave(comparison *compared, const char *name, const double domain[2],
                         const double window[2]) {
    double extent[2];
    reference_extent(&compared->against.exact, extent);

    /* A wall lies on the domain's end, which a file's positions give only to their rounding. */
    const double slack = 1e-5 * (domain[1] - domain[0]);
    if ((extent[0] < domain[0] - slack && !(window && window[0] > extent[0])) ||
        (extent[1] > domain[1] + slack && !(window && window[1] < extent[1]))) {
        notes_add(&compared->notes, NOTE_WARNING,
                  "%s: the waves leave the domain %g,%g; by t = %g they span %g,%g, so the "
                  "errors miss a part of them and include the boundaries' effect",
                  name, domain[0], domain[1], compared->against.exact.time, extent[0], extent[1]);
    }
}

void warn_of_other_solutions(comparison *compared) {
    const exact_target *against = &compared->against;
    for (size_t i = 0; i < compared->series_count && against->solutions.count > 1; i++) {
        const series *results = &compared->results[i];
        const run *finest = &results->runs[results->count - 1];
        const int nearest = finest->nearest_solution;
        const solution_name name = name_of_solution(against, nearest);
        if (finest->status == RP_OK) {
            notes_add(&compared->notes,
                      nearest == target_solution(against) ? NOTE_REMARK : NOTE_WARNING,
                      "%s: %s approaches the solution with %s %s (%s)", compared->spec.name,
                      results->label, name.flag, name.value,
                      rp_structure_name(against->solutions.solutions[nearest].structure));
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
                      end ? "right" : "left", measured_name(&exact->solution.problem, field),
                      cells->values[field][cell], cells->x[cell],
                      state_field(exact_in_cell(exact, cells, cell, false), field));
        }
    }
}

/* How many times better the best of the usual gammas fits. A pressure that was converted with the
 * problem's gamma fits none, and is left out. */
static double find_better_gamma(const problem_spec *spec, const reference *exact, profile cells,
                                bool is_converted, const char **gamma) {
    static const char *const usual[] = {"1.01", "1.05", "1.1", "1.2", "1.25", "1.3", "4/3",
                                        "1.4",  "1.5",  "5/3", "2",   "2.5",  "3"};
    if (is_water(&spec->problem) || spec_material(spec, RP_LEFT) || spec_material(spec, RP_RIGHT)) {
        return 0;
    }
    cells.values[RP_P] = is_converted ? NULL : cells.values[RP_P];
    const double given = profile_misfit(exact, exact, &cells);
    double best = 0;
    for (size_t i = 0; i < COUNT_OF(usual); i++) {
        problem_spec other = *spec;
        checked_solutions solutions;
        reference solved;
        rp_error unused;
        if (spec_set(&other, KEY_GAMMA, usual[i], &unused) == RP_OK &&
            spec_validate(&other, &unused) == RP_OK &&
            spec_solve(&other, &solutions, &solved, &unused) == RP_OK) {
            solved.time = exact->time;
            const double gain = given / profile_misfit(&solved, exact, &cells);
            *gamma = gain > best ? usual[i] : *gamma;
            best = greater(best, gain);
        }
    }
    return best;
}

void hint_at_mistakes(note_list *notes, const problem_spec *spec, const reference *exact,
                      const run *result, bool is_converted) {
    const profile *cells = &result->profile;
    hint_at_end_states(notes, exact, cells);
    const better_fit fit = find_better_fit(exact, cells, !isnan(result->stated_time));
    const char *gamma = "";
    const double gain = find_better_gamma(spec, exact, *cells, is_converted, &gamma);
    if (gain > BETTER_GAMMA && gain > fit.gain) {
        notes_add(notes, NOTE_HINT,
                  "gamma = %s fits %.2g times better than the problem's; if the run had it, give "
                  "--gamma %s",
                  gamma, gain, gamma);
    } else if (fit.time_differs && fit.x0_differs) {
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

static bool admits_pressure(const problem_spec *spec, rp_side side, double rho, double p) {
    const stated_material *stated = spec_material(spec, side);
    return stated ? !isnan(rp_material_sound_speed(&stated->material, rho, p))
                  : p >= -gas_of_side(&spec->problem, side).pinf;
}

static double least_at(const profile *cells, size_t cell, int field) {
    const double *values = cells->across.values[field];
    double least = cells->values[field][cell];
    for (size_t i = values ? cells->across.first[cell] : 0;
         values && i < cells->across.first[cell + 1]; i++) {
        least = lesser(least, values[i]);
    }
    return least;
}

static bool has_negative(const profile *cells, int field) {
    const double *across = cells->across.values[field],
                 *values = across ? across : cells->values[field];
    const size_t count = across ? cells->across.first[cells->count] : cells->count;
    double least = 0;
    for (size_t i = 0; i < count; i++) {
        least = lesser(least, values[i]);
    }
    return least < 0;
}

void warn_of_negative_values(note_list *notes, const problem_spec *spec, const reference *exact,
                             const run *result) {
    static const int fields[] = {RP_RHO, RP_P};
    for (size_t k = 0; k < (is_water(&spec->problem) ? 1 : COUNT_OF(fields)); k++) {
        const profile *cells = run_profile(result, fields[k]);
        const size_t count = cells && has_negative(cells, fields[k]) ? cells->count : 0;
        for (size_t cell = 0; cell < count; cell++) {
            const double least = least_at(cells, cell, fields[k]), x = cells->x[cell];
            if (least < 0 &&
                (fields[k] == RP_RHO ||
                 !admits_pressure(spec, reference_at(exact, x).side,
                                  cells->values[RP_RHO] ? cells->values[RP_RHO][cell]
                                                        : reference_state(exact, x).rho,
                                  least))) {
                notes_add(notes, NOTE_WARNING,
                          "its %s is negative, %g at x = %g, and the material has no such state",
                          choice_at(measured_fields(&spec->problem), (size_t)fields[k])->summary,
                          least, x);
                break;
            }
        }
    }
}

void warn_if_error_grows(comparison *compared, error_key key) {
    const series *results = &compared->results[0];
    for (int field = 0; field < RP_FIELD_COUNT && !comparison_has_field(compared, key.field);
         field++) {
        key.field = field;
    }
    for (size_t i = 1; i < results->count; i++) {
        const run *coarse = &results->runs[i - 1], *fine = &results->runs[i];
        if (observed_order(results, i, key) < 0) {
            notes_add(&compared->notes, NOTE_WARNING,
                      "the error of %s grows on a finer grid: from %.4e in %s to %.4e in %s",
                      measured_name(&compared->spec.problem, key.field), run_error(coarse, key),
                      coarse->file, run_error(fine, key), fine->file);
        }
    }
}
