#include "results/formats/decoding/pieces.h"

#include "text/characters.h"
#include "text/file_guard.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_LISTS = 8 };

static rp_status join(const char *start, int length, const char *between, const char *name,
                      file_path *path, rp_error *error) {
    const int size =
        snprintf(path->text, sizeof path->text, "%.*s%s%s", length, start, between, name);
    return size >= 0 && (size_t)size + strlen(".gz") < sizeof path->text
               ? RP_OK
               : FAIL(error, RP_INVALID, "the name of its piece '%.*s' is too long", SHOWN(name));
}

rp_status path_in(const char *folder, const char *name, file_path *path, rp_error *error) {
    return join(folder, (int)strlen(folder), *leaf_of(folder) ? "/" : "", name, path, error);
}

rp_status path_beside(const char *file, const char *name, file_path *path, rp_error *error) {
    const int folder = *name == '/' ? 0 : (int)(leaf_of(file) - file);
    return join(file, folder, !folder && *name == '-' ? "./" : "", name, path, error);
}

/* Adds .gz to a path that exists only so. */
static bool find_file(file_path *path, struct stat *status) {
    file_path packed = *path;
    if (stat(path->text, status) == 0) {
        return true;
    }
    text_append(packed.text, sizeof packed.text, ".gz");
    const bool is_packed = stat(packed.text, status) == 0;
    *path = is_packed ? packed : *path;
    return is_packed;
}

bool path_exists(const char *folder, const char *name) {
    file_path path;
    struct stat status;
    return path_in(folder, name, &path, NULL) == RP_OK && find_file(&path, &status);
}

/* A pipe or a device would be waited for. */
static rp_status check_piece(const result_input *owner, file_path *path, bool may_be_folder,
                             rp_error *error) {
    struct stat status;
    if (!find_file(path, &status)) {
        return FAIL(error, RP_INVALID, "its piece %.500s is missing: %s", path->text,
                    strerror(errno));
    }
    if (!S_ISREG(status.st_mode) && !(may_be_folder && S_ISDIR(status.st_mode))) {
        return FAIL(error, RP_INVALID, "its piece %.500s is not a file", path->text);
    }
    int depth = 0;
    for (const result_input *list = owner; list && may_be_folder; list = list->list, depth++) {
        if (list->status.st_dev == status.st_dev && list->status.st_ino == status.st_ino) {
            return FAIL(error, RP_INVALID, "the list %.500s names itself", path->text);
        }
    }
    if (depth > DEEPEST_LISTS ||
        (may_be_folder && ++owner->results->files_read > MOST_FILES_IN_RUN)) {
        return FAIL(error, RP_INVALID, "a run may have at most %d files, in lists at most %d deep",
                    MOST_FILES_IN_RUN, DEEPEST_LISTS);
    }
    return RP_OK;
}

rp_status piece_open(piece *opened, const result_input *owner, const file_path *path,
                     rp_error *error) {
    if (!opened->input.file || strcmp(opened->input.path, path->text) != 0) {
        result_input_close(&opened->input);
        opened->path = *path;
        TRY(check_piece(owner, &opened->path, false, error));
        const rp_status status =
            result_input_open(opened->path.text, owner->results, owner, &opened->input, error);
        TRY(within_piece(opened, status, error));
    }
    stream_open(&opened->stream, &opened->input, 0, SIZE_MAX, false);
    return RP_OK;
}

rp_status within_piece(const piece *opened, rp_status status, rp_error *error) {
    if (status == RP_INVALID && error && opened->input.file &&
        !strstr(error->message, opened->path.text)) {
        error_locate(error, opened->path.text, 0);
    }
    return status;
}

void piece_close(piece *opened) {
    result_input_close(&opened->input);
}

rp_status pick_time(result_file *results, const number_list *times, double *time, rp_error *error) {
    SCOPED(free_array) uint32_t *order = NULL;
    SCOPED(numbers_free) number_list distinct = {0};
    TRY(sorted_order(times->values, times->count, &order, error));
    for (size_t i = 0; i < times->count; i++) {
        const double next = times->values[order[i]];
        if (!isnan(next) && (distinct.count == 0 || next > distinct.values[distinct.count - 1])) {
            TRY(numbers_append(&distinct, next, error));
        }
    }

    size_t picked = 0;
    TRY(distinct.count > 0 ? pick_snapshot(results, &distinct, &picked, error) : RP_OK);
    *time = distinct.count > 0 ? distinct.values[picked] : NAN;
    return RP_OK;
}

rp_status timed_list_add(timed_list *list, const void *item, double time, rp_error *error) {
    TRY(grow_array(&list->items, list->times.count, sizeof item, error));
    list->items[list->times.count] = item;
    return numbers_append(&list->times, time, error);
}

void timed_list_free(timed_list *list) {
    free(list->items);
    numbers_free(&list->times);
}

/* No output may replace a piece of another time either. */
static rp_status take_listed(const result_input *input, const char *name, bool is_wanted,
                             rp_error *error) {
    file_path path;
    TRY(path_beside(input->path, name, &path, error));
    if (!is_wanted) {
        TRY(guard_input_folder(path.text, error));
        return guard_input(regular_file_named(path.text), path.text, error);
    }
    TRY(check_piece(input, &path, true, error));
    return input->read_piece(path.text, input->results, input, error);
}

rp_status read_listed_files(result_input *input, const timed_list *names, rp_error *error) {
    result_file *results = input->results;
    const size_t first = results->count;
    size_t count = 0;
    double time;
    TRY(pick_time(results, &names->times, &time, error));
    for (size_t i = 0; i < names->times.count; i++) {
        count += is_listed_at(names, i, time);
    }
    if (count > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "it lists %zu files; a run may have at most %d", count,
                    MOST_FILES_IN_RUN);
    }

    input->piece_share = input->share / (double)(count + !count);
    for (size_t i = 0; i < names->times.count; i++) {
        TRY(take_listed(input, names->items[i], is_listed_at(names, i, time), error));
    }
    for (size_t i = first; i < results->count; i++) {
        dataset *data = &results->blocks[i];
        data->shares = data->shares > count ? data->shares : 0;
        facts_add_time(&data->facts, TIME_IN_LIST, time);
    }
    return RP_OK;
}
