/* Seeded problems for property tests, the soak run and the benchmarks. */
#ifndef SUPPORT_RANDOM_PROBLEMS_H
#define SUPPORT_RANDOM_PROBLEMS_H

#include "base/random.h"

#include <rpkit/exact.h>

/* Density and pressure log-uniform in 1/spread..spread, the Mach number uniform in -mach..mach. */
rp_state random_state(random_stream *random, rp_gas gas, double spread, double mach);

/* One ideal gas with a source; ratios up to 100 and Mach numbers up to 3. */
rp_problem random_moderate_problem(random_stream *random);

/* The whole stated range: ratios to 1e24, Mach numbers 1e-6 to 1e3, gamma from 1 + 1e-8, sources
 * from 1e-10 to 4, odd units, vacuum, two gases, and data beside the borders. */
rp_problem random_extreme_problem(random_stream *random);

#endif
