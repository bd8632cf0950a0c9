/* The star regions of LANES problems at once, by Householder's method on the velocity gap. The wave
 * curves and the strengths y = ln(P/P0) are those of wave_curve.h.
 *
 * A problem stops as soon as it has converged, so its bits do not depend on its neighbours. Each
 * stage is a loop over the whole batch, so that the processor can overlap several vectors. */
#include "exact/star_array.h"

#include "base/lane_functions.h"
#include "exact/media/gas/star.h"

/* The error left by a step this short is below 1e-16; by the second even if it turns a fan into a
 * shock. */
#define CONVERGED_STEP 1e-4
#define CONVERGED_TURN 1e-5
#define LONGEST_STEP 20

/* For moderate data, nothing overflows or underflows up to this strength. */
#define STRONGEST_WAVE 100

enum { MOST_STEPS = 8, VECTORS = BATCH_SIZE / LANES };

/* gamma, and the constants that would otherwise cost a division for each vector. */
typedef struct {
    double gamma, pinf, per_gamma, z, b, per_b, per_z;
    double second[3], third[4]; /* the polynomials of jump_terms() */
} gas_constants;

typedef struct {
    gas_constants gas[2];
    int leader; /* the side with the lower pinf, whose strength is the unknown; -1 if both are */
} gas_pair;

typedef struct {
    real rho, u, p, pressure; /* the last is P = p + pinf */
    real sound, strength;
    exponential ratio; /* P/P0 behind a shock, and c/c0 behind a fan */
} lane_side;

typedef struct {
    real value, first, second, third;
} lane_terms;

typedef struct {
    lane_side of[2];
    real guess, lowest_guess; /* of p* */
    real share;               /* d y_follower/d y_leader */
    lane_terms gap;
    real last_step; /* of a problem that has converged, still to be taken */
    mask is_open, has_converged;
} problem_lanes;

static gas_pair gas_pair_of(const rp_gas gases[2]) {
    gas_pair pair = {.leader = gases[0].pinf == gases[1].pinf ? -1 : gases[1].pinf < gases[0].pinf};
    for (int k = 0; k < 2; k++) {
        const double gamma = gases[k].gamma, z = fan_exponent(gamma), b = shock_coefficient(gamma);
        pair.gas[k] = (gas_constants){gamma,
                                      gases[k].pinf,
                                      1 / gamma,
                                      z,
                                      b,
                                      1 / b,
                                      1 / z,
                                      {0.25, -b / 4, 0.75 * z},
                                      {0.125, 0.125, -z * (9 + 3 * b) / 8, 1.875 * z * z}};
    }
    return pair;
}

KERNEL mask is_in_range(real x) {
    return (x > LEAST_MODERATE) & (x < MOST_MODERATE);
}

KERNEL void load_side(lane_side *data, const state_columns *columns, size_t i,
                      const gas_constants *gas) {
    data->rho = load(columns->rho + i);
    data->u = load(columns->u + i);
    data->p = load(columns->p + i);
    data->pressure = data->p + gas->pinf;
    data->sound = square_root(gas->gamma * data->pressure / data->rho);
}

KERNEL real lowest_guess(const lane_side *of, const gas_pair *gases) {
    const int leader = gases->leader > 0;
    const double pinf = gases->gas[leader].pinf;
    const real least = minimum(of[0].p, of[1].p) + pinf;
    return LOWEST_GUESS * choose(least > 0, least, of[leader].pressure) - pinf;
}

/* p* if the waves carried these mass fluxes. */
KERNEL void guess_for_fluxes(problem_lanes *problem, real left, real right) {
    const lane_side *of = problem->of;
    const real push = left * right * (of[0].u - of[1].u);
    problem->guess =
        maximum((right * of[0].p + left * of[1].p + push) / (left + right), problem->lowest_guess);
}

KERNEL real shock_mass_flux(const lane_side *data, const gas_constants *gas, real p) {
    return square_root(gas->gamma * data->rho *
                       (gas->b * (p + gas->pinf) + gas->z * data->pressure));
}

