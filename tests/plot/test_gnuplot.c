#include "drawing.h"

#include <sys/stat.h>

/* Draws over an older file, with a variable of the environment changed meanwhile. */
static rp_status draw_with(const char *variable, const char *value, const char *path,
                           rp_error *error) {
    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    write_text(path, "older");

    const char *current = getenv(variable);
    char *before = current ? strdup(current) : NULL;
    setenv(variable, value, 1);
    const rp_status status = figure_draw(&(figure_request){.path = path}, &data, error);
    (void)(before ? setenv(variable, before, 1) : unsetenv(variable));
    free(before);
    return status;
}

static void assert_failure(const char *mock, const char *message) {
    if (mock) {
        write_text("gnuplot", caption_of("#!/bin/sh\n%s\n", mock).text);
        assert_int_equal(chmod("gnuplot", S_IRWXU), 0);
    }

    rp_error error;
    assert_int_equal(draw_with("PATH", ".", "figure.pdf", &error), RP_SYSTEM);
    assert_contains(error.message, message);
    assert_string_equal(text_of("figure.pdf"), "older");
}

TEST(missing_gnuplot_says_what_to_do) {
    assert_failure(NULL, "install the package gnuplot-nox, or write a .gp");
}

TEST(a_script_needs_no_gnuplot) {
    assert_int_equal(draw_with("PATH", ".", "figure.gp", NULL), RP_OK);
    assert_contains(text_of("figure.gp"), "set terminal pdfcairo");
}

TEST(failing_gnuplot_is_quoted) {
    assert_failure("printf '\\n  line 3:\\n unknown terminal\\n' >&2; exit 1",
                   "status 1: line 3: unknown terminal");
    assert_failure("kill -9 $$", "signal 9");
}

TEST(an_incomplete_figure_is_not_delivered) {
    assert_failure("exit 0", "incomplete");
    assert_failure("echo %PDF-1.5", "incomplete");
}

TEST(the_users_settings_are_ignored) {
    write_text(".gnuplot", "exit status 3\n");
    assert_int_equal(draw_with("HOME", ".", "figure.svg", NULL), RP_OK);
    assert_contains(text_of("figure.svg"), "</svg>");
}

TEST(nothing_is_left_in_the_temporary_folder) {
    const char *folder = "|it's `temporary`";
    rp_error error;
    assert_int_equal(draw_with("TMPDIR", folder, "figure.svg", &error), RP_SYSTEM);
    assert_contains(error.message, "TMPDIR");

    assert_int_equal(mkdir(folder, S_IRWXU), 0);
    assert_int_equal(draw_with("TMPDIR", folder, "figure.svg", NULL), RP_OK);
    assert_int_equal(rmdir(folder), 0);
}

TEST(an_unwritable_place_is_reported) {
    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    rp_error error;
    assert_int_equal(figure_draw(&(figure_request){.path = "none/f.svg"}, &data, &error),
                     RP_SYSTEM);
    assert_contains(error.message, "none/f.svg");
}

RUN_TESTS(IN_SCRATCH(missing_gnuplot_says_what_to_do), IN_SCRATCH(a_script_needs_no_gnuplot),
          IN_SCRATCH(failing_gnuplot_is_quoted), IN_SCRATCH(an_incomplete_figure_is_not_delivered),
          IN_SCRATCH(the_users_settings_are_ignored),
          IN_SCRATCH(nothing_is_left_in_the_temporary_folder),
          IN_SCRATCH(an_unwritable_place_is_reported))
