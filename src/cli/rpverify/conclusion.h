/* What follows the tables of a study or of compare. */
#ifndef CLI_RPVERIFY_CONCLUSION_H
#define CLI_RPVERIFY_CONCLUSION_H

#include "cli/rpverify/error_options.h"

/* Names each series that has a failed run or misses a gate, and then returns RP_RUN_FAILED. */
rp_status apply_gates(gates limits, const comparison *all, size_t count, rp_error *error);

/* The figures and then the gates, which are applied even if a figure fails. With several problems,
 * each figure gets its problem's name before the extension. */
rp_status conclude(const error_options *options, const comparison *all, size_t count,
                   rp_error *error);

#endif
