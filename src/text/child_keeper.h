/* The process that watches one program. */
#ifndef TEXT_CHILD_KEEPER_H
#define TEXT_CHILD_KEEPER_H

#include "text/child_request.h"

#include <signal.h>
#include <sys/types.h>

/* The signal that has asked this process to stop, or 0. */
extern volatile sig_atomic_t stop_signal;

/* Sleeps until a signal arrives, for at most a few hundredths of a second. */
void await_signal(void);

/* For the fork that becomes the keeper. The program gets `mask` as its blocked signals. */
child_end keep_child(const child_request *request, pid_t parent, const sigset_t *mask);

#endif
