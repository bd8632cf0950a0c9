/* Figures of a comparison. */
#ifndef CLI_RPVERIFY_COMPARISON_FIGURE_H
#define CLI_RPVERIFY_COMPARISON_FIGURE_H

#include "plot/figure.h"
#include "report/comparison.h"

/* Several schemes are drawn on the coarsest grid, as in the paper; one scheme, or a set of files,
 * on every grid. `norm` is for the convergence figure. */
rp_status draw_comparison(const figure_request *request, const comparison *compared, int norm,
                          rp_error *error);

/* Whether a figure needs the runs to keep their profiles. */
bool needs_profiles(const figure_request *request);

#endif
