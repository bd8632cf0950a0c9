/* Figures through rpexact and rpverify. */
#include "drawing.h"

#include <sys/stat.h>

#define RPEXACT "\"$RPKIT_BUILD_DIR/rpexact\" "
#define RPVERIFY "\"$RPKIT_BUILD_DIR/rpverify\" "
#define QUICK " --h 0.25 --levels 2 --threads 1 "

TEST(a_scheme_keeps_its_style_unless_it_has_several_grids) {
    assert_contains(output_of(RPVERIFY "test4 --scheme solver,kt" QUICK "--plot f.gp && cat f.gp"),
                    "styles = \"3 2\"");
    assert_contains(output_of(RPVERIFY "test4 --scheme kt" QUICK "--plot f.gp && cat f.gp"),
                    "styles = \"1 2\"");

    output_of(RPVERIFY "test4 --scheme kt" QUICK "--figure convergence --plot f.svg");
    assert_contains(text_of("f.svg"), "rgb(213,  94,   0)");
    assert_null(strstr(text_of("f.svg"), "rgb(  0, 114, 178)"));
}

TEST(files_lose_the_folders_that_they_share) {
    output_of("mkdir -p runs/a runs/ab && " RPEXACT
              "sod --cells 8 --output runs/a/out.txt && " RPEXACT
              "sod --cells 16 --output runs/ab/out.txt && " RPVERIFY
              "compare --problem sod runs/*/out.txt --plot f.gp 2>&1");
    assert_contains(text_of("f.gp"), "\"a/out.txt\"");
    assert_contains(text_of("f.gp"), "\"ab/out.txt\"");
}

TEST(the_figure_has_the_fitted_orders_of_the_table) {
    const char *table =
        output_of(RPVERIFY "test4 --scheme kt" QUICK "--figure convergence --plot f.gp");
    assert_contains(table, "fitted");
    const double order = strtod(strstr(table, "fitted") + strlen("fitted"), NULL);
    assert_contains(text_of("f.gp"), caption_of("set label \"%.2f\"", order).text);
}

static void assert_table_survives(const char *command, const char *row, const char *message) {
    write_text("f.pdf", "older");
    const char *output =
        output_of(caption_of("PATH=. %s --plot f.pdf 2>errors; echo status $?", command).text);
    assert_contains(output, row);
    assert_contains(output, "status 4");
    assert_contains(text_of("errors"), message);
    assert_string_equal(text_of("f.pdf"), "older");
}

TEST(without_a_working_gnuplot_the_table_is_still_printed) {
    assert_table_survives(RPEXACT "sod", "# x rho u p", "install the package gnuplot");
    assert_table_survives(RPVERIFY "sod" QUICK, "fitted", "install the package gnuplot");

    write_text("gnuplot", "#!/bin/sh\necho no fonts >&2; exit 1\n");
    assert_int_equal(chmod("gnuplot", S_IRWXU), 0);
    assert_table_survives(RPEXACT "sod", "# x rho u p", "no fonts");
    assert_table_survives(RPVERIFY "sod" QUICK, "fitted", "no fonts");
}

TEST(titles_and_file_names_stay_text) {
    const char *title = "<it's \"a\" `touch made` 5%_é", *name = "|touch made\n`touch made` é.pdf";
    setenv("TITLE", title, 1);
    setenv("NAME", name, 1);

    const char *const commands[] = {RPEXACT "sod", RPVERIFY "sod" QUICK};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        output_of(caption_of("%s --title \"$TITLE\" --plot \"$NAME\"", commands[i]).text);
        assert_int_equal(rename(name, "f.pdf"), 0);
        assert_contains(output_of("pdftotext -raw f.pdf -"), title);
    }
    assert_int_not_equal(access("made", F_OK), 0);
}

RUN_TESTS(IN_SCRATCH(titles_and_file_names_stay_text),
          IN_SCRATCH(a_scheme_keeps_its_style_unless_it_has_several_grids),
          IN_SCRATCH(files_lose_the_folders_that_they_share),
          IN_SCRATCH(the_figure_has_the_fitted_orders_of_the_table),
          IN_SCRATCH(without_a_working_gnuplot_the_table_is_still_printed))
