/* The unknowns are the strengths of both outer waves. They give U- = (rho, u, p), and the velocity
 * v and pressure q of U+. With m = rho u and I + K = diag(a1, a2, a3), the equations are
 *
 *     q + a1 m v = a2 (p + m u),    v (q + z a1 m v) = a3 u (p + z m u),    z = (gamma - 1)/(2
 * gamma).
 *
 * Unlike D, they have no square root that is singular where the flow chokes. */
#include "exact/jumps/source/predict_structure.h"

/* One lane for each wave. Whether it is a shock is as good as random, and so no branch. */
#define LANES 2
#include "base/lane_functions.h"

/* After a Newton step this short, the error left is below 1e-16. */
#define CONVERGED_STEP 1e-8

#define STRONGEST_ITERATE 30

/* Nearer to M = 1 than this the equations lose digits, and so they do for a stronger source. */
#define HIGHEST_MACH 0.99
#define LARGEST_FACTOR 16

/* A velocity that is a smaller share than this of its terms may even have the wrong sign. */
#define SLOWEST_FLOW 1e-6

/* A fan from rest is sonic after ln(p) has fallen by about 1.3. */
#define LARGEST_SLOW_DROP 1

enum { MOST_STEPS = 10 };

/* A state on a wave curve, and the derivatives of u and of ln(rho) in the strength. */
typedef struct {
    double rho, u, p, u_slope, rho_rate;
} sloped_state;

typedef struct {
    double left, right;
} strength_pair;

static inline void points_at(const curve_pair *pair, strength_pair at, sloped_state points[2]) {
    const flow_state left = pair->left.ahead, right = pair->right.ahead;
    const double gamma = pair->left.gas.gamma, z = fan_exponent(gamma),
                 b = shock_coefficient(gamma);
    const real y = {at.left, at.right}, scale = (real){-left.sound, right.sound} / gamma;
    const mask shock = y > 0;
    const exponential pressure = lanes_exp(y), sound = lanes_exp(z * y);

    const real mach_squared = 1 + b * pressure.growth, per_square = 1 / mach_squared;
    const real per_mach = square_root(mach_squared) * per_square;
    const real per_below = 1 / choose(shock, 1 + z * pressure.growth, sound.factor * sound.factor);
    const real density = choose(shock, mach_squared, pressure.factor) * per_below;
    const real jump = choose(shock, pressure.growth * per_mach, sound.growth * (1 / z));
    const real slope =
        choose(shock, pressure.factor * (0.5 + 0.5 * per_square) * per_mach, sound.factor);
    const real rate = choose(shock, pressure.factor * per_square * per_below, broadcast(1));

    const real rho = (real){left.state.rho, right.state.rho} * density;
    const real u = (real){left.state.u, right.state.u} + scale * jump;
    const real p = (real){left.state.p, right.state.p} * pressure.factor;
    for (int k = 0; k < 2; k++) {
        points[k] = (sloped_state){rho[k], u[k], p[k], scale[k] * slope[k], rate[k] * (1 / gamma)};
    }
}

static inline strength_pair newton_step(const stationary_wave *wave, sloped_state in,
                                        sloped_state out) {
    const double a1 = wave->factor.mass, a2 = wave->factor.momentum, a3 = wave->factor.energy;
    const double z = fan_exponent(wave->gamma), u = in.u, p = in.p, v = out.u, q = out.p;
    const double m = in.rho * u, m_slope = in.rho * (in.u_slope + in.rho_rate * u);

    const double momentum = (q - a2 * p) + m * (a1 * v - a2 * u);
    const double momentum_left = m_slope * (a1 * v - a2 * u) - a2 * (p + m * in.u_slope);
    const double momentum_right = q + a1 * m * out.u_slope;

    const double kinetic = z * (a1 * v * v - a3 * u * u);
    const double energy = (v * q - a3 * u * p) + m * kinetic;
    const double energy_left = m_slope * kinetic - a3 * (u * p + in.u_slope * (p + 2 * z * m * u));
    const double energy_right = v * q + out.u_slope * (q + 2 * z * a1 * m * v);

    const double scale = 1 / (momentum_left * energy_right - momentum_right * energy_left);
    return (strength_pair){scale * (momentum_right * energy - energy_right * momentum),
                           scale * (energy_left * momentum - momentum_left * energy)};
}

