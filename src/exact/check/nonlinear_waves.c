/* Under a power law, p + pinf = rho c^2/gamma, so c stands in for a pressure that has underflowed
 * and the conservation of mass for a ratio of densities. */
#include "exact/check/nonlinear_waves.h"

#include "exact/check/isentrope.h"

#include <gsl/gsl_integration.h>

/* A residual counts only beyond this many times the error that the material is known to have. */
#define NOISE_MARGIN 16

/* A material's fan that cannot be followed this deep has not merely thinned out. */
#define LEAST_THINNED 5

enum { CHORD_POINTS = 8, MOST_CHORD_POINTS = 96, GAUSS_POINTS = 64 };

/* However noisy a material claims to be, the check stays able to fail. */
static double slack_for(double noise, double accuracy) {
    return lesser(NOISE_MARGIN * noise + 2 * accuracy, 2 * WORST_ACCURACY);
}

static bool check_state(worst_condition *worst, const rp_material *material, wave_edge edge,
                        double unit, double accuracy, material_state *state) {
    if (material_from_state(material, (rp_state){edge.rho, 0, edge.p}, state) != STATE_FOUND) {
        record(worst, "the range of the material", INFINITY);
        return false;
    }

    /* A pressure holds only so many digits of rho c^2. */
    const double scale = fabs(state->bulk) + fabs(state->bulk_p * edge.p);
    record(worst, "a sound speed",
           beyond((state->bulk - edge.rho * square(edge.c * unit)) / scale,
                  slack_for(state->bulk_error / scale, accuracy)));
    return true;
}

/* The jump of the enthalpy less the work of the pressure jump, which the three conservation laws
 * make zero, in units of what a relative error of p or of v would make of it. */
static double energy_excess(const material_state *a, const material_state *b) {
    const double scale =
        b->e_p * (fabs(b->p) + fabs(b->bulk)) + a->e_p * (fabs(a->p) + a->bulk) + fabs(a->e) / 1024;
    const double expansion = (a->rho - b->rho) / a->rho / b->rho;
    return (b->e - a->e + a->p * expansion + (b->p - a->p) * expansion / 2) / scale;
}

/* No point of the Hugoniot has a larger m^2 if the chord stays on one side of it. */
static void check_liu(worst_condition *worst, const rp_material *material, const material_state *a,
                      const material_state *b, double slack) {
    const int count = is_callback(material) ? MOST_CHORD_POINTS : CHORD_POINTS;
    material_state last = *a, on_chord;
    for (int i = 0; i < count; i++) {
        const double place = (i + 0.5) / count;
        if (material_near(material, &last, 1 / ((1 - place) / a->rho + place / b->rho),
                          (1 - place) * a->p + place * b->p, &on_chord) == STATE_FOUND) {
            const double excess = energy_excess(a, &on_chord);
            record(worst, "Liu's condition",
                   beyond(lesser(b->p > a->p ? excess : -excess, 0), slack));
            last = on_chord;
        }
    }
}

static void check_polytropic_jump(worst_condition *worst, const medium *fluid, wave_edge a,
                                  wave_edge b, double volume) {
    const double gamma = fluid->gas.gamma, a_pv = square(a.c) / gamma, b_pv = square(b.c) / gamma;
    if (is_barotropic(fluid)) {
        record(worst, "the barotropic law", mismatch(a_pv, b_pv * pow(volume, gamma - 1)));
    } else if (b_pv > DBL_MIN) {
        const double heating = (gamma - 1) / 2 * (a_pv + b_pv / volume);
        record(worst, "the energy jump", (b_pv - a_pv - heating * (1 - volume)) / (b_pv + heating));
    }
}

/* For a barotropic fluid with a pressure function. */
static void check_barotropic_edges(worst_condition *worst, const medium *fluid,
                                   const wave_frame *wave) {
    for (int i = 0; i < 2; i++) {
        const wave_edge edge = i == 0 ? wave->ahead : wave->behind;
        const rp_state state = {edge.rho, 0, fluid->kind->pressure(fluid, edge.rho)};
        record(worst, "the barotropic law", mismatch(state.p, edge.p));
        record(worst, "a sound speed", edge.c - fluid->kind->sound(fluid, state) / wave->unit);
    }
}

