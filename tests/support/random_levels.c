#include "support/random_levels.h"

#include "base/arithmetic.h"
#include "base/error.h"
#include "support/decoded.h"

static rp_state random_side(random_stream *random, bool is_extreme, double gamma, double gravity) {
    const double range = is_extreme ? 1e6 : 10,
                 kind = is_extreme ? random_uniform(random, 0, 1) : 1;
    const double rho = random_log_uniform(random, 1 / range, range),
                 p = random_log_uniform(random, 1 / range, range);
    const double wild =
        random_sign(random) * random_log_uniform(random, kind < 0.2 ? 1e-8 : 0.1, 300);
    const double mach = kind < 0.1 ? 0 : kind < 0.5 ? wild : random_uniform(random, -4, 4);
    const double sound = sqrt(gravity > 0 ? gravity * rho : gamma * p / rho);
    return kind < 0.04 ? (rp_state){0, 0, 0} : (rp_state){rho, mach * sound, p};
}

rp_problem random_level_problem(random_stream *random, bool is_water) {
    const bool is_extreme = random_chance(random, 0.5);
    const double gamma = is_extreme ? 1 + random_log_uniform(random, 1e-3, 9) : 1.4;
    const double gravity = is_water ? random_log_uniform(random, 1, 30) : 0;
    const double size =
        is_extreme ? random_log_uniform(random, 1e-12, 1e6) : random_log_uniform(random, 0.01, 3);
    const double datum = random_uniform(random, 0.5, 2), sign = random_sign(random);

    rp_problem problem = rp_problem_defaults();
    problem.tolerance = 0;
    problem.left = random_side(random, is_extreme, gamma, gravity);
    problem.right = random_side(random, is_extreme, gamma, gravity);
    problem.left_gas.gamma = problem.right_gas.gamma = gamma;
    if (is_water) {
        rp_set_shallow_water(&problem, gravity, datum, datum + sign * size, NULL);
    } else {
        rp_set_area(&problem, datum, datum * pow(1 + size, sign), NULL);
    }
    return problem;
}

static rp_status examine(const rp_solution *solution, level_counts *counts, rp_error *error) {
    double residual;
    TRY(rp_check(solution, &residual, error));
    counts->largest_residual = greater(counts->largest_residual, residual);
    counts->by_structure[solution->structure]++;
    for (int i = 0; i < solution->wave_count; i++) {
        const double *speeds = solution->waves[i].speeds, middle = (speeds[0] + speeds[1]) / 2;
        const rp_conserved mean = rp_average(solution, -fabs(middle), fabs(speeds[1]), 1);
        if (!is_finite_state(rp_sample(solution, middle, 1)) ||
            !isfinite(mean.mass + mean.momentum)) {
            return FAIL(error, RP_CHECK_FAILED, "a sample or a mean is not finite");
        }
    }
    return RP_OK;
}

/* The largest difference of the waves' speeds, relative to the fastest. */
static double asymmetry(const rp_solution *solution, const rp_solution *image) {
    const int count = solution->wave_count;
    double unit = DBL_MIN, largest = 0;
    if (image->structure != solution->structure || image->wave_count != count) {
        return INFINITY;
    }
    for (int i = 0; i < 2 * count; i++) {
        const double speed = solution->waves[i / 2].speeds[i % 2];
        unit = greater(unit, fabs(speed));
        largest = greater(largest, fabs(speed + image->waves[count - 1 - i / 2].speeds[1 - i % 2]));
    }
    return largest / unit;
}

rp_status try_level_problem(const rp_problem *problem, level_counts *counts, rp_error *error) {
    const rp_problem mirrored = mirror_image(problem);
    rp_solution_set set, images;
    TRY(rp_solve_all(problem, &set, error));
    TRY(rp_solve_all(&mirrored, &images, error));
    counts->by_count[set.count]++;
    if (set.count == 2 || images.count != set.count) {
        return FAIL(error, RP_CHECK_FAILED, "it has %d solutions, and its image %d", set.count,
                    images.count);
    }

    for (int i = 0; i < set.count; i++) {
        TRY(examine(&set.solutions[i], counts, error));
        const double difference = asymmetry(&set.solutions[i], &images.solutions[i]);
        counts->largest_asymmetry = greater(counts->largest_asymmetry, difference);
        if (!(difference < 1e-12)) {
            return FAIL(error, RP_CHECK_FAILED, "its mirror image differs by %g", difference);
        }
    }
    return RP_OK;
}
