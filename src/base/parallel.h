/* Independent jobs on threads. */
#ifndef BASE_PARALLEL_H
#define BASE_PARALLEL_H

#include "base/worker_pool.h"

#include <stddef.h>

enum { MAX_THREADS = 1024 };

/* A batch system's affinity mask may allow far fewer cores than the machine has. */
int usable_cores(void);

typedef void parallel_job(void *context, size_t index);

/* Calls job(context, i) once for each i below `count`, starting them in order, and waits for all.
 * `threads` = 0 means one for each core that the process may use. If the system gives fewer
 * threads, the rest do the work. */
void parallel_for(size_t count, int threads, parallel_job *job, void *context);

typedef void shared_job(void *context, size_t index, worker_pool *pool);

/* The same, but a thread that finds no job left joins the pool of one that is still running. */
void parallel_for_shared(size_t count, int threads, shared_job *job, void *context);

#endif
