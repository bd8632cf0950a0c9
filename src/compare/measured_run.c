#include "compare/measured_run.h"

#include "compare/advice.h"
#include "compare/stated_problem.h"
#include "problem/fields.h"
#include "results/reduction/reduction.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <stdlib.h>
#include <string.h>

/* An end within this share of a cell from 0 is 0. */
#define ROUNDED_FACE 1e-4

typedef struct {
    const result_file *first;
    block_list list;
    size_t shares; /* the most that a block states */
    note_list notes;
} joined_files;

static rp_status join_files(const run_job *job, joined_files *joined, run *result,
                            rp_error *error) {
    for (size_t i = 0; i < job->all->count; i++) {
        const result_file *file = &job->all->files[i];
        if (job->all->run_of[i] != job->index) {
            continue;
        }

        joined->first = result->file_count++ == 0 ? file : joined->first;
        for (size_t k = 0; k < file->count; k++) {
            TRY(grow_array(&joined->list.blocks, joined->list.count, sizeof(dataset *), error));
            joined->list.blocks[joined->list.count++] = &file->blocks[k];
            joined->shares =
                file->blocks[k].shares > joined->shares ? file->blocks[k].shares : joined->shares;
        }
        for (size_t k = 0; k < file->notes.count; k++) {
            notes_add(&joined->notes, file->notes.items[k].kind, "%s", file->notes.items[k].text);
        }
    }
    return RP_OK;
}

static void describe(const run_job *job, const joined_files *joined, const reduced_run *reduced,
                     const exact_target *against, const run *result) {
    const result_file *file = joined->first;
    char description[RP_MESSAGE_SIZE], spread[RP_MESSAGE_SIZE / 4] = "";
    describe_run(file, result->file_count, joined->list, reduced, description);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (!isnan(result->spread[field])) {
            text_append(spread, sizeof spread, "%s%.3g in %s",
                        *spread ? ", " : "; the largest spread across the tube is ",
                        result->spread[field], measured_name(&job->request->spec->problem, field));
        }
    }

    const char *origin = !isnan(file->request->time) ? "--time"
                         : !isnan(file->time) && job->request->times == SERIES_AT_OWN_TIMES
                             ? "the file"
                             : "the problem";
    notes_add(job->notes, NOTE_ACCOUNT, "%s: %s; compared at t = %.10g, from %s, as %s%s",
              file->path, description, against->exact.time, origin,
              against->measuring.kind == RP_ERROR_POINT ? "point values" : "cell means", spread);
    if (times_differ(file->time, file->request->time)) {
        notes_add(job->notes, NOTE_WARNING, "%s: it states the time %.10g, which --time overrides",
                  file->path, file->time);
    }
}

static rp_status check_for_gates(const compare_request *request, const run *result,
                                 reduced_run *reduced, rp_error *error) {
    const int field = request->limits.key.field;
    if (!has_gates(&request->limits)) {
        return RP_OK;
    }
    if (!reduced->has_field[field]) {
        return FAIL(error, RP_INVALID,
                    "%.500s has no %s for the gates; choose another --gate-field", result->file,
                    choice_at(measured_fields(&request->spec->problem), (size_t)field)->summary);
    }
    if (result->has_gap) {
        return FAIL(
            error, RP_INVALID, "%.500s has a gap, so no gate can judge it; give all its blocks%s",
            result->file, reduced->has_gap ? ", or a stretch without the gap with --window" : "");
    }
    if (!times_differ(request->spec->time, result->time)) {
        return RP_OK;
    }
    if (result->time == 0) {
        return FAIL(error, RP_INVALID,
                    "%.500s states the time 0, and initial data pass any gate; give the last "
                    "output, or the time with --time",
                    result->file);
    }
    notes_add(&reduced->notes, NOTE_WARNING,
              "the gates judge it at its own time, %.10g, and not at the problem's, %.10g",
              result->time, request->spec->time);
    return RP_OK;
}

static void require_all_shares(size_t shares, note_list *notes, run *result) {
    if (result->file_count < shares) {
        result->has_gap = true;
        notes_add(notes, NOTE_WARNING,
                  "its snapshot has %zu files, and %zu of them are missing, so its errors are not "
                  "those of the whole run, and give no order",
                  shares, shares - result->file_count);
    }
}

