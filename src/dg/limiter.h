/* The characteristic TVD and TVB limiter of Cockburn and Shu, and a positivity limiter after Zhang
 * and Shu. Both leave the mean as it is. */
#ifndef DG_LIMITER_H
#define DG_LIMITER_H

#include "dg/cell_lanes.h"

/* At every point that is used, density and pressure keep at least this share of the mean's. */
#define POSITIVITY_FLOOR 1e-6

/* The mean state, about which the equations are linearised. */
typedef struct {
    gas_point gas;
    real sound, per_sound;
    double gamma;
} linearisation;

KERNEL linearisation linearise(triple mean, double gamma) {
    const gas_point gas = gas_of(mean, gamma);
    const real sound = sound_of(&gas, gamma);
    return (linearisation){gas, sound, 1 / sound, gamma};
}

/* A change of U as the changes of rho, rho u in the frame of the mean, and p to first order. */
KERNEL triple in_mean_frame(const linearisation *mean, triple change) {
    const real u = mean->gas.u, momentum = change.of[1] - u * change.of[0];
    const real internal = change.of[2] - 0.5 * u * (change.of[1] + momentum);
    return (triple){{change.of[0], momentum, (mean->gamma - 1) * internal}};
}

/* The amplitudes of the three waves, in units of density. */
KERNEL triple to_characteristic(const linearisation *mean, triple change) {
    const triple local = in_mean_frame(mean, change);
    const real acoustic = local.of[2] * (mean->per_sound * mean->per_sound);
    const real drift = local.of[1] * mean->per_sound;
    return (triple){{0.5 * (acoustic - drift), local.of[0] - acoustic, 0.5 * (acoustic + drift)}};
}

KERNEL triple from_characteristic(const linearisation *mean, triple waves) {
    const real u = mean->gas.u, acoustic = waves.of[0] + waves.of[2];
    const real rho = acoustic + waves.of[1], drift = mean->sound * (waves.of[2] - waves.of[0]);
    const real momentum = u * rho + drift;
    const real heat = mean->sound * mean->sound * (1 / (mean->gamma - 1));
    return (triple){{rho, momentum, heat * acoustic + 0.5 * u * (momentum + drift)}};
}

/* In each field on its own: if minmod would change either face's deviation from the mean, the slope
 * becomes minmod(slope, backward, forward) and the higher modes 0. minmod(x, a, b) is x clamped to
 * the interval between 0 and the smaller of a and b. `allowance` is TVB's M h^2. */
KERNEL void limit_slopes(polynomial *cell, int modes, const linearisation *mean, triple backward,
                         triple forward, double allowance) {
    const real zero = broadcast(0), allowed = broadcast(allowance);
    const triple back = to_characteristic(mean, backward), ahead = to_characteristic(mean, forward);
    polynomial waves = {0};
    for (int mode = 1; mode < modes; mode++) {
        waves.mode[mode] = to_characteristic(mean, cell->mode[mode]);
    }

    for (int f = 0; f < VARIABLES; f++) {
        const real low = minimum(maximum(back.of[f], ahead.of[f]), zero);
        const real high = maximum(minimum(back.of[f], ahead.of[f]), zero);
        const real slope = waves.mode[1].of[f], bend = magnitude(waves.mode[2].of[f]);
        const real odd = modes > 3 ? slope + waves.mode[3].of[f] : slope;
        const mask troubled = (mask)(odd + bend > maximum(high, allowed)) |
                              (mask)(odd - bend < minimum(low, -allowed));

        const mask replaced = troubled & (magnitude(slope) > allowed);
        waves.mode[1].of[f] = choose(replaced, minimum(maximum(slope, low), high), slope);
        for (int mode = 2; mode < modes; mode++) {
            waves.mode[mode].of[f] = choose(troubled, zero, waves.mode[mode].of[f]);
        }
    }

    for (int mode = 1; mode < modes; mode++) {
        cell->mode[mode] = from_characteristic(mean, waves.mode[mode]);
    }
}

/* Since |P_n| <= 1, the sums of the modes' sizes bound rho and p from below in the whole cell. */
KERNEL mask may_lose_positivity(const polynomial *cell, int modes, const linearisation *mean) {
    triple bound = {0};
    for (int mode = 1; mode < modes; mode++) {
        const triple local = in_mean_frame(mean, cell->mode[mode]);
        for (int v = 0; v < VARIABLES; v++) {
            bound.of[v] += magnitude(local.of[v]);
        }
    }

    const real rho = (1 - POSITIVITY_FLOOR) * cell->mode[0].of[0] - bound.of[0];
    const real p = (1 - POSITIVITY_FLOOR) * mean->gas.p - bound.of[2];
    return (rho <= 0) | ((mean->gamma - 1) / 2 * bound.of[1] * (bound.of[1] / rho) >= p);
}

/* The largest factor on the deviation from the mean that keeps a concave quantity above its floor.
 */
KERNEL real safe_factor(real at_mean, real at_point) {
    const real room = (1 - POSITIVITY_FLOOR) * at_mean, drop = at_mean - at_point;
    return choose(drop > room, room / drop, broadcast(1));
}

KERNEL void shrink(polynomial *cell, int modes, mask where, real factor) {
    for (int mode = 1; mode < modes; mode++) {
        for (int v = 0; v < VARIABLES; v++) {
            cell->mode[mode].of[v] *= choose(where, factor, broadcast(1));
        }
    }
}

/* Scales the polynomial toward its mean until the density, and then the pressure, is positive at
 * the faces, the centre and the quadrature points. */
KERNEL void keep_positive(polynomial *cell, int modes, const linearisation *mean) {
    const mask suspect = may_lose_positivity(cell, modes, mean);
    if (!any(suspect)) {
        return;
    }

    const gauss_rule rule = volume_rule(modes);
    const double points[] = {
        0, -1, 1, -rule.nodes[0], rule.nodes[0], -rule.nodes[1], rule.nodes[1]};
    for (int pass = 0; pass < 2; pass++) {
        real factor = broadcast(1);
        for (size_t i = 0; i < sizeof points / sizeof points[0]; i++) {
            const triple value = value_at(cell, modes, points[i]);
            factor =
                minimum(factor, pass == 0 ? safe_factor(cell->mode[0].of[0], value.of[0])
                                          : safe_factor(mean->gas.p, gas_of(value, mean->gamma).p));
        }
        shrink(cell, modes, suspect, factor);
    }
}

#endif
