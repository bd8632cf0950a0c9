#include "results/formats/decoding/result_input.h"

#include "text/characters.h"
#include "text/file_guard.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static rp_status fail_to_read(rp_error *error) {
    return FAIL(error, RP_INVALID, "cannot read it: %s", strerror(errno));
}

rp_status result_input_open(const char *path, result_file *results, const result_input *list,
                            result_input *input, rp_error *error) {
    *input = (result_input){results, list, path, input_name(path),
                            .share = list ? list->piece_share : 1};
    TRY(input_open(path, &input->file, error));

    bool is_read = fstat(fileno(input->file), &input->status) == 0;
    if (is_read && !S_ISDIR(input->status.st_mode)) {
        const bool is_whole = S_ISREG(input->status.st_mode) && ftello(input->file) == 0;
        input->size = is_whole ? (size_t)input->status.st_size : 0;
        input->head_size = fread(input->head, 1, MOST_TAKEN, input->file);
        is_read = !ferror(input->file);
    }
    return is_read ? RP_OK : FAIL_AT(error, input->name, 0, "cannot read it: %s", strerror(errno));
}

static void close_file(result_input *input) {
    if (input->copy_path) {
        unlink(input->copy_path);
    }
    input_close(&input->file);
    free(input->copy_path);
}

void result_input_close(result_input *input) {
    if (input->table) {
        table_close(input->table);
    }
    close_file(input);
    free(input->table);
    free(input->plain_path);
    *input = (result_input){0};
}

void report_progress(const result_file *results, double share) {
    if (results->progress.advance) {
        results->progress.advance(results->progress.context, share);
    }
}

void input_advance(const result_input *input, size_t count) {
    report_progress(input->results, input->size > 0 ? input->share * count / input->size : 0);
}

static void on_text_read(void *input, size_t count) {
    input_advance(input, count);
}

rp_status input_as_text(result_input *input, rp_error *error) {
    if (input->table) {
        return RP_OK;
    }
    input->table = calloc(1, sizeof *input->table);
    if (!input->table) {
        return FAIL_MEMORY(error);
    }

    line_reader *lines = &input->table->lines;
    TRY(lines_continue(input->name, input->file, input->head, input->head_size, lines, error));
    lines->on_read = on_text_read;
    lines->context = input;
    return RP_OK;
}

static rp_status copy_pipe(result_input *input, FILE *copy, rp_error *error) {
    char chunk[MOST_TAKEN];
    size_t count = input->head_size;
    memcpy(chunk, input->head, count);
    for (; count > 0 && fwrite(chunk, 1, count, copy) == count;
         count = fread(chunk, 1, sizeof chunk, input->file)) {
        input->size += count;
        if (input->size / MIB >= LARGEST_PIPED_MIB) {
            return FAIL(error, RP_INVALID,
                        "a pipe may bring %d MiB of this format at most; give the file's name",
                        LARGEST_PIPED_MIB);
        }
    }
    return ferror(input->file) ? fail_to_read(error) : RP_OK;
}

rp_status input_replace(result_input *input, byte_copier *fill, rp_error *error) {
    const char *folder = getenv("TMPDIR");
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/rpverify-XXXXXX", folder && *folder ? folder : P_tmpdir);
    const int descriptor = mkstemp(path);
    if (descriptor < 0) {
        return FAIL(error, RP_SYSTEM, "cannot keep a copy in %.300s: %s", path, strerror(errno));
    }

    char *copy_path = strdup(path);
    FILE *copy = copy_path ? fdopen(descriptor, "w+b") : NULL;
    if (!copy) {
        close(descriptor);
        unlink(path);
        free(copy_path);
        return FAIL_MEMORY(error);
    }

    rp_status status = fill(input, copy, error);
    if (status == RP_OK && (ferror(copy) || fflush(copy) != 0)) {
        status = FAIL(error, RP_SYSTEM, "cannot keep a copy in %.300s: %s", path, strerror(errno));
    }
    close_file(input);
    input->file = copy;
    input->copy_path = copy_path;
    TRY(status);

    input->size = (size_t)ftello(copy);
    rewind(copy);
    memset(input->head, 0, sizeof input->head);
    input->head_size = fread(input->head, 1, MOST_TAKEN, copy);
    return RP_OK;
}

rp_status input_as_bytes(result_input *input, rp_error *error) {
    return input->size > 0 ? RP_OK : input_replace(input, copy_pipe, error);
}

rp_status input_read_at(const result_input *input, size_t offset, void *bytes, size_t count,
                        rp_error *error) {
    for (size_t done = 0; done < count;) {
        const ssize_t step =
            pread(fileno(input->file), (char *)bytes + done, count - done, (off_t)(offset + done));
        if (step <= 0) {
            return step < 0 ? fail_to_read(error) : FAIL(error, RP_INVALID, "the file is cut off");
        }
        done += (size_t)step;
    }
    return RP_OK;
}

bool head_has(const result_input *input, size_t offset, const char *mark, size_t length) {
    return offset + length <= input->head_size && memcmp(input->head + offset, mark, length) == 0;
}

const char *head_text(const result_input *input) {
    return skip_blanks(input->head + (HEAD_STARTS(input, "\xEF\xBB\xBF") ? 3 : 0));
}

bool path_ends(const result_input *input, const char *ending) {
    const size_t length = strlen(input->path);
    return length >= strlen(ending) && text_matches(input->path + length - strlen(ending), ending);
}

rp_status input_add_block(const result_input *input, dataset **block, rp_error *error) {
    return add_block(input->results, input->name, input->format, block, error);
}

rp_status input_add_arrays(const result_input *input, bare_arrays *all, rp_error *error) {
    dataset *data;
    TRY(input_add_block(input, &data, error));
    return assemble_bare_arrays(input->results, all, data, error);
}
