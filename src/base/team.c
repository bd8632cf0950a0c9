/* Parts take tens of microseconds, which is as long as waking a thread does, so waits spin at
 * first.
 */
#include "base/team.h"

#include "base/arithmetic.h"

#include <sched.h>
#include <time.h>

/* In seconds. */
#define HELPER_SPIN 300e-6
#define HELPER_NAP 1e-3
#define LEADER_SPIN 50e-6
#define MOST_SAVED 20e-3
#define MOST_LOST 5e-3
#define FIRST_PAUSE 20e-3
#define LONGEST_PAUSE 2.0

/* Parts grow slowly as the waves spread; a sudden rise is an interruption. */
#define PART_GROWTH 1.02

enum { PAUSE_GROWTH = 4 };
enum { SEAT_IDLE, SEAT_OFFERED, SEAT_TAKEN };

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static bool change_seat(atomic_int *state, int from, int to) {
    return atomic_load_explicit(state, memory_order_relaxed) == from &&
           atomic_compare_exchange_strong(state, &from, to);
}

int team_size(const team *crew) {
    const int helpers = crew ? crew->helpers : 0;
    if (helpers == 0 || seconds_now() < crew->resume_at) {
        return 1;
    }
    return 1 + (helpers < MOST_HELPERS ? helpers : MOST_HELPERS);
}

/* Pauses after a loss, for longer each time unless sharing has paid in between. */
static void keep_account(team *crew, int parts, double first_part, double all_parts) {
    crew->part_time =
        crew->part_time > 0 ? lesser(first_part, PART_GROWTH * crew->part_time) : first_part;
    crew->saved = lesser(crew->saved + parts * crew->part_time - all_parts, MOST_SAVED);

    if (crew->saved == MOST_SAVED) {
        crew->pause = 0;
    } else if (crew->saved < -MOST_LOST) {
        crew->pause = clamp(PAUSE_GROWTH * crew->pause, FIRST_PAUSE, LONGEST_PAUSE);
        crew->resume_at = seconds_now() + crew->pause;
        crew->saved = crew->part_time = 0;
    }
}

void team_run(team *crew, int parts, team_job *job, void *context) {
    const double start = seconds_now();
    crew->job = job;
    crew->context = context;
    for (int part = 1; part < parts; part++) {
        atomic_store_explicit(&crew->seats[part - 1].state, SEAT_OFFERED, memory_order_release);
    }

    job(context, 0);
    const double first_done = seconds_now();
    for (int part = 1; part < parts; part++) {
        if (change_seat(&crew->seats[part - 1].state, SEAT_OFFERED, SEAT_IDLE)) {
            job(context, part);
        }
    }

    for (int part = 1; part < parts; part++) {
        while (crew->seats[part - 1].state != SEAT_IDLE) {
            if (seconds_now() > first_done + LEADER_SPIN) {
                sched_yield();
            }
        }
    }
    keep_account(crew, parts, first_done - start, seconds_now() - start);
}

bool team_help(team *crew) {
    const int seat = crew->helpers++;
    if (seat >= MOST_HELPERS) {
        return false;
    }

    atomic_int *state = &crew->seats[seat].state;
    for (double last_work = seconds_now(); !crew->is_closed;) {
        if (change_seat(state, SEAT_OFFERED, SEAT_TAKEN)) {
            crew->job(crew->context, seat + 1);
            atomic_store_explicit(state, SEAT_IDLE, memory_order_release);
            last_work = seconds_now();
        } else if (seconds_now() > last_work + HELPER_SPIN) {
            nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * HELPER_NAP)}, NULL);
        }
    }
    return true;
}

void team_close(team *crew) {
    crew->is_closed = true;
}
