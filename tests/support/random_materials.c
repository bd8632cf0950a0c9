#include "support/random_materials.h"

#include "base/array.h"
#include "base/error.h"
#include "exact/wave_list.h"
#include "material/density.h"
#include "model/features.h"
#include "support/decoded.h"

#include <stdlib.h>

const char *const FAMILY_NAMES[FAMILY_COUNT] = {
    "nasg",     "vdw",   "dense-gas", "jwl",        "cochran-chan", "mie-gruneisen",
    "callback", "mixed", "cold",      "isothermal", "wall"};

static double callback_pressure(void *context, double rho, double e) {
    return material_pressure(context, rho, e);
}

static double callback_sound_squared(void *context, double rho, double e) {
    material_state state;
    const rp_state given = {rho, 0, material_pressure(context, rho, e)};
    return material_from_state(context, given, &state) == STATE_FOUND ? state.bulk / rho : NAN;
}

rp_material as_callback(rp_material *built_in, bool with_sound) {
    return (rp_material){RP_MATERIAL_CALLBACK,
                         {0},
                         callback_pressure,
                         with_sound ? callback_sound_squared : NULL,
                         built_in};
}

static size_t random_index(random_stream *random, size_t count) {
    return (size_t)random_uniform(random, 0, (double)count) % count;
}

static rp_material random_from(random_stream *random, const rp_material *rows, size_t count) {
    return rows[random_index(random, count)];
}

static rp_material random_material(random_stream *random, problem_family family) {
    static const rp_material nasg[] = {{RP_MATERIAL_NASG, {1.3, 0, 0.001, 0}},
                                       {RP_MATERIAL_NASG, {1.19, 7.028e8, 6.61e-4, -1177788}},
                                       {RP_MATERIAL_NASG, {4.4, 6e8, 1e-4, 0}}};
    static const rp_material jwl[] = {
        {RP_MATERIAL_JWL, {8.545, 0.205, 4.6, 1.35, 0.25, 1.84}},
        {RP_MATERIAL_JWL, {632.1, -0.04472, 11.3, 1.13, 0.8938, 1.905}},
        {RP_MATERIAL_JWL, {3.712e11, 3.23e9, 4.15, 0.95, 0.3, 1630}}};
    static const rp_material solids[] = {{RP_MATERIAL_MIE_GRUNEISEN, {8924, 3910, 1.51, 1.96}},
                                         {RP_MATERIAL_MIE_GRUNEISEN, {2785, 5328, 1.338, 2}},
                                         {RP_MATERIAL_MIE_GRUNEISEN, {2660, 2100, 1.68, 1.18}}};
    static const double alphas[] = {0, 1, 1, 1.5};
    const bool logarithmic = random_chance(random, 0.2);

    rp_material solid;
    switch (family) {
    case FAMILY_NASG:
        return random_from(random, nasg, COUNT_OF(nasg));
    case FAMILY_VDW:
        return (rp_material){RP_MATERIAL_VDW,
                             {1 + random_log_uniform(random, 0.005, 1.5), 3, 1.0 / 3}};
    case FAMILY_DENSE:
        return (rp_material){RP_MATERIAL_VDW,
                             {1 + random_log_uniform(random, 0.004, 0.06), 3, 1.0 / 3}};
    case FAMILY_JWL:
        return random_from(random, jwl, COUNT_OF(jwl));
    case FAMILY_COCHRAN_CHAN:
        return (rp_material){
            RP_MATERIAL_COCHRAN_CHAN,
            {1134, 0.819181e9, 1.50835e9, 4.52969, logarithmic ? 1 : 1.42144, 1.19}};
    default:
        solid = random_from(random, solids, COUNT_OF(solids));
        solid.parameters[4] = alphas[random_index(random, COUNT_OF(alphas))];
        return solid;
    }
}

/* Parameters that no real material has, but that are allowed. */
static void distort(random_stream *random, rp_material *material) {
    const material_kind *kind = kind_of(material);
    for (size_t i = 0; i < key_count(kind); i++) {
        double *value = &material->parameters[i];
        const double factor = random_log_uniform(random, 0.4, 2.5);
        *value = kind->keys[i].rule == ABOVE_ONE ? 1 + (*value - 1) * factor : *value * factor;
        if (material->kind == RP_MATERIAL_JWL && i < 2 && random_chance(random, 0.2)) {
            *value *= i == 0 ? 0 : -1;
        }
    }
}

