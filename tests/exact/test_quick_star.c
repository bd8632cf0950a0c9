/* The star region of one ideal gas, against bisection in long double. */
#include "solving.h"

#include "exact/media/gas/star.h"
#include "support/decoded.h"
#include "support/random_problems.h"

#define ALLOWED_ROUNDINGS 8

typedef struct {
    long double rho, jump; /* the jump of u, counted along the wave's heading */
} far_side;

/* `rise` is p less the pressure ahead, which a weak wave needs to more digits than p has. */
static far_side behind_wave(rp_state ahead, long double gamma, long double p, long double rise) {
    if (rise > 0) {
        const long double mean = (gamma + 1) * p + (gamma - 1) * ahead.p;
        return (far_side){ahead.rho * mean / ((gamma - 1) * p + (gamma + 1) * ahead.p),
                          rise * sqrtl(2 / (ahead.rho * mean))};
    }
    const long double y = 2 * p > ahead.p ? log1pl(rise / ahead.p) : logl(p / ahead.p);
    const long double sound = sqrtl(gamma * ahead.p / ahead.rho);
    return (far_side){ahead.rho * expl(y / gamma),
                      2 * sound / (gamma - 1) * expm1l((gamma - 1) / (2 * gamma) * y)};
}

typedef struct {
    long double p;
    far_side left, right;
} star_values;

static star_values at_excess(const rp_problem *problem, long double excess) {
    const long double low = fmin(problem->left.p, problem->right.p), p = low + excess;
    const double gamma = problem->left_gas.gamma;
    return (star_values){p, behind_wave(problem->left, gamma, p, excess - (problem->left.p - low)),
                         behind_wave(problem->right, gamma, p, excess - (problem->right.p - low))};
}

/* For a problem with a shock. The unknown is p* less the lower of the data's pressures. */
static star_values bisected(const rp_problem *problem) {
    const long double approach = (long double)problem->left.u - problem->right.u;
    long double low = 1e-200, high = 1e200;
    for (int i = 0; i < 76; i++) {
        const long double middle = sqrtl(low) * sqrtl(high);
        const star_values at = at_excess(problem, middle);
        *(at.left.jump + at.right.jump < approach ? &low : &high) = middle;
    }
    return at_excess(problem, low);
}

/* In units of what a rounding of each term of the velocity gap explains. */
static double roundings_off(const rp_problem *problem, const star_region *got) {
    const star_values want = bisected(problem);
    const long double step = 1e-9 * want.p, low = fmin(problem->left.p, problem->right.p);
    const star_values next = at_excess(problem, want.p - low + step);
    const long double left_slope = next.left.jump - want.left.jump;
    const long double right_slope = next.right.jump - want.right.jump;
    const long double share = right_slope / (left_slope + right_slope);

    const long double terms = fabsl(want.left.jump) + fabsl(want.right.jump);
    const long double p_size = 1 + 1e-9 * terms / (left_slope + right_slope);
    const long double u =
        share * (problem->left.u - want.left.jump) +
        left_slope / (left_slope + right_slope) * (problem->right.u + want.right.jump);
    const long double u_size = fabs(problem->left.u) + fabs(problem->right.u) + terms;

    const rp_state left = got->left.behind.state, right = got->right.behind.state;
    assert_true(is_finite_state(left) && left.u == right.u && left.p == right.p);
    const long double rho_error =
        fmaxl(fabsl(left.rho / want.left.rho - 1), fabsl(right.rho / want.right.rho - 1));
    return fmaxl(fmaxl(rho_error, fabsl(left.p / want.p - 1)) / p_size,
                 fabsl(left.u - u) / u_size) /
           DBL_EPSILON;
}

typedef rp_problem problem_source(random_stream *random);

/* The quick path may decline a problem, but must take at least this share. */
static void assert_accurate(problem_source *draw, double least_share) {
    enum { DRAWS = 2000 };
    random_stream random;
    random_seed(&random, 8);
    double worst = 0, taken = 0;
    for (int i = 0; i < DRAWS; i++) {
        const rp_problem problem = draw(&random);
        const curve_pair pair = curve_pair_of(INNER_PROBLEM(problem));
        star_region star;
        if (find_star_quickly(&pair, &star)) {
            worst = greater(roundings_off(&problem, &star), worst);
            taken++;
        }
    }
    print_message("# took %.0f of %d; off by at most %.1f roundings\n", taken, DRAWS, worst);
    assert_between(worst, 0, ALLOWED_ROUNDINGS);
    assert_between(taken / DRAWS, least_share, 1);
}

