#include "support/testing.h"

#include "base/error.h"

#include <string.h>

TEST(context_goes_before_the_cause) {
    rp_error error;
    assert_int_equal(FAIL(&error, RP_INVALID, "%d is odd", 3), RP_INVALID);
    error_prepend(&error, "%s:%d: ", "a.ini", 7);
    assert_string_equal(error.message, "a.ini:7: 3 is odd");
}

TEST(a_caller_may_do_without_the_message) {
    error_prepend(NULL, "context: ");
    assert_int_equal(FAIL_MEMORY(NULL), RP_SYSTEM);
}

TEST(long_context_does_not_crowd_out_the_cause) {
    rp_error error;
    error_write(&error, "the cause");
    error_prepend(&error, "%5000s", "");
    assert_contains(error.message, "the cause");
}

TEST(a_long_cause_is_cut_to_fit) {
    rp_error error;
    error_write(&error, "%5000s", "");
    error_prepend(&error, "context: ");
    assert_int_equal(strlen(error.message), RP_MESSAGE_SIZE - 1);
    assert_contains(error.message, "context: ");
}

RUN_TESTS(cmocka_unit_test(context_goes_before_the_cause),
          cmocka_unit_test(a_caller_may_do_without_the_message),
          cmocka_unit_test(long_context_does_not_crowd_out_the_cause),
          cmocka_unit_test(a_long_cause_is_cut_to_fit))
