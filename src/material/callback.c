/* A user's own p(rho, e), and perhaps c^2(rho, e). Every loop here is bounded, whatever they do. */
#include "material/kinds.h"

enum { MOST_TRIES = 400, MOST_REFINEMENTS = 200, MOST_SHRINKS = 12, SCAN_POINTS = 96 };

#define STEP_GROWTH 8

/* Relative steps of the differences in rho and in e. */
#define DENSITY_STEP 0x1p-11
#define ENERGY_STEP 0x1p-20

/* Central differences with two steps that agree this well leave its square after extrapolation. */
#define AGREEMENT 2e-6

/* A disagreement below this that a shorter step does not lessen is rounding. */
#define NOISY 1e-2

/* A pressure that falls by less than this share as e rises may be rounding. */
#define ROUNDING 1e-9

/* The callback's pressure less the one that is sought. */
typedef struct {
    double e, excess;
} probe;

static double pressure(const rp_material *material, double rho, double e) {
    return material->pressure(material->context, rho, e);
}

static probe probe_at(const rp_material *material, const material_state *state, double e) {
    return (probe){e, pressure(material, state->rho, e) - state->p};
}

/* Tries p/rho, and then ever larger and smaller energies. */
static probe first_probe(const rp_material *material, const material_state *state) {
    const double usual = state->p != 0 ? fabs(state->p) / state->rho : 1;
    probe first = probe_at(material, state, usual);
    for (int i = 1; i < MOST_TRIES && !isfinite(first.excess); i++) {
        const double size = ldexp(usual, i % 2 ? i / 2 + 1 : -i / 2);
        first = probe_at(material, state, size);
        first = isfinite(first.excess) ? first : probe_at(material, state, -size);
    }
    return first;
}

/* Moves `inner` towards the energy sought until `outer` lies at or beyond it. */
static state_fault bracket_energy(const rp_material *material, const material_state *state,
                                  probe *inner, probe *outer) {
    const double way = inner->excess < 0 ? 1 : -1;
    double step = fabs(inner->e) / 2;
    bool met_nan = false;
    for (int i = 0; i < MOST_TRIES; i++) {
        *outer = probe_at(material, state, inner->e + way * step);
        if (!isfinite(outer->excess)) {
            met_nan |= isfinite(outer->e) && isnan(outer->excess);
            step /= STEP_GROWTH;
            continue;
        }
        if (way * outer->excess >= 0) {
            return STATE_FOUND;
        }

        const double gain = way * (outer->excess - inner->excess);
        if (gain < -ROUNDING * (fabs(inner->excess) + fabs(state->p))) {
            return STATE_NOT_MONOTONE;
        }
        /* Twice as far as the secant says, which is at once enough if p is linear in e. */
        const double reach = gain > 0 ? 2 * fabs(outer->excess) / gain : STEP_GROWTH;
        step *= clamp(reach, 1, square(STEP_GROWTH));
        *inner = *outer;
    }
    return met_nan ? STATE_IS_NAN : STATE_NOT_MONOTONE;
}

/* The Illinois method. */
static state_fault find_energy(const rp_material *material, material_state *state) {
    probe older = first_probe(material, state), newer = older;
    if (!isfinite(older.excess)) {
        return STATE_IS_NAN;
    }
    const state_fault fault =
        older.excess == 0 ? STATE_FOUND : bracket_energy(material, state, &older, &newer);
    if (fault != STATE_FOUND) {
        return fault;
    }

    for (int i = 0; i < MOST_REFINEMENTS && newer.excess != 0; i++) {
        const double step = (older.e - newer.e) * (newer.excess / (newer.excess - older.excess));
        if (fabs(step) <= DBL_EPSILON * fabs(newer.e)) {
            break;
        }
        const probe next = probe_at(material, state, newer.e + step);
        if (!isfinite(next.excess)) {
            return STATE_IS_NAN;
        }
        if ((next.excess < 0) == (newer.excess < 0)) {
            older.excess /= 2;
        } else {
            older = newer;
        }
        newer = next;
    }
    state->e = newer.e;
    return STATE_FOUND;
}

