#include "results/formats/decoding/result_input.h"

#include "text/characters.h"
#include "text/file_guard.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#if HAVE_ZLIB
#include <zlib.h>
#endif

#define GZIP_MARK "\x1F\x8B"

enum { LARGEST_PIPED_MIB = 2048 };

static rp_status fail_to_read(rp_error *error) {
    return FAIL(error, RP_INVALID, "cannot read it: %s", strerror(errno));
}

static void close_file(result_input *input) {
    if (*input->copy_path.text) {
        unlink(input->copy_path.text);
    }
    input_close(&input->file);
}

void result_input_close(result_input *input) {
    if (input->close_hdf5) {
        input->close_hdf5(input);
    }
    if (input->table) {
        table_close(input->table);
    }
    close_file(input);
    free(input->table);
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
    TRY(allocate_array(&input->table, 1, sizeof *input->table, error));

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

#if HAVE_ZLIB
/* So much is unpacked from any file, and from a large one so many times its size. */
enum { ALWAYS_UNPACKED_MIB = 256, MOST_GAIN = 100, CHUNK = 1 << 16 };

static rp_status inflate_file(result_input *input, FILE *copy, rp_error *error) {
    const int descriptor = dup(fileno(input->file));
    gzFile packed =
        descriptor >= 0 && lseek(descriptor, 0, SEEK_SET) == 0 ? gzdopen(descriptor, "rb") : NULL;
    if (!packed) {
        close(descriptor);
        return FAIL(error, RP_SYSTEM, "cannot unpack it: out of memory, or too many open files");
    }

    const double most =
        fmin(fmax(ALWAYS_UNPACKED_MIB, MOST_GAIN * (double)input->size / MIB), LARGEST_PIPED_MIB);
    char chunk[CHUNK];
    double total = 0;
    int count = 0;
    while (total <= most && (count = gzread(packed, chunk, sizeof chunk)) > 0 &&
           fwrite(chunk, 1, (size_t)count, copy) > 0) {
        total += (double)count / MIB;
    }
    const bool is_sound = gzclose(packed) == Z_OK && count >= 0;
    if (total > most) {
        return FAIL(error, RP_INVALID,
                    "it unpacks to more than %.0f MiB; if that is right, unpack it with gunzip",
                    most);
    }
    return is_sound ? RP_OK : FAIL(error, RP_INVALID, "the gzip file is damaged or cut off");
}
#endif

/* Goes on with a temporary file, into which `fill` writes what is to be read instead. */
static rp_status replace_by_copy(result_input *input,
                                 rp_status fill(result_input *, FILE *, rp_error *),
                                 rp_error *error) {
    file_path path;
    snprintf(path.text, sizeof path.text, "%s/rpverify-XXXXXX", temporary_folder());
    const int descriptor = mkstemp(path.text);
    if (descriptor < 0) {
        return FAIL(error, RP_SYSTEM, "cannot keep a copy in %.300s: %s", path.text,
                    strerror(errno));
    }
    FILE *copy = fdopen(descriptor, "w+b");
    if (!copy) {
        close(descriptor);
        unlink(path.text);
        return FAIL_MEMORY(error);
    }

    const rp_status filled = fill(input, copy, error);
    close_file(input);
    input->file = copy;
    input->copy_path = path;
    TRY(filled);
    if (ferror(copy) || fflush(copy) != 0) {
        return FAIL(error, RP_SYSTEM, "cannot keep a copy in %.300s: %s", path.text,
                    strerror(errno));
    }

    input->size = (size_t)ftello(copy);
    rewind(copy);
    memset(input->head, 0, sizeof input->head);
    input->head_size = fread(input->head, 1, MOST_TAKEN, copy);
    return RP_OK;
}

rp_status input_as_bytes(result_input *input, rp_error *error) {
    return input->size > 0 ? RP_OK : replace_by_copy(input, copy_pipe, error);
}

static rp_status unpack(result_input *input, rp_error *error) {
#if HAVE_ZLIB
    TRY(input_as_bytes(input, error));
    TRY(replace_by_copy(input, inflate_file, error));
    if (path_ends(input, ".gz")) {
        snprintf(input->plain_path.text, sizeof input->plain_path, "%.*s",
                 (int)(strlen(input->path) - strlen(".gz")), input->path);
        input->path = input->plain_path.text;
    }
    return HEAD_STARTS(input, GZIP_MARK)
               ? FAIL(error, RP_INVALID, "it is packed twice; unpack it once with gunzip")
               : RP_OK;
#else
    (void)input;
    return FAIL(error, RP_INVALID,
                "this is a gzip file; unpack it with gunzip, or build rpkit with zlib1g-dev");
#endif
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
    if (!is_read) {
        return fail_to_read(error);
    }
    return HEAD_STARTS(input, GZIP_MARK) ? unpack(input, error) : RP_OK;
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

file_path path_in_group(const char *group, const char *name) {
    file_path path = {""};
    text_append(path.text, sizeof path.text, "%s%s%s", group, *group && *name ? "/" : "", name);
    return path;
}

rp_status input_add_block(const result_input *input, dataset **block, rp_error *error) {
    return add_block(input->results, input->name, input->format, block, error);
}

rp_status input_add_arrays(const result_input *input, bare_arrays *all, rp_error *error) {
    dataset *data;
    TRY(input_add_block(input, &data, error));
    return assemble_bare_arrays(input->results, all, data, error);
}
