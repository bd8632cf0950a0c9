#include "plot/gnuplot.h"

#include "base/error.h"
#include "text/characters.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STREAM_COUNT = 3, ENDING_REACH = 64, LONGEST_COMPLAINT = 600 };

static rp_status fail_temporary(rp_error *error) {
    return FAIL(error, RP_SYSTEM, "cannot use a temporary file for gnuplot (see TMPDIR): %s",
                strerror(errno));
}

/* A file in a private folder. Both lose their names at once, so even a kill leaves nothing. */
static FILE *open_private_file(void) {
    const char *parent = getenv("TMPDIR");
    char folder[PATH_MAX], path[PATH_MAX + sizeof "/file"];
    snprintf(folder, sizeof folder, "%s/rpkit-XXXXXX", parent && *parent ? parent : P_tmpdir);
    if (!mkdtemp(folder)) {
        return NULL;
    }

    snprintf(path, sizeof path, "%s/file", folder);
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "w+") : NULL;
    unlink(path);
    rmdir(folder);
    return file;
}

extern char **environ;

/* Without the variables that set gnuplot up, and its TikZ terminal's Lua. The caller frees it. */
static char **plain_environment(void) {
    size_t count = 0;
    while (environ && environ[count]) {
        count++;
    }

    char **kept = calloc(count + 2, sizeof *kept), **next = kept;
    for (size_t i = 0; kept && i < count; i++) {
        if (!text_starts(environ[i], "GNUTERM") && !text_starts(environ[i], "GNUPLOT") &&
            !text_starts(environ[i], "LUA_")) {
            *next++ = environ[i];
        }
    }
    if (kept) {
        *next = "GNUTERM=unknown";
    }
    return kept;
}

/* The script is named as a file, since gnuplot runs on after an error in its standard input. It
 * leaves the user's folder, where it would look for the TikZ terminal's code first. */
static int spawn(FILE *const streams[STREAM_COUNT], char *const *environment, pid_t *child) {
    char *const arguments[] = {"gnuplot", "--default-settings", "-e", "cd '/'", "/dev/stdin", NULL};
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure) {
        return failure;
    }

    for (int i = 0; i < STREAM_COUNT && !failure; i++) {
        failure = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    }
    if (!failure) {
        failure = posix_spawnp(child, arguments[0], &actions, NULL, arguments, environment);
    }
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static rp_status read_all(FILE *file, byte_string *contents, rp_error *error) {
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length < 0 || fseek(file, 0, SEEK_SET) != 0) {
        return fail_temporary(error);
    }

    *contents = (byte_string){calloc((size_t)length + 1, 1), (size_t)length};
    if (!contents->bytes) {
        return FAIL_MEMORY(error);
    }
    const size_t got = fread(contents->bytes, 1, contents->length, file);
    return got == contents->length ? RP_OK : fail_temporary(error);
}

/* The end of what gnuplot said, on one line. */
static rp_status fail_with_complaint(FILE *log, int outcome, rp_error *error) {
    if (fseek(log, -LONGEST_COMPLAINT, SEEK_END) != 0) {
        rewind(log);
    }
    char complaint[LONGEST_COMPLAINT + 1] = "";
    size_t length = 0;
    for (int c = fgetc(log); c != EOF && length < LONGEST_COMPLAINT; c = fgetc(log)) {
        if (!isspace(c) && !iscntrl(c)) {
            complaint[length++] = (char)c;
        } else if (length > 0 && complaint[length - 1] != ' ') {
            complaint[length++] = ' ';
        }
    }
    length -= length > 0 && complaint[length - 1] == ' ';

    const int killed = WIFSIGNALED(outcome);
    return FAIL(error, RP_SYSTEM, "gnuplot failed with %s %d%s%.*s", killed ? "signal" : "status",
                killed ? WTERMSIG(outcome) : WEXITSTATUS(outcome), length > 0 ? ": " : "",
                (int)length, complaint);
}

static rp_status run_to_end(FILE *const streams[STREAM_COUNT], rp_error *error) {
    pid_t child = 0;
    char **environment = plain_environment();
    if (!environment) {
        return FAIL_MEMORY(error);
    }
    const int failure = spawn(streams, environment, &child);
    free(environment);
    if (failure) {
        return FAIL(error, RP_SYSTEM,
                    "cannot start gnuplot (%s): install the package gnuplot-nox, or write a .gp "
                    "script, which needs no gnuplot",
                    strerror(failure));
    }

    /* If SIGCHLD is ignored there is no status to be had, and the output alone decides. */
    int outcome = 0;
    while (waitpid(child, &outcome, 0) < 0 && errno == EINTR) {
    }
    return outcome == 0 ? RP_OK : fail_with_complaint(streams[STDERR_FILENO], outcome, error);
}

static rp_status require_ending(const byte_string *drawing, const char *ending, rp_error *error) {
    const size_t length = strlen(ending);
    for (size_t back = length; back <= drawing->length && back <= ENDING_REACH; back++) {
        if (memcmp(drawing->bytes + drawing->length - back, ending, length) == 0) {
            return RP_OK;
        }
    }
    return FAIL(error, RP_SYSTEM,
                "gnuplot left the figure incomplete; the temporary folder's disk may be full");
}

rp_status gnuplot_run(const byte_string *source, const char *ending, byte_string *drawing,
                      rp_error *error) {
    FILE *streams[STREAM_COUNT] = {NULL};
    rp_status status = RP_OK;
    for (int i = 0; i < STREAM_COUNT && status == RP_OK; i++) {
        streams[i] = open_private_file();
        status = streams[i] ? RP_OK : fail_temporary(error);
    }

    FILE *input = streams[STDIN_FILENO];
    if (status == RP_OK && (fwrite(source->bytes, 1, source->length, input) != source->length ||
                            fseek(input, 0, SEEK_SET) != 0)) {
        status = fail_temporary(error);
    }
    status = status == RP_OK ? run_to_end(streams, error) : status;
    status = status == RP_OK ? read_all(streams[STDOUT_FILENO], drawing, error) : status;
    status = status == RP_OK ? require_ending(drawing, ending, error) : status;

    for (int i = 0; i < STREAM_COUNT && streams[i]; i++) {
        fclose(streams[i]);
    }
    return status;
}
