/* What rpverify can do. */
#ifndef CLI_RPVERIFY_COMMANDS_H
#define CLI_RPVERIFY_COMMANDS_H

#include "cli/arguments.h"

rp_status study_command(const arguments *args, rp_error *error);
rp_status run_command(const arguments *args, rp_error *error);
rp_status compare_command(const arguments *args, rp_error *error);
rp_status stress_command(const arguments *args, rp_error *error);
rp_status paper_command(const arguments *args, rp_error *error);

#endif
