/* Constants that programs compile in, but that no function's type shows to abidiff. */
#include <rpkit/rpkit.h>

#define KEEP(constant, value) _Static_assert((constant) == (value), #constant " has changed")

KEEP(RP_L1, 0);
KEEP(RP_L2, 1);
KEEP(RP_LINF, 2);

KEEP(RP_RHO, 0);
KEEP(RP_U, 1);
KEEP(RP_P, 2);

KEEP(RP_CORRECTION_ZERO_ROOT, 0);
KEEP(RP_CORRECTION_OTHER_BRANCH, 1);
KEEP(RP_CORRECTION_NO_SOLUTION, 2);

/* Programs define these two for rpverify, so the library does not hold them. */
KEEP(_Generic(&rp_plugin_fluxes, rp_source_fluxes * : 1, default : 0), 1);
KEEP(_Generic(&rp_plugin_name[0], const char * : 1, default : 0), 1);
