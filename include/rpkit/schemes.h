/* Numerical fluxes, for use in another code, and the options of the built-in DG solver. */
#ifndef RPKIT_SCHEMES_H
#define RPKIT_SCHEMES_H

#include <rpkit/exact.h>

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { RP_FLUX_LLF = 0, RP_FLUX_HLLC = 1, RP_FLUX_GODUNOV = 2 } rp_flux;

/* The flux at an ordinary face, in an ideal gas. NaN unless densities and pressures are positive.
 */
RP_API rp_conserved rp_numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma);

/* Between the two outer waves. Where vacuum opens, u is the middle of the gap; beside vacuum in the
 * data, it is the speed of the gas's edge. */
typedef struct {
    double p, u, rho_left, rho_right;
} rp_star;

/* The exact star regions of `count` problems without a source, on the processor's vectors. Returns
 * how many are invalid or overflow; those get NaN. */
RP_API size_t rp_star_array(const rp_state *left, const rp_state *right, size_t count,
                            rp_gas left_gas, rp_gas right_gas, rp_star *stars);

/* Likewise Godunov's fluxes: F(U) of the exact solutions at x/t = 0. An isothermal gas has no
 * energy, whose flux is then NaN. */
RP_API size_t rp_godunov_flux_array(const rp_state *left, const rp_state *right, size_t count,
                                    rp_gas gas, rp_conserved *fluxes);

/* The cell face on which the source sits. Set unused members to zero. */
typedef struct {
    rp_state left, right; /* the numerical solution just left and right of it */
    rp_source source;
    double gamma;
    rp_flux flux;    /* the flux in use at the other faces */
    void *user_data; /* from rp_dg_options */
    double reserved[4];
} rp_source_face;

/* In a duct the face has no source but two areas, and its fluxes are per area. Elsewhere both areas
 * read 1. */
RP_API double rp_get_face_area(const rp_source_face *face, rp_side side);
RP_API void rp_set_face_area(rp_source_face *face, double left, double right);

/* What a scheme had to do where its formula has no value. */
typedef enum {
    RP_CORRECTION_ZERO_ROOT = 0,    /* kt: a state could not pass, and was made sonic */
    RP_CORRECTION_OTHER_BRANCH = 1, /* kt: the supersonic branch did not exist */
    RP_CORRECTION_NO_SOLUTION = 2   /* solver, exact: the two states had no Riemann solution */
} rp_correction;

#define RP_CORRECTION_SLOTS 4

typedef struct {
    rp_conserved minus;                   /* leaves the cell left of the source */
    rp_conserved plus;                    /* enters the cell right of it */
    int corrections[RP_CORRECTION_SLOTS]; /* counts by rp_correction; a scheme may ignore them */
} rp_flux_pair;

/* A treatment of the source. Any status but RP_OK ends the run as failed. It is called from several
 * threads at once. */
typedef rp_status rp_source_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);

/* Kroener and Thanh's fluxes, the structure-based solver of Yu, Liu and Feng, and the exact
 * solver. Each returns RP_INVALID for a face with vacuum or invalid values, and RP_OVERFLOW if a
 * flux does not fit in a double. The second returns RP_INVALID in a duct too. */
RP_API rp_source_fluxes rp_kt_fluxes, rp_solver_fluxes, rp_exact_fluxes;

/* The upwind source step of the splitting scheme, on the means of the two cells beside the source.
 * `dt_over_h` is the time step over the cell width. */
RP_API void rp_splitting_step(rp_conserved *left_mean, rp_conserved *right_mean, rp_source source,
                              double gamma, double dt_over_h);

/* A plugin for `rpverify --plugin` defines this function, and may define the name. */
RP_API rp_source_fluxes rp_plugin_fluxes;
RP_API extern const char rp_plugin_name[];

typedef enum {
    RP_SCHEME_CUSTOM = -1, /* rp_dg_options.source_fluxes */
    RP_SCHEME_SPLITTING = 0,
    RP_SCHEME_KT = 1,
    RP_SCHEME_SOLVER = 2,
    RP_SCHEME_EXACT = 3
} rp_scheme;

typedef enum { RP_LIMITER_TVD = 0, RP_LIMITER_TVB = 1, RP_LIMITER_NONE = 2 } rp_limiter;

#define RP_MAX_DEGREE 3

/* Start from rp_dg_defaults(). */
typedef struct {
    rp_scheme scheme; /* without a source, all are the same */
    int degree;       /* 0 to RP_MAX_DEGREE */
    rp_flux flux;
    rp_limiter limiter;  /* TVD and TVB also keep density and pressure positive */
    double tvb_constant; /* M: deviations up to M h^2 are left alone */
    double cfl;          /* 0 for the degree's default */
    int fixed_step;      /* if not 0, keep the first time step, as the paper does */
    rp_source_fluxes *source_fluxes;
    void *user_data;
    double reserved[4];
} rp_dg_options;

/* The paper's method: `solver`, degree 2, the local Lax-Friedrichs flux and the TVD limiter. */
RP_API rp_dg_options rp_dg_defaults(void);

#ifdef __cplusplus
}
#endif

#endif
