#include "problem/conversions.h"

/* 0 left of the contact, and 1 right of it. */
static int side_at(const reference *exact, double x) {
    const rp_solution *solution = &exact->solution;
    int wave = 0;
    while (wave < solution->wave_count && solution->waves[wave].family == 1) {
        wave++;
    }
    if (wave < solution->wave_count) {
        return x >= edge_position(solution, wave, 0, exact->time);
    }
    return solution->problem.left.rho == 0;
}

static rp_gas gas_at(const reference *exact, double x) {
    const rp_problem *problem = &exact->solution.problem;
    return side_at(exact, x) ? problem->right_gas : problem->left_gas;
}

double pressure_from_energy(const reference *exact, double x, double rho, double internal) {
    const rp_gas gas = gas_at(exact, x);
    return rho == 0 && internal == 0 ? 0 : (gas.gamma - 1) * internal - gas.gamma * gas.pinf;
}

double density_from_energy(const reference *exact, double x, double p, double e) {
    const rp_gas gas = gas_at(exact, x);
    return e == 0 && p == 0 ? 0 : (p + gas.gamma * gas.pinf) / ((gas.gamma - 1) * e);
}

double density_from_temperature(const problem_spec *spec, const reference *exact, double x,
                                double p, double temperature) {
    return (p + gas_at(exact, x).pinf) / (spec->gas_constants[side_at(exact, x)] * temperature);
}