KERNEL void start_at_guess(problem_lanes *problem, const gas_pair *gases) {
    lane_side *of = problem->of;
    mask is_open = magnitude(of[0].u) + magnitude(of[1].u) < MOST_MODERATE;
    for (int k = 0; k < 2; k++) {
        const real pressure = problem->guess + gases->gas[k].pinf;
        of[k].strength = lanes_log_ratio(pressure, of[k].pressure, problem->guess - of[k].p);
        is_open &= is_in_range(of[k].rho) & is_in_range(of[k].pressure) & is_in_range(pressure);
    }
    problem->is_open = is_open;
    problem->has_converged = broadcast(0) != 0;
    problem->last_step = broadcast(0);
}

/* The guess is the acoustic one, and then that for shocks to the last guess. */
static void start(problem_lanes *problems, size_t count, const problem_batch *batch,
                  const gas_pair *gases) {
    real mass_fluxes[VECTORS][2];
    for (size_t v = 0; v < count; v++) {
        lane_side *of = problems[v].of;
        load_side(&of[0], &batch->sides[0], v * LANES, &gases->gas[0]);
        load_side(&of[1], &batch->sides[1], v * LANES, &gases->gas[1]);
        problems[v].lowest_guess = lowest_guess(of, gases);
        mass_fluxes[v][0] = of[0].rho * of[0].sound;
        mass_fluxes[v][1] = of[1].rho * of[1].sound;
    }
    for (int pass = 0; pass <= GUESS_PASSES; pass++) {
        for (size_t v = 0; v < count; v++) {
            guess_for_fluxes(&problems[v], mass_fluxes[v][0], mass_fluxes[v][1]);
        }
        for (size_t v = 0; v < count && pass < GUESS_PASSES; v++) {
            for (int k = 0; k < 2; k++) {
                mass_fluxes[v][k] =
                    shock_mass_flux(&problems[v].of[k], &gases->gas[k], problems[v].guess);
            }
        }
    }
    for (size_t v = 0; v < count; v++) {
        start_at_guess(&problems[v], gases);
    }
}

/* As velocity_jump(). A shock has f = c0/gamma (e^y - 1)/Ms, and with w = 1/Ms^2 each derivative is
 * c0/gamma e^y/Ms times a polynomial in w, since w' = -(1 - z w) w. A fan has the first two of
 * them at w = 1, with c/c0 for e^y. */
KERNEL lane_terms jump_terms(const lane_side *data, const gas_constants *gas) {
    const mask shock = data->strength > 0;
    const exponential ratio = data->ratio;
    const real mach_squared = 1 + gas->b * maximum(ratio.growth, broadcast(0));
    const real w = 1 / mach_squared, per_mach = w * square_root(mach_squared);
    const real scale = data->sound * gas->per_gamma, slope = scale * ratio.factor * per_mach;

    const double *c2 = gas->second, *c3 = gas->third;
    const real third = (c3[0] + c3[1] * w) + w * w * (c3[2] + c3[3] * w);
    return (lane_terms){scale * ratio.growth * choose(shock, per_mach, broadcast(gas->per_z)),
                        slope * (0.5 + 0.5 * w), slope * ((c2[0] + c2[1] * w) + w * w * c2[2]),
                        slope * choose(shock, third, broadcast(gas->z * gas->z))};
}

/* As pressure_behind(), given e^y. */
KERNEL real pressure_at(real p, real pressure, double pinf, exponential ratio) {
    return choose(ratio.factor > 0.5, p + pressure * ratio.growth, pressure * ratio.factor - pinf);
}

/* Gives the stiffer gas the leader's pressure, and returns d y_follower/d y_leader. */
KERNEL real follow_leader(lane_side *of, const gas_pair *gases) {
    const lane_side *leader = &of[gases->leader];
    lane_side *follower = &of[!gases->leader];
    const double pinf = gases->gas[gases->leader].pinf;
    const exponential ratio = lanes_exp(leader->strength);

    const real own = leader->pressure * ratio.factor;
    const real other = own + (gases->gas[!gases->leader].pinf - pinf);
    follower->strength =
        lanes_log_ratio(other, follower->pressure,
                        pressure_at(leader->p, leader->pressure, pinf, ratio) - follower->p);
    return own / other;
}

/* As composed_terms(). */
KERNEL lane_terms chained(lane_terms f, real s) {
    const real s1 = s * (1 - s), s2 = s1 * (1 - 2 * s);
    return (lane_terms){f.value, f.first * s, f.second * s * s + f.first * s1,
                        f.third * s * s * s + 3 * f.second * s * s1 + f.first * s2};
}

