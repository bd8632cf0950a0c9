#include "exact/solve.h"
#include "profiles.h"

#include <stdlib.h>
#include <string.h>

enum { LEVELS = 3 };

static rp_study small_study(void) {
    rp_study request = rp_study_defaults();
    request.h = 0.2;
    request.levels = LEVELS;
    return request;
}

static rp_status run_preset(const char *name, rp_study request, rp_run runs[LEVELS]) {
    const rp_solution exact = solved(preset(name));
    return rp_run_study(&exact, &request, runs, NULL);
}

TEST(a_study_halves_its_cells_and_reports_the_orders) {
    rp_study request = small_study();
    request.domain[0] = -1.9;
    request.domain[1] = 3;
    rp_run runs[LEVELS];
    assert_int_equal(run_preset("test2", request, runs), RP_OK);

    assert_true(isnan(runs[0].order[RP_L1][RP_RHO]));
    for (int i = 1; i < LEVELS; i++) {
        assert_int_equal(runs[i].cells, 25 << i);
        assert_close(runs[i].h, ldexp(0.2, -i), 0);
        assert_close(runs[i].steps, 2 * runs[i - 1].steps, 0.05);
        assert_near(runs[i].order[RP_L2][RP_P],
                    log2(runs[i - 1].errors.value[RP_L2][RP_P] / runs[i].errors.value[RP_L2][RP_P]),
                    1e-13);
    }
}

TEST(a_held_state_has_no_order) {
    rp_run runs[LEVELS];
    assert_int_equal(run_preset("test1-exact", small_study(), runs), RP_OK);
    assert_near(runs[2].errors.value[RP_LINF][RP_RHO], 0, 1e-13);
    assert_true(isnan(runs[2].order[RP_L1][RP_RHO]));
}

static void assert_same_runs(const rp_run *a, const rp_run *b) {
    for (int i = 0; i < LEVELS; i++) {
        assert_int_equal(a[i].steps, b[i].steps);
        assert_memory_equal(&a[i].errors, &b[i].errors, sizeof a[i].errors);
    }
}

TEST(any_number_of_threads_gives_the_same_bits) {
    rp_study request = small_study();
    rp_run alone[LEVELS], together[LEVELS];
    request.threads = 1;
    assert_int_equal(run_preset("test4", request, alone), RP_OK);
    for (request.threads = 0; request.threads <= 6; request.threads += 2) {
        assert_int_equal(run_preset("test4", request, together), RP_OK);
        assert_same_runs(alone, together);
    }
}

/* kt, with one more correction for each call, of the kind that user_data names. */
static rp_status counting_kt(const rp_source_face *face, rp_flux_pair *fluxes) {
    const rp_status status = rp_kt_fluxes(face, fluxes);
    fluxes->corrections[*(const int *)face->user_data]++;
    return status;
}

TEST(a_custom_scheme_runs_like_a_built_in_one) {
    rp_study request = small_study();
    rp_run built_in[LEVELS], custom[LEVELS];
    request.dg = method(RP_SCHEME_KT, 2, RP_FLUX_HLLC, RP_LIMITER_TVD);
    assert_int_equal(run_preset("test2", request, built_in), RP_OK);

    request.dg.scheme = RP_SCHEME_CUSTOM;
    request.dg.source_fluxes = counting_kt;
    request.dg.user_data = &(int){3};
    assert_int_equal(run_preset("test2", request, custom), RP_OK);
    assert_same_runs(built_in, custom);
    assert_int_equal(custom[0].corrections[3], 3 * custom[0].steps);
}

typedef struct {
    rp_status status;
    rp_conserved added; /* to the flux that leaves the source */
    const char *message;
} sabotage;

static rp_status sabotaged(const rp_source_face *face, rp_flux_pair *fluxes) {
    const sabotage *plan = face->user_data;
    rp_solver_fluxes(face, fluxes);
    fluxes->plus = add_multiple(fluxes->plus, 1, plan->added);
    return plan->status;
}

