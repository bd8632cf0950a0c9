#include "cli/messages.h"

#include "text/escape.h"

#include <pthread.h>
#include <stdarg.h>
#include <time.h>
#include <unistd.h>

#define QUIET_SECONDS 1.0

enum { BAR_WIDTH = 40, LINE_WIDTH = BAR_WIDTH + 8 };

static const char *speaker = "rpkit";

static pthread_mutex_t bar_lock = PTHREAD_MUTEX_INITIALIZER;
static struct progress_bar {
    bool is_begun, is_shown;
    double start, done, weight;
    int percent; /* on the screen */
} bar;

void speak_as(const char *program) {
    speaker = program;
}

void say(const char *format, ...) {
    char line[4 * RP_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    end_progress();
    print_escaped(stderr, write_plain, "%s: %s\n", speaker, line);
}

void say_notes(note_list *notes) {
    end_progress();
    for (size_t i = 0; i < notes->count; i++) {
        say("%s%s", note_prefix(notes->items[i].kind), notes->items[i].text);
    }
    notes_free(notes);
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void advance(void *context, double share) {
    (void)context;
    pthread_mutex_lock(&bar_lock);
    bar.done += bar.weight * share;

    const int percent = (int)(100 * lesser(bar.done, 1));
    if ((percent != bar.percent || !bar.is_shown) && seconds_now() - bar.start > QUIET_SECONDS) {
        fputs("\r[", stderr);
        for (int i = 0; i < BAR_WIDTH; i++) {
            fputc(100 * i < percent * BAR_WIDTH ? '#' : ' ', stderr);
        }
        fprintf(stderr, "] %3d%%", percent);
        fflush(stderr);
        bar.percent = percent;
        bar.is_shown = true;
    }
    pthread_mutex_unlock(&bar_lock);
}

progress_listener show_progress(double weight) {
    bar.start = bar.is_begun ? bar.start : seconds_now();
    bar.is_begun = true;
    bar.weight = weight;
    return (progress_listener){isatty(STDERR_FILENO) ? advance : NULL};
}

void end_progress(void) {
    if (bar.is_shown) {
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
        fflush(stderr);
    }
    bar = (struct progress_bar){0};
}
