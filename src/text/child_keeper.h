/* The process that watches one user's program: what it is run with, and how it ends. */
#ifndef TEXT_CHILD_KEEPER_H
#define TEXT_CHILD_KEEPER_H

#include <signal.h>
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

/* The signal that has asked this process to stop, or 0. */
extern volatile sig_atomic_t stop_signal;

/* Sleeps until a signal arrives, for at most a few hundredths of a second. */
void await_signal(void);

/* For the fork that becomes the keeper. The program gets `mask` as its blocked signals. */
child_end keep_child(const child_request *request, pid_t parent, const sigset_t *mask);

#endif
