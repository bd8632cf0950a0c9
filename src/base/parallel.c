#if defined(HAVE_SCHED_GETAFFINITY) && !defined(_GNU_SOURCE)
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#endif
#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

typedef struct {
    parallel_job *job;
    void *context;
    size_t count;
    atomic_size_t next;
} job_queue;

/* A batch system's affinity mask may allow far fewer cores than the machine has. */
static int usable_cores(void) {
#ifdef HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
#ifdef _SC_NPROCESSORS_ONLN
    return (int)sysconf(_SC_NPROCESSORS_ONLN);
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
