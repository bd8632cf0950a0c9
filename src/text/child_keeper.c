/* The process that watches one user's program. */
#include "text/child_process.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { TICK_NANOSECONDS = 20000000, KEPT_OF_FLOOD = 1 << 14, MOST_SWEEPS = 500, NOT_RUN = 127 };

volatile sig_atomic_t stop_signal;

void await_signal(void) {
    sigset_t none;
    sigemptyset(&none);
    pselect(0, NULL, NULL, NULL, &(struct timespec){0, TICK_NANOSECONDS}, &none);
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* `failure` closes when the program starts, and otherwise gets the cause. */
static _Noreturn void become_program(const child_request *request, const int streams[3],
                                     const sigset_t *mask, int failure) {
    setsid();
    signal(SIGPIPE, SIG_DFL);
    signal(SIGXFSZ, SIG_DFL);
    sigprocmask(SIG_SETMASK, mask, NULL);
    for (int i = 0; i < 3; i++) {
        dup2(streams[i], i);
    }
    setenv("PWD", request->folder, 1);
    execv(request->words[0], request->words);

    const int cause = errno;
    _exit(write(failure, &cause, sizeof cause) < 0 ? NOT_RUN + 1 : NOT_RUN);
}

/* Returns errno, or 0. */
static int start_program(const child_request *request, const int streams[3], const sigset_t *mask,
                         pid_t *program) {
    int failure[2], cause = 0;
    if (pipe(failure) != 0) {
        return errno;
    }
    fcntl(failure[0], F_SETFD, FD_CLOEXEC);
    fcntl(failure[1], F_SETFD, FD_CLOEXEC);
    *program = fork();
    if (*program == 0) {
        become_program(request, streams, mask, failure[1]);
    }
    if (*program < 0) {
        return errno;
    }
    close(failure[1]);
    return read(failure[0], &cause, sizeof cause) > 0 ? cause : 0;
}

static bool is_flooded(int file, double limit) {
    struct stat facts;
    return fstat(file, &facts) == 0 && (double)facts.st_size > limit;
}

static bool cut_if_flooded(int file, double limit) {
    static char end[KEPT_OF_FLOOD];
    if (!is_flooded(file, limit)) {
        return false;
    }
    const ssize_t size = pread(file, end, sizeof end, lseek(file, 0, SEEK_END) - KEPT_OF_FLOOD);
    if (ftruncate(file, 0) == 0 && size > 0 && write(file, end, (size_t)size) < 0) {
        perror("rpverify");
    }
    return true;
}

/* The program is left unreaped, so that no other process can get its group's number. */
static child_end watch(const child_request *request, const int streams[3], pid_t parent,
                       pid_t program) {
    const double deadline = seconds_now() + request->seconds;
    while (!stop_signal && getppid() == parent && seconds_now() < deadline) {
        siginfo_t ended = {0};
        waitid(P_ALL, 0, &ended, WEXITED | WNOHANG | WNOWAIT);
        if (ended.si_pid == program) {
            return (child_end){ended.si_code == CLD_EXITED ? CHILD_EXITED : CHILD_SIGNALLED,
                               ended.si_status};
        }
        if (is_flooded(streams[1], request->output ? request->most_output : request->most_log) ||
            is_flooded(streams[2], request->most_log)) {
            return (child_end){CHILD_FLOODED};
        }
        if (ended.si_pid != 0) {
            waitpid(ended.si_pid, NULL, 0);
        } else {
            await_signal();
        }
    }
    return (child_end){CHILD_TIMED_OUT};
}

static bool is_own_child(const char *number) {
    char path[sizeof "/proc//stat" + NAME_MAX], text[512] = "";
    snprintf(path, sizeof path, "/proc/%s/stat", number);
    const int file = open(path, O_RDONLY);
    const bool is_read = file >= 0 && read(file, text, sizeof text - 1) > 0;
    if (file >= 0) {
        close(file);
    }

    /* The line is "pid (name) state parent ...", and the name may hold anything. */
    const char *rest = is_read ? strrchr(text, ')') : NULL;
    return rest && strlen(rest) > 4 && strtol(rest + 4, NULL, 10) == getpid();
}

/* Processes that have left the program's group become the keeper's children as their parents end.
 */
static void end_strays(void) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        pid_t ended;
        while ((ended = waitpid(-1, NULL, WNOHANG)) > 0) {
        }
        DIR *processes = ended == 0 ? opendir("/proc") : NULL;
        if (!processes) {
            return;
        }
        for (const struct dirent *entry; (entry = readdir(processes));) {
            const long number = strtol(entry->d_name, NULL, 10);
            if (number > 0 && is_own_child(entry->d_name)) {
                kill((pid_t)number, SIGKILL);
            }
        }
        closedir(processes);
        await_signal();
    }
}

static int create(const char *name) {
    return open(name, O_RDWR | O_APPEND | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

child_end keep_child(const child_request *request, pid_t parent, const sigset_t *mask) {
    /* A signal to the terminal's group must not end the keeper before its program. */
    setpgid(0, 0);
#ifdef PR_SET_CHILD_SUBREAPER
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif

    int streams[3] = {open("/dev/null", O_RDONLY | O_CLOEXEC), -1, -1};
    if (streams[0] < 0 || chdir(request->folder) != 0 || (streams[2] = create(request->log)) < 0 ||
        (streams[1] = request->output ? create(request->output) : streams[2]) < 0) {
        return (child_end){CHILD_UNSTARTED, errno};
    }

    pid_t program = -1;
    const int cause = start_program(request, streams, mask, &program);
    const child_end end =
        cause ? (child_end){CHILD_UNSTARTED, cause} : watch(request, streams, parent, program);
    if (program > 0) {
        kill(-program, SIGKILL);
        waitpid(program, NULL, 0);
        end_strays();
    }

    const bool flooded_log = cut_if_flooded(streams[2], request->most_log);
    const bool flooded_output = request->output && cut_if_flooded(streams[1], request->most_output);
    return flooded_log || flooded_output ? (child_end){CHILD_FLOODED} : end;
}
