/* The point source of Yu, Liu and Feng: F(U+) = (I + K) F(U-), in one ideal gas. */
#include "base/error.h"
#include "base/quoted.h"
#include "exact/jumps/jumps.h"
#include "exact/jumps/source/predict_structure.h"
#include "model/features.h"

/* Above this, with k < 0, the image of the 1-wave curve under D folds back on itself. */
#define LARGEST_MONOTONE_GAMMA 3

static rp_status validate(const stationary_jump *at, const medium *fluid, rp_error *error) {
    const double gamma = fluid->gas.gamma;
    TRY(validate_source(at->source, error));
    if (gamma > LARGEST_MONOTONE_GAMMA && stationary_wave_of(at->source, gamma).k < 0) {
        return FAIL(error, RP_INVALID,
                    "gamma = %s is above 3 and the source has k < 0: the wave curve is then not "
                    "monotone, so one direction of flow can have several solutions",
                    QUOTED(gamma));
    }
    return RP_OK;
}

static void check_flow(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    const wave_edge a = wave->ahead, b = wave->behind;
    const double gamma = fluid->gas.gamma, mass = 1 + at->source.k1;
    record(worst, "the source's energy jump",
           mismatch(mass * (square(b.c) / (gamma - 1) + square(b.u) / 2),
                    (1 + at->source.k3) * (square(a.c) / (gamma - 1) + square(a.u) / 2)));

    if (has_densities(wave) || b.u > 0) {
        const double density = has_densities(wave) ? b.rho / a.rho : mass * a.u / b.u;
        record(worst, "the source's mass jump", mismatch(density * b.u, mass * a.u));
        record(worst, "the source's momentum jump",
               mismatch(density * (square(b.u) + square(b.c) / gamma),
                        (1 + at->source.k2) * (square(a.u) + square(a.c) / gamma)));
    }
}

/* Neither side's pressure is enough to push gas through. A pressure of 0 may have underflowed, so
 * it stands for any up to DBL_MIN. */
static void check_rest(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    (void)fluid;
    const double a = greater(wave->ahead.p, DBL_MIN), b = greater(wave->behind.p, DBL_MIN);
    record(worst, "the pressures at a blocked source",
           greater(1 + at->source.k2 - lesser(a, b) / greater(a, b), 0));
}

/* Rightward flow needs pR0 < (1 + k2) pL0. The first solution flows as the data do, so that every
 * stationary wave is kept; or else from the higher wall pressure. */
static void balance(const jump_problem *posed, rest_balance *found) {
    /* |ln(1 + k2)| is below 2 |k2|/min(1, 1 + k2), and matters only for a ratio as small. */
    const double ratio = wall_pressure_ratio(posed), k2 = posed->jump->source.k2;
    const double push = fabs(ratio) * lesser(1, 1 + k2) > 2 * fabs(k2) ? 0 : log1p(k2);
    const double left = posed->pair->left.ahead.state.u, right = posed->pair->right.ahead.state.u;
    const bool rightward = (posed->rest[RP_LEFT] > -INFINITY) & (ratio + push > 0);
    const bool leftward = (posed->rest[RP_RIGHT] > -INFINITY) & (push - ratio > 0);
    const bool is_even = ratio == 0;

    /* Each of these is as good as random, and so they are combined without branches. */
    const bool goes_right = (lesser(left, right) > 0) & rightward;
    const bool goes_left = (greater(left, right) < 0) & leftward;
    const rp_direction first = RP_FLOW_RIGHT * (goes_right | (!goes_left & (ratio > 0))) +
                               RP_FLOW_LEFT * (goes_left | (!goes_right & (ratio < 0)));
    *found =
        (rest_balance){{is_even | !(rightward | leftward), rightward, leftward}, first, is_even};
}

static void explain_no_solution(const stationary_wave *wave, double mach, rp_direction direction,
                                rp_error *error) {
    const double lowest_k = -1 / square(wave->gamma);
    if (wave->k <= lowest_k || mach < 1) {
        error_write(error, "k = %.6g is at or below -1/gamma^2 = %.6g", wave->k, lowest_k);
    } else {
        error_write(error, "the inflow's Mach number %.6g is at or above M3** = %.6g", mach,
                    critical_mach(wave).m3_double_star);
    }
    error_prepend(error,
                  "no solution: the back pressure is too low for subsonic flow to the %s, and "
                  "supersonic flow would leave the source with a negative pressure, because ",
                  rp_direction_name(direction));
}

static int flows(const jump_problem *posed, jump_flows *found, rp_error *error) {
    const stationary_wave wave = stationary_wave_of(posed->jump->source, posed->medium->gas.gamma);
    predict_structure(posed->pair, &wave, posed->rest[RP_LEFT], &found->each[0]);
    if (!found->each[0].exists) {
        explain_no_solution(&wave, mach_number(posed->pair->left.ahead), posed->direction, error);
    }
    return found->each[0].exists;
}

/* Type6 is Type5 whose downstream 1-wave vanishes or stands still, or Type1 at M- = 1. */
static double distance_to_type6(const riemann_solution *solution, double upstream_mach) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    const rp_wave *stationary = &solution->waves[source], *next = stationary + 1;

    if (solution->structure == RP_TYPE1 && upstream_mach < 1) {
        return fabs(1 - stationary->left.u / stationary->sounds[0]);
    }
    if (solution->structure != RP_TYPE5) {
        return INFINITY;
    }
    if (source + 1 == solution->wave_count || next->family != 1) {
        return 0;
    }
    const double standing =
        next->kind == RP_WAVE_SHOCK ? next->speeds[0] / next->sounds[0] : INFINITY;
    return lesser(wave_jump(next), standing);
}

static void label(riemann_solution *solution, const jump_problem *posed) {
    const double mach = mach_number(posed->pair->left.ahead);
    const double to_type6 = distance_to_type6(solution, mach);
    const bool may_be_type4 = solution->structure != RP_TYPE1 && mach >= 1;
    if (!may_be_type4 && to_type6 > solution->problem.tolerance) {
        return;
    }

    /* Type4 lies between Type2 and Type3, at M_L = M2*. */
    const stationary_wave wave = stationary_wave_of(posed->jump->source, posed->medium->gas.gamma);
    if (wave.k > 0 && may_be_type4) {
        relabel(solution, RP_TYPE4, fabs(mach / critical_mach(&wave).m2_star - 1));
    } else if (wave.k < 0) {
        relabel(solution, RP_TYPE6, to_type6);
    }
}

static const jump_methods METHODS = {balance, flows, label};

const jump_kind SOURCE_JUMP = {"source",   FEATURE_SOURCE, validate,
                               check_flow, check_rest,     &METHODS};
