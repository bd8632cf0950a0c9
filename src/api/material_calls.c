/* The public calls of material.h. */
#include "api/encoding.h"
#include "base/float_mode.h"
#include "material/material.h"

rp_status rp_set_material(rp_problem *problem, rp_side side, const rp_material *material,
                          rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return set_material(problem, side, material, error);
}

double rp_material_pressure(const rp_material *material, double rho, double e) {
    USE_USUAL_FLOAT_MODE;
    return validate_material(material, NULL) == RP_OK ? material_pressure(material, rho, e) : NAN;
}

double rp_material_energy(const rp_material *material, double rho, double p) {
    USE_USUAL_FLOAT_MODE;
    return validate_material(material, NULL) == RP_OK ? material_energy(material, rho, p) : NAN;
}

double rp_material_sound_speed(const rp_material *material, double rho, double p) {
    USE_USUAL_FLOAT_MODE;
    return validate_material(material, NULL) == RP_OK ? material_sound_speed(material, rho, p)
                                                      : NAN;
}

double rp_material_temperature(const rp_material *material, double rho, double p) {
    USE_USUAL_FLOAT_MODE;
    return validate_material(material, NULL) == RP_OK ? material_temperature(material, rho, p)
                                                      : NAN;
}

rp_material rp_thermal_material(rp_thermal_function *function, void *context) {
    return thermal_material(function, context);
}
