/* Householder's method on the velocity gap. The unknown is the strength of the wave on the side of
 * the higher pressure; the wave on the low side is a shock. The time goes into waiting for
 * exponentials, roots and quotients, so each is taken once and shared. */
#include "exact/media/gas/star.h"

/* After a Householder step this short, the error left is below 1e-17. */
#define CONVERGED_STEP 1e-4

/* Within these bounds nothing below overflows or underflows. */
#define LEAST_VALUE 1e-100
#define MOST_VALUE 1e100
#define STRONGEST_QUICK_SHOCK 100

/* A fan is held as c/c0 - 1, which loses digits where c falls by more than e to this power. */
#define DEEPEST_QUICK_FAN 2

/* The rounding of a larger logarithm of the pressure ratio would show in p*. */
#define LARGEST_SHARP_LOG 8

enum { MOST_STEPS = 8 };

/* Velocities are in units of the sum of the sound speeds. */
typedef struct {
    wave_curve high, low;
    double log_ratio, pressure_growth; /* ln(r) and r - 1, for r = p_high/p_low */
    double separation;
} gap_equation;

/* The growths are those that shock_jump() and fan_jump() take. */
typedef struct {
    double strength, high_growth, low_growth;
} star_iterate;

#define INLINE static inline __attribute__((always_inline))

INLINE taylor_terms gap_of(const gap_equation *equation, taylor_terms high, taylor_terms low) {
    return (taylor_terms){high.value + equation->separation + low.value, high.first + low.first,
                          high.second + low.second, high.third + low.third};
}

/* The step to the root of the exponential that matches the gap, its slope and its bend. */
INLINE double exponential_step(taylor_terms gap) {
    return log(1 - gap.second * gap.value / square(gap.first)) * (gap.first / gap.second);
}

/* (1 + growth) e^step - 1, for a step below CONVERGED_STEP. */
INLINE double grown(double growth, double step) {
    return growth + (1 + growth) * step * (1 + step * (1.0 / 2 + step * (1.0 / 6)));
}

/* p/p_low - 1 = r e^strength - 1, without ln(r) wherever that would cost digits. */
INLINE star_iterate iterate_at(const gap_equation *equation, double strength, double power,
                               bool two_shocks) {
    const double growth = bounded_exp_minus_one(power * strength);
    const double excess = equation->pressure_growth, low_strength = strength + equation->log_ratio;
    if (two_shocks) {
        return (star_iterate){strength, growth, excess + (1 + excess) * growth};
    }
    if (equation->log_ratio > LARGEST_SHARP_LOG && low_strength > 1) {
        return (star_iterate){strength, growth, (1 + excess) * exp(strength) - 1};
    }
    return (star_iterate){strength, growth, bounded_exp_minus_one(low_strength)};
}

INLINE bool refine(const gap_equation *equation, double guess, bool two_shocks,
                   star_iterate *root) {
    const wave_curve *high = &equation->high, *low = &equation->low;
    const double power = two_shocks ? 1 : fan_exponent(high->gas.gamma);
    const double least = two_shocks ? 0 : -equation->log_ratio;
    const double most = two_shocks ? STRONGEST_QUICK_SHOCK : 0;

    double strength = clamp(guess, least, most);
    for (int i = 0; i < MOST_STEPS; i++) {
        const star_iterate at = iterate_at(equation, strength, power, two_shocks);
        const taylor_terms gap =
            gap_of(equation,
                   two_shocks ? shock_jump(high, at.high_growth) : fan_jump(high, at.high_growth),
                   shock_jump(low, at.low_growth));
        const double step = householder_step(gap);
        if (fabs(gap.value) < CONVERGED_STEP * gap.first) {
            *root = (star_iterate){strength + step, grown(at.high_growth, power * step),
                                   grown(at.low_growth, step)};
            /* A wave as weak as a rounding may come out as the other kind. */
            return least < root->strength && root->strength < most;
        }
        strength = clamp(strength + step, least, most);
    }
    return false;
}

