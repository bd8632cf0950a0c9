/* The valid states that have a pressure and an energy or a temperature. There may be several. */
#ifndef MATERIAL_DENSITY_H
#define MATERIAL_DENSITY_H

#include "material/material.h"

typedef struct {
    int count;
    double values[2]; /* the nearest to the guess first */
} densities;

/* A material in thermal form has its own. The others that have one need the gas constant. */
bool has_temperature(const rp_material *material);
double pressure_at_temperature(const rp_material *material, double rho, double temperature,
                               double gas_constant);

/* `wanted` is 1 or 2. */
densities densities_from_energy(const rp_material *material, double p, double e, double guess,
                                int wanted);
densities densities_from_temperature(const rp_material *material, double p, double temperature,
                                     double gas_constant, double guess, int wanted);

/* A guess for those who have none: the reference density or the critical one. */
double typical_density(const rp_material *material);

#endif