/* With s = ln(v/v_head), du = c ds and dp = -rho c^2 ds. The rule is one of GSL's constants. */
static void check_barotropic_fan(worst_condition *worst, const medium *fluid,
                                 const wave_frame *wave) {
    const wave_edge a = wave->ahead, b = wave->behind;
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(GAUSS_POINTS);
    double gain = 0, drop = 0;
    for (size_t i = 0; i < GAUSS_POINTS; i++) {
        double depth, weight;
        gsl_integration_glfixed_point(0, log(a.rho / b.rho), i, &depth, &weight, rule);
        const double rho = a.rho * exp(-depth);
        const double c =
            fluid->kind->sound(fluid, (rp_state){rho, 0, fluid->kind->pressure(fluid, rho)});
        gain += weight * c;
        drop += weight * rho * c * c;
    }
    gsl_integration_glfixed_table_free(rule);

    check_barotropic_edges(worst, fluid, wave);
    record(worst, "the velocity across a fan", b.u - a.u - gain / wave->unit);
    record(worst, "the pressure across a fan", (a.p - b.p - drop) / (a.rho * square(wave->unit)));
}

void check_shock(worst_condition *worst, const medium *fluid, const wave_frame *wave,
                 double accuracy) {
    const rp_material *material = material_in(fluid);
    const wave_edge a = wave->ahead, b = wave->behind;
    const double inflow = a.u - wave->head, outflow = b.u - wave->head;
    const double volume = has_densities(wave) ? a.rho / b.rho : outflow / inflow;
    const double push = follows_power_law(fluid)
                            ? (square(b.c) - volume * square(a.c)) / fluid->gas.gamma
                            : (b.p - a.p) / b.rho / wave->unit / wave->unit;
    const double slack = slack_for(0, accuracy);

    record(worst, "a shock's single speed", wave->tail - wave->head);
    record(worst, "the mass jump", beyond(outflow - volume * inflow, slack));
    record(worst, "the momentum jump", beyond(outflow * (b.u - a.u) + push, slack));
    record(worst, "the entropy condition",
           beyond(greater(greater(a.c - inflow, outflow - b.c), 0), slack));

    material_state ahead, behind;
    if (fluid->kind->pressure) {
        check_barotropic_edges(worst, fluid, wave);
    } else if (!material && has_densities(wave)) {
        check_polytropic_jump(worst, fluid, a, b, volume);
    } else if (material && check_state(worst, material, a, wave->unit, accuracy, &ahead) &&
               check_state(worst, material, b, wave->unit, accuracy, &behind)) {
        record(worst, "the energy jump", beyond(energy_excess(&ahead, &behind), slack));
        check_liu(worst, material, &ahead, &behind, slack);
    }
}

/* Where rho c^2 is proportional to rho^(1 + 2 rate), c falls as exp(-rate s). This is the integral
 * of c ds over the c at its start. */
static double power_law_gain(double rate, double depth) {
    return rate == 0 ? depth : -expm1(-rate * depth) / rate;
}

static void check_polytropic_fan(worst_condition *worst, double gamma, const wave_frame *wave) {
    const wave_edge a = wave->ahead, b = wave->behind;
    const double rate = (gamma - 1) / 2;
    record(worst, "the Riemann invariant", (a.c - b.c - rate * (b.u - a.u)) / (1 + rate));

    if (has_densities(wave)) {
        /* A smaller c has underflowed, in the data's units or in these. */
        const double least = 2 * DBL_MIN / lesser(wave->unit, 1);
        const double depth = log_ratio(a.rho, b.rho, a.rho - b.rho);
        record(worst, "constant entropy in a fan",
               mismatch(greater(b.c, least), greater(times_exp(a.c, -rate * depth), least)));
        record(worst, "the Riemann invariant", b.u - a.u - a.c * power_law_gain(rate, depth));
    } else if (a.rho > 0 && b.c > 0) {
        const double depth = rate == 0 ? (b.u - a.u) / a.c : log(a.c / b.c) / rate, slack = 1;
        record(worst, "the underflow of a density", log(a.rho) - depth > log(DBL_MIN) + slack);
    }
}

/* The end of an isentrope, carried on by its power law for a further depth, which may be 0. */
typedef struct {
    double p, bulk, sound, gain;
    double pressure_error, speed_error;
} fan_end;

static fan_end extrapolate(const isentrope *path, double depth) {
    const double n = path->exponent, rate = (n - 1) / 2, c = path->sound;
    const double bulk = path->state.rho * square(c), gain = c * power_law_gain(rate, depth);
    const double drop = bulk * power_law_gain(n, depth);
    return (fan_end){path->state.p - drop,
                     bulk * exp(-n * depth),
                     c * exp(-rate * depth),
                     path->gain + gain,
                     path->pressure_error + drop * lesser(path->drift + 8 * DBL_EPSILON, 1),
                     path->gain_error + gain * lesser(path->drift * square(gain / c), 1)};
}