/* The gap at the two data pressures tells which waves are shocks, and gives the first guess. A wave
 * of no strength may be taken as a fan, which has the same slope and bend and is cheaper. */
INLINE bool find_root(const gap_equation *equation, star_iterate *root) {
    const wave_curve *high = &equation->high, *low = &equation->low;
    const double lowest = -equation->log_ratio, z = fan_exponent(high->gas.gamma);
    const taylor_terms at_high =
        gap_of(equation, fan_jump(high, 0), shock_jump(low, equation->pressure_growth));
    if (at_high.value <= 0) {
        return refine(equation, exponential_step(at_high), true, root);
    }

    const taylor_terms at_low =
        gap_of(equation, fan_jump(high, bounded_exp_minus_one(z * lowest)), fan_jump(low, 0));
    if (at_low.value >= 0 || z * lowest < -DEEPEST_QUICK_FAN) {
        return false;
    }
    const double guess = -at_low.value < at_high.value ? lowest + exponential_step(at_low)
                                                       : householder_step(at_high);
    return refine(equation, guess, false, root);
}

/* The density follows from the pressure and the sound speed, without a further power. */
INLINE wave_end behind_fan_at(const wave_curve *curve, star_iterate root, double p) {
    const rp_state ahead = curve->ahead.state;
    const double sound_ratio = 1 + root.high_growth, sound = curve->ahead.sound * sound_ratio;
    const double jump = fan_jump(curve, root.high_growth).value;
    const rp_state behind = {ahead.rho * (p / (ahead.p * square(sound_ratio))),
                             ahead.u + curve->heading * jump, p};
    return (wave_end){root.strength, {behind, sound}, sound, fabs(ahead.u) - jump + sound};
}

INLINE wave_curve in_unit(double per_unit, const wave_curve *curve, double gamma) {
    return (wave_curve){.ahead.sound = per_unit * curve->ahead.sound, .gas.gamma = gamma};
}

bool find_star_quickly(const curve_pair *pair, star_region *star) {
    const rp_gas gas = pair->left.gas;
    if (!same_gas(gas, pair->right.gas) || gas.pinf != 0 ||
        !is_within(&pair->left, LEAST_VALUE, MOST_VALUE) ||
        !is_within(&pair->right, LEAST_VALUE, MOST_VALUE) ||
        fabs(pair->log_ratio) > STRONGEST_QUICK_SHOCK) {
        return false;
    }

    const rp_state left = pair->left.ahead.state, right = pair->right.ahead.state;
    const bool left_is_high = left.p > right.p;
    const wave_curve *const curves[] = {&pair->right, &pair->left};
    const wave_curve *high = curves[left_is_high], *low = curves[!left_is_high];
    const double per_unit = 1 / (pair->left.ahead.sound + pair->right.ahead.sound);
    const gap_equation equation = {in_unit(per_unit, high, gas.gamma),
                                   in_unit(per_unit, low, gas.gamma), fabs(pair->log_ratio),
                                   fabs(left.p - right.p) / lesser(left.p, right.p),
                                   per_unit * (right.u - left.u)};
    star_iterate root;
    if (!find_root(&equation, &root)) {
        return false;
    }

    wave_end *const ends[] = {&star->right, &star->left};
    wave_end *high_end = ends[left_is_high], *low_end = ends[!left_is_high];
    *low_end = behind_shock(low, root.strength + equation.log_ratio, root.low_growth);
    *high_end = root.strength > 0 ? behind_shock(high, root.strength, root.high_growth)
                                  : behind_fan_at(high, root, low_end->behind.state.p);

    rp_state *a = &high_end->behind.state, *b = &low_end->behind.state;
    a->u = b->u = better_of(a->u, high_end->size, b->u, low_end->size);
    a->p = b->p;
    star->vacuum = false;
    return true;
}
