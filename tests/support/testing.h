/* What every test file needs. */
#ifndef SUPPORT_TESTING_H
#define SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/array.h"

#include <rpkit/exact.h>

#define TEST(name) static void name(void **unused __attribute__((unused)))

/* The main function of a test file. CMocka's TAP output needs one group to a binary. */
#define RUN_TESTS(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, NULL, NULL);                                          \
    }

/* CMocka's own assert_float_equal works in single precision and lets NaN pass. */
#define assert_near(got, want, absolute) check_near(got, want, absolute, 0, __FILE__, __LINE__)
#define assert_close(got, want, relative) check_near(got, want, 0, relative, __FILE__, __LINE__)
#define assert_between(got, low, high) check_between(got, low, high, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

/* Density and pressure relative to their own sizes, velocity to |u| + sqrt(p/rho). */
#define assert_state_close(got, want, relative) check_state(got, want, relative, __FILE__, __LINE__)

/* With gamma = 1.4. */
static inline rp_problem in_air(rp_state left, rp_state right, rp_source source) {
    rp_problem problem = rp_problem_defaults();
    problem.left = left;
    problem.right = right;
    problem.source = source;
    return problem;
}

void check_near(double got, double want, double absolute, double relative, const char *file,
                int line);
void check_between(double got, double low, double high, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);
void check_state(rp_state got, rp_state want, double relative, const char *file, int line);

#endif