TEST(a_failure_has_its_time_place_and_cause) {
    sabotage plans[] = {
        {RP_NO_SOLUTION, {0}, "at t = 0, x = 0: the scheme reported that it has no fluxes"},
        {RP_OK, {0, NAN, 0}, "at t = 0, x = 0: the scheme's fluxes at the source are not finite"},
        {RP_OK, {-1e3, 0, 0}, "at t = 0, x = 0.1: a cell's mean density is not positive"},
        {RP_OK, {0, 0, -1e3}, "at t = 0, x = 0.1: a cell's mean pressure is not positive"},
        {RP_OK, {0, 0, 1e12}, "at t = 0, x = 0.1: the wave speed has run away"},
    };
    for (size_t i = 0; i < COUNT_OF(plans); i++) {
        rp_study request = small_study();
        request.dg.scheme = RP_SCHEME_CUSTOM;
        request.dg.source_fluxes = sabotaged;
        request.dg.user_data = &plans[i];
        rp_run runs[LEVELS];
        assert_int_equal(run_preset("test2", request, runs), RP_RUN_FAILED);
        assert_int_equal(runs[0].status, RP_RUN_FAILED);
        assert_contains(runs[0].failure.message, plans[i].message);
        assert_true(isnan(runs[0].errors.value[RP_L1][RP_RHO]));
    }
}

/* At degree 1 the face loses four times the density that the mean does, here about 0.4. */
TEST(no_scheme_is_given_a_negative_state) {
    rp_study request = small_study();
    request.dg = method(RP_SCHEME_CUSTOM, 1, RP_FLUX_LLF, RP_LIMITER_NONE);
    request.dg.source_fluxes = sabotaged;
    request.dg.user_data = &(sabotage){RP_OK, {-3, 0, 0}};
    rp_run runs[LEVELS];
    assert_int_equal(run_preset("test2", request, runs), RP_RUN_FAILED);
    assert_contains(runs[0].failure.message, "x = 0: the density or pressure beside the source");
}

static double number_after(const char *text, const char *label) {
    assert_contains(text, label);
    return strtod(strstr(text, label) + strlen(label), NULL);
}

/* Above the stability limit the error grows with each step, and only the finest run has enough. */
TEST(a_blow_up_leaves_the_other_runs_standing) {
    rp_dg_options options = method(RP_SCHEME_SOLVER, 2, RP_FLUX_LLF, RP_LIMITER_NONE);
    options.cfl = 0.5;
    exact_target against = preset_target("smooth");
    against.exact.time = 0.1;
    series results = studied(against, options, 0.2, 6);

    const run *first = &results.runs[0], *last = &results.runs[5];
    assert_int_equal(first->status, RP_OK);
    assert_between(first->measured.parts[PART_ALL].value[RP_L1][RP_RHO], 1e-6, 0.1);
    assert_int_equal(last->status, RP_RUN_FAILED);
    assert_between(number_after(last->failure.message, "t = "), 1e-3, 0.1);
    assert_between(number_after(last->failure.message, "x = "), -1.5, -0.5);
    assert_contains(last->failure.message, "is not positive");
    series_free(&results);
}

TEST(a_run_says_which_solution_it_approaches) {
    exact_target against = preset_target("two-solutions");
    assert_int_equal(solve_all(INNER_PROBLEM(preset("two-solutions")), &against.solutions, NULL),
                     RP_OK);
    against.exact.solution = against.solutions.solutions[1];
    series results = studied(against, paper_method(RP_SCHEME_EXACT), 0.05, 1);
    assert_int_equal(results.runs[0].nearest_solution, 0);
    series_free(&results);

    exact_target leftward = against;
    against.exact.solution = against.solutions.solutions[0];
    run file = {.profile = sampled_profile(&leftward, 100)};
    measure_run(&against, &file);
    assert_int_equal(file.nearest_solution, 1);
}

static void add_share(void *total, double share) {
    assert_between(share, 0, 1);
    *(double *)total += share;
}

TEST(progress_adds_up_to_nearly_all) {
    exact_target against = preset_target("sod");
    series results;
    study plan = {.against = &against, .dg = rp_dg_defaults(), .results = &results};
    double total = 0;
    assert_int_equal(prepare_target(&against, 0, 0, NULL, &plan.coarsest, NULL), RP_OK);
    assert_int_equal(series_allocate(&results, "", 2, NULL), RP_OK);
    assert_int_equal(run_studies(&plan, 1, 1, (progress_listener){add_share, &total}, NULL), RP_OK);
    series_free(&results);
    assert_between(total, 0.9, 1 + 1e-12);
}

TEST(a_free_domain_holds_every_solution) {
    exact_target against = target_of(preset("three-solutions"), 10, 0, 0);
    assert_int_equal(solve_all(INNER_PROBLEM(preset("three-solutions")), &against.solutions, NULL),
                     RP_OK);
    uniform_grid grid;
    assert_int_equal(prepare_target(&against, 0, 0, NULL, &grid, NULL), RP_OK);
    assert_between(against.domain[0], -20, -10 * sqrt(1.4));
    assert_between(against.domain[1], 10 * sqrt(1.4), 20);
}

