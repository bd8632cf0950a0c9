/* Running users' programs, whatever they do. Each runs under a keeper process, which ends it at its
 * limits and leaves none of its descendants behind, even if this process is killed. */
#ifndef TEXT_CHILD_PROCESS_H
#define TEXT_CHILD_PROCESS_H

#include <rpkit/status.h>

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* The files are made in the folder. Standard input is empty. */
typedef struct {
    char *const *words; /* up to NULL; the first is the program's absolute path */
    const char *folder;
    const char *log;    /* takes standard error */
    const char *output; /* takes standard output; NULL for the log to take that too */
    double seconds;
    double most_output, most_log; /* bytes; after a flood only the file's end is kept */
} child_request;

typedef enum {
    CHILD_EXITED,
    CHILD_SIGNALLED,
    CHILD_TIMED_OUT,
    CHILD_FLOODED,
    CHILD_UNSTARTED
} child_fate;

typedef struct {
    child_fate fate;
    int code; /* the exit status, the signal, or errno for one that did not start */
} child_end;

typedef struct {
    pid_t keeper; /* 0 if none runs */
    int report;   /* the pipe on which it tells the end */
} child;

/* Between these two, a signal to stop is held back, so that the caller can clean up. The second
 * then ends this process by that signal. */
void hold_interruptions(void);
void release_interruptions(void);
bool is_interrupted(void);

rp_status child_start(const child_request *request, child *started, rp_error *error);

/* Waits for any that runs, and returns its index. If `ends_all`, or after an interruption, they are
 * all told to stop. */
size_t child_wait(child *children, size_t count, bool ends_all, child_end *end);

/* Whether a function returns, when it is called in a copy of this process. */
bool returns_in_copy(void (*function)(const void *context), const void *context);

/* Between child_process.c and child_keeper.c. The signal that has asked this process to stop, or 0.
 */
extern volatile sig_atomic_t stop_signal;

/* Sleeps until a signal arrives, for at most a few hundredths of a second. */
void await_signal(void);

/* For the fork that becomes the keeper. The program gets `mask` as its blocked signals. */
child_end keep_child(const child_request *request, pid_t parent, const sigset_t *mask);

#endif
