#include "support/random_problems.h"
#include "support/testing.h"

#include "exact/star_array.h"
#include "gas/gas.h"

#include <string.h>

/* A prime, so that neither a vector nor a batch is ever full at the end. */
enum { COUNT = 1009, SETS = 1000, RESULTS = 7 };

static const rp_gas AIR = {1.4, 0};

typedef struct {
    rp_gas gases[2];
    rp_state left[COUNT], right[COUNT];
} problem_set;

static rp_gas random_gas(random_stream *random) {
    return (rp_gas){1 + random_log_uniform(random, random_chance(random, 0.3) ? 1e-9 : 0.1, 5),
                    random_chance(random, 0.25) ? random_log_uniform(random, 1e-2, 1e5) : 0};
}

static double escape_speed(rp_state state, rp_gas gas) {
    return 2 / (gas.gamma - 1) * rp_sound_speed(state, gas);
}

static void draw_pair(random_stream *random, const rp_gas gases[2], rp_state *left,
                      rp_state *right) {
    const int kind = (int)random_uniform(random, 0, 16);
    const double spread = kind < 4 ? 1e6 : kind == 4 ? 1e40 : 100, mach = kind % 2 ? 1 : 30;
    *left = random_state(random, gases[0], spread, mach);
    *right = random_state(random, gases[1], spread, mach);

    const double slight = random_sign(random) * random_log_uniform(random, 1e-14, 0.1);
    if (kind == 5 || kind == 6) { /* on either side of where vacuum opens */
        right->u = left->u +
                   (1 + slight) * (escape_speed(*left, gases[0]) + escape_speed(*right, gases[1]));
    } else if (kind == 7) {
        *(slight > 0 ? left : right) = (rp_state){0, 0, 0};
    } else if (kind == 8 || kind == 9) { /* weak waves, as between the cells of a smooth flow */
        *right =
            (rp_state){right->rho, left->u * (1 + slight), left->p * (1 + (kind - 8) * slight)};
    }
}

static void draw_set(problem_set *set, uint32_t seed) {
    random_stream random;
    random_seed(&random, seed);
    set->gases[0] = random_gas(&random);
    set->gases[1] = seed % 3 ? set->gases[0] : random_gas(&random);
    for (size_t i = 0; i < COUNT; i++) {
        draw_pair(&random, set->gases, &set->left[i], &set->right[i]);
    }
}

typedef struct {
    double value[RESULTS], scale[RESULTS];
} results;

/* From the waves of rp_solve(), and from rp_sample(). */
static results solved(rp_problem problem) {
    rp_solution solution;
    if (rp_solve(&problem, &solution, NULL) != RP_OK) {
        return (results){{NAN, NAN, NAN, NAN, NAN, NAN, NAN}};
    }

    rp_state a = problem.left, b = problem.right;
    for (int i = 0; i < solution.wave_count; i++) {
        a = solution.waves[i].family == 1 ? solution.waves[i].right : a;
        b = solution.waves[i].family == 3 ? solution.waves[i].left : b;
    }
    const double u = problem.left.rho == 0 ? b.u : problem.right.rho == 0 ? a.u : (a.u + b.u) / 2;
    const double p = a.rho > 0 ? a.p : b.p;
    const double sound =
        fmin(rp_sound_speed(a, problem.left_gas), rp_sound_speed(b, problem.right_gas));

    const rp_gas gas = problem.left_gas;
    const rp_state face = rp_sample(&solution, 0, 1);
    const rp_conserved flux = rp_euler_flux(face, gas);
    /* Of their terms, which cancel in a stiffened gas under tension. */
    const rp_conserved size = rp_euler_flux(
        (rp_state){face.rho, fabs(face.u) + rp_sound_speed(face, gas), fabs(face.p)}, gas);
    return (results){{p, u, a.rho, b.rho, flux.mass, flux.momentum, flux.energy},
                     {fabs(p) + fmin(gas.pinf, problem.right_gas.pinf), fabs(u) + sound, a.rho,
                      b.rho, size.mass, size.momentum, size.energy}};
}

/* The sum of the changes that one rounding of each datum makes. */
static double conditioning(rp_problem problem, const results *exact, int which) {
    double *const data[] = {&problem.left.rho,  &problem.left.u,  &problem.left.p,
                            &problem.right.rho, &problem.right.u, &problem.right.p};
    double sum = 0;
    for (size_t i = 0; i < COUNT_OF(data); i++) {
        const double given = *data[i];
        *data[i] = given * (1 + 16 * DBL_EPSILON);
        sum += fabs(solved(problem).value[which] - exact->value[which]) / 16;
        *data[i] = given;
    }
    return sum;
}

static void assert_agrees(rp_problem problem, rp_star star, rp_conserved flux) {
    const results exact = solved(problem);
    const double got[RESULTS] = {star.p,    star.u,        star.rho_left, star.rho_right,
                                 flux.mass, flux.momentum, flux.energy};
    for (int i = 0; i < (same_gas(problem.left_gas, problem.right_gas) ? RESULTS : 4); i++) {
        const double allowed = 1e-12 * exact.scale[i];
        if (isnan(exact.value[i])) {
            assert_true(isnan(got[i]));
        } else if (!(fabs(got[i] - exact.value[i]) <= allowed)) {
            assert_near(got[i], exact.value[i], allowed + 8 * conditioning(problem, &exact, i));
        }
    }
}

