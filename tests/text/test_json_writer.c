#include "support/capture.h"

#include "text/json_writer.h"

#include <math.h>

TEST(commas_part_the_values_at_every_depth) {
    capture output;
    json_writer json = {capture_start(&output)};
    emit_open(&json, NULL, '{');
    emit_numbers(&json, "none", NULL, 0);
    emit_open(&json, "inner", '{');
    emit_string(&json, "name", "a\"b");
    emit_close(&json, '}');
    emit_numbers(&json, "x", (double[]){0.1, -2e30}, 2);
    emit_close(&json, '}');

    assert_string_equal(capture_end(&output),
                        "{\"none\": [], \"inner\": {\"name\": \"a\\\"b\"}, \"x\": [0.1, -2e+30]}");
}

TEST(numbers_that_json_lacks_become_null) {
    capture output;
    json_writer json = {capture_start(&output)};
    emit_numbers(&json, NULL, (double[]){NAN, INFINITY, -INFINITY}, 3);
    assert_string_equal(capture_end(&output), "[null, null, null]");
}

RUN_TESTS(cmocka_unit_test(commas_part_the_values_at_every_depth),
          cmocka_unit_test(numbers_that_json_lacks_become_null))
