/* The meaning of rp_dg_options. */
#ifndef DG_OPTIONS_H
#define DG_OPTIONS_H

#include <rpkit/schemes.h>

#include <stdbool.h>

enum { BUILT_IN_SCHEMES = RP_SCHEME_EXACT + 1 };

rp_status validate_dg_options(const rp_dg_options *options, rp_error *error);

/* The CFL number that is given, or the degree's default. */
double cfl_in_use(const rp_dg_options *options);

/* The scheme's fluxes at the source. NULL for splitting, which has the ordinary flux there. */
rp_source_fluxes *source_fluxes_in_use(const rp_dg_options *options);

#endif
