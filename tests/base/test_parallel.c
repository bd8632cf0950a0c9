#include "support/testing.h"

#include "base/parallel.h"

#include <stdatomic.h>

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

RUN_TESTS(cmocka_unit_test(each_job_runs_once_on_any_number_of_threads),
          cmocka_unit_test(there_may_be_more_threads_than_jobs),
          cmocka_unit_test(one_thread_takes_the_jobs_in_order))
