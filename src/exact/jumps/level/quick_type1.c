/* The unknowns are the strengths of both outer waves. They give U- with its u and c, the velocity v
 * of U+, and s = ln(p+/p-). With the ratio A of the areas, the equations are
 *
 *     A v e^(s/gamma) = u,    c^2 (e^(2 z s) - 1)/(gamma - 1) + (v^2 - u^2)/2 + g dz = 0.
 *
 * They have no root that is singular where the flow chokes. */
#include "exact/jumps/level/level_methods.h"

/* After a step this short, the error left is below 1e-16. */
#define CONVERGED_STEP 2e-9

#define STRONGEST_ITERATE 30
#define WIDEST_CHANGE 5 /* ln A */

/* Nearer to M = 1 than this the equations lose digits.  */
#define HIGHEST_MACH 0.98

/* A velocity that is a smaller share than this of its terms may even have the wrong sign. */
#define SLOWEST_FLOW 1e-4

enum { MOST_STEPS = 10 };

/* The velocity is taken from the side that knows it better, and the mass flux gives the other's. */
static bool finish(const curve_pair *pair, const level_change *change, double area, double left,
                   double right, jump_flow *found) {
    const wave_methods *waves = methods_of(change->fluid);
    wave_end inflow = waves->behind(&pair->left, left);
    const wave_end last = waves->behind(&pair->right, right);
    rp_state *in = &inflow.behind.state;
    const double density = exp((right - pair->log_ratio - left) / change->fluid->gas.gamma);
    const double flux = area * density, size = lesser(inflow.size, flux * last.size);
    in->u = size < inflow.size ? flux * last.behind.state.u : in->u;

    const rp_state out = {in->rho * density, in->u / flux, last.behind.state.p};
    *found = (jump_flow){RP_TYPE1, true, inflow, flow_state_of(out, change->fluid->gas),
                         right,    true, last};
    return in->u > SLOWEST_FLOW * size && out.u < HIGHEST_MACH * found->outflow.sound &&
           in->u < HIGHEST_MACH * inflow.edge_speed;
}

bool find_level_type1(const curve_pair *pair, const level_change *change, double left, double right,
                      jump_flow *found) {

    const wave_methods *waves = methods_of(change->fluid);
    if (!is_moderate(&pair->left) || !is_moderate(&pair->right) ||
        fabs(change->log_area) > WIDEST_CHANGE) {
        return false;
    }

    const double gamma = change->fluid->gas.gamma, heating = 2 * fan_exponent(gamma),
                 area = exp(change->log_area);

    for (int i = 0; i < MOST_STEPS && fabs(left) + fabs(right) < STRONGEST_ITERATE; i++) {
        const taylor_terms a = waves->velocity_jump(&pair->left, left),
                           b = waves->velocity_jump(&pair->right, right);
        const taylor_terms c2 = waves->square_sound(&pair->left, left);
        const double u = pair->left.ahead.state.u - a.value,
                     v = pair->right.ahead.state.u + b.value;
        const double s = right - pair->log_ratio - left,
                     warming = bounded_exp_minus_one(heating * s);
        const double flux = area * (1 + bounded_exp_minus_one(s / gamma));

        const double mass = flux * v - u, mass_s = flux * v / gamma;
        const double energy =
            c2.value * warming / (gamma - 1) + (v - u) * (v + u) / 2 + change->potential;
        const double energy_s = c2.value * (1 + warming) / gamma;
        const double mass_left = a.first - mass_s, mass_right = mass_s + flux * b.first;
        const double energy_left = c2.first * warming / (gamma - 1) - energy_s + u * a.first;
        const double energy_right = energy_s + v * b.first;

        const double scale = 1 / (mass_left * energy_right - mass_right * energy_left);
        const double left_step = scale * (mass_right * energy - energy_right * mass);
        const double right_step = scale * (energy_left * mass - mass_left * energy);
        left += left_step;
        right += right_step;
        if (fabs(left_step) + fabs(right_step) * (1 + square(b.first) / energy_s) <
            CONVERGED_STEP) {
            return finish(pair, change, area, left, right, found);
        }
    }
    return false;
}
