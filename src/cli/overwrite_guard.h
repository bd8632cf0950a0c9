/* Keeps a slip of the hand from replacing a user's file with a result. */
#ifndef CLI_OVERWRITE_GUARD_H
#define CLI_OVERWRITE_GUARD_H

#include "cli/arguments.h"

/* RP_INVALID if --output or --plot names an input, or both name one file. */
rp_status refuse_clobbering(const arguments *args, run_mode mode, rp_error *error);

#endif
