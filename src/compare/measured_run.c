/* From the files of one run to its errors. */
#include "compare/compare.h"

#include "compare/advice.h"
#include "problem/fields.h"
#include "results/reduction/reduction.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <string.h>

/* An end within this share of a cell from 0 is 0. */
#define ROUNDED_FACE 1e-4

/* One run, while it is measured. */
typedef struct {
    const compare_request *request;
    exact_target *against;
    run *result;
    const result_file *first;
    block_list blocks;
    size_t shares; /* the most files that a block says its snapshot has */
    reduced_run reduced;
} run_job;

static void free_job(run_job *job) {
    free_array(&job->blocks.blocks);
    reduced_run_free(&job->reduced);
}

static rp_status join_file(run_job *job, const result_file *file, rp_error *error) {
    job->first = job->result->file_count++ == 0 ? file : job->first;
    for (dataset *block = file->blocks; block < file->blocks + file->count; block++) {
        TRY(grow_array(&job->blocks.blocks, job->blocks.count, sizeof(dataset *), error));
        job->blocks.blocks[job->blocks.count++] = block;
        job->shares = block->shares > job->shares ? block->shares : job->shares;
    }
    return RP_OK;
}

static void describe(const run_job *job, note_list *notes) {
    const result_file *file = job->first;
    const run *result = job->result;
    char description[RP_MESSAGE_SIZE], spread[RP_MESSAGE_SIZE / 4] = "";
    describe_run(file, result->file_count, job->blocks, &job->reduced, description);
    describe_spread(&job->request->spec->problem, result,
                    "; the largest spread across the tube is ", spread, sizeof spread);

    const bool has_own_time = !isnan(file->time) && job->request->times == SERIES_AT_OWN_TIMES;
    const char *unless_given = has_own_time ? "the file" : "the problem";
    notes_add(notes, NOTE_ACCOUNT, "%s: %s; compared at t = %.10g, from %s, as %s%s", file->path,
              description, result->time, isnan(file->request->time) ? unless_given : "--time",
              job->against->measuring.kind == RP_ERROR_POINT ? "point values" : "cell means",
              spread);
    if (times_differ(file->time, file->request->time)) {
        notes_add(notes, NOTE_WARNING, "%s: it states the time %.10g, which --time overrides",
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

static void finish_run(reduced_run *reduced, size_t shares, run *result) {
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
    if (result->file_count < shares) {
        result->has_gap = true;
        notes_add(&reduced->notes, NOTE_WARNING,
                  "its snapshot has %zu files, and %zu of them are missing, so its errors are not "
                  "those of the whole run, and give no order",
                  shares, shares - result->file_count);
    }
}

static rp_status measure_reduced(run_job *job, rp_error *error) {
    const problem_spec *spec = job->request->spec;
    exact_target *against = job->against;
    reduced_run *reduced = &job->reduced;
    run *result = job->result;
    const profile *cells = &result->profile;
    for (int end = 0; end < 2; end++) {
        const double face = against->domain[end] = cells->faces[end ? cells->count : 0];
        result->end_widths[end] = greater(result->h, cell_width(cells, end ? cells->count - 1 : 0));
        result->stretch[end] = fabs(face) < ROUNDED_FACE * result->end_widths[end] ? 0 : face;
    }

    const bool is_saved_profile = job->first->blocks->facts.is_own;
    if (job->request->gives_hints &&
        !(is_saved_profile && warn_of_other_problem(&reduced->notes, spec, &job->first->header))) {
        hint_at_mistakes(&reduced->notes, spec, &against->exact, result, reduced->is_converted);
    }
    warn_of_negative_values(&reduced->notes, spec, &against->exact, result);
    warn_of_mixed_cells(&reduced->notes, against, reduced->is_converted, reduced->has_field[RP_P]);
    measure_run(against, result);
    return check_for_gates(job->request, result, reduced, error);
}

static rp_status reduce_at_its_time(run_job *job, rp_error *error) {
    const result_file *file = job->first;
    const compare_request *request = job->request;
    exact_target *against = job->against;
    if (request->times == SERIES_AT_OWN_TIMES && !isnan(file->time)) {
        against->exact.time = file->time;
    }
    if (!request->kind_is_given) {
        against->measuring.kind = file->blocks->facts.holds_means ? RP_ERROR_MEAN : RP_ERROR_POINT;
    }
    job->result->file = file->path;
    job->result->stated_time = file->time;
    job->result->time = against->exact.time;

    const double *axis = request->data.axis, *window = request->data.window;
    const reduction_request how = {request->spec,
                                   &against->exact,
                                   {axis[0], axis[1], axis[2]},
                                   {window[0], window[1]},
                                   against->measuring.kind};
    const rp_status status = reduce_run(job->blocks, &how, &job->reduced, error);
    if (status != RP_OK && !text_starts(error->message, input_name(file->path))) {
        error_prepend(error, "%s: ", file->path);
    }
    return status;
}

rp_status measure_files_of_run(const compare_request *request, run_files *all, size_t index,
                               comparison *compared, exact_target *against, rp_error *error) {
    SCOPED(free_job) run_job job = {request, against, &compared->results[0].runs[index]};
    job.result->label = request->label_count ? request->labels[index] : NULL;
    for (size_t i = 0; i < all->count; i++) {
        TRY(all->run_of[i] == index ? join_file(&job, &all->files[i], error) : RP_OK);
    }
    if (!job.first) {
        return RP_OK;
    }
    TRY(reduce_at_its_time(&job, error));
    finish_run(&job.reduced, job.shares, job.result);
    describe(&job, &compared->notes);

    /* The notes may explain a refusal. */
    const rp_status status = job.result->status == RP_OK ? measure_reduced(&job, error) : RP_OK;
    for (size_t i = 0; i < all->count; i++) {
        if (all->run_of[i] == index) {
            notes_adopt(&compared->notes, job.result->file, &all->files[i].notes);
            result_file_free(&all->files[i]);
        }
    }
    notes_adopt(&compared->notes, job.result->file, &job.reduced.notes);
    return status;
}
