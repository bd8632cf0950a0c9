/* What the two main functions share: parsing, --help, dispatch and the exit status. */
#ifndef CLI_PROGRAM_H
#define CLI_PROGRAM_H

#include "cli/command.h"

int run_program(const program *self, int argc, char **argv);

#endif
