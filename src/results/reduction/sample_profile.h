/* From samples at merged stations to a profile: the positions, their widths and the values there.
 */
#ifndef RESULTS_REDUCTION_SAMPLE_PROFILE_H
#define RESULTS_REDUCTION_SAMPLE_PROFILE_H

#include "results/reduction/samples.h"

/* Whether the samples are neither layers of cells, nor points along a line or on a lattice. */
bool samples_are_scattered(const run_samples *samples);

/* The thinnest layer, or else (volume/count)^(1/dimension). NaN for a single point. */
rp_status samples_spacing(const run_samples *samples, double *h, rp_error *error);

/* Uses up the samples' values. The caller frees the profile whatever the outcome. */
rp_status profile_from_samples(run_samples *samples, rp_error_kind kind, profile *cells,
                               rp_error *error);

/* The largest cross-section over the smallest, as far as the cells resolve it. */
double cross_section_ratio(const run_samples *samples, const profile *cells);

#endif
