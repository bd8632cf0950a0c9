#include "cli/rpverify/data_file.h"

#include "cli/messages.h"
#include "cli/rpverify/advice.h"
#include "cli/rpverify/progress.h"
#include "report/method_names.h"
#include "results/column_guess.h"
#include "results/description.h"
#include "results/run_grouping.h"
#include "text/cells.h"
#include "text/characters.h"
#include "text/input_file.h"

#include <stdlib.h>
#include <string.h>

static void suggest_columns(const dataset *data, const data_options *options,
                            const exact_target *against, rp_error *error) {
    const column_set *rows = &data->at[AT_POINTS];
    double *values[MOST_COLUMNS];
    for (size_t i = 0; i < rows->width; i++) {
        if (i == MOST_COLUMNS || !(values[i] = rows->columns[i].values)) {
            return;
        }
    }

    reference exact = against->exact;
    exact.time =
        isnan(options->reading.time) && dataset_time(data) >= 0 ? dataset_time(data) : exact.time;
    char columns[RP_MESSAGE_SIZE / 2];
    if (guess_columns(&(raw_table){rows->width, rows->count, values}, &exact, against->domain,
                      columns, sizeof columns)) {
        text_append(error->message, sizeof error->message, ". The data fit --columns %s best",
                    columns);
    }
}

static rp_status read_each(const arguments *args, const data_options *options,
                           const comparison *compared, data_files *all, rp_error *error) {
    for (size_t i = 0; i < args->operand_count; i++) {
        result_file *file = &all->files[all->count++];
        const rp_status status =
            result_file_read(args->operands[i], &options->reading, file, error);
        if (status != RP_OK && file->needs_columns) {
            suggest_columns(file->blocks, options, &compared->against, error);
        }
        TRY(status);
        if (isnan(options->reading.time) && file->time < 0) {
            return FAIL(error, RP_INVALID, "%.500s: its time, %g, is negative; give --time",
                        file->path, file->time);
        }
    }
    return RP_OK;
}

rp_status read_data_files(const arguments *args, data_options *options, const comparison *compared,
                          data_files *all, rp_error *error) {
    *all = (data_files){0};
    TRY(resize_array(&all->files, args->operand_count, sizeof *all->files, error));
    TRY(resize_array(&all->run_of, args->operand_count, sizeof *all->run_of, error));

    progress_bar bar;
    const progress_listener listener = progress_begin(&bar);
    bar.weight = 1.0 / (double)args->operand_count;
    options->reading.advance = listener.advance;
    options->reading.context = listener.context;
    const rp_status status = read_each(args, options, compared, all, error);
    options->reading.advance = NULL;
    options->reading.context = NULL;
    progress_end(&bar);
    return status == RP_OK
               ? group_into_runs(all->files, all->count, all->run_of, &all->run_count, error)
               : status;
}

void data_files_free(data_files *all) {
    for (size_t i = 0; i < all->count; i++) {
        result_file_free(&all->files[i]);
    }
    free(all->files);
    free(all->run_of);
}

typedef struct {
    const result_file *first;
    block_list list;
    note_list notes;
} joined_files;

static rp_status join_files(const run_request *request, joined_files *joined, run *result,
                            rp_error *error) {
    for (size_t i = 0; i < request->all->count; i++) {
        const result_file *file = &request->all->files[i];
        if (request->all->run_of[i] != request->run) {
            continue;
        }

        joined->first = result->file_count++ == 0 ? file : joined->first;
        for (size_t k = 0; k < file->count; k++) {
            TRY(grow_array(&joined->list.blocks, joined->list.count, sizeof(dataset *), error));
            joined->list.blocks[joined->list.count++] = &file->blocks[k];
        }
        for (size_t k = 0; k < file->notes.count; k++) {
            notes_add(&joined->notes, "%s", file->notes.lines[k]);
        }
    }
    return RP_OK;
}

static void say_all(const char *kind, const char *path, const note_list *notes) {
    for (size_t i = 0; i < notes->count; i++) {
        say("%s: %s: %s", kind, path, notes->lines[i]);
    }
}

