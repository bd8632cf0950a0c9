/* Idle threads that help one busy thread with short pieces of work, as long as that pays. */
#ifndef BASE_WORKER_POOL_H
#define BASE_WORKER_POOL_H

#include <stdatomic.h>
#include <stdbool.h>

enum { MOST_HELPERS = 63, CACHE_LINE = 64 };

typedef void pool_job(void *context, int part);

/* Start from {0}. One thread leads it. */
typedef struct {
    struct {
        _Alignas(CACHE_LINE) atomic_int state;
    } seats[MOST_HELPERS];
    atomic_int helpers;
    atomic_bool is_closed;
    pool_job *job;
    void *context;
    char gap[CACHE_LINE]; /* so that the leader's writes below do not disturb the helpers' spinning
                           */

    /* The leader's own, in seconds. */
    double part_time; /* of a part that was not interrupted */
    double saved;     /* by sharing, lately */
    double pause, resume_at;
} worker_pool;

/* Into how many parts the leader should cut its next piece of work: 1 without helpers, and for a
 * while after they have cost more time than they saved, as on a busy machine. Accepts NULL. */
int pool_size(const worker_pool *pool);

/* Calls job(context, i) for each i below `parts`, at most MOST_HELPERS + 1, and waits for all. The
 * parts should take equally long. The leader takes those that no helper has begun. */
void pool_run(worker_pool *pool, int parts, pool_job *job, void *context);

/* Serves until the pool is closed. Returns false at once if it is full. */
bool pool_help(worker_pool *pool);

void pool_close(worker_pool *pool);

#endif
