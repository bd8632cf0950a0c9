/* The star regions of LANES problems at once, by Householder's method on the velocity gap. The wave
 * curves and the strengths y = ln(P/P0) are those of wave_curve.h.
 *
 * A problem stops as soon as it has converged, so its bits do not depend on its neighbours. Each
 * stage is a loop over the whole batch, so that the processor can overlap several vectors. */
#include "exact/star_array.h"

#include "base/lane_functions.h"
#include "exact/star.h"

/* The error left by a step this short is below 1e-16, even if it turns a fan into a shock. */
#define CONVERGED_STEP 1e-5
#define LONGEST_STEP 20

/* For moderate data, nothing overflows or underflows up to this strength. */
#define STRONGEST_WAVE 100

enum { MOST_STEPS = 8, VECTORS = BATCH_SIZE / LANES };

/* gamma, and the constants that would otherwise cost a division for each vector. */
typedef struct {
    double gamma, pinf, per_gamma, z, b, per_b, per_z;
} gas_constants;

typedef struct {
    gas_constants gas[2];
    int leader; /* the side with the lower pinf, whose strength is the unknown; -1 if both are */
} gas_pair;

typedef struct {
    real rho, u, p, pressure; /* the last is P = p + pinf */
    real sound, strength;
    exponential ratio; /* P/P0 behind a shock, and c/c0 behind a fan */
} side;

typedef struct {
    real value, first, second, third;
} lane_terms;

typedef struct {
    side of[2];
    real guess; /* of p* */
    real share; /* d y_follower/d y_leader */
    lane_terms gap;
    mask is_open, has_converged;
} problem_lanes;

/* What lies behind a wave. The Mach number of a fan is 1. */
typedef struct {
    real rho, jump, sound, mach;
} behind_wave;

typedef struct {
    real p, u;
    behind_wave behind[2];
} star_lanes;

static gas_pair gas_pair_of(const rp_gas gases[2]) {
    gas_pair pair = {.leader = gases[0].pinf == gases[1].pinf ? -1 : gases[1].pinf < gases[0].pinf};
    for (int k = 0; k < 2; k++) {
        const double gamma = gases[k].gamma, z = fan_exponent(gamma), b = shock_coefficient(gamma);
        pair.gas[k] = (gas_constants){gamma, gases[k].pinf, 1 / gamma, z, b, 1 / b, 1 / z};
    }
    return pair;
}

KERNEL mask is_in_range(real x) {
    return (x > LEAST_MODERATE) & (x < MOST_MODERATE);
}

KERNEL void load_side(side *data, const state_columns *columns, size_t i,
                      const gas_constants *gas) {
    data->rho = load(columns->rho + i);
    data->u = load(columns->u + i);
    data->p = load(columns->p + i);
    data->pressure = data->p + gas->pinf;
    data->sound = square_root(gas->gamma * data->pressure / data->rho);
}

/* p* if the waves carried these mass fluxes. */
KERNEL real pressure_for_fluxes(const side *of, const gas_pair *gases, real left, real right) {
    const int leader = gases->leader > 0;
    const double pinf = gases->gas[leader].pinf;
    const real least = minimum(of[0].p, of[1].p) + pinf;
    const real lowest = LOWEST_GUESS * choose(least > 0, least, of[leader].pressure) - pinf;

    const real push = left * right * (of[0].u - of[1].u);
    return maximum((right * of[0].p + left * of[1].p + push) / (left + right), lowest);
}

KERNEL real shock_mass_flux(const side *data, const gas_constants *gas, real p) {
    return square_root(gas->gamma * data->rho *
                       (gas->b * (p + gas->pinf) + gas->z * data->pressure));
}

KERNEL void start_at_guess(problem_lanes *problem, const gas_pair *gases) {
    side *of = problem->of;
    mask is_open = magnitude(of[0].u) + magnitude(of[1].u) < MOST_MODERATE;
    for (int k = 0; k < 2; k++) {
        const real pressure = problem->guess + gases->gas[k].pinf;
        of[k].strength = lanes_log_ratio(pressure, of[k].pressure, problem->guess - of[k].p);
        is_open &= is_in_range(of[k].rho) & is_in_range(of[k].pressure) & is_in_range(pressure);
    }
    problem->is_open = is_open;
    problem->has_converged = broadcast(0) != 0;
}