/* The integration uses c^2 alone, and this tests it against de = -p dv. */
static void check_first_law(worst_condition *worst, const material_state *head,
                            const isentrope *path, double slack) {
    const material_state *end = &path->state;
    const double scale = fabs(head->e) + fabs(path->expansion_work) +
                         head->e_p * (head->bulk + fabs(head->bulk_p * head->p)) +
                         end->e_p * (fabs(end->bulk) + fabs(end->bulk_p * end->p));
    record(worst, "the first law in a fan",
           beyond((end->e - head->e + path->expansion_work) / scale, slack));
}

static void check_material_fan(worst_condition *worst, const rp_material *material,
                               const wave_frame *wave, const material_state *head,
                               double accuracy) {
    const wave_edge a = wave->ahead, b = wave->behind;
    const double depth = b.rho > 0 ? log_ratio(a.rho, b.rho, a.rho - b.rho) : INFINITY;
    const isentrope path = follow_isentrope(material, head, depth);
    double further = depth - path.depth;
    record(worst, "the range of the material",
           path.is_stuck && path.depth < LEAST_THINNED ? further : 0);

    /* Where the density has underflowed, the velocity tells the depth. */
    if (b.rho == 0 && b.c > 0) {
        const double gain = ((b.u - a.u) * wave->unit - path.gain) / path.sound;
        const double rate = (path.exponent - 1) / 2;
        further = greater(rate == 0 ? gain : -log1p(greater(-rate * gain, -1)) / rate, 0);
        record(worst, "the underflow of a density",
               !is_callback(material) && b.c > sqrt(DBL_EPSILON) &&
                   log(path.state.rho) - further > log(DBL_MIN / DBL_EPSILON));
    }

    const fan_end end = extrapolate(&path, further);
    const double slack = slack_for(end.speed_error / wave->unit, accuracy);
    const double pinf = form_of(material).pinf, scale = fabs(b.p) + pinf + end.bulk + DBL_MIN;
    record(worst, "the spreading of a fan", beyond(path.steepening, slack));
    record(worst, "the velocity across a fan", beyond(b.u - a.u - end.gain / wave->unit, slack));
    record(worst, "the sound speed behind a fan",
           beyond(square(b.c) - square(end.sound / wave->unit), slack));
    check_first_law(worst, head, &path, slack);
    if (b.rho > 0) {
        const double open = slack_for(end.pressure_error / head->bulk, accuracy) * head->bulk;
        record(worst, "constant entropy in a fan",
               beyond(end.p - pinf - b.p, DBL_MIN + open) / scale);
    }
}

void check_fan(worst_condition *worst, const medium *fluid, const wave_frame *wave,
               rp_wave_kind kind, double accuracy) {
    const rp_material *material = material_in(fluid);
    const wave_edge a = wave->ahead, b = wave->behind;
    record(worst, "a fan's head", beyond(wave->head - (a.u - a.c), slack_for(0, accuracy)));
    record(worst, "a fan's tail", beyond(wave->tail - (b.u - b.c), slack_for(0, accuracy)));
    record(worst, "the kind of a fan",
           greater(kind == RP_WAVE_RAREFACTION ? a.u - b.u : b.u - a.u, 0));

    material_state head;
    if (fluid->kind->pressure) {
        check_barotropic_fan(worst, fluid, wave);
    } else if (!material) {
        record(worst, "the kind of a fan", kind != RP_WAVE_RAREFACTION);
        check_polytropic_fan(worst, fluid->gas.gamma, wave);
    } else if (check_state(worst, material, a, wave->unit, accuracy, &head) && head.bulk > 0) {
        check_material_fan(worst, material, wave, &head, accuracy);
    } else {
        record(worst, "a sound speed", INFINITY);
    }
}

double vacuum_pressure(const medium *fluid, rp_state head, double *uncertainty) {
    const rp_material *material = material_in(fluid);
    material_state state;
    if (!material) {
        return -fluid->gas.pinf;
    }
    if (material_from_state(material, head, &state) != STATE_FOUND || !(state.bulk > 0)) {
        return NAN;
    }

    const isentrope path = follow_isentrope(material, &state, INFINITY);
    const fan_end end = extrapolate(&path, INFINITY);
    *uncertainty = slack_for(end.pressure_error / state.bulk, 0) * state.bulk;
    return end.p - form_of(material).pinf;
}
