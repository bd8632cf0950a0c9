#include "support/capture.h"

#include "report/result_table.h"

#include <math.h>

static const char *render(capture *output, output_format format) {
    table rows = {0};
    const char *names[] = {"é_1", "b"};
    const double numbers[][3] = {{100, 0.00123456, NAN}, {2000000, 12, -0.001}};
    for (size_t row = 0; row < COUNT_OF(names); row++) {
        table_start_group(&rows);
        table_add_text(&rows, names[row], "name");
        table_add(&rows, STYLE_COUNT, numbers[row][0], "cells")->symbol = "N";
        table_add(&rows, STYLE_ERROR, numbers[row][1], "L1");
        table_add(&rows, STYLE_ORDER, numbers[row][2], "order");
        table_end_row(&rows);
    }

    document page = document_begin(capture_start(output), format);
    document_add_table(&page, &rows, (table_words){"Errors & orders", "One\nTwo", "rpverify sod"});
    document_end(&page);
    assert_int_equal(table_free(&rows, NULL), RP_OK);
    return capture_end(output);
}

TEST(text_is_aligned_without_trailing_blanks_or_a_negative_zero) {
    capture output;
    assert_string_equal(render(&output, FORMAT_TEXT), "Errors & orders\n\n"
                                                      "name    cells          L1  order\n"
                                                      "é_1       100  1.2346e-03\n\n"
                                                      "b     2000000  1.2000e+01   0.00\n\n"
                                                      "One\nTwo\nTo repeat: rpverify sod\n");
}

TEST(markdown_aligns_numbers_to_the_right) {
    capture output;
    assert_string_equal(render(&output, FORMAT_MARKDOWN),
                        "Errors \\& orders\n\n"
                        "| name | cells | L1 | order |\n"
                        "|---|--:|--:|--:|\n"
                        "| é\\_1 | 100 | 1.2346e-03 |  |\n"
                        "| b | 2000000 | 1.2000e+01 | 0.00 |\n"
                        "\nOne\n\nTwo\n\nTo repeat:\n\n    rpverify sod\n");
}

TEST(latex_has_powers_of_ten_and_a_rule_between_groups) {
    capture output;
    const char *text = render(&output, FORMAT_LATEX);
    assert_contains(text, "\\caption{Errors \\& orders}");
    assert_contains(text, "{@{}lrrr@{}}\n\\toprule\nname & $N$ & L1 & order \\\\\n\\midrule\n"
                          "é\\_1 & $100$ & $1.2346{\\times}10^{-3}$ &  \\\\\n\\midrule\n"
                          "b & $2000000$ & $1.2000{\\times}10^{1}$ & $0.00$ \\\\\n\\bottomrule\n");
    assert_contains(text, "\\end{table}\n% To repeat: rpverify sod\n\\rpkitend\n");
}

RUN_TESTS(cmocka_unit_test(text_is_aligned_without_trailing_blanks_or_a_negative_zero),
          cmocka_unit_test(markdown_aligns_numbers_to_the_right),
          cmocka_unit_test(latex_has_powers_of_ten_and_a_rule_between_groups))
