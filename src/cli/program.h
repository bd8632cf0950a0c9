/* What the two main functions share: parsing, --help, dispatch and the exit status. */
#ifndef CLI_PROGRAM_H
#define CLI_PROGRAM_H

#include "cli/arguments.h"

typedef rp_status command_function(const arguments *args, rp_error *error);

/* rpexact's, of which the first gives samples or waves; and rpverify's. */
command_function solve_command, batch_command, design_command;
command_function study_command, run_command, compare_command, stress_command, paper_command;

typedef struct {
    run_mode mode;
    const char *name; /* for messages */
    command_function *run;
    const char *no_operands; /* how the refusal of one starts; NULL if it takes some */
} command;

typedef struct {
    const char *name;
    unsigned modes;
    const char *usage, *examples;
    command (*pick)(arguments *args); /* may take a subcommand from the operands */
} program;

int run_program(const program *self, int argc, char **argv);

/* help.c: for one subcommand, or with NULL for the whole program; and --list. */
void write_help(FILE *stream, const program *self, const command *only);
void write_presets(FILE *stream);

#endif
