#include "support/testing.h"

#include "base/parallel.h"

#include <stdatomic.h>
#include <string.h>
#include <time.h>

enum { JOBS = 500 };

static void count_call(void *context, size_t index) {
    atomic_int *calls = context;
    calls[index]++;
}

static void assert_each_job_runs_once(size_t count, int threads) {
    atomic_int calls[JOBS + 1] = {0};
    parallel_for(count, threads, count_call, calls);
    for (size_t i = 0; i <= JOBS; i++) {
        assert_int_equal(calls[i], i < count);
    }
}

TEST(each_job_runs_once_on_any_number_of_threads) {
    for (int threads = 0; threads <= 4; threads++) {
        assert_each_job_runs_once(JOBS, threads);
    }
}

TEST(there_may_be_more_threads_than_jobs) {
    assert_each_job_runs_once(0, 4);
    assert_each_job_runs_once(3, 2 * MAX_THREADS);
}

static void require_next(void *context, size_t index) {
    size_t *next = context;
    assert_int_equal(index, (*next)++);
}

TEST(one_thread_takes_the_jobs_in_order) {
    size_t next = 0;
    parallel_for(JOBS, 1, require_next, &next);
    assert_int_equal(next, JOBS);
}

static void count_part(void *calls, int part) {
    ((int *)calls)[part]++;
}

/* Job 0 is much the longest, so the other threads come to help it. */
static void share_rounds(void *context, size_t index, worker_pool *pool) {
    int calls[MOST_HELPERS + 1] = {0}, expected[MOST_HELPERS + 1] = {0};
    for (int round = 0; pool && round < (index == 0 ? 20000 : 10); round++) {
        const int parts = pool_size(pool);
        pool_run(pool, parts, count_part, calls);
        for (int part = 0; part < parts; part++) {
            expected[part]++;
        }
    }
    ((atomic_int *)context)[index] += memcmp(calls, expected, sizeof calls) == 0;
}

TEST(shared_jobs_and_their_parts_run_once) {
    for (size_t count = 0; count < 4; count++) {
        for (int threads = 0; threads <= 5; threads++) {
            atomic_int good[4] = {0};
            parallel_for_shared(count, threads, share_rounds, good);
            for (size_t i = 0; i < COUNT_OF(good); i++) {
                assert_int_equal(good[i], i < count);
            }
        }
    }
}

static void stall_later_parts(void *unused, int part) {
    (void)unused;
    if (part > 0) {
        nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
    }
}

TEST(a_team_that_loses_time_pauses) {
    worker_pool pool = {.helpers = 1};
    assert_int_equal(pool_size(&pool), 2);
    for (int round = 0; round < 5; round++) {
        pool_run(&pool, 2, stall_later_parts, NULL);
    }
    assert_int_equal(pool_size(&pool), 1);
}

RUN_TESTS(cmocka_unit_test(shared_jobs_and_their_parts_run_once),
          cmocka_unit_test(a_team_that_loses_time_pauses),
          cmocka_unit_test(each_job_runs_once_on_any_number_of_threads),
          cmocka_unit_test(there_may_be_more_threads_than_jobs),
          cmocka_unit_test(one_thread_takes_the_jobs_in_order))
