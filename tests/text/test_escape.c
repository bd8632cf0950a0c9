#include "support/capture.h"

#include "text/escape.h"

static void assert_writes(void (*write)(FILE *, const char *), const char *text,
                          const char *expected) {
    capture output;
    write(capture_start(&output), text);
    assert_string_equal(capture_end(&output), expected);
}

TEST(plain_text_loses_its_control_characters) {
    assert_writes(write_plain, "a\nb\033c\177\302\205ρ", "a b c  ρ");
}

TEST(bytes_that_are_not_utf8_become_question_marks) {
    assert_writes(write_plain, "\xff", "?");
    assert_writes(write_plain, "cut \xe2\x82", "cut ??");
    assert_writes(write_plain, "overlong \xc0\xaf", "overlong ??");
    assert_writes(write_plain, "surrogate \xed\xa0\x80", "surrogate ???");
    assert_writes(write_plain, "too high \xf4\x90\x80\x80", "too high ????");
}

TEST(csv_is_quoted_only_where_it_must_be) {
    assert_writes(write_csv_cell, "a b", "a b");
    assert_writes(write_csv_cell, "a,b", "\"a,b\"");
    assert_writes(write_csv_cell, "a\"b\n", "\"a\"\"b\n\"");
}

TEST(json_escapes_quotes_and_control_characters) {
    assert_writes(write_json_string, "\"\\\nρ", "\"\\\"\\\\\\u000aρ\"");
}

TEST(markup_stays_text) {
    assert_writes(write_markdown, "a|b_*<i>", "a\\|b\\_\\*\\<i\\>");
    assert_writes(write_latex, "5%_\\", "5\\%\\_\\texttt{\\char92}");
    assert_writes(write_latex, "--é ρ", "{-}\\kern0pt{-}é {[}U+03C1{]}");
}

TEST(a_shell_word_stays_one_word) {
    assert_writes(write_shell_word, "--left=1,0,1", "--left=1,0,1");
    assert_writes(write_shell_word, "", "''");
    assert_writes(write_shell_word, "it's $x", "'it'\\''s $x'");
}

TEST(width_counts_characters_and_not_bytes) {
    assert_int_equal(text_width("aρ€𝜌"), 4);
}

RUN_TESTS(cmocka_unit_test(plain_text_loses_its_control_characters),
          cmocka_unit_test(bytes_that_are_not_utf8_become_question_marks),
          cmocka_unit_test(csv_is_quoted_only_where_it_must_be),
          cmocka_unit_test(json_escapes_quotes_and_control_characters),
          cmocka_unit_test(markup_stays_text), cmocka_unit_test(a_shell_word_stays_one_word),
          cmocka_unit_test(width_counts_characters_and_not_bytes))
