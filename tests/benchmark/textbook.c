#include "benchmark/textbook.h"

#include <math.h>

#define TOLERANCE 1e-6

enum { MOST_ITERATIONS = 30 };

/* One side's data, with the constants A and B of its shock branch. */
typedef struct {
    rp_state state;
    double sound, a, b;
} side;

typedef struct {
    double value, slope;
} pressure_function;

static side side_of(rp_state state, double gamma) {
    return (side){state, sqrt(gamma * state.p / state.rho), 2 / ((gamma + 1) * state.rho),
                  (gamma - 1) / (gamma + 1) * state.p};
}

static pressure_function evaluate(const side *data, double gamma, double p) {
    const double rise = p - data->state.p;
    if (rise > 0) {
        const double weight = sqrt(data->a / (p + data->b));
        return (pressure_function){rise * weight, weight * (1 - rise / (2 * (p + data->b)))};
    }
    const double ratio = p / data->state.p;
    return (pressure_function){
        2 * data->sound / (gamma - 1) * (pow(ratio, (gamma - 1) / (2 * gamma)) - 1),
        pow(ratio, -(gamma + 1) / (2 * gamma)) / (data->state.rho * data->sound)};
}

/* The linearised solution, or that of two fans or two shocks, by where the first one falls. */
static double starting_pressure(const side *left, const side *right, double gamma) {
    const rp_state l = left->state, r = right->state;
    const double parting = r.u - l.u, least = fmin(l.p, r.p), most = fmax(l.p, r.p);
    const double impedance = (l.rho + r.rho) * (left->sound + right->sound) / 4;
    const double linear = fmax((l.p + r.p - parting * impedance) / 2, 0);

    if (linear < least) {
        const double power = (gamma - 1) / (2 * gamma);
        const double reach = left->sound + right->sound - (gamma - 1) / 2 * parting;
        const double weights = left->sound / pow(l.p, power) + right->sound / pow(r.p, power);
        return pow(reach / weights, 1 / power);
    }
    if (linear <= most && most <= 2 * least) {
        return linear;
    }
    const double from_left = sqrt(left->a / (linear + left->b));
    const double from_right = sqrt(right->a / (linear + right->b));
    return fmax((from_left * l.p + from_right * r.p - parting) / (from_left + from_right),
                TOLERANCE * least);
}

rp_star textbook_star(rp_state left, rp_state right, double gamma) {
    const side sides[] = {side_of(left, gamma), side_of(right, gamma)};
    rp_star star = {.p = starting_pressure(&sides[0], &sides[1], gamma)};
    double change = INFINITY;
    for (int i = 0; i < MOST_ITERATIONS && fabs(change) > TOLERANCE * star.p; i++) {
        const pressure_function f = evaluate(&sides[0], gamma, star.p);
        const pressure_function g = evaluate(&sides[1], gamma, star.p);
        change = -(f.value + g.value + right.u - left.u) / (f.slope + g.slope);
        star.p = fmax(star.p + change, TOLERANCE * star.p);
        star.u = (left.u - f.value + right.u + g.value) / 2;
    }
    return star;
}
