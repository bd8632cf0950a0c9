#include "cli/rpverify/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define QUIET_SECONDS 1.0

enum { BAR_WIDTH = 40, LINE_WIDTH = BAR_WIDTH + 8 };

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void advance(void *context, double share) {
    progress_bar *bar = context;
    pthread_mutex_lock(&bar->lock);
    bar->done += bar->weight * share;

    const int percent = (int)(100 * lesser(bar->done, 1));
    if (percent != bar->shown && seconds_now() - bar->start > QUIET_SECONDS) {
        fputs("\r[", stderr);
        for (int i = 0; i < BAR_WIDTH; i++) {
            fputc(100 * i < percent * BAR_WIDTH ? '#' : ' ', stderr);
        }
        fprintf(stderr, "] %3d%%", percent);
        fflush(stderr);
        bar->shown = percent;
    }
    pthread_mutex_unlock(&bar->lock);
}

progress_listener progress_begin(progress_bar *bar) {
    *bar = (progress_bar){PTHREAD_MUTEX_INITIALIZER, seconds_now(), 0, 1, -1};
    return isatty(STDERR_FILENO) ? (progress_listener){advance, bar} : (progress_listener){0};
}

void progress_end(progress_bar *bar) {
    if (bar->shown >= 0) {
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
        fflush(stderr);
    }
}
