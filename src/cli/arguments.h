/* A command line, and its values as numbers and names. Every message names the flag. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/flags.h"

enum { MOST_TEMPLATES = 32 };

typedef struct {
    const char *values[ALL_FLAGS]; /* NULL if the flag is absent; "" for a switch */
    char **operands;
    size_t operand_count;
    size_t after_dashes; /* how many of them follow -- */

    const char *templates[MOST_TEMPLATES]; /* the one flag whose repeats add up */
    size_t template_count;
} arguments;

/* Knows the flags of a set of modes. Moves the operands to the front of `argv`. Flags are never
 * abbreviated, so that a new one cannot change what a script means. */
rp_status arguments_parse(int argc, char **argv, unsigned modes, arguments *args, rp_error *error);

/* Gives each value to the flag of its name that this mode has, and refuses one that would have no
 * effect. `what` names the mode for the message. */
rp_status arguments_fit_mode(arguments *args, run_mode chosen, const char *what, rp_error *error);

/* Passes RP_OK on. Any failure becomes RP_INVALID, with the flag before its message. */
rp_status blame_flag(flag id, rp_status status, rp_error *error);

/* These leave the result as it is if the flag is absent. */
rp_status get_number(const arguments *args, flag id, double *value, rp_error *error);
rp_status get_whole(const arguments *args, flag id, size_t low, size_t high, size_t *value,
                    rp_error *error);
rp_status get_choice(const arguments *args, flag id, const choice_list *list, size_t *index,
                     rp_error *error);

/* Names between commas, each at most once. `indices` has room for the whole list. */
rp_status get_choices(const arguments *args, flag id, const choice_list *list, size_t *indices,
                      size_t *count, rp_error *error);

/* 0 if absent, for one on each core. */
rp_status get_threads(const arguments *args, int *threads, rp_error *error);

/* Those of a list that were given, as they were given, each after a blank. */
void write_given_flags(FILE *stream, const arguments *args, const flag *ids, size_t count);

#endif