/* Householder's step, or Newton's where that would lead the wrong way. */
KERNEL real step_to_root(lane_terms f) {
    const real slope = f.first * f.first, bend = f.value * f.second;
    const real above = 6 * slope - 3 * bend;
    const real below = 6 * f.first * (slope - bend) + f.value * f.value * f.third;
    const mask usable = minimum(above, below) > 0;
    const real step =
        -f.value * choose(usable, above, broadcast(1)) / choose(usable, below, f.first);
    return minimum(maximum(step, broadcast(-LONGEST_STEP)), broadcast(LONGEST_STEP));
}

static void evaluate_ratios(problem_lanes *const *open, size_t count, const gas_pair *gases) {
    for (size_t v = 0; v < count && gases->leader >= 0; v++) {
        open[v]->share = follow_leader(open[v]->of, gases);
    }
    for (size_t v = 0; v < count; v++) {
        for (int k = 0; k < 2; k++) {
            const real y = open[v]->of[k].strength;
            open[v]->of[k].ratio = lanes_exp(maximum(y, gases->gas[k].z * y));
        }
    }
}

KERNEL lane_terms velocity_gap(const problem_lanes *problem, const gas_pair *gases) {
    const lane_side *of = problem->of;
    lane_terms left = jump_terms(&of[0], &gases->gas[0]),
               right = jump_terms(&of[1], &gases->gas[1]);
    if (gases->leader == 0) {
        right = chained(right, problem->share);
    } else if (gases->leader == 1) {
        left = chained(left, problem->share);
    }
    return (lane_terms){(left.value + right.value) + (of[1].u - of[0].u), left.first + right.first,
                        left.second + right.second, left.third + right.third};
}

KERNEL void take_step(problem_lanes *problem) {
    lane_side *of = problem->of;
    const real step = step_to_root(problem->gap);
    const mask in_range =
        maximum(magnitude(of[0].strength), magnitude(of[1].strength)) < STRONGEST_WAVE;
    const real weaker = minimum(magnitude(of[0].strength), magnitude(of[1].strength));
    const real enough =
        choose(weaker > 2 * CONVERGED_STEP, broadcast(CONVERGED_STEP), broadcast(CONVERGED_TURN));
    const mask is_near = magnitude(problem->gap.value) < enough * problem->gap.first;
    const mask converges = problem->is_open & in_range & is_near;
    problem->has_converged |= converges;
    problem->last_step = choose(converges, step, problem->last_step);
    problem->is_open &= in_range & ~converges;

    const real taken = choose(problem->is_open, step, broadcast(0));
    of[0].strength += taken;
    of[1].strength += taken;
}

/* The step is so short that three terms give its exponential. A wave that it turns into the other
 * kind is as weak as that, and starts from a ratio of 1. */
KERNEL void take_last_step(lane_side *data, const gas_constants *gas, real step) {
    const real strength = data->strength + step;
    const mask shock = strength > 0, turns = shock ^ (data->strength > 0);
    const real from = choose(turns, strength, step), y = choose(shock, from, gas->z * from);
    const real factor = choose(turns, broadcast(1), data->ratio.factor);
    const real rise = factor * (y + y * y * (0.5 + y * (1.0 / 6)));
    data->strength = strength;
    data->ratio =
        (exponential){factor + rise, choose(turns, broadcast(0), data->ratio.growth) + rise};
}

/* Returns the number of vectors. */
static size_t find_strengths(problem_lanes *problems, const problem_batch *batch,
                             const gas_pair *gases) {
    const size_t count = (batch->count + LANES - 1) / LANES;
    problem_lanes *all[VECTORS], *open[VECTORS];
    start(problems, count, batch, gases);
    for (size_t v = 0; v < count; v++) {
        all[v] = open[v] = &problems[v];
    }

    for (size_t step = 0, left = count; step < MOST_STEPS && left > 0; step++) {
        evaluate_ratios(open, left, gases);
        for (size_t v = 0; v < left; v++) {
            open[v]->gap = velocity_gap(open[v], gases);
        }

        size_t kept = 0;
        for (size_t v = 0; v < left; v++) {
            take_step(open[v]);
        }
        for (size_t v = 0; v < left; v++) {
            open[kept] = open[v];
            kept += any(open[v]->is_open);
        }
        left = kept;
    }
    for (problem_lanes *problem = problems; problem < problems + count; problem++) {
        const real step = problem->last_step;
        for (int k = 0; k < 2; k++) {
            take_last_step(&problem->of[k], &gases->gas[k], step);
        }
    }
    if (gases->leader >= 0) {
        evaluate_ratios(all, count, gases);
    }
    return count;
}

