/* Idle threads that help one busy thread with short pieces of work, as long as that pays. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include <stdatomic.h>
#include <stdbool.h>

enum { MOST_HELPERS = 63, CACHE_LINE = 64 };

typedef void team_job(void *context, int part);

/* Start from {0}. One thread leads it. */
typedef struct {
    struct {
        _Alignas(CACHE_LINE) atomic_int state;
    } seats[MOST_HELPERS];
    atomic_int helpers;
    atomic_bool is_closed;
    team_job *job;
    void *context;
    char gap[CACHE_LINE]; /* so that the leader's writes below do not disturb the helpers' spinning
                           */

    /* The leader's own, in seconds. */
    double part_time; /* of a part that was not interrupted */
    double saved;     /* by sharing, lately */
    double pause, resume_at;
} team;

/* Into how many parts the leader should cut its next piece of work: 1 without helpers, and for a
 * while after they have cost more time than they saved, as on a busy machine. Accepts NULL. */
int team_size(const team *crew);

/* Calls job(context, i) for each i below `parts`, at most MOST_HELPERS + 1, and waits for all. The
 * parts should take equally long. The leader takes those that no helper has begun. */
void team_run(team *crew, int parts, team_job *job, void *context);

/* Serves until the team is closed. Returns false at once if it is full. */
bool team_help(team *crew);

void team_close(team *crew);

#endif
