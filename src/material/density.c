/* The density from a pressure and an energy or a temperature, which only a search can give. */
#include "material/density.h"

#include <string.h>

/* The search goes out from the guess to about e^100 times it, in steps of ln(rho) that grow from
 * 1%. For ten decades they step over no range of +-10%. */
#define FIRST_STEP 0.01
#define STEP_GROWTH 1.05
#define FINE_STEP 0.15
#define FINE_DEPTH 23
#define LAST_DEPTH 100
enum { MOST_HALVINGS = 200 };

typedef struct {
    const rp_material *material;
    double p, e, temperature; /* one of e and T is NaN */
    double gas_constant;
} density_equation;

bool has_temperature(const rp_material *material) {
    return is_thermal(material) || kind_of(material)->form;
}

double pressure_at_temperature(const rp_material *material, double rho, double temperature,
                               double gas_constant) {
    if (is_thermal(material)) {
        return kind_of(material)->thermal_pressure(material, rho, temperature);
    }
    const covolume_form gas = form_of(material);
    const double room = 1 - gas.b * rho, work = gas_constant * temperature;
    return room > 0 ? rho * work / room - gas.a * rho * rho - gas.pinf : NAN;
}

static double pressure_excess(const density_equation *given, double rho) {
    const double p = isnan(given->temperature)
                         ? material_pressure(given->material, rho, given->e)
                         : pressure_at_temperature(given->material, rho, given->temperature,
                                                   given->gas_constant);
    return p - given->p;
}

static bool has_sound(const density_equation *given, double rho) {
    rp_material material = *given->material;
    const double known = is_thermal(&material) ? given->temperature : given->e;
    if (is_callback(&material) && !isnan(known)) {
        material.parameters[CALLBACK_GUESS] = known;
    }
    return material_sound_speed(&material, rho, given->p) > 0;
}

/* By bisection, so that `outer` may lie beyond the material's range. NaN if no state is there. */
static double density_between(const density_equation *given, double inner, double outer) {
    const double at_inner = pressure_excess(given, inner);
    double at_outer = pressure_excess(given, outer);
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
    return !isnan(at_outer) && has_sound(given, rho) ? rho : NAN;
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
    const double at_guess = pressure_excess(given, guess);
    double excesses[] = {at_guess, at_guess};
    while (depth < LAST_DEPTH && found.count < wanted) {
        for (int way = -1; way <= 1 && found.count < wanted; way += 2) {
            const double near = guess * exp(way * depth), far = guess * exp(way * (depth + step));
            const double at_near = excesses[way > 0], at_far = pressure_excess(given, far);
            excesses[way > 0] = at_far;
            if (isnan(at_near) == isnan(at_far) && (at_near < 0) == (at_far < 0)) {
                continue;
            }

            const double rho = isnan(at_near) ? density_between(given, far, near)
                                              : density_between(given, near, far);
            if (!isnan(rho) && wanted > 1 && !rises_at(given, rho)) {
                unstable = isnan(unstable) ? rho : unstable;
            } else if (!isnan(rho)) {
                found.values[found.count++] = rho;
            }
        }
        depth += step;
        step = lesser(step * STEP_GROWTH, depth < FINE_DEPTH ? FINE_STEP : INFINITY);
    }
    return found.count > 0 || isnan(unstable) ? found : (densities){1, {unstable}};
}

densities densities_from_energy(const rp_material *material, double p, double e, double guess,
                                int wanted) {
    return search(&(density_equation){material, p, e, NAN}, guess, wanted);
}

densities densities_from_temperature(const rp_material *material, double p, double temperature,
                                     double gas_constant, double guess, int wanted) {
    if (!has_temperature(material) || !(temperature > 0)) {
        return (densities){0};
    }
    return search(&(density_equation){material, p, NAN, temperature, gas_constant}, guess, wanted);
}

double typical_density(const rp_material *material) {
    const material_kind *kind = kind_of(material);
    if (kind->typical_density) {
        return kind->typical_density(material->parameters);
    }
    for (size_t i = 0; i < key_count(kind); i++) {
        if (strcmp(kind->keys[i].name, "rho0") == 0) {
            return material->parameters[i];
        }
    }
    const double b = form_of(material).b;
    return b > 0 ? 1 / (3 * b) : 1;
}
