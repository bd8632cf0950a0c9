/* From samples at merged stations to a profile: the positions, their widths and the values there.
 */
#ifndef RESULTS_REDUCTION_SAMPLE_PROFILE_H
#define RESULTS_REDUCTION_SAMPLE_PROFILE_H

#include "results/reduction/samples.h"

/* Uses up the samples' values. The caller frees the profile whatever the outcome. */
rp_status profile_from_samples(run_samples *samples, rp_error_kind kind, profile *cells,
                               rp_error *error);

/* The largest cross-section over the smallest, as far as the cells resolve it. */
double cross_section_ratio(const run_samples *samples, const profile *cells);

#endif
