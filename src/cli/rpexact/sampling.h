/* A solution written at cell centres, as cell means, or at the positions of a file. */
#ifndef CLI_RPEXACT_SAMPLING_H
#define CLI_RPEXACT_SAMPLING_H

#include "report/sample_writer.h"

/* `positions` is a file's name, or NULL for the cells of the problem's domain. With a cell width,
 * the domain is widened to whole cells from x0, as for a DG run. */
rp_status write_samples(FILE *stream, problem_spec *spec, const reference *exact,
                        sample_layout layout, const char *positions, rp_error *error);

#endif
