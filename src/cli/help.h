/* --help and --list. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/command.h"

#include <stdio.h>

/* For one subcommand, or with NULL for the whole program. */
void write_help(FILE *stream, const program *self, const command *only);

void write_presets(FILE *stream);

#endif
