#include "support/testing.h"

#include "text/output_file.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    char path[FILENAME_MAX];
} folder;

static folder enter_new_folder(void) {
    folder made = {P_tmpdir "/rpkit-test-XXXXXX"};
    assert_non_null(mkdtemp(made.path));
    assert_int_equal(chdir(made.path), 0);
    return made;
}

/* Fails if the folder holds anything else, such as a temporary file. */
static void remove_folder(const folder *made, const char *only_entry) {
    assert_int_equal(remove(only_entry), 0);
    assert_int_equal(chdir(P_tmpdir), 0);
    assert_int_equal(rmdir(made->path), 0);
}

static rp_status write_text(const char *path, const char *text, rp_status outcome,
                            rp_error *error) {
    output_file output;
    if (output_open(path, &output, error) != RP_OK) {
        return RP_SYSTEM;
    }
    fputs(text, output.stream);
    if (outcome != RP_OK) {
        output_discard(&output);
        return outcome;
    }
    return output_commit(&output, error);
}

static void assert_holds(const char *path, const char *expected) {
    char text[64] = "";
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    assert_non_null(fgets(text, sizeof text, file));
    fclose(file);
    assert_string_equal(text, expected);
}

TEST(a_file_appears_only_when_it_is_complete) {
    const folder made = enter_new_folder();
    output_file output;
    assert_int_equal(output_open("out", &output, NULL), RP_OK);
    fputs("whole", output.stream);
    fflush(output.stream);
    assert_int_equal(access("out", F_OK), -1);

    assert_int_equal(output_commit(&output, NULL), RP_OK);
    assert_holds("out", "whole");
    remove_folder(&made, "out");
}

TEST(a_failed_run_leaves_the_older_file) {
    const folder made = enter_new_folder();
    assert_int_equal(write_text("out", "older", RP_OK, NULL), RP_OK);
    assert_int_equal(write_text("out", "newer", RP_RUN_FAILED, NULL), RP_RUN_FAILED);
    assert_holds("out", "older");
    remove_folder(&made, "out");
}

/* A limit on the size of files stands in for a full disk. */
TEST(a_failed_write_is_reported_and_leaves_the_older_file) {
    const folder made = enter_new_folder();
    assert_int_equal(write_text("out", "older", RP_OK, NULL), RP_OK);

    struct rlimit usual;
    rp_error error;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    signal(SIGXFSZ, SIG_IGN);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){2, usual.rlim_max}), 0);
    const rp_status status = write_text("out", "newer", RP_OK, &error);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);

    assert_int_equal(status, RP_SYSTEM);
    assert_contains(error.message, "cannot write out: File too large");
    assert_holds("out", "older");
    remove_folder(&made, "out");
}

TEST(a_replaced_file_keeps_its_links_and_permissions) {
    const folder made = enter_new_folder();
    assert_int_equal(write_text("out", "older", RP_OK, NULL), RP_OK);
    assert_int_equal(chmod("out", 0640), 0);
    assert_int_equal(symlink("out", "link"), 0);
    assert_int_equal(write_text("link", "newer", RP_OK, NULL), RP_OK);

    struct stat file;
    assert_int_equal(stat("out", &file), 0);
    assert_int_equal(file.st_mode & 0777, 0640);
    assert_holds("out", "newer");
    assert_int_equal(unlink("link"), 0);
    remove_folder(&made, "out");
}

TEST(a_dash_or_no_path_is_standard_output) {
    const char *paths[] = {"-", NULL};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        output_file output;
        assert_int_equal(output_open(paths[i], &output, NULL), RP_OK);
        assert_ptr_equal(output.stream, stdout);
        assert_int_equal(output_commit(&output, NULL), RP_OK);
    }
}

TEST(directories_are_made_with_their_parents) {
    const folder made = enter_new_folder();
    rp_error error;
    assert_int_equal(write_text("a/b/out", "text", RP_OK, &error), RP_SYSTEM);
    assert_contains(error.message, "cannot write a/b/out: No such file");

    assert_int_equal(make_directory("a/b", NULL), RP_OK);
    assert_int_equal(make_directory("a/b/", NULL), RP_OK);
    assert_int_equal(write_text("a/b/out", "text", RP_OK, NULL), RP_OK);
    assert_int_equal(make_directory("a/b/out", &error), RP_SYSTEM);
    assert_contains(error.message, "cannot make the directory a/b/out");

    assert_int_equal(unlink("a/b/out"), 0);
    assert_int_equal(rmdir("a/b"), 0);
    remove_folder(&made, "a");
}

RUN_TESTS(cmocka_unit_test(a_file_appears_only_when_it_is_complete),
          cmocka_unit_test(a_failed_run_leaves_the_older_file),
          cmocka_unit_test(a_failed_write_is_reported_and_leaves_the_older_file),
          cmocka_unit_test(a_replaced_file_keeps_its_links_and_permissions),
          cmocka_unit_test(a_dash_or_no_path_is_standard_output),
          cmocka_unit_test(directories_are_made_with_their_parents))