static void describe(const joined_files *joined, const reduced_run *reduced,
                     const exact_target *against, const run *result) {
    const result_file *file = joined->first;
    char description[RP_MESSAGE_SIZE], spread[RP_MESSAGE_SIZE / 4] = "";
    describe_run(file, result->file_count, joined->list, reduced, description);
    for (size_t field = 0; field < RP_FIELD_COUNT; field++) {
        if (!isnan(result->spread[field])) {
            text_append(spread, sizeof spread, "%s%.3g in %s",
                        *spread ? ", " : "; the largest spread across the tube is ",
                        result->spread[field], choice_at(&ERROR_FIELDS, field)->name);
        }
    }

    const char *origin = !isnan(file->request->time) ? "--time"
                         : !isnan(file->time)        ? "the file"
                                                     : "the problem";
    say("%s: %s; compared at t = %.10g, from %s, as %s%s", file->path, description,
        against->exact.time, origin,
        against->measuring.kind == RP_ERROR_POINT ? "point values" : "cell means", spread);
    if (times_differ(file->time, file->request->time)) {
        say("warning: %s: it states the time %.10g, which --time overrides", file->path,
            file->time);
    }
    say_all("note", file->path, &joined->notes);
    say_all("note", file->path, &reduced->notes);
    say_all("warning", file->path, &reduced->warnings);
}

static rp_status check_for_gates(const gates *limits, const char *path, const reduced_run *reduced,
                                 rp_error *error) {
    if (!has_gates(limits)) {
        return RP_OK;
    }
    if (!reduced->has_field[limits->key.field]) {
        return FAIL(error, RP_INVALID,
                    "%.500s has no %s for the gates; choose another --gate-field", path,
                    choice_at(&ERROR_FIELDS, (size_t)limits->key.field)->summary);
    }
    return reduced->has_gap ? FAIL(error, RP_INVALID,
                                   "%.500s has a gap, so no gate can judge it; give all its "
                                   "blocks, or a stretch without the gap with --window",
                                   path)
                            : RP_OK;
}

static void take_result(reduced_run *reduced, run *result) {
    result->status = reduced->has_failed ? RP_RUN_FAILED : RP_OK;
    result->failure = reduced->failure;
    result->cells = reduced->count;
    result->h = reduced->h;
    result->has_gap = reduced->has_gap;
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

static rp_status measure_joined(const run_request *request, const joined_files *joined,
                                const problem_spec *spec, exact_target *against, run *result,
                                rp_error *error) {
    const result_file *file = joined->first;
    const data_options *data = request->data;
    result->file = file->path;
    result->time = against->exact.time =
        isnan(data->reading.time) && !isnan(file->time) ? file->time : against->exact.time;
    if (!request->options->kind_is_given) {
        against->measuring.kind = file->blocks->facts.holds_means ? RP_ERROR_MEAN : RP_ERROR_POINT;
    }

    const reduction_request how = {spec,
                                   &against->exact,
                                   {data->axis[0], data->axis[1], data->axis[2]},
                                   {data->window[0], data->window[1]},
                                   against->measuring.kind};
    reduced_run reduced;
    rp_status status = reduce_run(joined->list, &how, &reduced, error);
    if (status == RP_OK) {
        take_result(&reduced, result);
        describe(joined, &reduced, against, result);
    } else if (!text_starts(error->message, input_name(file->path))) {
        error_prepend(error, "%s: ", file->path);
    }

    if (status == RP_OK && result->status == RP_OK) {
        against->domain[0] = result->profile.faces[0];
        against->domain[1] = result->profile.faces[result->profile.count];
        hint_at_mistakes(file->path, &against->exact, &result->profile);
        warn_of_mixed_cells(file->path, against, reduced.is_converted, reduced.has_field[RP_P]);
        measure_run(against, result);
        status = check_for_gates(&request->options->limits, file->path, &reduced, error);
    }
    reduced_run_free(&reduced);
    return status;
}

rp_status measure_data_run(const run_request *request, const comparison *compared,
                           exact_target *against, run *result, rp_error *error) {
    joined_files joined = {0};
    *against = compared->against;
    result->label = request->data->label_count ? request->data->labels[request->run] : NULL;
    rp_status status = join_files(request, &joined, result, error);
    status = status == RP_OK && joined.first
                 ? measure_joined(request, &joined, &compared->spec, against, result, error)
                 : status;

    free(joined.list.blocks);
    notes_free(&joined.notes);
    for (size_t i = 0; i < request->all->count; i++) {
        if (request->all->run_of[i] == request->run) {
            result_file_free(&request->all->files[i]);
        }
    }
    return status;
}