static rp_material any_material(random_stream *random, problem_family family) {
    rp_material material = random_material(random, family);
    if (material.kind != RP_MATERIAL_VDW && random_chance(random, 0.3)) {
        distort(random, &material);
    }
    return material;
}

/* At rest; it need not be valid. */
static rp_state any_state(random_stream *random, problem_family family,
                          const rp_material *material) {
    const double *k = material->parameters, usual = typical_density(material);
    const double wide = random_log_uniform(random, 1e-3, 1e2), share = random_uniform(random, 0, 1);
    const double crowded = random_chance(random, 0.1) ? 1 - random_log_uniform(random, 1e-5, 0.1)
                                                      : random_log_uniform(random, 1e-3, 0.9);
    switch (family) {
    case FAMILY_NASG:
        return (rp_state){3 * usual * crowded, 0, 1e8 * wide - (share < 0.2 ? k[1] : 0)};
    case FAMILY_VDW:
        return (rp_state){3 * crowded, 0, wide - (share < 0.2)};
    case FAMILY_DENSE:
        return (rp_state){0.2 + 1.7 * share * share, 0, random_uniform(random, 0.5, 1.3)};
    case FAMILY_JWL:
        return (rp_state){usual * (0.05 + 2 * share), 0, fabs(k[1]) * 30 * wide};
    case FAMILY_COCHRAN_CHAN:
        return (rp_state){usual * (0.7 + share), 0, 1e9 * (wide - 1)};
    default:
        if (random_chance(random, 0.3)) {
            return (rp_state){usual, 0, share < 0.5 ? 0 : 1e5};
        }
        return (rp_state){usual * (0.8 + 0.7 * share), 0, usual * k[1] * k[1] * (wide / 30 - 0.03)};
    }
}

static rp_state *state_in(material_problem *made, rp_side side) {
    return side == RP_LEFT ? &made->problem.left : &made->problem.right;
}

static void fill_side(random_stream *random, problem_family family, rp_material material,
                      material_problem *made, rp_side side) {
    made->materials[side] = material;
    rp_set_material(&made->problem, side, &made->materials[side], NULL);

    /* A state with next to no sound speed has few digits of it. */
    rp_state state;
    do {
        state = any_state(random, family, &material);
    } while (!(state.rho * square(rp_material_sound_speed(&material, state.rho, state.p)) >
               1e-3 * fabs(state.p)));
    *state_in(made, side) = state;
}

static void fill_with_gas(random_stream *random, material_problem *made, rp_side side,
                          double gamma) {
    const rp_state other = *state_in(made, other_side(side));
    const double rho = other.rho > 0 ? other.rho : 1, p = other.p > 0 ? other.p : 1;
    const double pinf =
        gamma > 1 && random_chance(random, 0.3) ? p * random_log_uniform(random, 0.1, 1e3) : 0;
    rp_set_material(
        &made->problem, side,
        &(rp_material){pinf > 0 ? RP_MATERIAL_STIFFENED : RP_MATERIAL_IDEAL, {gamma, pinf}}, NULL);
    state_in(made, side)->rho = rho * random_log_uniform(random, 1e-4, 1e2);
    state_in(made, side)->p = p * random_log_uniform(random, 1e-4, 1e2);
}

static double random_gamma(random_stream *random) {
    return 1 + random_log_uniform(random, 0.01, 4);
}

static void fill_with_anything(random_stream *random, material_problem *made, rp_side side) {
    const problem_family family = (problem_family)random_index(random, FAMILY_CALLBACK + 2);
    if (family >= FAMILY_CALLBACK) {
        fill_with_gas(random, made, side, random_gamma(random));
    } else {
        fill_side(random, family, any_material(random, family), made, side);
    }
}

static void make_cold(random_stream *random, material_problem *made, rp_side side) {
    rp_set_material(&made->problem, side, &(rp_material){RP_MATERIAL_IDEAL, {random_gamma(random)}},
                    NULL);
    *state_in(made, side) = (rp_state){random_log_uniform(random, 1e-3, 1e3), 0, 0};
}

