/* A program, and the commands that it picks from. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "cli/arguments.h"

typedef struct {
    run_mode mode;
    const char *name; /* for messages */
    rp_status (*run)(const arguments *args, rp_error *error);
} command;

typedef struct {
    const char *name;
    unsigned modes;
    const char *usage, *examples;
    command (*pick)(arguments *args); /* may take a subcommand from the operands */
} program;

#endif
