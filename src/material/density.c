/* The density from a pressure and an energy or a temperature, which only a search can give. */
#include "material/density.h"

#include <string.h>

/* The search goes out from the guess in steps of ln(rho) that grow from 1% to about 100. */
#define FIRST_STEP 0.01
#define STEP_GROWTH 1.05
enum { MOST_STEPS = 125, MOST_HALVINGS = 200 };

typedef struct {
    const rp_material *material;
    double p, e, work; /* one of e and work = RT is NaN */
} density_equation;

static double pressure_excess(const density_equation *given, double rho) {
    if (isnan(given->work)) {
        return material_pressure(given->material, rho, given->e) - given->p;
    }
    const covolume_form gas = form_of(given->material);
    const double room = 1 - gas.b * rho;
    return room > 0 ? rho * given->work / room - gas.a * rho * rho - gas.pinf - given->p : NAN;
}

/* By bisection, so that `outer` may lie beyond the material's range. NaN if no state is there. */
static double density_between(const density_equation *given, double inner, double outer) {
    const double at_inner = pressure_excess(given, inner);
    double at_outer = pressure_excess(given, outer);
    if (isnan(at_inner) || (!isnan(at_outer) && (at_inner < 0) == (at_outer < 0))) {
        return NAN;
    }

    for (int i = 0; i < MOST_HALVINGS && nextafter(inner, outer) != outer; i++) {
        const double middle = inner / 2 + outer / 2, excess = pressure_excess(given, middle);
        if (!isnan(excess) && (excess < 0) == (at_inner < 0)) {
            inner = middle;
        } else {
            outer = middle;
            at_outer = excess;
        }
    }
    const double rho = fabs(at_outer) < fabs(pressure_excess(given, inner)) ? outer : inner;
    return !isnan(at_outer) && material_sound_speed(given->material, rho, given->p) > 0 ? rho : NAN;
}

static bool rises_at(const density_equation *given, double rho) {
    const double step = 1e-6;
    return !(pressure_excess(given, rho * (1 + step)) < pressure_excess(given, rho * (1 - step)));
}

/* A state whose pressure falls with its density is not a second choice for anyone. */
static densities search(const density_equation *given, double guess, int wanted) {
    double unstable = NAN;
    densities found = {0};
    double depth = 0, step = FIRST_STEP;
    for (int i = 0; i < MOST_STEPS && found.count < wanted; i++) {
        for (int way = -1; way <= 1 && found.count < wanted; way += 2) {
            const double near = guess * exp(way * depth), far = guess * exp(way * (depth + step));
            const double rho = isnan(pressure_excess(given, near))
                                   ? density_between(given, far, near)
                                   : density_between(given, near, far);
            if (!isnan(rho) && wanted > 1 && !rises_at(given, rho)) {
                unstable = isnan(unstable) ? rho : unstable;
            } else if (!isnan(rho)) {
                found.values[found.count++] = rho;
            }
        }
        depth += step;
        step *= STEP_GROWTH;
    }
    return found.count > 0 || isnan(unstable) ? found : (densities){1, {unstable}};
}

densities densities_from_energy(const rp_material *material, double p, double e, double guess,
                                int wanted) {
    return search(&(density_equation){material, p, e, NAN}, guess, wanted);
}

densities densities_from_temperature(const rp_material *material, double p, double work,
                                     double guess, int wanted) {
    if (!kind_of(material)->form || !(work > 0)) {
        return (densities){0};
    }
    return search(&(density_equation){material, p, NAN, work}, guess, wanted);
}

double typical_density(const rp_material *material) {
    const material_kind *kind = kind_of(material);
    for (size_t i = 0; i < key_count(kind); i++) {
        if (strcmp(kind->keys[i].name, "rho0") == 0) {
            return material->parameters[i];
        }
    }
    const double b = form_of(material).b;
    return b > 0 ? 1 / (3 * b) : 1;
}
