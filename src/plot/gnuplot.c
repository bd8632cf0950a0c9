/* Running gnuplot. */
#include "plot/file_type.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/folders.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STREAM_COUNT = 3, ENDING_REACH = 64, LONGEST_COMPLAINT = 600 };

static rp_status fail_temporary(rp_error *error) {
    return FAIL(error, RP_SYSTEM, "cannot use a temporary file for gnuplot (see TMPDIR): %s",
                strerror(errno));
}

/* Only its owner may open it, and it loses its name at once, so even a kill leaves nothing. */
static FILE *open_private_file(void) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/rpkit-XXXXXX", temporary_folder());
    const int descriptor = mkstemp(path);
    if (descriptor < 0) {
        return NULL;
    }
    unlink(path);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    return fdopen(descriptor, "w+");
}

extern char **environ;

/* Without the variables that set gnuplot up, and its TikZ terminal's Lua. */
static rp_status plain_environment(char ***kept, rp_error *error) {
    size_t count = 0;
    while (environ && environ[count]) {
        count++;
    }
    TRY(allocate_array(kept, count + 2, sizeof **kept, error));

    char **next = *kept;
    for (size_t i = 0; i < count; i++) {
        if (!text_starts(environ[i], "GNUTERM") && !text_starts(environ[i], "GNUPLOT") &&
            !text_starts(environ[i], "LUA_")) {
            *next++ = environ[i];
        }
    }
    *next = "GNUTERM=unknown";
    return RP_OK;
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

static rp_status read_all(FILE *file, text_builder *contents, rp_error *error) {
    const long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length < 0 || fseek(file, 0, SEEK_SET) != 0) {
        return fail_temporary(error);
    }

    contents->length = (size_t)length;
    TRY(allocate_array(&contents->text, contents->length + 1, 1, error));
    const size_t got = fread(contents->text, 1, contents->length, file);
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
    SCOPED(free_array) char **environment = NULL;
    TRY(plain_environment(&environment, error));
    const int failure = spawn(streams, environment, &child);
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

static rp_status require_ending(const text_builder *drawing, const char *ending, rp_error *error) {
    const size_t length = strlen(ending);
    for (size_t back = length; back <= drawing->length && back <= ENDING_REACH; back++) {
        if (memcmp(drawing->text + drawing->length - back, ending, length) == 0) {
            return RP_OK;
        }
    }
    return FAIL(error, RP_SYSTEM,
                "gnuplot left the figure incomplete; the temporary folder's disk may be full");
}

static void close_streams(FILE *(*streams)[STREAM_COUNT]) {
    for (int i = 0; i < STREAM_COUNT && (*streams)[i]; i++) {
        fclose((*streams)[i]);
    }
}

rp_status gnuplot_run(const text_builder *script, const char *ending, text_builder *drawing,
                      rp_error *error) {
    SCOPED(close_streams) FILE *streams[STREAM_COUNT] = {NULL};
    for (int i = 0; i < STREAM_COUNT; i++) {
        streams[i] = open_private_file();
        TRY(streams[i] ? RP_OK : fail_temporary(error));
    }

    FILE *input = streams[STDIN_FILENO];
    if (fwrite(script->text, 1, script->length, input) != script->length ||
        fseek(input, 0, SEEK_SET) != 0) {
        return fail_temporary(error);
    }
    TRY(run_to_end(streams, error));
    TRY(read_all(streams[STDOUT_FILENO], drawing, error));
    return require_ending(drawing, ending, error);
}
