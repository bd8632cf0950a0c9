/* Rows are read a round at a time, answered in parallel into memory, and written in order. */
#include "base/allocation.h"
#include "base/parallel.h"
#include "cli/messages.h"
#include "cli/program.h"
#include "problem/batch_reader.h"
#include "report/output_formats.h"
#include "report/waves_writer.h"
#include "text/output_file.h"
#include "text/text_builder.h"

enum { ROWS_PER_SLICE = 64, SLICES_PER_ROUND = 64 };

/* The rows that got no answer. */
typedef struct {
    size_t count;
    rp_status status;
    rp_error first;
} bad_rows;

typedef struct {
    size_t first_row, count;
    batch_row rows[ROWS_PER_SLICE];
    rp_error errors[ROWS_PER_SLICE];
    text_builder output;
    bad_rows bad;
} slice;

typedef struct {
    const char *path;
    solution_choice wanted;
    csv_layout layout;
    size_t format;
    int threads;
    batch_reader reader;
    bool done;
    size_t rows_read;
    slice *slices;
    bad_rows bad;
} batch;

static void add_bad_rows(bad_rows *total, size_t count, rp_status status, const rp_error *first) {
    if (total->count == 0 && count > 0) {
        total->status = status;
        total->first = *first;
    }
    total->count += count;
}

static void solve_row(const batch *job, slice *part, size_t index, json_writer *json) {
    const batch_row *row = &part->rows[index];
    checked_solutions solved;
    if (row->status != RP_OK) {
        solved = (checked_solutions){.status = row->status, .error = part->errors[index]};
    } else if (solve_and_check(&row->problem, &job->wanted, &solved) != RP_OK &&
               solved.status != RP_NO_SOLUTION) {
        error_prepend(&solved.error, "%s:%zu: ", job->path, row->line);
    }
    add_bad_rows(&part->bad, solved.status != RP_OK && solved.status != RP_NO_SOLUTION,
                 solved.status, &solved.error);

    if (job->format == FORMAT_CSV) {
        write_waves_csv(part->output.stream, part->first_row + index, &solved, &job->layout);
        return;
    }
    emit_open(json, NULL, '{');
    emit_solutions(json, &solved, job->layout.only_chosen, NAN);
    emit_number(json, "row", (double)(part->first_row + index));
    emit_close(json, '}');
    emit_line_end(json);
}

/* Leaves the text NULL if memory runs out. The last round's text is freed only here: freed all at
 * once, the pages would go back to the system and be faulted in again. */
static void solve_slice(void *context, size_t index) {
    const batch *job = context;
    slice *part = &job->slices[index];
    part->bad.count = 0;
    text_free(&part->output);
    if (text_open(&part->output, NULL) == RP_OK) {
        json_writer json = {part->output.stream, .holds_back = true};
        for (size_t i = 0; i < part->count; i++) {
            solve_row(job, part, i, &json);
        }
        json_flush(&json);
        text_close(&part->output, NULL);
    }
}

static rp_status read_slice(batch *job, slice *part, rp_error *error) {
    part->first_row = job->rows_read + 1;
    for (part->count = 0; part->count < ROWS_PER_SLICE; part->count++, job->rows_read++) {
        rp_error *cause = &part->errors[part->count];
        const rp_status status =
            batch_next(&job->reader, &part->rows[part->count], &job->done, cause);
        if (status != RP_OK) {
            return FAIL(error, status, "%s", cause->message);
        }
        if (job->done) {
            break;
        }
    }
    return RP_OK;
}

/* The rows before a fault that ends the reading are still answered. */
static rp_status solve_round(batch *job, FILE *stream, rp_error *error) {
    rp_status status = RP_OK;
    size_t count = 0;
    while (status == RP_OK && !job->done && count < SLICES_PER_ROUND) {
        status = read_slice(job, &job->slices[count++], error);
    }
    parallel_for(count, job->threads, solve_slice, job);

    bool whole = true;
    for (slice *part = job->slices; part < job->slices + count; part++) {
        whole = whole && part->output.text;
        if (whole) {
            fwrite(part->output.text, 1, part->output.length, stream);
        }
        add_bad_rows(&job->bad, part->bad.count, part->bad.status, &part->bad.first);
    }
    return whole ? status : FAIL_MEMORY(error);
}

static rp_status solve_rows(batch *job, const char *output_path, rp_error *error) {
    SCOPED(output_discard) output_file output = {0};
    TRY(output_open(output_path, &output, error));
    TRY(allocate_array(&job->slices, SLICES_PER_ROUND, sizeof(slice), error));
    if (job->format == FORMAT_CSV) {
        write_waves_csv_header(output.stream, &job->layout);
    }
    while (!job->done && !ferror(output.stream)) {
        TRY(solve_round(job, output.stream, error));
    }
    TRY(output_commit(&output, error));

    if (job->bad.count > 0) {
        return FAIL(error, job->bad.status, "%zu of %zu rows got no answer; the first: %.900s",
                    job->bad.count, job->rows_read, job->bad.first.message);
    }
    return RP_OK;
}

static void free_batch(batch *job) {
    for (size_t i = 0; job->slices && i < SLICES_PER_ROUND; i++) {
        text_free(&job->slices[i].output);
    }
    free_array(&job->slices);
    batch_close(&job->reader);
}

rp_status batch_command(const arguments *args, rp_error *error) {
    SCOPED(free_batch) batch job = {.path = args->values[FLAG_BATCH], .format = FORMAT_JSON};
    problem_spec spec;
    TRY(get_choice(args, FLAG_DATA_FORMAT, &DATA_FORMATS, &job.format, error));
    TRY(get_threads(args, &job.threads, error));
    TRY(spec_read(NULL, args->values, &spec, error));
    job.wanted = spec_choice(&spec);

    TRY(batch_open(job.path, &spec, &job.reader, error));
    job.layout = (csv_layout){&job.reader.defaults.problem, chooses_solution(&spec), NAN};
    if (*job.reader.columns.note) {
        say("note: %s", job.reader.columns.note);
    }
    return solve_rows(&job, args->values[FLAG_OUTPUT], error);
}