static void fill_sides(random_stream *random, problem_family family, material_problem *made) {
    const problem_family law =
        family == FAMILY_CALLBACK ? (problem_family)random_index(random, FAMILY_CALLBACK) : family;
    const rp_material material =
        (family == FAMILY_CALLBACK ? random_material : any_material)(random, law);
    const double choice = random_uniform(random, 0, 1);

    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (family <= FAMILY_CALLBACK) {
            fill_side(random, law, material, made, side);
        } else if (family == FAMILY_ISOTHERMAL || (family == FAMILY_WALL && choice < 0.1)) {
            fill_with_gas(random, made, side, 1);
        } else if ((family == FAMILY_COLD && side == RP_LEFT) ||
                   (family >= FAMILY_COLD && choice < 0.3)) {
            make_cold(random, made, side);
        } else {
            fill_with_anything(random, made, side);
        }
        if (family == FAMILY_CALLBACK) {
            made->behind_callbacks[side] = material;
            made->materials[side] = as_callback(&made->behind_callbacks[side], false);
        }
    }
}

void random_material_problem(random_stream *random, problem_family family, material_problem *made) {
    rp_problem *problem = &made->problem;
    *problem = rp_problem_defaults();
    fill_sides(random, family, made);
    if (family <= FAMILY_CALLBACK && random_chance(random, 0.2)) {
        problem->right = problem->left;
    }

    const double sound = side_data(INNER_PROBLEM(*problem), RP_LEFT).sound +
                         side_data(INNER_PROBLEM(*problem), RP_RIGHT).sound;
    const double kind = random_uniform(random, 0, 1), fastest = family == FAMILY_DENSE ? 3 : 30;
    const double mach =
        kind < 0.1 ? 0 : random_log_uniform(random, kind < 0.2 ? 1e-9 : 0.01, fastest);
    problem->left.u = (sound > 0 ? sound : 1) * mach * random_uniform(random, -1, 1);
    problem->right.u = (sound > 0 ? sound : 1) * mach * random_uniform(random, -1, 1);

    if (family == FAMILY_WALL) {
        rp_set_wall(problem, RP_RIGHT, random_chance(random, 0.5) ? 0 : problem->right.u);
    } else if (family != FAMILY_ISOTHERMAL && random_chance(random, 0.03)) {
        problem->right = (rp_state){0, 0, 0};
    }
}

static rp_status examine(const rp_solution *solution, trial_counts *counts, rp_error *error) {
    double residual;
    if (rp_check(solution, &residual, error) != RP_OK) {
        return RP_CHECK_FAILED;
    }
    counts->largest_residual = greater(counts->largest_residual, residual);

    for (int i = 0; i < solution->wave_count; i++) {
        const double *speeds = solution->waves[i].speeds, middle = (speeds[0] + speeds[1]) / 2;
        const rp_conserved mean = rp_average(solution, middle, middle + fabs(speeds[1]), 1);
        const double energy =
            is_isothermal(INNER_PROBLEM(solution->problem), RP_LEFT) ? 0 : mean.energy;
        if (!is_finite_state(rp_sample(solution, middle, 1)) ||
            !isfinite(mean.mass + mean.momentum + energy)) {
            return FAIL(error, RP_CHECK_FAILED, "a sample or a mean is not finite");
        }
    }
    return RP_OK;
}

/* The largest difference between the edges of two solutions' waves, of which the second has moved
 * by `shift`. Weak waves do not count. */
static double distance(const rp_solution *a, const rp_solution *b, double shift) {
    const double weakest = 1e-6;
    double unit = fabs(shift), largest = 0;
    for (int i = 0; i < a->wave_count; i++) {
        unit = greater(unit, fabs(a->waves[i].speeds[0]) + fabs(a->waves[i].speeds[1]) +
                                 a->waves[i].sounds[0] + a->waves[i].sounds[1]);
    }

    for (int i = 0; i < 2 * a->wave_count; i++) {
        const rp_wave *wave = &a->waves[i / 2];
        double nearest = wave_jump(wave) > weakest ? INFINITY : 0;
        for (int j = 0; j < b->wave_count; j++) {
            if (b->waves[j].kind == wave->kind && b->waves[j].family == wave->family) {
                nearest =
                    lesser(nearest, fabs(b->waves[j].speeds[i % 2] - shift - wave->speeds[i % 2]));
            }
        }
        largest = greater(largest, nearest > 0 ? nearest / unit : 0);
    }
    return largest;
}