/* As wave_behind(), from a point that is less than CONVERGED_STEP away. The gas is ideal. */
static inline wave_end end_near(const wave_curve *curve, sloped_state near, double strength,
                                double step) {
    const double gamma = curve->gas.gamma;
    const flow_state ahead = curve->ahead;
    const rp_state state = {near.rho + near.rho * near.rho_rate * step,
                            near.u + near.u_slope * step, near.p + near.p * step};
    const double volume = 1 / state.rho, sound = sqrt(gamma * state.p * volume);
    const double mass_flux =
        sqrt(ahead.state.rho * ((gamma + 1) / 2 * state.p + (gamma - 1) / 2 * ahead.state.p));
    const double size = fabs(ahead.state.u) + fabs(state.u - ahead.state.u) + ahead.sound;
    return (wave_end){
        strength, {state, sound}, branchless(strength > 0, mass_flux * volume, sound), size};
}

/* The velocity is taken from the side that knows it better, and the energy gives the other's. */
static bool finish(const stationary_wave *wave, wave_end inflow, const wave_end *last,
                   jump_flow *found) {
    rp_state *in = &inflow.behind.state;
    rp_state out = last->behind.state;
    const double right_size = last->size;

    const double a1 = wave->factor.mass, z = fan_exponent(wave->gamma), m = in->rho * in->u;
    const double ratio =
        wave->factor.energy * (in->p + z * m * in->u) / (out.p + z * a1 * m * out.u);
    const bool trusts_right = right_size < inflow.size;
    const double u = branchless(trusts_right, out.u / ratio, in->u);
    out.u = branchless(trusts_right, out.u, in->u * ratio);
    in->u = u;
    out.rho = a1 * in->rho / ratio;

    const double sound = sqrt(wave->gamma * out.p / out.rho);
    *found = (jump_flow){RP_TYPE1, true, inflow, {out, sound}, last->strength, true, *last};
    return out.u > SLOWEST_FLOW * lesser(right_size, inflow.size) && out.u < HIGHEST_MACH * sound &&
           in->u < HIGHEST_MACH * inflow.edge_speed;
}

static inline bool is_moderate_problem(const curve_pair *pair, rp_conserved factor) {
    return is_moderate(&pair->left) && is_moderate(&pair->right) &&
           greater(greater(factor.mass, factor.momentum), factor.energy) < LARGEST_FACTOR &&
           lesser(lesser(factor.mass, factor.momentum), factor.energy) > 1.0 / LARGEST_FACTOR;
}

bool find_type1_quickly(const curve_pair *pair, const stationary_wave *wave, double left_strength,
                        double right_strength, jump_flow *found) {
    if (!is_moderate_problem(pair, wave->factor)) {
        return false;
    }

    strength_pair at = {left_strength, right_strength};
    for (int i = 0; i < MOST_STEPS && fabs(at.left) + fabs(at.right) < STRONGEST_ITERATE; i++) {
        sloped_state points[2];
        points_at(pair, at, points);
        const sloped_state out = points[1];
        const strength_pair step = newton_step(wave, points[0], out);
        at = (strength_pair){at.left + step.left, at.right + step.right};

        /* In a much lighter gas on the right, a short step still changes m v by much. */
        const double weight = 1 + fabs(points[0].rho * points[0].u * out.u_slope) / out.p;
        if (fabs(step.left) + weight * fabs(step.right) < CONVERGED_STEP) {
            const wave_end last = end_near(&pair->right, out, at.right, step.right);
            return finish(wave, end_near(&pair->left, points[0], at.left, step.left), &last, found);
        }
    }
    return false;
}

/* Slow flow has q = a2 p and v = u a3/a2, which is a classical problem. The guess is a step of
 * Halley's method on that, from where the left gas is at rest. */
bool find_slow_type1(const curve_pair *pair, const stationary_wave *wave, double rest,
                     jump_flow *found) {
    const rp_conserved factor = wave->factor;
    const double at_rest = pair->log_ratio + rest + log(factor.momentum), gamma = wave->gamma;
    if (!is_moderate_problem(pair, factor) || !(fabs(rest) + fabs(at_rest) < STRONGEST_ITERATE)) {
        return false;
    }

    const flow_state left = pair->left.ahead;
    const double sound = left.sound + (gamma - 1) / 2 * left.state.u;
    const double slope = factor.energy / factor.momentum * sound / gamma;
    const taylor_terms jump = velocity_jump(&pair->right, at_rest);
    const double excess = pair->right.ahead.state.u + jump.value, first = jump.first + slope;
    const double drop =
        excess * first / (first * first - excess * (jump.second + fan_exponent(gamma) * slope) / 2);

    /* To second order in the Mach number, the source changes the dynamic pressure too. */
    const double dynamic = -wave->k * square(drop) / gamma;
    const double left_drop = drop + dynamic * jump.first / first;
    return drop > 0 && drop < LARGEST_SLOW_DROP &&
           find_type1_quickly(pair, wave, rest - left_drop, at_rest - left_drop + dynamic, found);
}