static void take_result(reduced_run *reduced, run *result) {
    result->status = reduced->has_failed ? RP_RUN_FAILED : RP_OK;
    result->failure = reduced->failure;
    result->cells = reduced->count;
    result->h = reduced->h;
    result->has_gap = reduced->has_gap;
    result->cross_speed = reduced->cross_speed;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const profile *cells = &reduced->profiles[reduced->profiles[0].values[field] ? 0 : 1];
        result->spread[field] =
            reduced->is_line || reduced->has_failed ? NAN : cross_spread(cells, field);
    }
    if (!reduced->has_failed) {
        result->profile = reduced->profiles[0];
        result->at_points = reduced->profiles[1];
        memset(reduced->profiles, 0, sizeof reduced->profiles);
    }
}

static rp_status measure_reduced(const run_job *job, const result_file *file, reduced_run *reduced,
                                 exact_target *against, run *result, rp_error *error) {
    const profile *cells = &result->profile;
    for (int end = 0; end < 2; end++) {
        const double face = against->domain[end] = cells->faces[end ? cells->count : 0];
        result->end_widths[end] = greater(result->h, cell_width(cells, end ? cells->count - 1 : 0));
        result->stretch[end] = fabs(face) < ROUNDED_FACE * result->end_widths[end] ? 0 : face;
    }
    if (job->request->gives_hints &&
        !warn_of_other_problem(&reduced->notes, job->request->spec, file)) {
        hint_at_mistakes(&reduced->notes, job->request->spec, &against->exact, result,
                         reduced->is_converted);
    }
    warn_of_negative_values(&reduced->notes, job->request->spec, &against->exact, result);
    warn_of_mixed_cells(&reduced->notes, against, reduced->is_converted, reduced->has_field[RP_P]);
    measure_run(against, result);
    return check_for_gates(job->request, result, reduced, error);
}

static rp_status measure_joined(const run_job *job, const joined_files *joined,
                                exact_target *against, run *result, rp_error *error) {
    const result_file *file = joined->first;
    const compare_request *request = job->request;
    const data_options *data = &request->data;
    result->file = file->path;
    result->stated_time = file->time;
    result->time = against->exact.time = request->times == SERIES_AT_OWN_TIMES && !isnan(file->time)
                                             ? file->time
                                             : against->exact.time;
    if (!request->kind_is_given) {
        against->measuring.kind = file->blocks->facts.holds_means ? RP_ERROR_MEAN : RP_ERROR_POINT;
    }

    const reduction_request how = {request->spec,
                                   &against->exact,
                                   {data->axis[0], data->axis[1], data->axis[2]},
                                   {data->window[0], data->window[1]},
                                   against->measuring.kind};
    reduced_run reduced;
    rp_status status = reduce_run(joined->list, &how, &reduced, error);
    if (status == RP_OK) {
        take_result(&reduced, result);
        require_all_shares(joined->shares, &reduced.notes, result);
        describe(job, joined, &reduced, against, result);
        status = result->status == RP_OK
                     ? measure_reduced(job, file, &reduced, against, result, error)
                     : RP_OK;
        notes_adopt(job->notes, file->path, &joined->notes);
        notes_adopt(job->notes, file->path, &reduced.notes);
    } else if (!text_starts(error->message, input_name(file->path))) {
        error_prepend(error, "%s: ", file->path);
    }
    reduced_run_free(&reduced);
    return status;
}

rp_status measure_files_of_run(const run_job *job, exact_target *against, run *result,
                               rp_error *error) {
    joined_files joined = {0};
    result->label = job->request->label_count ? job->request->labels[job->index] : NULL;
    rp_status status = join_files(job, &joined, result, error);
    status = status == RP_OK && joined.first ? measure_joined(job, &joined, against, result, error)
                                             : status;

    free(joined.list.blocks);
    notes_free(&joined.notes);
    for (size_t i = 0; i < job->all->count; i++) {
        if (job->all->run_of[i] == job->index) {
            result_file_free(&job->all->files[i]);
        }
    }
    return status;
}
