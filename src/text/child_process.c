#include "text/child_process.h"

#include "base/array.h"
#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const int HELD_SIGNALS[] = {SIGCHLD, SIGTERM, SIGINT, SIGHUP, SIGQUIT};

static struct sigaction usual_actions[COUNT_OF(HELD_SIGNALS)];
static sigset_t usual_mask;

static void notice(int number) {
    stop_signal = number == SIGCHLD ? stop_signal : number;
}

/* They are blocked but in await_signal(), so that none comes between a test and a sleep. What nohup
 * or a shell has told this process to ignore stays ignored, but for the two that keepers need. */
void hold_interruptions(void) {
    struct sigaction action = {.sa_handler = notice};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(HELD_SIGNALS); i++) {
        sigaddset(&action.sa_mask, HELD_SIGNALS[i]);
    }
    sigprocmask(SIG_BLOCK, &action.sa_mask, &usual_mask);
    for (size_t i = 0; i < COUNT_OF(HELD_SIGNALS); i++) {
        sigaction(HELD_SIGNALS[i], NULL, &usual_actions[i]);
        if (usual_actions[i].sa_handler != SIG_IGN || HELD_SIGNALS[i] == SIGCHLD ||
            HELD_SIGNALS[i] == SIGTERM) {
            sigaction(HELD_SIGNALS[i], &action, NULL);
        }
    }
}

void release_interruptions(void) {
    for (size_t i = 0; i < COUNT_OF(HELD_SIGNALS); i++) {
        sigaction(HELD_SIGNALS[i], &usual_actions[i], NULL);
    }
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    if (stop_signal) {
        raise(stop_signal);
    }
}

bool is_interrupted(void) {
    sigset_t held;
    sigprocmask(SIG_SETMASK, &usual_mask, &held);
    sigprocmask(SIG_SETMASK, &held, NULL);
    return stop_signal != 0;
}

rp_status child_start(const child_request *request, child *started, rp_error *error) {
    int report[2];
    if (pipe(report) != 0) {
        return FAIL(error, RP_SYSTEM, "cannot start a run: %s", strerror(errno));
    }
    fcntl(report[0], F_SETFD, FD_CLOEXEC);
    fcntl(report[1], F_SETFD, FD_CLOEXEC);

    const pid_t parent = getpid(), keeper = fork();
    if (keeper == 0) {
        const child_end end = keep_child(request, parent, &usual_mask);
        _exit(write(report[1], &end, sizeof end) < 0);
    }
    const int cause = errno;
    close(report[1]);
    if (keeper < 0) {
        close(report[0]);
        return FAIL(error, RP_SYSTEM, "cannot start a run: %s; try fewer --jobs", strerror(cause));
    }
    *started = (child){keeper, report[0]};
    return RP_OK;
}

size_t child_wait(child *children, size_t count, bool ends_all, child_end *end) {
    for (;; await_signal()) {
        for (size_t i = 0; i < count; i++) {
            if (children[i].keeper != 0 && (ends_all || stop_signal)) {
                kill(children[i].keeper, SIGTERM);
            }
        }
        for (size_t i = 0; i < count; i++) {
            if (children[i].keeper != 0 && waitpid(children[i].keeper, NULL, WNOHANG) != 0) {
                if (read(children[i].report, end, sizeof *end) != sizeof *end) {
                    *end = (child_end){CHILD_SIGNALLED, SIGKILL};
                }
                close(children[i].report);
                children[i].keeper = 0;
                return i;
            }
        }
    }
}

bool returns_in_copy(void (*function)(const void *context), const void *context) {
    const pid_t copy = fork();
    if (copy == 0) {
        close(STDERR_FILENO);
        function(context);
        _exit(0);
    }

    int outcome = 0;
    while (copy > 0 && waitpid(copy, &outcome, WNOHANG) == 0) {
        await_signal();
        if (stop_signal) {
            kill(copy, SIGKILL);
        }
    }
    return outcome == 0;
}
