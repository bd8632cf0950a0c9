#include "text/lines.h"

#include "support/scratch.h"
#include "text/characters.h"

#define BYTES(literal) literal, sizeof(literal) - 1

typedef struct {
    rp_status status;
    rp_error error;
    size_t count;
    char joined[64];
} reading;

static reading read_path(const char *path) {
    reading result = {0};
    line_reader lines;
    result.status = lines_open(path, &lines, &result.error);
    while (result.status == RP_OK && (result.status = lines_next(&lines, &result.error)) == RP_OK &&
           lines.text) {
        text_append(result.joined, sizeof result.joined, "%.20s|", lines.text);
        result.count++;
    }
    lines_close(&lines);
    return result;
}

static reading read_bytes(const char *bytes, size_t size) {
    const scratch file = scratch_bytes(bytes, size);
    const reading result = read_path(file.path);
    scratch_remove(&file);
    return result;
}

TEST(decodes_each_encoding_and_line_end) {
    static const struct {
        const char *bytes;
        size_t size;
    } files[] = {
        {BYTES("x\n\xC3\xA9\n")},         {BYTES("\xEF\xBB\xBFx\r\n\xC3\xA9")},
        {BYTES("x\r\xE9\r\x1A")},         {BYTES("\xFF\xFEx\0\n\0\xE9\0")},
        {BYTES("\xFE\xFF\0x\0\n\0\xE9")}, {BYTES("x\0\r\0\n\0\xE9\0")},
        {BYTES("\0x\0\n\0\xE9")},         {BYTES("\xFF\xFE\0\0x\0\0\0\n\0\0\0\xE9\0\0\0")},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const reading result = read_bytes(files[i].bytes, files[i].size);
        assert_int_equal(result.status, RP_OK);
        assert_string_equal(result.joined, "x|\u00E9|");
    }
    assert_string_equal(read_bytes(BYTES("\x93x\x94\xA0\x96")).joined, "\"x\" -|");
}

TEST(refuses_what_is_not_text) {
    assert_contains(read_bytes(BYTES("x\n1\n\0\0\0")).error.message, ":3: this is binary");
    assert_contains(read_bytes(BYTES("\xFF\xFEx\0\n")).error.message, "cut off");
    assert_contains(read_path("/no/such/file").error.message, "/no/such/file: cannot open");
    assert_int_equal(read_path(P_tmpdir).status, RP_INVALID);
}

TEST(limits_the_length_of_a_line) {
    static char text[LONGEST_LINE + 1];
    memset(text, '1', sizeof text);
    assert_int_equal(read_bytes(text, LONGEST_LINE).status, RP_OK);
    assert_contains(read_bytes(text, sizeof text).error.message,
                    ":1: the line is longer than 1 MiB");
}

TEST(keeps_line_ends_whole_across_refills) {
    static char text[3 * LONGEST_LINE * 2];
    for (size_t i = 0; i < sizeof text; i++) {
        text[i] = "1\r\n"[i % 3];
    }
    assert_int_equal(read_bytes(text, sizeof text).count, sizeof text / 3);

    for (size_t i = 0; i < sizeof text; i++) {
        text[i] = "1\0\r\0\n\0"[i % 6];
    }
    assert_int_equal(read_bytes(text, sizeof text).count, sizeof text / 6);
}

TEST(reads_standard_input) {
    const scratch file = scratch_text("a\nb\n");
    assert_non_null(freopen(file.path, "r", stdin));
    assert_string_equal(read_path("-").joined, "a|b|");
    scratch_remove(&file);
}

RUN_TESTS(cmocka_unit_test(decodes_each_encoding_and_line_end),
          cmocka_unit_test(refuses_what_is_not_text), cmocka_unit_test(limits_the_length_of_a_line),
          cmocka_unit_test(keeps_line_ends_whole_across_refills),
          cmocka_unit_test(reads_standard_input))
