#include "exact/media/gas/star.h"

/* The error left by a Householder step this short is below 1e-16, even if it turns a fan into a
 * shock. */
#define CONVERGED_STEP 1e-5

/* For moderate data, the cube of the gap's slope is in range up to this strength. */
#define STRONGEST_ITERATE 100

enum { MOST_STEPS = 8 };

/* The pair as the root finders see it. The unknown is the strength of the leading wave: that in
 * the softer gas, whose pressure is the first to run out, or else at the higher pressure. */
typedef struct {
    const wave_curve *leader, *follower;
    double log_ratio;  /* ln(P_leader/P_follower) */
    double separation; /* u_right - u_left */
} star_equation;

static bool left_leads(const curve_pair *pair) {
    const double left_pinf = pair->left.gas.pinf, right_pinf = pair->right.gas.pinf;
    return left_pinf == right_pinf ? pair->log_ratio > 0 : left_pinf < right_pinf;
}

/* The strength that brings the follower to the same pressure as the leader. */
static double follower_strength(const star_equation *equation, double strength) {
    const wave_curve *leader = equation->leader, *follower = equation->follower;
    const double extra_pinf = follower->gas.pinf - leader->gas.pinf;
    if (extra_pinf == 0) {
        return strength + equation->log_ratio;
    }

    const double ahead = follower->ahead.state.p;
    const double behind = times_exp(leader->ahead.state.p + leader->gas.pinf, strength);
    return log_ratio(behind + extra_pinf, ahead + follower->gas.pinf,
                     pressure_behind(leader, strength) - ahead);
}

/* u behind the 3-wave less u behind the 1-wave. It increases with the strength. */
static double velocity_gap(const void *context, double strength) {
    const star_equation *equation = context;
    const double leader = velocity_jump(equation->leader, strength).value;
    const double follower =
        velocity_jump(equation->follower, follower_strength(equation, strength)).value;
    return unless_noise(leader + follower + equation->separation, fabs(leader) + fabs(follower));
}

static double guaranteed_strength(const star_equation *equation) {
    if (velocity_gap(equation, -INFINITY) >= 0) {
        return -INFINITY;
    }
    return root_of_increasing(velocity_gap, equation, STRONGEST_SHOCK - equation->log_ratio);
}

/* p* if the two waves carried these mass fluxes; or a share of the lower pressure, if more. */
static double pressure_for_fluxes(const star_equation *equation, double leader, double follower) {
    const double p = equation->leader->ahead.state.p, other = equation->follower->ahead.state.p;
    const double pinf = equation->leader->gas.pinf;
    const double least = other + pinf > 0 ? lesser(p, other) : p;
    return greater((follower * p + leader * other - leader * follower * equation->separation) /
                       (leader + follower),
                   LOWEST_GUESS * (least + pinf) - pinf);
}

static double shock_mass_flux(const wave_curve *curve, double p) {
    const rp_state ahead = curve->ahead.state;
    const double gamma = curve->gas.gamma;
    return sqrt(ahead.rho *
                ((gamma + 1) / 2 * p + (gamma - 1) / 2 * ahead.p + gamma * curve->gas.pinf));
}

/* The acoustic estimate, and then that for two shocks to it. */
static double guess_strength(const star_equation *equation) {
    const wave_curve *leader = equation->leader, *follower = equation->follower;
    double p = pressure_for_fluxes(equation, leader->ahead.state.rho * leader->ahead.sound,
                                   follower->ahead.state.rho * follower->ahead.sound);
    for (int pass = 0; pass < GUESS_PASSES; pass++) {
        p = pressure_for_fluxes(equation, shock_mass_flux(leader, p), shock_mass_flux(follower, p));
    }
    return log((p + leader->gas.pinf) / (leader->ahead.state.p + leader->gas.pinf));
}

