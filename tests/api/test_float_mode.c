/* Every public call gives a host in any floating-point mode the same bits, and keeps its mode. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): feenableexcept()
#endif
#include "support/random_problems.h"
#include "support/testing.h"

#include <rpkit/rpkit.h>

#include <fenv.h>
#include <float.h>
#include <math.h>
#include <string.h>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

enum { PROBLEMS = 400, EDGE_CASES = 6 };

/* A hash of the results' bits; computing with them here could itself trap. */
static uint64_t digest;

static void note(const void *result, size_t size) {
    for (size_t i = 0; i < size; i++) {
        digest = (digest ^ ((const unsigned char *)result)[i]) * 0x100000001b3;
    }
}

#define NOTE(call)                                                                                 \
    do {                                                                                           \
        const __typeof__(call) result = call;                                                      \
        note(&result, sizeof result);                                                              \
    } while (0)

static void call_gas_and_fluxes(const rp_problem *problem) {
    const rp_gas gas = problem->left_gas;
    const rp_state left = problem->left, right = problem->right;
    rp_conserved means[] = {rp_to_conserved(left, gas), rp_to_conserved(right, gas)};
    NOTE(rp_to_state(means[0], gas));
    NOTE(rp_euler_flux(left, gas));
    NOTE(rp_sound_speed(left, gas));
    rp_splitting_step(&means[0], &means[1], problem->source, gas.gamma, 0.125);
    note(means, sizeof means);

    rp_source_fluxes *const schemes[] = {rp_kt_fluxes, rp_solver_fluxes, rp_exact_fluxes};
    for (int i = 0; i < 3; i++) {
        const rp_source_face face = {left, right, problem->source, gas.gamma, (rp_flux)i};
        rp_flux_pair pair;
        NOTE(schemes[i](&face, &pair));
        NOTE(pair);
        NOTE(rp_numerical_flux((rp_flux)i, left, right, gas.gamma));
    }

    rp_star star;
    NOTE(rp_star_array(&left, &right, 1, gas, problem->right_gas, &star));
    NOTE(rp_godunov_flux_array(&left, &right, 1, gas, means));
    NOTE(star);
    NOTE(means[0]);

    rp_critical_mach mach = {0};
    rp_state ends[2] = {{0}};
    NOTE(rp_critical_mach_numbers(problem->source, gas.gamma, &mach, NULL));
    NOTE(rp_stationary_forward(left, problem->source, gas.gamma, RP_SUBSONIC, &ends[0], NULL));
    NOTE(rp_stationary_backward(right, problem->source, gas.gamma, RP_SUPERSONIC, &ends[1], NULL));
    NOTE(mach);
    note(ends, sizeof ends);
}

static void call_solver(const rp_problem *problem) {
    rp_solution solution;
    rp_solution_set set;
    NOTE(rp_solve_all(problem, &set, NULL));
    NOTE(rp_solve_array(problem, 1, &solution, NULL));
    if (rp_solve(problem, &solution, NULL) != RP_OK) {
        return;
    }
    note(solution.waves, (size_t)solution.wave_count * sizeof(rp_wave));

    const double x[] = {-1, -0.25, 0, 0.5, 2}, rho[] = {1, 1, 0, 1, 1};
    rp_state states[COUNT_OF(x)];
    rp_norms errors;
    NOTE(rp_check(&solution, NULL, NULL));
    NOTE(rp_sample(&solution, 0, 0));
    NOTE(rp_sample(&solution, NAN, 1));
    NOTE(rp_average(&solution, -1, 1, 1));
    rp_sample_array(&solution, x, COUNT_OF(x), 1, states);
    note(states, sizeof states);
    NOTE(rp_measure(&solution, 1, &(rp_profile){COUNT_OF(x), x, .rho = rho}, RP_ERROR_INTEGRAL,
                    &errors, NULL));
    NOTE(errors.value[RP_L2][RP_RHO]);
}

static double covolume_pressure(void *unused, double rho, double e) {
    (void)unused;
    return 0.3 * rho * e / (1 - 0.1 * rho);
}