/* rho dp/drho along the isentrope's tangent, de = p/rho^2 drho, which needs no scale for e. */
static double central_bulk(const rp_material *material, double rho, double e, double p,
                           double share) {
    const double change = (rho + share * rho) - rho, work = p / rho * (change / rho);
    const double rise =
        pressure(material, rho + change, e + work) - pressure(material, rho - change, e - work);
    return rise / (2 * (change / rho));
}

/* The step shrinks where the pressure bends sharply, as near b rho = 1, or has no value. */
bulk_estimate bulk_from_differences(const rp_material *material, double rho, double e, double p) {
    double share = DENSITY_STEP, least_spread = INFINITY;
    bulk_estimate best = {NAN, share};
    for (int i = 0; i < MOST_SHRINKS; i++) {
        const double fine = central_bulk(material, rho, e, p, share);
        const double spread = fine - central_bulk(material, rho, e, p, 2 * share);
        if (fabs(spread) < least_spread / 2) {
            least_spread = fabs(spread);
            best = (bulk_estimate){fine + spread / 3, share};
        } else if (least_spread < NOISY * (fabs(best.value) + fabs(p))) {
            break;
        }
        if (least_spread <= AGREEMENT * (fabs(best.value) + fabs(p))) {
            break;
        }
        share /= 4;
    }
    return best;
}

static bulk_estimate bulk_at(const rp_material *material, double rho, double e, double p) {
    return material->sound_squared
               ? (bulk_estimate){rho * material->sound_squared(material->context, rho, e), 1}
               : bulk_from_differences(material, rho, e, p);
}

static double energy_scale(const material_state *state) {
    return greater(fabs(state->e), fabs(state->p) / state->rho);
}

static state_fault callback_law(const rp_material *material, material_state *state) {
    const state_fault fault = find_energy(material, state);
    if (fault != STATE_FOUND) {
        return fault;
    }
    const double rho = state->rho, e = state->e;
    const bulk_estimate bulk = bulk_at(material, rho, e, state->p);
    state->bulk = bulk.value;

    const double scale = greater(energy_scale(state), fabs(state->bulk) / rho);
    const double warmer = e + ENERGY_STEP * (scale > 0 ? scale : 1);
    const double higher = pressure(material, rho, warmer), rise = higher - state->p;
    const double stiffening = bulk_at(material, rho, warmer, higher).value - state->bulk;
    if (isnan(rise) || isnan(stiffening)) {
        return STATE_IS_NAN;
    }
    state->e_p = (warmer - e) / rise;
    state->bulk_p = stiffening / rise;

    /* The pressure is rounded relative to its terms, which e and p/rho stand for. */
    const double terms =
        fabs(state->p) + fabs(state->bulk) + 2 * energy_scale(state) / fabs(state->e_p);
    const double truncation = material->sound_squared ? 0 : square(AGREEMENT);
    state->bulk_error = 4 * DBL_EPSILON * terms / bulk.step + truncation * fabs(state->bulk);
    return rise > 0 ? STATE_FOUND : STATE_NOT_MONOTONE;
}

/* From half the energy's scale below the state to two and a half times that scale above it. */
bool rises_with_energy(const rp_material *material, const material_state *state) {
    const double scale = energy_scale(state), slack = ROUNDING * (fabs(state->p) + state->bulk);
    double highest = -INFINITY;
    for (int i = 0; i <= SCAN_POINTS; i++) {
        const double p =
            pressure(material, state->rho, state->e + scale * (3.0 * i / SCAN_POINTS - 0.5));
        if (p < highest - slack) {
            return false;
        }
        highest = greater(highest, p);
    }
    return true;
}

const material_kind CALLBACK_KIND = {.name = "plugin",
                                     .summary = "your own rp_plugin_pressure(rho, e)",
                                     .range = "rho > 0",
                                     .law = callback_law};