/* As wave_behind(). The Mach number of a fan is 1. */
KERNEL real jump_across(const lane_side *data, const gas_constants *gas, real *mach) {
    const mask shock = data->strength > 0;
    *mach = square_root(1 + gas->b * maximum(data->ratio.growth, broadcast(0)));
    return data->sound * gas->per_gamma * data->ratio.growth *
           choose(shock, 1 / *mach, broadcast(gas->per_z));
}

/* From the side that knows it better. */
KERNEL real star_velocity(const lane_side *of, const gas_pair *gases, real mach[2]) {
    real jump[2], size[2];
    for (int k = 0; k < 2; k++) {
        jump[k] = jump_across(&of[k], &gases->gas[k], &mach[k]);
        size[k] = magnitude(of[k].u) + magnitude(jump[k]) + of[k].sound;
    }
    const real left = of[0].u - jump[0], right = of[1].u + jump[1];
    return choose(size[0] == size[1], 0.5 * (left + right), choose(size[0] < size[1], left, right));
}

/* `pressure` is P behind the wave, which gives a fan's density without a further power. */
KERNEL real density_behind(const lane_side *data, const gas_constants *gas, real pressure) {
    const mask shock = data->strength > 0;
    const exponential ratio = data->ratio;
    return data->rho *
           (choose(shock, 1 + gas->b * ratio.growth, pressure) /
            choose(shock, 1 + gas->z * ratio.growth, data->pressure * ratio.factor * ratio.factor));
}

static bool any_is_left(const problem_lanes *problems, size_t count) {
    mask is_left = broadcast(0) != 0;
    for (size_t v = 0; v < count; v++) {
        is_left |= problems[v].has_converged == 0;
    }
    return any(is_left);
}

static bool stars(problem_batch *restrict batch, rp_star *restrict out) {
    const gas_pair gases = gas_pair_of(batch->gases);
    const double pinf = gases.gas[gases.leader > 0].pinf;
    problem_lanes problems[VECTORS];
    const size_t count = find_strengths(problems, batch, &gases);

    for (size_t v = 0; v < count; v++) {
        real mach[2];
        store(batch->results[STAR_U] + v * LANES, star_velocity(problems[v].of, &gases, mach));
    }

    /* The weaker wave knows p* better. */
    for (size_t v = 0; v < count; v++) {
        const lane_side *of = problems[v].of;
        const mask left = gases.leader < 0 ? magnitude(of[0].strength) < magnitude(of[1].strength)
                                           : broadcast(gases.leader) == 0;
        const exponential ratio = lanes_exp(choose(left, of[0].strength, of[1].strength));
        const real ahead = choose(left, of[0].pressure, of[1].pressure);
        const real p = pressure_at(choose(left, of[0].p, of[1].p), ahead, pinf, ratio);
        store(batch->results[STAR_P] + v * LANES,
              choose(problems[v].has_converged, p, broadcast(NAN)));
        for (int k = 0; k < 2; k++) {
            const real pressure = ahead * ratio.factor + (gases.gas[k].pinf - pinf);
            store(batch->results[STAR_RHO_LEFT + k] + v * LANES,
                  density_behind(&of[k], &gases.gas[k], pressure));
        }
    }

    for (size_t i = 0; i < batch->count; i++) {
        out[i] = (rp_star){batch->results[STAR_P][i], batch->results[STAR_U][i],
                           batch->results[STAR_RHO_LEFT][i], batch->results[STAR_RHO_RIGHT][i]};
    }
    return any_is_left(problems, count);
}

/* The part of a wave that lies between its data and x/t = 0: none of it, all of it, or a fan up to
 * its sonic point. */
