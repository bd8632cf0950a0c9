/* Parts take tens of microseconds, which is as long as waking a thread does, so waits spin at
 * first.
 */
#include "base/worker_pool.h"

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

int pool_size(const worker_pool *pool) {
    const int helpers = pool ? pool->helpers : 0;
    if (helpers == 0 || seconds_now() < pool->resume_at) {
        return 1;
    }
    return 1 + (helpers < MOST_HELPERS ? helpers : MOST_HELPERS);
}

/* Pauses after a loss, for longer each time unless sharing has paid in between. */
static void keep_account(worker_pool *pool, int parts, double first_part, double all_parts) {
    pool->part_time =
        pool->part_time > 0 ? lesser(first_part, PART_GROWTH * pool->part_time) : first_part;
    pool->saved = lesser(pool->saved + parts * pool->part_time - all_parts, MOST_SAVED);

    if (pool->saved == MOST_SAVED) {
        pool->pause = 0;
    } else if (pool->saved < -MOST_LOST) {
        pool->pause = clamp(PAUSE_GROWTH * pool->pause, FIRST_PAUSE, LONGEST_PAUSE);
        pool->resume_at = seconds_now() + pool->pause;
        pool->saved = pool->part_time = 0;
    }
}

void pool_run(worker_pool *pool, int parts, pool_job *job, void *context) {
    const double start = seconds_now();
    pool->job = job;
    pool->context = context;
    for (int part = 1; part < parts; part++) {
        atomic_store_explicit(&pool->seats[part - 1].state, SEAT_OFFERED, memory_order_release);
    }

    job(context, 0);
    const double first_done = seconds_now();
    for (int part = 1; part < parts; part++) {
        if (change_seat(&pool->seats[part - 1].state, SEAT_OFFERED, SEAT_IDLE)) {
            job(context, part);
        }
    }

    for (int part = 1; part < parts; part++) {
        while (pool->seats[part - 1].state != SEAT_IDLE) {
            if (seconds_now() > first_done + LEADER_SPIN) {
                sched_yield();
            }
        }
    }
    keep_account(pool, parts, first_done - start, seconds_now() - start);
}

bool pool_help(worker_pool *pool) {
    const int seat = pool->helpers++;
    if (seat >= MOST_HELPERS) {
        return false;
    }

    atomic_int *state = &pool->seats[seat].state;
    for (double last_work = seconds_now(); !pool->is_closed;) {
        if (change_seat(state, SEAT_OFFERED, SEAT_TAKEN)) {
            pool->job(pool->context, seat + 1);
            atomic_store_explicit(state, SEAT_IDLE, memory_order_release);
            last_work = seconds_now();
        } else if (seconds_now() > last_work + HELPER_SPIN) {
            nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * HELPER_NAP)}, NULL);
        }
    }
    return true;
}

void pool_close(worker_pool *pool) {
    pool->is_closed = true;
}
