/* From the quantities that a code writes to density and pressure, in the material that the exact
 * solution has at x. Each gives NaN where that material has no such quantity or no such state. */
#ifndef PROBLEM_CONVERSIONS_H
#define PROBLEM_CONVERSIONS_H

#include "problem/problem_spec.h"

/* `internal` is the internal energy per volume. Vacuum without energy has no pressure. */
double pressure_from_energy(const reference *exact, double x, double rho, double internal);

/* `e` is the specific internal energy. */
double density_from_energy(const reference *exact, double x, double p, double e);

/* By a gas constant, or by a material in thermal form. */
bool knows_temperature(const problem_spec *spec);
double density_from_temperature(const problem_spec *spec, const reference *exact, double x,
                                double p, double temperature);

/* A place inside the domain where one material meets another, or where one that is no ideal gas
 * meets vacuum or a wall. A cell around it has no one material to convert by. NaN if there is none.
 */
double material_border(const reference *exact, const double domain[2]);

#endif