double distance_between(const rp_solution *a, const rp_solution *b) {
    return greater(distance(a, b, 0), distance(b, a, 0));
}

/* `solution` is NULL if the problem has none. */
static rp_status compare_images(const rp_problem *problem, const rp_solution *solution,
                                trial_counts *counts, rp_error *error) {
    const double shift =
        (side_data(INNER_PROBLEM(*problem), RP_LEFT).sound + fabs(problem->left.u)) / 3;
    rp_problem images[] = {mirror_image(problem), *problem};
    images[1].left.u += shift;
    images[1].right.u += shift;

    for (int i = 0; i < 2; i++) {
        const char *name = i == 0 ? "the mirror image" : "the problem in another frame";
        rp_solution image;
        if (rp_solve(&images[i], &image, NULL) != (solution ? RP_OK : RP_NO_SOLUTION)) {
            return FAIL(error, RP_CHECK_FAILED, "%s has another status", name);
        }
        if (!solution) {
            continue;
        }

        if (i == 0) {
            riemann_solution mirrored = inner_solution(image);
            mirror_waves(&mirrored);
            encode_solution(&mirrored, problem, &image);
        }
        const double difference = distance(solution, &image, i * shift);
        counts->largest_asymmetry = greater(counts->largest_asymmetry, difference);
        if (!(difference <= greater(1e-10, 10 * expected_accuracy(solution)))) {
            return FAIL(error, RP_CHECK_FAILED, "%s differs by %g", name, difference);
        }
    }
    return RP_OK;
}

/* A problem without a solution names the state at which a curve ends, and why. Unless a shock has
 * lost its way there, the material itself must end at that state, to the digits of the message. */
static rp_status examine_end(const rp_problem *problem, rp_error *error) {
    const char *message = error->message;
    const rp_side side = strstr(message, "the left side") ? RP_LEFT : RP_RIGHT;
    const rp_material *material = rp_get_material(problem, side);
    if (!material) {
        return FAIL(error, RP_CHECK_FAILED, "a gas has no end to its wave curve");
    }
    if (strstr(message, "which still rises") || strstr(message, "unbounded speed")) {
        return RP_OK;
    }

    const rp_state data = side == RP_LEFT ? problem->left : problem->right;
    const double rho = strtod(strstr(message, "rho = ") + strlen("rho = "), NULL);
    const double p = strtod(strstr(message, " p = ") + strlen(" p = "), NULL);
    const double faded = 0.03 * rp_material_sound_speed(material, data.rho, data.p);
    bool ends = rho > 1e5 * data.rho;
    for (int i = 0; i < 4; i++) {
        const double near_rho = rho * (1 + (i % 2 ? 1e-6 : -1e-6)),
                     near_p = p * (1 + (i / 2 ? 1e-6 : -1e-6));
        ends = ends || !(rp_material_sound_speed(material, near_rho, near_p) > faded);
    }
    return ends ? RP_OK
                : FAIL(error, RP_CHECK_FAILED, "the material goes on at rho = %g, p = %g", rho, p);
}

rp_status try_material_problem(const rp_problem *problem, trial_counts *counts, rp_error *error) {
    rp_solution solution;
    const rp_status status = rp_solve(problem, &solution, error);
    if (status == RP_NO_SOLUTION && strstr(error->message, " side ")) {
        counts->none++;
        TRY(examine_end(problem, error));
        return compare_images(problem, NULL, counts, error);
    }
    if (status == RP_CHECK_FAILED && strstr(error->message, "expected error")) {
        counts->withheld++;
        return RP_OK;
    }
    if (status != RP_OK || examine(&solution, counts, error) != RP_OK) {
        return RP_CHECK_FAILED;
    }

    bool composite = false;
    for (int i = 1; i < solution.wave_count; i++) {
        composite |= solution.waves[i].family % 2 == 1 &&
                     solution.waves[i].family == solution.waves[i - 1].family;
    }
    counts->solved++;
    counts->composite += composite;
    counts->vacuum += find_wave(INNER_SOLUTION(solution), RP_WAVE_VACUUM) >= 0;
    return compare_images(problem, &solution, counts, error);
}
