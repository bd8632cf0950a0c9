#include "support/capture.h"

#include "report/result_table.h"

#include <math.h>

static table with_gaps(void) {
    table rows = {0};
    table_add_text(&rows, "a,b", "scheme");
    table_add(&rows, STYLE_ERROR, 0.123456789012, "L%d", 1);
    table_end_row(&rows);
    table_add_text(&rows, "", "scheme");
    table_add(&rows, STYLE_ERROR, INFINITY, "L%d", 1);
    table_end_row(&rows);
    return rows;
}

TEST(csv_has_every_digit_and_empty_gaps) {
    table rows = with_gaps();
    capture output;
    table_write_csv(capture_start(&output), &rows);
    assert_string_equal(capture_end(&output), "scheme,L1\n\"a,b\",0.123456789012\n,\n");
    assert_int_equal(table_free(&rows, NULL), RP_OK);
}

TEST(json_has_every_digit_and_null_gaps) {
    table rows = with_gaps();
    capture output;
    json_writer json = {capture_start(&output)};
    table_emit(&json, NULL, &rows);
    assert_string_equal(capture_end(&output), "[{\"scheme\": \"a,b\", \"L1\": 0.123456789012}, "
                                              "{\"scheme\": null, \"L1\": null}]");
    assert_int_equal(table_free(&rows, NULL), RP_OK);
}

TEST(a_table_grows_and_marks_each_group_but_the_first) {
    table rows = {0};
    assert_int_equal(rows.row_count, 0);
    for (int row = 0; row < 1000; row++) {
        if (row % 10 == 0) {
            table_start_group(&rows);
        }
        table_add(&rows, STYLE_COUNT, row, "n");
        table_end_row(&rows);
    }

    assert_int_equal(rows.row_count, 1000);
    for (size_t row = 0; row < 1000; row++) {
        assert_close(table_cell_at(&rows, row, 0)->number, row, 0);
        assert_int_equal(table_cell_at(&rows, row, 0)->starts_group, row > 0 && row % 10 == 0);
    }
    assert_int_equal(table_free(&rows, NULL), RP_OK);
}

RUN_TESTS(cmocka_unit_test(csv_has_every_digit_and_empty_gaps),
          cmocka_unit_test(json_has_every_digit_and_null_gaps),
          cmocka_unit_test(a_table_grows_and_marks_each_group_but_the_first))
