#include "problem/problem_file.h"

#include "support/scratch.h"
#include "text/characters.h"

enum { LOG_SIZE = 256 };

static rp_status log_entries(problem_file *file, char *log, rp_error *error) {
    TRY(problem_file_next(file, error));
    while (file->key) {
        assert_true(file->lines.number > 0);
        text_append(log, LOG_SIZE, "%s=%s|", file->key, file->value);
        TRY(problem_file_next(file, error));
    }
    return RP_OK;
}

static rp_status log_text(const char *text, char *log, rp_error *error) {
    SCOPED(problem_file_close) problem_file file = {0};
    TRY(lines_open_text("f", text, &file.lines, error));
    return log_entries(&file, log, error);
}

TEST(delivers_clean_entries) {
    static const char *const cases[][2] = {
        {"[Sod]\r\n  --LEFT = 1, 0, 1\r\n    Time: 0.2", "left=1, 0, 1|time=0.2|"},
        {"; 1 note\n# note\na = 1 # note\nb = 2 ; note\nc = 3;\n", "a=1|b=2|c=3|"},
        {"left = 1 ; 0,5 ; 1 ; note\ngamma = 1,4; 1,6", "left=1 ; 0,5 ; 1|gamma=1,4; 1,6|"},
        {"title = \"a ; b # c\" # note\nb = 'x'\nc = C#", "title=a ; b # c|b=x|c=C#|"},
        {"", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char log[LOG_SIZE] = "";
        assert_int_equal(log_text(cases[i][0], log, NULL), RP_OK);
        assert_string_equal(log, cases[i][1]);
    }
}

TEST(names_the_line_at_fault) {
    static const refusal cases[] = {
        {"[a]\n[b]\n", "f:2: a second section"},
        {"[a] b = 1\n", "f:1: expected a [section]"},
        {"a = 1,\n  2", "f:2: expected 'key = value'"},
        {"gamma = 1.4 ; 1.67", "f:1: ' ;' before a number"},
        {"= 1", "f:1: the key is missing"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char log[LOG_SIZE] = "";
        rp_error error;
        assert_int_equal(log_text(cases[i].text, log, &error), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }
}

TEST(takes_long_lines) {
    char text[1024], log[LOG_SIZE] = "";
    rp_error error;
    snprintf(text, sizeof text, "a = 1 # %0300d\n%300s= 2\n", 0, "b");

    const scratch file = scratch_text(text);
    SCOPED(problem_file_close) problem_file entries = {0};
    assert_int_equal(lines_open(file.path, &entries.lines, &error), RP_OK);
    assert_int_equal(log_entries(&entries, log, &error), RP_OK);
    assert_string_equal(log, "a=1|b=2|");
    scratch_remove(&file);
}

RUN_TESTS(cmocka_unit_test(delivers_clean_entries), cmocka_unit_test(names_the_line_at_fault),
          cmocka_unit_test(takes_long_lines))
