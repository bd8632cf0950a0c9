#include "problem/conversions.h"

#include "material/density.h"

/* The side whose gas or material is at x; in vacuum or behind a wall, the nearest that has any. */
static rp_side side_at(const reference *exact, double x) {
    const riemann_solution *solution = &exact->solution;
    const riemann_problem *problem = &solution->problem;
    if (state_of(problem, RP_LEFT).rho == 0 || state_of(problem, RP_RIGHT).rho == 0) {
        return state_of(problem, RP_LEFT).rho == 0 && !is_wall(problem, RP_RIGHT) ? RP_RIGHT
                                                                                  : RP_LEFT;
    }

    int wave = 0;
    while (wave < solution->wave_count && solution->waves[wave].family == 1) {
        wave++;
    }
    if (wave == solution->wave_count) {
        return RP_LEFT;
    }
    const double border =
        edge_position(solution, wave, 0, exact->time) / 2 +
        edge_position(solution, wave, solution->waves[wave].family == 0, exact->time) / 2;
    return x >= border ? RP_RIGHT : RP_LEFT;
}

double pressure_from_energy(const reference *exact, double x, double rho, double internal) {
    const riemann_problem *problem = &exact->solution.problem;
    const rp_side side = side_at(exact, x);
    const rp_gas gas = gas_of_side(problem, side);
    if (is_isothermal(problem, side)) {
        return NAN;
    }
    if (rho == 0 && internal == 0) {
        return 0;
    }
    return material_of(problem, side)
               ? material_pressure(material_of(problem, side), rho, internal / rho)
               : (gas.gamma - 1) * internal - gas.gamma * gas.pinf;
}

/* Of several densities, the one that is meant is that nearest to the exact solution's. */
static double guess_at(const reference *exact, double x, const rp_material *material) {
    const double rho = reference_state(exact, x).rho;
    return rho > 0 ? rho : typical_density(material);
}

static double first_of(densities found) {
    return found.count > 0 ? found.values[0] : NAN;
}

double density_from_energy(const reference *exact, double x, double p, double e) {
    const riemann_problem *problem = &exact->solution.problem;
    const rp_side side = side_at(exact, x);
    const rp_material *material = material_of(problem, side);
    const rp_gas gas = gas_of_side(problem, side);
    if (is_isothermal(problem, side)) {
        return NAN;
    }
    if (e == 0 && p == 0 && (!material || reference_state(exact, x).rho == 0)) {
        /* In a cold gas these say nothing of the density. */
        return is_cold(problem, side) && reference_state(exact, x).rho > 0 ? NAN : 0;
    }
    return material
               ? first_of(densities_from_energy(material, p, e, guess_at(exact, x, material), 1))
               : (p + gas.gamma * gas.pinf) / ((gas.gamma - 1) * e);
}

bool knows_temperature(const problem_spec *spec) {
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const rp_material *material = named_material(spec, side);
        if (spec->gas_constants[side] > 0 || (material && is_thermal(material))) {
            return true;
        }
    }
    return false;
}

double density_from_temperature(const problem_spec *spec, const reference *exact, double x,
                                double p, double temperature) {
    const rp_side side = side_at(exact, x);
    const rp_material material = as_material(medium_of(&exact->solution.problem, side));
    const covolume_form gas = form_of(&material);
    const double rt = spec->gas_constants[side] * temperature;
    if (!has_temperature(&material) || (spec->gas_constants[side] == 0 && !is_thermal(&material))) {
        return NAN;
    }
    if (p == 0 && temperature == 0 && reference_state(exact, x).rho == 0) {
        return 0;
    }
    if (gas.a > 0 || is_thermal(&material)) {
        return first_of(densities_from_temperature(&material, p, temperature,
                                                   spec->gas_constants[side],
                                                   guess_at(exact, x, &material), 1));
    }
    return (p + gas.pinf) / (rt + gas.b * (p + gas.pinf));
}

static bool is_border(const riemann_solution *solution, int wave, int edge) {
    const riemann_problem *problem = &solution->problem;
    const rp_wave *at = &solution->waves[wave];
    if (at->kind == RP_WAVE_CONTACT) {
        return !has_one_material(problem);
    }
    const rp_side side = edge ? RP_RIGHT : RP_LEFT;
    return (at->kind == RP_WAVE_VACUUM || at->kind == RP_WAVE_WALL) &&
           state_of(problem, side).rho > 0 &&
           (material_of(problem, side) || gas_of_side(problem, side).pinf != 0);
}

double material_border(const reference *exact, const double domain[2]) {
    /* A wall lies on the domain's end, which a file's positions give only to their rounding. */
    const double slack = 1e-5 * (domain[1] - domain[0]);
    for (int i = 0; i < 2 * exact->solution.wave_count; i++) {
        const double x = edge_position(&exact->solution, i / 2, i % 2, exact->time);
        if (is_border(&exact->solution, i / 2, i % 2) && x > domain[0] + slack &&
            x < domain[1] - slack) {
            return x;
        }
    }
    return NAN;
}