static void call_materials(void) {
    const rp_material materials[] = {{RP_MATERIAL_VDW, {1.0125, 3, 1.0 / 3}},
                                     {RP_MATERIAL_JWL, {8.545, 0.205, 4.6, 1.35, 0.25, 1.84}},
                                     {RP_MATERIAL_CALLBACK, .pressure = covolume_pressure}};
    for (const rp_material *material = materials; material < materials + COUNT_OF(materials);
         material++) {
        NOTE(rp_material_pressure(material, 0, 1));
        NOTE(rp_material_energy(material, 1, 1));
        NOTE(rp_material_sound_speed(material, 1, -1e3));

        rp_problem problem =
            in_air((rp_state){1.818, 0, 3}, (rp_state){0.275, 0, 0.575}, (rp_source){0});
        NOTE(rp_set_material(&problem, RP_LEFT, material, NULL));
        NOTE(rp_set_material(&problem, RP_RIGHT, material, NULL));
        call_solver(&problem);
        rp_set_wall(&problem, RP_RIGHT, 1e3);
        call_solver(&problem);
    }
}

static void call_study(void) {
    const rp_problem problem =
        in_air((rp_state){1, 1, 1}, (rp_state){0.4, 2, 0.5}, (rp_source){0.1, -0.2, 0.2});
    rp_study study = rp_study_defaults();
    rp_solution solution;
    rp_run runs[2];
    study.levels = study.threads = 2;
    assert_int_equal(rp_solve(&problem, &solution, NULL), RP_OK);
    assert_int_equal(rp_run_study(&solution, &study, runs, NULL), RP_OK);
    NOTE(runs[1].errors);
    NOTE(rp_fit_order((double[]){0.1, 0.05}, (double[]){0.3, 0.1}, 2));
    NOTE(rp_fit_order((double[]){0.1, 0}, (double[]){-1, 0.1}, 2));
}

static rp_problem problems[PROBLEMS];

static uint64_t call_everything(void) {
    digest = 0;
    for (size_t i = 0; i < PROBLEMS; i++) {
        call_gas_and_fluxes(&problems[i]);
        call_solver(&problems[i]);
    }
    call_materials();
    call_study();
    return digest;
}

static void make_problems(void) {
    const rp_state edges[EDGE_CASES] = {{0, 0, 0},         {1e-300, 0, 3e-308}, {1, 1e-310, 1},
                                        {1e300, 0, 1e308}, {NAN, 0, 1},         {1, 0, -1}};
    random_stream stream;
    random_seed(&stream, 11);
    for (size_t i = 0; i < PROBLEMS; i++) {
        problems[i] = i % 2 ? random_extreme_problem(&stream) : random_moderate_problem(&stream);
    }
    for (size_t i = 0; i < (size_t)EDGE_CASES * EDGE_CASES; i++) {
        problems[i].left = edges[i / EDGE_CASES];
        problems[i].right = edges[i % EDGE_CASES];
    }
}

/* `set_mode` is also asked whether its mode has lasted. */
static void assert_same_results(int (*set_mode)(void)) {
    make_problems();
    const uint64_t usual = call_everything();
    set_mode();
    const uint64_t unusual = call_everything();
    const int has_lasted = set_mode();
    fesetenv(FE_DFL_ENV);
    assert_true(has_lasted);
    assert_int_equal(unusual, usual);
}

static int round_upward(void) {
    volatile double one = 1, tiny = DBL_MIN;
    volatile int was_set = one + tiny > one;
    fesetround(FE_UPWARD);
    return was_set;
}

TEST(another_rounding_changes_nothing) {
    assert_same_results(round_upward);
}

#if defined(__x86_64__) && defined(__GLIBC__)
static int trap_exceptions(void) {
    const int was_set = !(_mm_getcsr() & _MM_MASK_INVALID);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
    return was_set;
}

/* As the start-up code of a program that is linked with -ffast-math does. */
static int flush_subnormals(void) {
    const unsigned flush = 0x8040, mode = _mm_getcsr();
    _mm_setcsr(mode | flush);
    return (mode & flush) == flush;
}

TEST(no_call_traps) {
    assert_same_results(trap_exceptions);
}

TEST(flushing_subnormals_changes_nothing) {
    assert_same_results(flush_subnormals);
}

RUN_TESTS(cmocka_unit_test(another_rounding_changes_nothing), cmocka_unit_test(no_call_traps),
          cmocka_unit_test(flushing_subnormals_changes_nothing))
#else
RUN_TESTS(cmocka_unit_test(another_rounding_changes_nothing))
#endif
