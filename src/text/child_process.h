/* Running users' programs, whatever they do. Each runs under a keeper process, which ends it at its
 * limits and leaves none of its descendants behind, even if this process is killed. */
#ifndef TEXT_CHILD_PROCESS_H
#define TEXT_CHILD_PROCESS_H

#include "text/child_keeper.h"

#include <rpkit/status.h>

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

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

#endif
