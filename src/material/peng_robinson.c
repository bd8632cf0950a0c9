/* Peng and Robinson's cubic equation, with the ideal gas's cv constant:
 *
 *     p = RT/(v - b) - a alpha/(v^2 + 2bv - b^2)
 *     e = cv T + a (alpha - T alpha') ln((v + (1 - sqrt 2)b)/(v + (1 + sqrt 2)b))/(2 sqrt(2) b)
 *
 * With s = sqrt(T), alpha is (m - n s)^2, so both p and e are quadratics in s. */
#include "material/kinds.h"

enum { TC, PC, OMEGA, R, CV };

#define ATTRACTION_FACTOR 0.45723553
#define COVOLUME_FACTOR 0.07779607

/* second s^2 + first s + constant */
typedef struct {
    double second, first, constant;
} quadratic;

typedef struct {
    double m, n;
    double crowding;   /* b rho */
    double repulsion;  /* R/(1 - b rho), which is NaN beyond the range */
    double attraction; /* a v/(v^2 + 2bv - b^2) */
    double a;
} isochore;

static double covolume(const double *k) {
    return COVOLUME_FACTOR * k[R] * k[TC] / k[PC];
}

static double denominator(double crowding) {
    return 1 + crowding * (2 - crowding);
}

static isochore isochore_at(const double *k, double rho) {
    const double kappa = 0.37464 + k[OMEGA] * (1.54226 - 0.26992 * k[OMEGA]);
    const double a = ATTRACTION_FACTOR * square(k[R] * k[TC]) / k[PC], crowding = covolume(k) * rho;
    return (isochore){1 + kappa,
                      kappa / sqrt(k[TC]),
                      crowding,
                      crowding < 1 ? k[R] / (1 - crowding) : NAN,
                      a * rho / denominator(crowding),
                      a};
}

/* p/rho */
static quadratic flow_work(const isochore *line) {
    return (quadratic){line->repulsion - line->attraction * square(line->n),
                       2 * line->attraction * line->m * line->n,
                       -line->attraction * square(line->m)};
}

static quadratic energy(const double *k, const isochore *line) {
    const double span = 2 * M_SQRT2;
    const double logarithm = log1p(-span * line->crowding / (1 + (1 + M_SQRT2) * line->crowding));
    const double binding = line->a * line->m * logarithm / (span * covolume(k));
    return (quadratic){k[CV], -binding * line->n, binding * line->m};
}

static double value_at(quadratic f, double s) {
    return (f.second * s + f.first) * s + f.constant;
}

/* The positive s at which f rises through a value, or NaN. */
static double rising_root(quadratic f, double value) {
    const double excess = value - f.constant,
                 discriminant = square(f.first) + 4 * f.second * excess;
    if (!(discriminant > 0) || (f.first <= 0 && f.second <= 0)) {
        return NAN;
    }
    const double s = f.first > 0 ? 2 * excess / (f.first + sqrt(discriminant))
                                 : (sqrt(discriminant) - f.first) / (2 * f.second);
    return s > 0 ? s : NAN;
}

/* c^2 = dp/drho + T (dp/dT)^2/(rho^2 de/dT), each at fixed T or rho. */
static state_fault peng_robinson_law(const rp_material *material, material_state *state) {
    const double *k = material->parameters, rho = state->rho;
    const isochore line = isochore_at(k, rho);
    const quadratic work = flow_work(&line), e = energy(k, &line);
    const double s = rising_root(work, state->p / rho), temperature = s * s, per_s = 1 / s;
    const double work_t = work.second + work.first / 2 * per_s,
                 e_t = e.second + e.first / 2 * per_s;
    if (isnan(s) || !(e_t > 0)) {
        return STATE_OUT_OF_RANGE;
    }

    const double repulsion_t = line.repulsion / (1 - line.crowding),
                 root_alpha = line.m - line.n * s;
    const double pull = 2 * line.attraction * (1 + line.crowding) / denominator(line.crowding);
    const double heating = temperature * square(work_t) / e_t;
    const double sound_squared_t =
        repulsion_t + pull * root_alpha * line.n * per_s +
        heating * square(per_s) * (1 + (e.first / (4 * e_t) - work.first / (2 * work_t)) * per_s);

    state->temperature = temperature;
    state->temperature_p = 1 / (rho * work_t);
    state->e = value_at(e, s);
    state->e_p = e_t * state->temperature_p;
    state->bulk = rho * (repulsion_t * temperature - pull * square(root_alpha) + heating);
    state->bulk_p = sound_squared_t / work_t;
    state->bulk_error = 8 * DBL_EPSILON * rho * repulsion_t * temperature;
    return STATE_FOUND;
}

static double pressure(const rp_material *material, double rho, double e) {
    const isochore line = isochore_at(material->parameters, rho);
    return rho * value_at(flow_work(&line), rising_root(energy(material->parameters, &line), e));
}

static double thermal_pressure(const rp_material *material, double rho, double temperature) {
    const isochore line = isochore_at(material->parameters, rho);
    return temperature > 0 ? rho * value_at(flow_work(&line), sqrt(temperature)) : NAN;
}

/* About the critical one. */
static double typical_density(const double *k) {
    return 1 / (4 * covolume(k));
}

const material_kind PENG_ROBINSON_KIND = {.name = "peng-robinson",
                                          .summary = "a Peng-Robinson fluid; R and cv are per mass",
                                          .keys = {[TC] = {"Tc", POSITIVE},
                                                   [PC] = {"pc", POSITIVE},
                                                   [OMEGA] = {"omega", ANY_NUMBER},
                                                   [R] = {"R", POSITIVE},
                                                   [CV] = {"cv", POSITIVE}},
                                          .range = "b rho < 1 and T > 0",
                                          .law = peng_robinson_law,
                                          .pressure = pressure,
                                          .thermal_pressure = thermal_pressure,
                                          .typical_density = typical_density};
