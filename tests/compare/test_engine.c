#include "compare/compare.h"

#include "support/scratch.h"

static problem_spec spec;
static comparison compared;
static rp_error error;

/* The waves of Sod's tube have not reached these rows by t = 0.2, its time. */
#define ENDS(left) "x rho u p\n0.05 " left " 0 1\n0.15 1 0 1\n"

static rp_status compare_texts(const char *const *texts, size_t count, time_rule times) {
    enum { MOST = 4 };
    static scratch files[MOST];
    const char *paths[MOST];
    for (size_t i = 0; i < count; i++) {
        files[i] = scratch_text(texts[i]);
        paths[i] = files[i].path;
    }
    spec = spec_defaults();
    assert_int_equal(spec_load(&spec, "sod", &error), RP_OK);
    assert_int_equal(spec_validate(&spec, &error), RP_OK);

    compare_request request = compare_defaults(&spec, paths, count);
    request.times = times;
    request.keeps_profiles = true;
    comparison_free(&compared);
    const rp_status status = compare_files(&request, &compared, &error);
    for (size_t i = 0; i < count; i++) {
        scratch_remove(&files[i]);
    }
    return status;
}

TEST(takes_the_latest_files_and_measures_at_the_problem_s_time) {
    const char *texts[] = {"# t = 0\n" ENDS("7"), "# t = 0.201\n" ENDS("1.5"),
                           "# t = 0.1\n" ENDS("9")};
    assert_int_equal(compare_texts(texts, 3, LATEST_OF_ONE_RUN), RP_OK);
    const run *result = compared.results[0].runs;
    assert_int_equal(compared.results[0].count, 1);
    assert_near(result->stated_time, 0.201, 0);
    assert_near(result->time, 0.2, 0);
    assert_close(run_error(result, (error_key){PART_ALL, RP_L1, RP_RHO}), 0.5 * 0.1, 1e-14);
    assert_near(run_profile(result, RP_RHO)->values[RP_RHO][0], 1.5, 0);
    assert_close(cell_width(run_profile(result, RP_RHO), 1), 0.1, 1e-14);
    assert_true(isnan(result->cross_speed));
    assert_int_equal(compared.notes.items[0].kind, NOTE_ACCOUNT);
    assert_contains(compared.notes.items[0].text, "t = 0.2, from the problem");
}

TEST(refuses_snapshots_that_no_time_tells_apart) {
    const char *texts[] = {ENDS("1"), ENDS("2")};
    assert_int_equal(compare_texts(texts, 2, LATEST_OF_ONE_RUN), RP_INVALID);
    assert_contains(error.message, "name only the last result");
    assert_int_equal(compare_texts(texts, 2, SERIES_AT_OWN_TIMES), RP_OK);
    assert_int_equal(compared.results[0].count, 2);
}

TEST(gives_the_spread_and_the_cross_velocity) {
    const char *text = "x y rho u v p\n0.05 0 1 0 0 1\n0.05 1 1.01 0 -0.25 1\n"
                       "0.95 0 0.125 0 0.1 0.1\n0.95 1 0.125 0 0 0.1\n";
    assert_int_equal(compare_texts(&text, 1, LATEST_OF_ONE_RUN), RP_OK);
    assert_close(compared.results[0].runs->spread[RP_RHO], 0.01, 1e-13);
    assert_close(compared.results[0].runs->cross_speed, 0.25, 1e-15);
}

TEST(returns_a_broken_run_as_a_status) {
    const char *text = ENDS("nan");
    assert_int_equal(compare_texts(&text, 1, LATEST_OF_ONE_RUN), RP_OK);
    assert_int_equal(compared.results[0].runs->status, RP_RUN_FAILED);
    assert_contains(compared.results[0].runs->failure.message, "'rho' is NaN");
}

RUN_TESTS(cmocka_unit_test(takes_the_latest_files_and_measures_at_the_problem_s_time),
          cmocka_unit_test(refuses_snapshots_that_no_time_tells_apart),
          cmocka_unit_test(gives_the_spread_and_the_cross_velocity),
          cmocka_unit_test(returns_a_broken_run_as_a_status))
