#include "cli/overwrite_guard.h"

#include "base/error.h"
#include "text/embedded.h"

#include <string.h>
#include <sys/stat.h>

static bool is_same_file(const char *a, const char *b) {
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

static bool is_problem_file(const char *name, const char *path) {
    size_t preset;
    return is_same_file(name, path) && choice_find(&PRESETS, name, &preset, NULL) != RP_OK;
}

static bool is_input(const arguments *args, run_mode mode, const char *path) {
    bool found = is_same_file(args->values[FLAG_AT], path) ||
                 is_same_file(args->values[FLAG_BATCH], path) ||
                 is_same_file(args->values[FLAG_PLUGIN], path) ||
                 is_problem_file(args->values[FLAG_PROBLEM], path);
    for (size_t i = 0; i < args->operand_count; i++) {
        found |= (mode == MODE_COMPARE ? is_same_file : is_problem_file)(args->operands[i], path);
    }
    return found;
}

rp_status refuse_clobbering(const arguments *args, run_mode mode, rp_error *error) {
    const char *output = args->values[FLAG_OUTPUT], *plot = args->values[FLAG_PLOT];
    if (output && plot && strcmp(plot, "-") != 0 &&
        (strcmp(output, plot) == 0 || is_same_file(output, plot))) {
        return FAIL(error, RP_INVALID, "--output and --plot both name %.500s", plot);
    }

    const flag outputs[] = {FLAG_OUTPUT, FLAG_PLOT};
    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        if (is_input(args, mode, args->values[outputs[i]])) {
            error_write(error, "%.500s is also an input, and would be lost",
                        args->values[outputs[i]]);
            return blame_flag(outputs[i], error);
        }
    }
    return RP_OK;
}
