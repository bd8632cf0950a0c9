/* What rpexact can do. */
#ifndef CLI_RPEXACT_COMMANDS_H
#define CLI_RPEXACT_COMMANDS_H

#include "cli/arguments.h"

/* One problem, as samples or with --waves, and its figure. */
rp_status solve_command(const arguments *args, rp_error *error);

rp_status batch_command(const arguments *args, rp_error *error);
rp_status design_command(const arguments *args, rp_error *error);

#endif