typedef struct {
    lane_side wave;
    real u; /* at x/t = 0 */
    mask is_sonic;
} face_state;

/* At the sonic point c/c0 = 1 + (gamma - 1)/(gamma + 1) (M0 - 1). Its strength is left for later.
 */
KERNEL face_state state_at_face(const problem_lanes *problem, const gas_constants *gas, real star_u,
                                const real mach[2]) {
    const lane_side *of = problem->of;
    const mask left = star_u > 0;
    const real heading = choose(left, broadcast(1), broadcast(-1));
#define UPWIND(member) choose(left, of[0].member, of[1].member)
    const real u = UPWIND(u), sound = UPWIND(sound), strength = UPWIND(strength);
    const exponential ratio = {UPWIND(ratio.factor), UPWIND(ratio.growth)};

    const mask is_swept = heading * u >= sound * choose(left, mach[0], mach[1]);
    const mask is_sonic = (strength <= 0) & ~is_swept & problem->has_converged &
                          (heading * star_u > sound * ratio.factor);
    const real to_sonic = gas->z * gas->per_b * (heading * u / sound - 1);
    const real growth = choose(is_swept, broadcast(0), to_sonic);
    const mask is_short = is_swept | is_sonic;
    const lane_side wave = {
        UPWIND(rho),
        u,
        UPWIND(p),
        UPWIND(pressure),
        sound,
        choose(is_short, broadcast(0), strength),
        {choose(is_short, 1 + growth, ratio.factor), choose(is_short, growth, ratio.growth)}};
#undef UPWIND
    return (face_state){
        wave, choose(is_swept, u, choose(is_sonic, heading * sound * (1 + growth), star_u)),
        is_sonic};
}

static bool fluxes(problem_batch *batch) {
    const gas_pair gases = gas_pair_of(batch->gases);
    const gas_constants *gas = &gases.gas[0];
    problem_lanes problems[VECTORS];
    face_state faces[VECTORS], *sonic[VECTORS];
    const size_t count = find_strengths(problems, batch, &gases);

    real star_u[VECTORS], machs[VECTORS][2];
    for (size_t v = 0; v < count; v++) {
        star_u[v] = star_velocity(problems[v].of, &gases, machs[v]);
    }
    size_t sonic_count = 0;
    for (size_t v = 0; v < count; v++) {
        faces[v] = state_at_face(&problems[v], gas, star_u[v], machs[v]);
        sonic[sonic_count] = &faces[v];
        sonic_count += any(faces[v].is_sonic);
    }
    for (size_t v = 0; v < sonic_count; v++) {
        lane_side *fan = &sonic[v]->wave;
        const real log_sound = lanes_log_ratio(fan->ratio.factor, broadcast(1), fan->ratio.growth);
        fan->strength = choose(sonic[v]->is_sonic, gas->per_z * log_sound, fan->strength);
    }

    exponential ratios[VECTORS];
    for (size_t v = 0; v < count; v++) {
        ratios[v] = lanes_exp(faces[v].wave.strength);
    }
    for (size_t v = 0; v < count; v++) {
        const lane_side *wave = &faces[v].wave;
        const exponential ratio = ratios[v];
        const real u = faces[v].u, pressure = wave->pressure * ratio.factor;
        const real mass = density_behind(wave, gas, pressure) * u;
        store(batch->results[0] + v * LANES,
              choose(problems[v].has_converged, mass, broadcast(NAN)));
        store(batch->results[1] + v * LANES,
              mass * u + pressure_at(wave->p, wave->pressure, gas->pinf, ratio));
        store(batch->results[2] + v * LANES, 0.5 * (gas->per_z * pressure + mass * u) * u);
    }
    return any_is_left(problems, count);
}

static void fill(state_columns *restrict columns, const rp_state *restrict states, size_t count) {
    for (size_t i = 0; i < count; i++) {
        columns->rho[i] = states[i].rho;
        columns->u[i] = states[i].u;
        columns->p[i] = states[i].p;
    }
    for (size_t i = count; i % WIDEST_VECTOR != 0; i++) {
        columns->rho[i] = columns->u[i] = columns->p[i] = 0;
    }
}

const star_kernels OF_WIDTH(star_kernels, LANES) = {fill, stars, fluxes};
