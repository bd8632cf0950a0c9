/* Equations of state beyond the stiffened gas, built in or your own. Nothing here needs freeing. */
#ifndef RPKIT_MATERIAL_H
#define RPKIT_MATERIAL_H

#include <rpkit/exact.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Each with its parameters, in order. The manual's page on materials has the formulas. */
typedef enum {
    RP_MATERIAL_IDEAL = 0,         /* gamma */
    RP_MATERIAL_STIFFENED = 1,     /* gamma, pinf */
    RP_MATERIAL_NASG = 2,          /* gamma, pinf, b, q */
    RP_MATERIAL_VDW = 3,           /* gamma, a, b */
    RP_MATERIAL_JWL = 4,           /* A, B, R1, R2, omega, rho0 */
    RP_MATERIAL_COCHRAN_CHAN = 5,  /* rho0, A1, A2, E1, E2, gamma0 */
    RP_MATERIAL_MIE_GRUNEISEN = 6, /* rho0, c0, s, gamma0, alpha */
    RP_MATERIAL_CALLBACK = 7,      /* accuracy, guess of e; each may be 0 for none */
    RP_MATERIAL_PENG_ROBINSON = 8, /* Tc, pc, omega, R, cv */
    RP_MATERIAL_THERMAL = 9        /* accuracy, guess of T, likewise; see rp_thermal_material */
} rp_material_kind;

#define RP_MAX_PARAMETERS 12

/* Of the density and the specific internal energy; NaN outside the material's range. It is called
 * on each thread that solves, checks or samples. */
typedef double rp_material_function(void *context, double rho, double e);

/* Set unused members to zero. No parameter has a default here. */
typedef struct {
    rp_material_kind kind;
    double parameters[RP_MAX_PARAMETERS];
    rp_material_function *pressure;      /* of a callback; it must rise with e */
    rp_material_function *sound_squared; /* of a callback; NULL to take c^2 from differences */
    void *context;
    double reserved[4];
} rp_material;

/* A fluid in thermal form. It sets *p and *e, and *sound_squared if it knows c^2. All three are NaN
 * beforehand, and stay so outside its range. It returns 0, or RP_TWO_PHASE to name the cause. */
typedef int rp_thermal_function(void *context, double rho, double temperature, double *p, double *e,
                                double *sound_squared);

#define RP_TWO_PHASE 1

/* The only way to make an RP_MATERIAL_THERMAL. Its parameters are 0, and may be set afterwards. */
RP_API rp_material rp_thermal_material(rp_thermal_function *function, void *context);

/* Gives one side a material in place of its gas; NULL takes it away again. The problem, its copies
 * and its solutions point to `*material`, which must stay in place and unchanged while they are in
 * use. An ideal or stiffened material only sets the side's gas. Returns RP_OK or RP_INVALID. */
RP_API rp_status rp_set_material(rp_problem *problem, rp_side side, const rp_material *material,
                                 rp_error *error);

/* What rp_set_material() gave a side; NULL for a gas, an ideal or stiffened material, or a wall. */
RP_API const rp_material *rp_get_material(const rp_problem *problem, rp_side side);

/* Each is NaN if the material is invalid or has no such state. */
RP_API double rp_material_pressure(const rp_material *material, double rho, double e);
RP_API double rp_material_energy(const rp_material *material, double rho, double p);
RP_API double rp_material_sound_speed(const rp_material *material, double rho, double p);

/* Of a material in thermal form, and otherwise NaN. */
RP_API double rp_material_temperature(const rp_material *material, double rho, double p);

/* What a shared object defines for `--eos plugin:FILE.so`: the first of either pair, and perhaps
 * its second. */
RP_API double rp_plugin_pressure(double rho, double e);
RP_API double rp_plugin_sound_squared(double rho, double e);

RP_API void rp_plugin_thermal(double rho, double temperature, double *p, double *e);
RP_API double rp_plugin_thermal_sound_squared(double rho, double temperature);

#ifdef __cplusplus
}
#endif

#endif
