/* --help and --list. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/program.h"

#include <stdio.h>

void write_help(FILE *stream, const program *self);
void write_presets(FILE *stream);

#endif