static rp_problem in_gas(random_stream *random, double gamma, double spread, double mach) {
    const rp_state left = random_state(random, ideal_gas(gamma), spread, mach);
    const rp_state right = random_state(random, ideal_gas(gamma), spread, mach);
    return with_gamma(in_air(left, right, NO_SOURCE), gamma);
}

static rp_problem moderate(random_stream *random) {
    return in_gas(random, random_uniform(random, 1.05, 3), 100, 1);
}

static rp_problem large_ratios(random_stream *random) {
    return in_gas(random, random_uniform(random, 1.05, 3), 1e24, 1);
}

/* Up to and past the strongest shock that the quick path takes. */
static rp_problem collision(random_stream *random) {
    rp_problem problem = moderate(random);
    problem.left.u = random_log_uniform(random, 1, 1e24);
    return problem;
}

/* Around the bounds on density and pressure, with sound speeds up to 1e100 apart. */
static rp_problem odd_units(random_stream *random) {
    rp_problem problem = in_gas(random, 1.4, 10, 0);
    const double stress = pow(1e99, random_sign(random));
    problem.left.p *= stress;
    problem.right.p *= stress;
    problem.left.rho *= pow(1e99, random_sign(random));
    problem.right.rho *= pow(1e99, random_sign(random));
    return problem;
}

static rp_problem odd_gamma(random_stream *random) {
    const double largest = random_chance(random, 0.5) ? 1e3 : 1e120;
    return in_gas(random, 1 + random_log_uniform(random, 1e-15, largest), 10, 1e-60);
}

/* The velocities are as small as the waves, so they must keep their digits too. */
static rp_problem weak_waves(random_stream *random) {
    const double size = random_log_uniform(random, 1e-16, 1e-2);
    rp_problem problem = in_gas(random, 1.4, 10, size);
    problem.right.p = problem.left.p * (1 + size * random_uniform(random, -3, 3));
    return problem;
}

/* One wave all but vanishes, so that rounding may decide its kind. */
static rp_problem lone_wave(random_stream *random) {
    rp_problem problem = moderate(random);
    const double p = problem.right.p;
    const far_side end =
        behind_wave(problem.left, problem.left_gas.gamma, p, (long double)p - problem.left.p);
    const double offset = random_log_uniform(random, 1e-17, 1e-3);
    problem.right.u = problem.left.u - end.jump * (1 + random_sign(random) * offset);
    return problem;
}

TEST(moderate_problems_are_right_to_a_few_roundings) {
    assert_accurate(moderate, 0.7);
}

TEST(so_are_large_ratios) {
    assert_accurate(large_ratios, 0.1);
}

TEST(so_are_strong_collisions) {
    assert_accurate(collision, 0.1);
}

TEST(so_are_odd_units) {
    assert_accurate(odd_units, 0.3);
}

TEST(so_is_any_gamma) {
    assert_accurate(odd_gamma, 0.3);
}

TEST(so_are_very_weak_waves) {
    assert_accurate(weak_waves, 0.5);
}

TEST(so_is_a_lone_wave) {
    assert_accurate(lone_wave, 0.5);
}

TEST(other_problems_are_left_to_the_general_path) {
    const rp_problem problems[] = {
        preset("toro2"),
        preset("vacuum"),
        preset("air-helium"),
        preset("water-air"),
        in_air((rp_state){1, 0, 1}, VACUUM, NO_SOURCE),
        in_air((rp_state){1e101, 0, 1}, (rp_state){1, 0, 2}, NO_SOURCE),
        in_air((rp_state){1, 1e200, 1}, (rp_state){1, 0, 2}, NO_SOURCE),
    };
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        const curve_pair pair = curve_pair_of(INNER_PROBLEM(problems[i]));
        assert_false(find_star_quickly(&pair, &(star_region){0}));
    }
}

RUN_TESTS(cmocka_unit_test(moderate_problems_are_right_to_a_few_roundings),
          cmocka_unit_test(so_are_large_ratios), cmocka_unit_test(so_are_strong_collisions),
          cmocka_unit_test(so_are_odd_units), cmocka_unit_test(so_is_any_gamma),
          cmocka_unit_test(so_are_very_weak_waves), cmocka_unit_test(so_is_a_lone_wave),
          cmocka_unit_test(other_problems_are_left_to_the_general_path))
