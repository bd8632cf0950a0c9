/* A bar on standard error, if that is a terminal and the work takes over a second. */
#ifndef CLI_RPVERIFY_PROGRESS_H
#define CLI_RPVERIFY_PROGRESS_H

#include "verify/study.h"

#include <pthread.h>

typedef struct {
    pthread_mutex_t lock;
    double start, done;
    double weight; /* the share of all the work that the listener's next whole stands for */
    int shown;     /* the percentage on the screen, or -1 */
} progress_bar;

/* The listener is empty without a terminal. */
progress_listener progress_begin(progress_bar *bar);

/* Erases the bar. */
void progress_end(progress_bar *bar);

#endif