/* The guess is the acoustic one, and then that for shocks to the last guess. */
static void start(problem_lanes *problems, size_t count, const problem_batch *batch,
                  const gas_pair *gases) {
    for (size_t v = 0; v < count; v++) {
        side *of = problems[v].of;
        load_side(&of[0], &batch->sides[0], v * LANES, &gases->gas[0]);
        load_side(&of[1], &batch->sides[1], v * LANES, &gases->gas[1]);
        problems[v].guess =
            pressure_for_fluxes(of, gases, of[0].rho * of[0].sound, of[1].rho * of[1].sound);
    }
    for (int pass = 0; pass < GUESS_PASSES; pass++) {
        for (problem_lanes *problem = problems; problem < problems + count; problem++) {
            const side *of = problem->of;
            problem->guess = pressure_for_fluxes(
                of, gases, shock_mass_flux(&of[0], &gases->gas[0], problem->guess),
                shock_mass_flux(&of[1], &gases->gas[1], problem->guess));
        }
    }
    for (size_t v = 0; v < count; v++) {
        start_at_guess(&problems[v], gases);
    }
}

/* As velocity_jump(). */
KERNEL lane_terms jump_terms(const side *data, const gas_constants *gas) {
    const mask shock = data->strength > 0;
    const exponential ratio = data->ratio;
    const real mach_squared = 1 + gas->b * choose(shock, ratio.growth, broadcast(0));
    const real per_square = 1 / mach_squared;
    const real scale = data->sound * gas->per_gamma * square_root(mach_squared);

    const real minus = ratio.growth * per_square, plus = (1 + per_square) * gas->per_b;
    const real rate = gas->b / 2 * ratio.factor * per_square;
    const real rate_first = rate * (1 - 2 * rate), rate_second = rate_first * (1 - 4 * rate);
    const real second = minus * rate * rate + plus * rate_first;
    const real third = plus * (rate * rate * rate + rate_second) + 3 * minus * rate * rate_first;
    return (lane_terms){scale * choose(shock, minus, gas->per_z * ratio.growth),
                        scale * choose(shock, plus * rate, ratio.factor),
                        scale * choose(shock, second, gas->z * ratio.factor),
                        scale * choose(shock, third, gas->z * gas->z * ratio.factor)};
}

/* As pressure_behind(), given e^y. */
KERNEL real pressure_at(real p, real pressure, double pinf, exponential ratio) {
    return choose(ratio.factor > 0.5, p + pressure * ratio.growth, pressure * ratio.factor - pinf);
}

/* Gives the stiffer gas the leader's pressure, and returns d y_follower/d y_leader. */
KERNEL real follow_leader(side *of, const gas_pair *gases) {
    const side *leader = &of[gases->leader];
    side *follower = &of[!gases->leader];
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
    const mask usable = (above > 0) & (below > 0);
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
            open[v]->of[k].ratio = lanes_exp(choose(y > 0, y, gases->gas[k].z * y));
        }
    }
}

KERNEL lane_terms velocity_gap(const problem_lanes *problem, const gas_pair *gases) {
    const side *of = problem->of;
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
    side *of = problem->of;
    const real step = choose(problem->is_open, step_to_root(problem->gap), broadcast(0));
    const mask in_range =
        maximum(magnitude(of[0].strength), magnitude(of[1].strength)) < STRONGEST_WAVE;
    const mask is_near = magnitude(problem->gap.value) < CONVERGED_STEP * problem->gap.first;
    of[0].strength += step;
    of[1].strength += step;
    problem->has_converged |= problem->is_open & in_range & is_near;
    problem->is_open &= in_range & ~problem->has_converged;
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
    evaluate_ratios(all, count, gases);
    return count;
}

/* As wave_behind(). `compression` is P/P0, which gives a fan's density without a further power. */
KERNEL behind_wave state_behind(const side *data, const gas_constants *gas, real compression) {
    const mask shock = data->strength > 0;
    const exponential ratio = data->ratio;
    const real mach_squared = 1 + gas->b * choose(shock, ratio.growth, broadcast(0));
    const real mach = square_root(mach_squared);
    const real density = choose(shock, mach_squared, compression) /
                         choose(shock, 1 + gas->z * ratio.growth, ratio.factor * ratio.factor);
    const real jump = data->sound * gas->per_gamma * ratio.growth *
                      choose(shock, 1 / mach, broadcast(gas->per_z));
    return (behind_wave){data->rho * density, jump, data->sound * ratio.factor, mach};
}

/* Each of p* and u* comes from the side that knows it better. */
KERNEL star_lanes star_of(const problem_lanes *problem, const gas_pair *gases) {
    const side *of = problem->of;
    const mask from_left = gases->leader < 0 ? magnitude(of[0].strength) < magnitude(of[1].strength)
                                             : broadcast(gases->leader) == 0;
    const exponential ratio = lanes_exp(choose(from_left, of[0].strength, of[1].strength));
    const real ahead = choose(from_left, of[0].pressure, of[1].pressure);
    const double pinf = gases->gas[gases->leader > 0].pinf;

    star_lanes star = {pressure_at(choose(from_left, of[0].p, of[1].p), ahead, pinf, ratio)};
    real size[2];
    for (int k = 0; k < 2; k++) {
        const real pressure = ahead * ratio.factor + (gases->gas[k].pinf - pinf);
        star.behind[k] = state_behind(&of[k], &gases->gas[k], pressure / of[k].pressure);
        size[k] = magnitude(of[k].u) + magnitude(star.behind[k].jump) + of[k].sound;
    }

    const real left = of[0].u - star.behind[0].jump, right = of[1].u + star.behind[1].jump;
    star.u =
        choose(size[0] == size[1], 0.5 * (left + right), choose(size[0] < size[1], left, right));
    return star;
}

