#include "dg/evolution.h"

#include "base/error.h"
#include "dg/source_face.h"

#include <math.h>
#include <stddef.h>

enum { PAPER_DEGREE = 2 };

rp_dg_options rp_dg_defaults(void) {
    return (rp_dg_options){.scheme = RP_SCHEME_SOLVER,
                           .degree = PAPER_DEGREE,
                           .flux = RP_FLUX_LLF,
                           .limiter = RP_LIMITER_TVD};
}

rp_status validate_dg_options(const rp_dg_options *options, rp_error *error) {
    if (options->scheme < RP_SCHEME_CUSTOM || (int)options->scheme >= BUILT_IN_SCHEMES ||
        !is_known_flux(options->flux) || (unsigned)options->limiter > RP_LIMITER_NONE) {
        return FAIL(error, RP_INVALID, "the scheme, the flux or the limiter is unknown");
    }
    if (options->scheme == RP_SCHEME_CUSTOM && !options->source_fluxes) {
        return FAIL(error, RP_INVALID, "a custom scheme needs its source_fluxes function");
    }
    if (options->degree < 0 || options->degree > RP_MAX_DEGREE) {
        return FAIL(error, RP_INVALID, "the degree must be 0 to %d, not %d", RP_MAX_DEGREE,
                    options->degree);
    }
    if (!(options->cfl >= 0 && options->tvb_constant >= 0) ||
        !isfinite(options->cfl + options->tvb_constant)) {
        return FAIL(error, RP_INVALID,
                    "the CFL number and TVB's M must be finite and not negative");
    }
    return RP_OK;
}

/* 0.9/(2 degree + 1), but for degree 3, where that is within 2% of the stability limit, 0.130. */
double cfl_in_use(const rp_dg_options *options) {
    static const double defaults[RP_MAX_DEGREE + 1] = {0.9, 0.3, 0.18, 0.115};
    return options->cfl > 0 ? options->cfl : defaults[options->degree];
}

rp_source_fluxes *source_fluxes_in_use(const rp_dg_options *options) {
    rp_source_fluxes *const by_scheme[BUILT_IN_SCHEMES] = {[RP_SCHEME_SPLITTING] = NULL,
                                                           [RP_SCHEME_KT] = kt_fluxes,
                                                           [RP_SCHEME_SOLVER] = solver_fluxes,
                                                           [RP_SCHEME_EXACT] = exact_fluxes};
    return options->scheme == RP_SCHEME_CUSTOM ? options->source_fluxes
                                               : by_scheme[options->scheme];
}
