#if defined(HAVE_SCHED_GETAFFINITY) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#endif
#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    parallel_job *job;
    void *context;
    size_t count;
    atomic_size_t next;
} job_queue;

int usable_cores(void) {
#ifdef HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
#ifdef _SC_NPROCESSORS_ONLN
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
#else
    return 1;
#endif
}

static void *drain_queue(void *argument) {
    job_queue *queue = argument;
    for (size_t i = queue->next++; i < queue->count; i = queue->next++) {
        queue->job(queue->context, i);
    }
    return NULL;
}

void parallel_for(size_t count, int threads, parallel_job *job, void *context) {
    job_queue queue = {.job = job, .context = context, .count = count};
    const int wanted = threads > 0 ? threads : usable_cores();

    pthread_t helpers[MAX_THREADS];
    int started = 0;
    while (started + 1 < wanted && started < MAX_THREADS && (size_t)started + 1 < count &&
           pthread_create(&helpers[started], NULL, drain_queue, &queue) == 0) {
        started++;
    }

    drain_queue(&queue);
    for (int i = 0; i < started; i++) {
        pthread_join(helpers[i], NULL);
    }
}

typedef struct {
    shared_job *job;
    void *context;
    size_t count, leaders, cores;
    atomic_size_t next;
    worker_pool *pools;          /* one for each leader, or NULL */
    atomic_size_t started, idle; /* how many threads have begun, and have run out of jobs */
} shared_queue;

static worker_pool *smallest_open_pool(const shared_queue *queue) {
    worker_pool *smallest = NULL;
    for (size_t i = 0; i < queue->started && i < queue->leaders; i++) {
        worker_pool *pool = &queue->pools[i];
        if (!pool->is_closed && (!smallest || pool->helpers < smallest->helpers)) {
            smallest = pool;
        }
    }
    return smallest;
}

/* Helpers wait by spinning, so there are never more of them than cores. */
static void lead_then_help(void *context, size_t unused) {
    (void)unused;
    shared_queue *queue = context;
    const size_t worker = queue->started++;
    if (worker < queue->leaders) {
        worker_pool *pool = queue->pools ? &queue->pools[worker] : NULL;
        for (size_t i = queue->next++; i < queue->count; i = queue->next++) {
            queue->job(queue->context, i, pool);
        }
        if (pool) {
            pool_close(pool);
        }
    }

    for (bool helps = queue->pools && queue->idle++ + 1 < queue->cores; helps;) {
        worker_pool *pool = smallest_open_pool(queue);
        helps = pool && pool_help(pool);
    }
}

void parallel_for_shared(size_t count, int threads, shared_job *job, void *context) {
    const size_t cores = (size_t)usable_cores(), wanted = threads > 0 ? (size_t)threads : cores;
    const size_t leaders = count < wanted ? count : wanted;
    const size_t workers = wanted < cores || wanted < count ? wanted
                           : count > cores                  ? count
                                                            : cores;

    const size_t size = leaders * sizeof(worker_pool);
    shared_queue queue = {
        job,
        context,
        count,
        leaders,
        cores,
        .pools = workers > 1 && size > 0 ? aligned_alloc(_Alignof(worker_pool), size) : NULL};
    if (queue.pools) {
        memset(queue.pools, 0, size);
    }
    parallel_for(workers, threads, lead_then_help, &queue);
    free(queue.pools);
}