TEST(a_million_problems_agree_with_the_scalar_solver) {
    static problem_set set;
    rp_star stars[COUNT];
    rp_conserved fluxes[COUNT];
    for (uint32_t seed = 0; seed < SETS; seed++) {
        draw_set(&set, seed);
        rp_star_array(set.left, set.right, COUNT, set.gases[0], set.gases[1], stars);
        rp_godunov_flux_array(set.left, set.right, COUNT, set.gases[0], fluxes);
        for (size_t i = 0; i < COUNT; i++) {
            assert_agrees((rp_problem){set.left[i], set.right[i], set.gases[0], set.gases[1]},
                          stars[i], fluxes[i]);
        }
    }
}

TEST(neither_the_width_nor_the_neighbours_change_a_bit) {
    static problem_set set;
    static rp_star stars[2][COUNT];
    static rp_conserved fluxes[2][COUNT];
    for (uint32_t seed = 0; seed < 30; seed++) {
        draw_set(&set, seed);
        for (int lanes = 1; usable_width(lanes); lanes *= 2) {
            const size_t skipped = lanes > 1 ? seed % 11 : 0, count = COUNT - skipped;
            const rp_state *left = set.left + skipped, *right = set.right + skipped;
            star_array(left, right, count, set.gases, stars[lanes > 1], lanes);
            godunov_flux_array(left, right, count, set.gases[0], fluxes[lanes > 1], lanes);
            assert_memory_equal(stars[lanes > 1], stars[0] + skipped, count * sizeof(rp_star));
            assert_memory_equal(fluxes[lanes > 1], fluxes[0] + skipped,
                                count * sizeof(rp_conserved));
        }
    }
}

TEST(the_kernel_itself_solves_ordinary_problems) {
    static problem_batch batch = {.gases = {{1.4, 0}, {1.4, 0}}, .count = BATCH_SIZE};
    random_stream random;
    random_seed(&random, 1);
    for (size_t i = 0; i < (size_t)2 * BATCH_SIZE; i++) {
        const rp_state state = random_state(&random, AIR, 100, 1);
        state_columns *side = &batch.sides[i % 2];
        side->rho[i / 2] = state.rho, side->u[i / 2] = state.u, side->p[i / 2] = state.p;
    }
    rp_star stars[BATCH_SIZE];
    assert_false(star_kernels_2.stars(&batch, stars));
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        assert_true(stars[i].p > 0);
    }
}

TEST(invalid_problems_get_nan_and_are_counted) {
    const rp_state sod[] = {{1, 0, 1}, {0.125, 0, 0.1}};
    const rp_state left[] = {{-1, 0, 1}, sod[0],           {1, NAN, 1},
                             {1, 0, -1}, {1, 0, INFINITY}, {0, 0, 1}};
    const rp_state right[] = {sod[1], sod[1], sod[1], sod[1], sod[1], sod[1]};
    rp_star stars[7] = {[6] = {.p = 5}};
    rp_conserved fluxes[7] = {[6] = {.mass = 5}};
    assert_int_equal(rp_star_array(left, right, 6, AIR, AIR, stars), 5);
    assert_int_equal(rp_godunov_flux_array(left, right, 6, AIR, fluxes), 5);
    for (int i = 0; i < 6; i++) {
        assert_int_equal(isnan(stars[i].p) && isnan(stars[i].u) && isnan(stars[i].rho_right),
                         i != 1);
        assert_int_equal(isnan(fluxes[i].mass) && isnan(fluxes[i].energy), i != 1);
    }
    assert_near(stars[1].p, 0.30313, 5e-6); /* Toro's Test 1 */
    assert_near(stars[6].p + fluxes[6].mass, 10, 0);

    assert_int_equal(rp_star_array(sod, sod + 1, 1, AIR, (rp_gas){0.5, 0}, stars), 1);
    assert_int_equal(rp_godunov_flux_array(sod, sod + 1, 1, (rp_gas){1.4, NAN}, fluxes), 1);
    assert_int_equal(rp_star_array(NULL, NULL, 0, AIR, AIR, NULL), 0);
}

TEST(cold_and_isothermal_gases_have_their_closed_forms) {
    const rp_gas monatomic = {5.0 / 3, 0}, isothermal = {1, 0};
    rp_star star;
    rp_conserved flux;
    assert_int_equal(
        rp_star_array(&(rp_state){1, 1, 0}, &(rp_state){1, -1, 0}, 1, monatomic, monatomic, &star),
        0);
    assert_close(star.rho_left, 4, 1e-15);

    assert_int_equal(rp_godunov_flux_array(&(rp_state){1, 1.5, 1}, &(rp_state){1, -1.5, 1}, 1,
                                           isothermal, &flux),
                     0);
    assert_close(flux.momentum, 4, 1e-15);
    assert_true(isnan(flux.energy));
}

RUN_TESTS(cmocka_unit_test(cold_and_isothermal_gases_have_their_closed_forms),
          cmocka_unit_test(a_million_problems_agree_with_the_scalar_solver),
          cmocka_unit_test(neither_the_width_nor_the_neighbours_change_a_bit),
          cmocka_unit_test(the_kernel_itself_solves_ordinary_problems),
          cmocka_unit_test(invalid_problems_get_nan_and_are_counted))