static void assert_refused(rp_problem problem, rp_study request, const char *cause) {
    const rp_solution exact = solved(problem);
    rp_run runs[RP_MAX_LEVELS];
    rp_error error;
    assert_int_equal(rp_run_study(&exact, &request, runs, &error), RP_INVALID);
    assert_contains(error.message, cause);
    assert_null(strstr(error.message, "--")); /* a program's flags mean nothing to a caller */
}

#define assert_member_refused(member, value, cause)                                                \
    do {                                                                                           \
        rp_study request = small_study();                                                          \
        request.member = value;                                                                    \
        assert_refused(preset("test2"), request, cause);                                           \
    } while (0)

TEST(bad_requests_are_refused) {
    assert_member_refused(levels, 0, "levels");
    assert_member_refused(levels, RP_MAX_LEVELS + 1, "levels");
    assert_member_refused(time, -1, "time");
    assert_member_refused(time, NAN, "time");
    assert_member_refused(h, -1, "h must");
    assert_member_refused(h, INFINITY, "h must");
    assert_member_refused(cells, 10, "not both");
    assert_member_refused(threads, -1, "threads");
    assert_member_refused(error, (rp_error_kind)3, "kind of error");
    assert_member_refused(domain[0], 1, "inside");
    assert_member_refused(domain[1], NAN, "inside");
}

TEST(bad_methods_are_refused) {
    assert_member_refused(dg.scheme, (rp_scheme)4, "unknown");
    assert_member_refused(dg.flux, (rp_flux)-1, "unknown");
    assert_member_refused(dg.limiter, (rp_limiter)3, "unknown");
    assert_member_refused(dg.scheme, RP_SCHEME_CUSTOM, "source_fluxes");
    assert_member_refused(dg.degree, -1, "degree");
    assert_member_refused(dg.degree, 4, "degree");
    assert_member_refused(dg.cfl, -0.1, "CFL");
    assert_member_refused(dg.cfl, NAN, "CFL");
    assert_member_refused(dg.tvb_constant, INFINITY, "TVB");
}

TEST(problems_beyond_the_schemes_are_refused) {
    assert_refused(preset("air-helium"), small_study(), "one ideal gas");
    assert_refused(in_air((rp_state){1, 0, 1}, VACUUM, NO_SOURCE), small_study(), "vacuum");

    rp_problem far = moving_contact();
    far.x0 = 1e11;
    rp_study request = small_study();
    request.domain[0] = far.x0 - 2;
    request.domain[1] = far.x0 + 2;
    assert_refused(far, request, "too narrow");
}

/* |u| + c = 2, so a million cells on [-1, 1] take 2/(0.5 * 2e-6) steps. */
TEST(an_over_large_run_is_refused_with_its_estimate) {
    const rp_state gas = {1.4, 1, 1};
    rp_study request = rp_study_defaults();
    request.domain[0] = -1;
    request.domain[1] = 1;
    request.cells = 125000;
    request.dg.cfl = 0.5;
    assert_refused(in_air(gas, gas, NO_SOURCE), request, "1000000 cells and an estimated 2e+12");

    request.time = 0;
    request.levels = 8;
    assert_refused(in_air(gas, gas, NO_SOURCE), request, "16000000 cells");
}

TEST(a_run_past_all_counting_is_refused) {
    assert_member_refused(levels, RP_MAX_LEVELS, "refused");
    assert_member_refused(dg.cfl, 1e-300, "refused");
}

RUN_TESTS(cmocka_unit_test(a_study_halves_its_cells_and_reports_the_orders),
          cmocka_unit_test(a_held_state_has_no_order),
          cmocka_unit_test(any_number_of_threads_gives_the_same_bits),
          cmocka_unit_test(a_custom_scheme_runs_like_a_built_in_one),
          cmocka_unit_test(a_failure_has_its_time_place_and_cause),
          cmocka_unit_test(no_scheme_is_given_a_negative_state),
          cmocka_unit_test(a_blow_up_leaves_the_other_runs_standing),
          cmocka_unit_test(a_run_says_which_solution_it_approaches),
          cmocka_unit_test(progress_adds_up_to_nearly_all),
          cmocka_unit_test(a_free_domain_holds_every_solution),
          cmocka_unit_test(bad_requests_are_refused), cmocka_unit_test(bad_methods_are_refused),
          cmocka_unit_test(problems_beyond_the_schemes_are_refused),
          cmocka_unit_test(an_over_large_run_is_refused_with_its_estimate),
          cmocka_unit_test(a_run_past_all_counting_is_refused))
