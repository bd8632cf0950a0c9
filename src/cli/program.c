#include "cli/program.h"

#include "cli/messages.h"
#include "text/file_guard.h"
#include "text/output_file.h"

#include <errno.h>
#include <fenv.h>
#include <signal.h>
#include <string.h>

static const int EXIT_STATUSES[] = {
    [RP_OK] = 0,       [RP_RUN_FAILED] = 1,  [RP_CHECK_FAILED] = 1, [RP_INVALID] = 2,
    [RP_OVERFLOW] = 2, [RP_NO_SOLUTION] = 3, [RP_SYSTEM] = 4,
};

static rp_status describe(const program *self, arguments *args, rp_error *error) {
    output_file output;
    output_open(NULL, &output, error);
    if (args->values[FLAG_HELP]) {
        const size_t operands = args->operand_count;
        const command chosen = self->pick(args);
        write_help(output.stream, self, args->operand_count < operands ? &chosen : NULL);
    } else if (args->values[FLAG_VERSION]) {
        fprintf(output.stream, "%s (rpkit) %s\n", self->name, rp_version());
    } else {
        write_presets(output.stream);
    }
    return output_commit(&output, error);
}

static rp_status dispatch(const program *self, int argc, char **argv, rp_error *error) {
    arguments args;
    TRY(arguments_parse(argc, argv, self->modes, &args, error));
    if (args.values[FLAG_HELP] || args.values[FLAG_VERSION] || args.values[FLAG_LIST]) {
        return describe(self, &args, error);
    }

    const command chosen = self->pick(&args);
    TRY(arguments_fit_mode(&args, chosen.mode, chosen.name, error));
    const char *output = args.values[FLAG_OUTPUT], *plot = args.values[FLAG_PLOT];
    guard_files();
    TRY(guard_planned_output(output, output ? "--output" : "standard output", error));
    TRY(plot ? guard_planned_output(plot, "--plot", error) : RP_OK);
    if (chosen.no_operands && args.operand_count > 0) {
        return FAIL(error, RP_INVALID, "%s '%.200s'", chosen.no_operands, args.operands[0]);
    }
    return chosen.run(&args, error);
}

int run_program(const program *self, int argc, char **argv) {
    /* A closed pipe and a file-size limit are then failed writes like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    speak_as(self->name);

    /* Linking with -ffast-math adds start-up code that flushes subnormals. */
    fesetenv(FE_DFL_ENV);

    rp_error error = {""};
    const rp_status status = dispatch(self, argc, argv, &error);

    /* `| head` is no fault to report. */
    const bool reader_left =
        status == RP_SYSTEM && ferror(stdout) && strstr(error.message, strerror(EPIPE));
    if (status != RP_OK && !reader_left) {
        say("%s", error.message);
    }
    return EXIT_STATUSES[status];
}