static void stars(problem_batch *batch) {
    const gas_pair gases = gas_pair_of(batch->gases);
    problem_lanes problems[VECTORS];
    const size_t count = find_strengths(problems, batch, &gases);

    for (size_t v = 0; v < count; v++) {
        const star_lanes star = star_of(&problems[v], &gases);
        store(batch->results[STAR_P] + v * LANES,
              choose(problems[v].has_converged, star.p, broadcast(NAN)));
        store(batch->results[STAR_U] + v * LANES, star.u);
        store(batch->results[STAR_RHO_LEFT] + v * LANES, star.behind[0].rho);
        store(batch->results[STAR_RHO_RIGHT] + v * LANES, star.behind[1].rho);
    }
}

/* The state at x/t = 0, as far as it is known without the powers of a sonic point. */
typedef struct {
    real rho, u, p;
    real heading;  /* +1 if x = 0 lies left of the contact, and otherwise -1 */
    real sound;    /* ahead of the wave on that side */
    mask is_sonic; /* x = 0 lies in its fan, and the state is that ahead of it */
} face_state;

KERNEL face_state state_at_face(const problem_lanes *problem, const gas_pair *gases) {
    const side *of = problem->of;
    const star_lanes star = star_of(problem, gases);
    const behind_wave *behind = star.behind;
    const mask left = star.u > 0;
    const real heading = choose(left, broadcast(1), broadcast(-1));
    const real u = choose(left, of[0].u, of[1].u), sound = choose(left, of[0].sound, of[1].sound);

    const mask is_fan = choose(left, of[0].strength, of[1].strength) <= 0;
    const mask is_swept = heading * u >= sound * choose(left, behind[0].mach, behind[1].mach);
    const mask is_sonic = is_fan & ~is_swept & problem->has_converged &
                          (heading * star.u > choose(left, behind[0].sound, behind[1].sound));
    const mask is_ahead = is_swept | is_sonic;
    return (face_state){choose(is_ahead, choose(left, of[0].rho, of[1].rho),
                               choose(left, behind[0].rho, behind[1].rho)),
                        choose(is_ahead, u, star.u),
                        choose(is_ahead, choose(left, of[0].p, of[1].p), star.p),
                        heading,
                        sound,
                        is_sonic};
}

/* At the sonic point c/c0 = 1 + (gamma - 1)/(gamma + 1) (M0 - 1). */
KERNEL void move_to_sonic_point(face_state *face, const gas_constants *gas) {
    const real growth = gas->z * gas->per_b * (face->heading * face->u / face->sound - 1);
    const real fall = 1 + growth, pressure = face->p + gas->pinf;
    const exponential ratio = lanes_exp(gas->per_z * lanes_log_ratio(fall, broadcast(1), growth));

    face->rho = choose(face->is_sonic, face->rho * ratio.factor / (fall * fall), face->rho);
    face->u = choose(face->is_sonic, face->heading * face->sound * fall, face->u);
    face->p = choose(face->is_sonic, pressure_at(face->p, pressure, gas->pinf, ratio), face->p);
}

static void fluxes(problem_batch *batch) {
    const gas_pair gases = gas_pair_of(batch->gases);
    const gas_constants *gas = &gases.gas[0];
    problem_lanes problems[VECTORS];
    face_state faces[VECTORS];
    const size_t count = find_strengths(problems, batch, &gases);

    for (size_t v = 0; v < count; v++) {
        faces[v] = state_at_face(&problems[v], &gases);
    }
    for (size_t v = 0; v < count; v++) {
        face_state *face = &faces[v];
        if (any(face->is_sonic)) {
            move_to_sonic_point(face, gas);
        }
        const real mass = face->rho * face->u;
        const real enthalpy = 0.5 * (gas->per_z * (face->p + gas->pinf) + mass * face->u);
        store(batch->results[0] + v * LANES,
              choose(problems[v].has_converged, mass, broadcast(NAN)));
        store(batch->results[1] + v * LANES, mass * face->u + face->p);
        store(batch->results[2] + v * LANES, enthalpy * face->u);
    }
}

const star_kernels OF_WIDTH(star_kernels, LANES) = {stars, fluxes};