/* The velocity gap with its derivatives. A follower's shock needs no logarithm. */
static taylor_terms gap_terms(const star_equation *equation, double strength) {
    const wave_curve *leader = equation->leader, *follower = equation->follower;
    const double ahead = leader->ahead.state.p + leader->gas.pinf,
                 growth = bounded_exp_minus_one(strength);
    const double own = ahead * (growth > -0.5 ? 1 + growth : exp(strength));
    const double p =
        growth > -0.5 ? leader->ahead.state.p + ahead * growth : own - leader->gas.pinf;

    const double other = own + (follower->gas.pinf - leader->gas.pinf);
    const double rise = p - follower->ahead.state.p,
                 other_ahead = follower->ahead.state.p + follower->gas.pinf;
    const taylor_terms a =
        strength > 0 ? shock_jump(leader, growth) : velocity_jump(leader, strength);
    const taylor_terms b =
        composed_terms(rise > 0 ? shock_jump(follower, rise / other_ahead)
                                : velocity_jump(follower, log_ratio(other, other_ahead, rise)),
                       own / other);
    return (taylor_terms){a.value + b.value + equation->separation, a.first + b.first,
                          a.second + b.second, a.third + b.third};
}

/* Householder's method, and Brent's where that does not converge. */
static double iterated_strength(const star_equation *equation) {
    if (is_moderate(equation->leader) && is_moderate(equation->follower)) {
        double strength = guess_strength(equation);
        for (int i = 0; i < MOST_STEPS && fabs(strength) < STRONGEST_ITERATE; i++) {
            const taylor_terms gap = gap_terms(equation, strength);
            strength += householder_step(gap);
            if (fabs(gap.value) < CONVERGED_STEP * gap.first && isfinite(strength)) {
                return strength;
            }
        }
    }
    return guaranteed_strength(equation);
}

/* Between two fans in one gas the gap is linear in P^z. */
static double leader_strength(const star_equation *equation) {
    const wave_curve *leader = equation->leader, *follower = equation->follower;
    if (!same_gas(leader->gas, follower->gas) || equation->log_ratio > STRONGEST_SHOCK) {
        return iterated_strength(equation);
    }

    const double gamma = leader->gas.gamma, z = fan_exponent(gamma), lowest = -equation->log_ratio;
    const taylor_terms fan = fan_jump(leader, exp_minus_one(z * lowest));
    const double gap = fan.value + equation->separation;
    if (gap < 0) {
        return iterated_strength(equation);
    }
    const double growth = -z * gap / (fan.first + follower->ahead.sound / gamma);
    return growth > -1 ? lowest + log1p(growth) / z : -INFINITY;
}

/* A gas beside vacuum expands to the lowest pressure that both gases can hold, -min(pinf). */
static wave_end free_surface(const wave_curve *curve, rp_gas other) {
    const double extra_pinf = curve->gas.pinf - other.pinf, ahead = curve->ahead.state.p;
    if (is_vacuum(curve->ahead)) {
        return (wave_end){0};
    }
    if (extra_pinf <= 0) {
        return wave_behind(curve, -INFINITY);
    }

    const double surface = 0 - other.pinf;
    wave_end end =
        wave_behind(curve, log_ratio(extra_pinf, ahead + curve->gas.pinf, surface - ahead));
    end.behind.state.p = surface;
    return end;
}

static void open_vacuum(const curve_pair *pair, star_region *star) {
    *star = (star_region){free_surface(&pair->left, pair->right.gas),
                          free_surface(&pair->right, pair->left.gas), .vacuum = true};
}

static void find_star(const curve_pair *pair, star_region *star) {
    const bool leftmost = left_leads(pair);
    const star_equation equation = {.leader = leftmost ? &pair->left : &pair->right,
                                    .follower = leftmost ? &pair->right : &pair->left,
                                    .log_ratio = fabs(pair->log_ratio),
                                    .separation =
                                        pair->right.ahead.state.u - pair->left.ahead.state.u};
    const bool has_vacuum = is_vacuum(pair->left.ahead) || is_vacuum(pair->right.ahead);
    const double strength = has_vacuum ? -INFINITY : leader_strength(&equation);
    if (strength == -INFINITY) {
        open_vacuum(pair, star);
        return;
    }

    const double other = follower_strength(&equation, strength);
    star->left = wave_behind(&pair->left, leftmost ? strength : other);
    star->right = wave_behind(&pair->right, leftmost ? other : strength);
    star->vacuum = false;
    join_at_contact(pair, star);
}

void solve_star(const curve_pair *pair, star_region *star) {
    if (!find_star_quickly(pair, star)) {
        find_star(pair, star);
    }
}
