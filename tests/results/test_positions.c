#include "results/positions.h"

#include "support/scratch.h"
#include "text/characters.h"

/* The positions, then the note or the error. */
static rp_error transcribe(const char *text) {
    const scratch file = scratch_text(text);
    rp_error log = {""}, error;
    positions_reader reader = {0};
    rp_status status = positions_open(file.path, &reader, &error);

    double x = 0;
    bool done = false;
    while (status == RP_OK && (status = positions_next(&reader, &x, &done, &error)) == RP_OK &&
           !done) {
        text_append(log.message, sizeof log.message, "%g ", x);
    }

    const char *on_comment = status == RP_OK ? reader.note : error.message;
    text_append(log.message, sizeof log.message, "%s", on_comment);
    positions_close(&reader);
    scratch_remove(&file);
    return log;
}

TEST(finds_the_positions_in_each_kind_of_table) {
    static const char *const files[] = {
        "1\n0.25\n",
        "1\n0,25",
        "x\n1,0\n0,25\n",
        "# grid\n\n1 # first\n\n1/4\n",
        "i,X (m)\n0,1\n1,0.25\n",
        "rho;x;\n2,5;1;\n2,5;0,25;\n",
        "# i x\n1 1,0\n2 0,25\n",
        "name\tx\tnote\na b\t1\t\nc\t0.25\td\n",
        "\"x\",\"p\"\n\"1\",\"2\"\n\"0,25\",\"2\"\n",
        "Run 5\n2\nx p\n[m] [Pa]\n-----\n1 2\n2.5D-1 2\n",
        "| x | p |\n|---|---|\n| 1 | 2 |\n| .25 | 2 |\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        assert_string_equal(transcribe(files[i]).message, "1 0.25 ");
    }
}

TEST(says_what_it_assumed) {
    assert_contains(transcribe("1.5,2\n3,4\n").message, "1.5 3 /");
    assert_contains(transcribe("1.5,2\n3,4\n").message, "the first of its 2 columns");
    assert_contains(transcribe("grid\n1\n").message, "'grid' is taken for the name");
}

TEST(never_guesses) {
    static const refusal cases[] = {
        {"0,25\n0,5\n", ":1: '0,25' could be one number with a decimal comma"},
        {"x;p\n0.5;1\n1,250;1\n", ":3: '1,250' in column 1 (x) has another decimal mark"},
        {"x\n1,250\n", "thousands separator"},
        {"x;p\n1.250;1\n", "thousands separator"},
        {"0.1x\n2\n", ":1: '0.1x'"},
        {"x\n(0.5)\n2\n", ":2: '(0.5)'"},
        {"x\n(1)\n2\n", ":2: '(1)'"},
        {"x\n#N/A\n2\n", ":2: '#N/A'"},
        {"1\nnan\n", ":2: 'nan' in column 1 is not a finite"},
        {"a,b\n1.5,2\n", ":1: no column is named as x"},
        {"x,pos\n1,2\n", "more than one"},
        {"x\n", "no positions"},
        {"0.1000\n0.2000\n0.3000\n0.4", ":4: the file seems to be cut off"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(transcribe(cases[i].text).message, cases[i].cause);
    }
}

RUN_TESTS(cmocka_unit_test(finds_the_positions_in_each_kind_of_table),
          cmocka_unit_test(says_what_it_assumed), cmocka_unit_test(never_guesses))
