/* From what a program has left in its folder to its row, or to the cause of its failure. */
#include "compare/runs/program_run.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/child_process.h"
#include "text/folders.h"

#include <glob.h>
#include <string.h>
#include <sys/stat.h>

/* Some codes end with status 0 after a fatal error, and leave an earlier snapshot. */
#define TIME_SLACK 0.01

enum { LOG_LINES = 5, USUAL_MOST_ROWS = 1 << 16, ROWS_PER_CELL = 4 };

/* Messages name the files as from the run's folder. */
static void drop_folder(char *text, const char *folder) {
    const size_t length = strlen(folder);
    for (char *at; (at = strstr(text, folder));) {
        const char *rest = at + length + (at[length] == '/');
        memmove(at, rest, strlen(rest) + 1);
    }
}

/* The folder's own name must not count as a pattern. */
static void make_pattern(const char *folder, const char *pattern, char *whole, size_t size) {
    const size_t length = strlen(folder);
    if (strncmp(pattern, folder, length) == 0) {
        pattern = pattern[length] ? pattern + length + 1 : ".";
    }
    for (const char *c = folder; *c && *pattern != '/'; c++) {
        text_append(whole, size, "%s%c%s", strchr("*?[\\", *c) ? "\\" : "", *c, c[1] ? "" : "/");
    }
    text_append(whole, size, "%s", pattern);
}

/* Leaves the results first in the list, and returns how many there are. */
static size_t find_results(const program_run *one, const char *pattern, glob_t *found) {
    char whole[3 * PATH_MAX] = "";
    make_pattern(one->folder, pattern, whole, sizeof whole);
    size_t count = 0;
    for (size_t i = 0, all = glob(whole, 0, NULL, found) == 0 ? found->gl_pathc : 0; i < all; i++) {
        char *path = found->gl_pathv[i];
        const bool is_own =
            text_starts(leaf_of(path), OWN_FILE_PREFIX) && strcmp(leaf_of(path), pattern) != 0;
        struct stat facts;
        if (!is_own && stat(path, &facts) == 0 &&
            (S_ISDIR(facts.st_mode) || (S_ISREG(facts.st_mode) && facts.st_size > 0))) {
            found->gl_pathv[i] = found->gl_pathv[count];
            found->gl_pathv[count++] = path;
        }
    }
    return count;
}

static void compare_in_copy(const void *request) {
    comparison compared;
    compare_files(request, &compared, &(rp_error){""});
}

/* How the files were understood is said once, of the first problem's finest run. */
static void pass_on_notes(const program_run *one, note_list *notes) {
    verdict *judged = &one->campaign->judged;
    if (one->problem == judged->problems && one->level + 1 == one->problem->run_count) {
        for (size_t i = 0; i < notes->count; i++) {
            drop_folder(notes->items[i].text, one->campaign->root);
            notes_add(&judged->notes, notes->items[i].kind, "%s", notes->items[i].text);
        }
    }
}

/* Files are read in a copy of this process first, since libhdf5 may crash on a damaged one. */
static rp_status read_row(const program_run *one, const char *const *paths, size_t count, run *row,
                          rp_error *cause) {
    compare_request request = compare_defaults(&one->problem->compared->spec, paths, count);
    request.data = one->campaign->data;
    request.times = LATEST_OF_ONE_RUN;
    request.keeps_profiles = true;
    if (one->campaign->results && !returns_in_copy(compare_in_copy, &request)) {
        return FAIL(cause, RP_INVALID, "%.800s is so damaged that its library gives up", paths[0]);
    }

    SCOPED(comparison_free) comparison compared = {0};
    TRY(compare_files(&request, &compared, cause));
    *row = compared.results[0].runs[0];
    compared.results[0].runs[0] = (run){0};
    pass_on_notes(one, &compared.notes);
    return RP_OK;
}

static rp_status read_result(const program_run *one, const char *pattern, run *row,
                             rp_error *cause) {
    const bool is_named = one->campaign->results;
    SCOPED(globfree) glob_t found = {0};
    const size_t count = find_results(one, pattern, &found);
    if (count == 0) {
        return is_named
                   ? FAIL(cause, RP_INVALID,
                          "it left no result: nothing that matches %.500s holds any data", pattern)
                   : FAIL(cause, RP_INVALID,
                          "it printed nothing; if it writes its result to files, name them with "
                          "--results");
    }
    TRY_AT(read_row(one, (const char *const *)found.gl_pathv, count, row, cause), cause,
           is_named
               ? "its result cannot be read: "
               : "its standard output cannot be read as its result (for files, give --results): ");

    const double time = one->problem->compared->spec.time;
    if (fabs(row->stated_time - time) > TIME_SLACK * time) {
        return FAIL(cause, RP_INVALID,
                    "its last result states the time %.6g, and the problem's is %.6g",
                    row->stated_time, time);
    }
    *cause = row->failure;
    return row->status;
}

/* All runs' profiles are kept to the end, for the twins and the figures. */
static rp_status compact_profile(run *row, size_t cells, rp_error *error) {
    SCOPED(profile_free) profile rows = {0};
    TRY(join_fields(row, (size_t)greater(USUAL_MOST_ROWS, ROWS_PER_CELL * cells), &rows, error));
    profile_free(&row->profile);
    profile_free(&row->at_points);
    row->profile = rows;
    rows = (profile){0};
    return RP_OK;
}

rp_status take_result(const program_run *one, const char *cause, rp_error *error) {
    const char *results = one->campaign->results;
    judged_run *judged = one->judged;
    run *row = row_of(one->problem, one->level);
    *row = (run){.cells = judged->cells,
                 .h = judged->h,
                 .time = one->problem->compared->spec.time,
                 .spread = {NAN, NAN, NAN}};

    SCOPED(free_array) char *pattern = NULL;
    rp_error failure = {""};
    TRY(fill_text(one, results ? results : OUTPUT_FILE, &pattern, error));
    const rp_status status = cause ? FAIL(&failure, RP_RUN_FAILED, "%s", cause)
                                   : read_result(one, pattern, row, &failure);

    drop_folder(failure.message, one->folder);
    row->status = status == RP_OK ? RP_OK : RP_RUN_FAILED;
    row->failure = failure;
    row->file = judged->name;
    TRY(examine_run(one->problem, one->level, error));
    if (row->status == RP_OK) {
        return compact_profile(row, judged->cells, error);
    }

    read_file_end(one->folder, LOG_FILE, LOG_LINES, judged->log_end, sizeof judged->log_end);
    if (!*judged->log_end) {
        read_file_end(one->folder, OUTPUT_FILE, LOG_LINES, judged->log_end, sizeof judged->log_end);
    }
    return RP_OK;
}
