#include "cli/rpverify/data_file.h"

#include "cli/messages.h"
#include "cli/rpverify/advice.h"
#include "report/method_names.h"
#include "results/column_guess.h"
#include "verify/grid_plan.h"

#include <stdlib.h>
#include <string.h>

/* Where the two gases meet, for a file of conserved variables. */
static field_request gases_at(const reference *exact, const char *columns) {
    const rp_solution *solution = &exact->solution;
    field_request request = {columns, solution->problem.left_gas, solution->problem.right_gas,
                             solution->problem.x0};
    for (int i = 0; i < solution->wave_count; i++) {
        if (!same_gas(gas_in_region(solution, i), gas_in_region(solution, i + 1))) {
            request.contact_x = edge_position(solution, i, 0, exact->time);
        }
    }
    return request;
}

/* Sets the time. With two gases it decides how the file is read, which may then be read again. */
static rp_status read_at_its_time(const data_request *request, reference *exact, field_file *file,
                                  rp_error *error) {
    const field_request first = gases_at(exact, request->columns);
    const rp_status status = field_file_read(request->path, &first, file, error);
    if (request->time_is_given || !file->has_time) {
        return status;
    }
    if (file->time < 0) {
        return FAIL(error, RP_INVALID, "%.500s: its time, %g, is negative; give --time",
                    request->path, file->time);
    }

    exact->time = file->time;
    const field_request second = gases_at(exact, request->columns);
    if (second.contact_x == first.contact_x) {
        return status;
    }
    if (strcmp(request->path, "-") == 0) {
        return FAIL(error, RP_INVALID,
                    "standard input states t = %.17g; with two gases, give that as --time",
                    file->time);
    }
    field_file_free(file);
    return field_file_read(request->path, &second, file, error);
}

static void suggest_columns(const field_file *file, const exact_target *against, rp_error *error) {
    char columns[RP_MESSAGE_SIZE / 2];
    if (guess_columns(&file->raw, &against->exact, against->domain, columns, sizeof columns)) {
        const size_t used = strlen(error->message);
        snprintf(error->message + used, sizeof error->message - used,
                 ". The data fit --columns %s best", columns);
    }
}

static rp_status place_on_domain(const char *path, const double domain[2], field_file *file,
                                 rp_error *error) {
    if (domain[0] == domain[1]) {
        return FAIL(error, RP_INVALID,
                    "%.500s has no x; give --domain A,B, and its rows are uniform cells on it",
                    path);
    }
    file->x = calloc(file->count + 1, sizeof *file->x);
    if (!file->x) {
        return FAIL_MEMORY(error);
    }

    for (size_t i = 0; i < file->count; i++) {
        file->x[i] = uniform_position(domain, file->count, 2 * i + 1);
    }
    say("note: %s has no x, so its rows are uniform cells on the domain %g,%g", path, domain[0],
        domain[1]);
    return RP_OK;
}

static void describe(const data_request *request, const field_file *file,
                     const exact_target *against) {
    const char *origin = request->time_is_given ? "--time"
                         : file->has_time       ? "the file"
                                                : "the problem";
    say("%s: %s; compared at t = %.10g, from %s, as %s", request->path, file->description,
        against->exact.time, origin,
        against->measuring.kind == RP_ERROR_POINT ? "point values" : "cell means");
    for (size_t i = 0; i < file->note_count; i++) {
        say("note: %s: %s", request->path, file->notes[i]);
    }
}

static rp_status require_gate_field(const data_request *request, const field_file *file,
                                    rp_error *error) {
    const gates *limits = &request->options->limits;
    if (!(isnan(limits->min_order) && isnan(limits->max_error)) &&
        !file->values[limits->key.field]) {
        return FAIL(error, RP_INVALID,
                    "%.500s has no %s for the gates; choose another --gate-field", request->path,
                    choice_at(&ERROR_FIELDS, (size_t)limits->key.field)->summary);
    }
    return RP_OK;
}

static rp_status measure_values(const data_request *request, const field_file *file,
                                exact_target *against, run *result, rp_error *error) {
    const rp_profile arrays = {file->count,        file->x,           NULL, file->values[RP_RHO],
                               file->values[RP_U], file->values[RP_P]};
    const rp_status status =
        profile_from_arrays(&result->profile, &arrays, against->measuring.kind, error);
    if (status != RP_OK) {
        error_prepend(error, "%s: ", request->path);
        return status;
    }

    against->domain[0] = result->profile.faces[0];
    against->domain[1] = result->profile.faces[file->count];
    hint_at_mistakes(request->path, &against->exact, &result->profile);
    measure_run(against, result);
    return require_gate_field(request, file, error);
}

rp_status measure_data_file(const data_request *request, const comparison *compared,
                            exact_target *against, run *result, rp_error *error) {
    field_file file;
    *against = compared->against;
    result->file = request->path;
    result->status = read_at_its_time(request, &against->exact, &file, error);

    rp_status status = result->status == RP_RUN_FAILED ? RP_OK : result->status;
    if (result->status == RP_RUN_FAILED) {
        result->failure = *error;
    } else if (file.needs_columns) {
        suggest_columns(&file, against, error);
    }
    if (!request->options->kind_is_given) {
        against->measuring.kind = file.holds_means ? RP_ERROR_MEAN : RP_ERROR_POINT;
    }

    status = status == RP_OK && !file.x && file.count > 0
                 ? place_on_domain(request->path, against->domain, &file, error)
                 : status;
    if (status == RP_OK) {
        describe(request, &file, against);
        result->cells = file.count;
        result->h = file.count > 1 ? finest_spacing(file.x, file.count) : NAN;
        result->time = against->exact.time;
        status = result->status == RP_OK ? measure_values(request, &file, against, result, error)
                                         : RP_OK;
    }
    field_file_free(&file);
    return status;
}
