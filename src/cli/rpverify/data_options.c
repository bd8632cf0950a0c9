#include "cli/rpverify/data_options.h"

#include "text/characters.h"
#include "text/escape.h"
#include "text/number.h"

#include <stdlib.h>
#include <string.h>

static rp_status read_axis(const char *text, double axis[SPACE], rp_error *error) {
    if (text_among(text, "x y z X Y Z")) {
        axis[lower_case(*text) - 'x'] = 1;
        return RP_OK;
    }
    if (number_list_parse(text, 2, SPACE, axis, NULL, error) != RP_OK) {
        return FAIL(error, RP_INVALID, "--axis takes x, y, z or NX,NY[,NZ], not '%.*s'",
                    SHOWN(text));
    }

    const double largest = greater(greater(fabs(axis[0]), fabs(axis[1])), fabs(axis[2]));
    if (largest == 0) {
        return FAIL(error, RP_INVALID, "--axis: the vector %.*s has no direction", SHOWN(text));
    }
    const double scaled[] = {axis[0] / largest, axis[1] / largest, axis[2] / largest};
    for (int k = 0; k < SPACE; k++) {
        axis[k] = scaled[k] / sqrt(dot(scaled, scaled));
    }
    return RP_OK;
}

static rp_status read_window(const char *text, double window[2], rp_error *error) {
    if (number_list_parse(text, 2, 2, window, NULL, error) != RP_OK) {
        return blame_flag(FLAG_WINDOW, error);
    }
    return window[0] < window[1]
               ? RP_OK
               : FAIL(error, RP_INVALID, "--window: A must be below B, not %.*s", SHOWN(text));
}

static rp_status read_labels(const char *text, data_options *options, rp_error *error) {
    options->label_text = strdup(text);
    for (char *label = options->label_text, *comma; label; label = comma ? comma + 1 : NULL) {
        if ((comma = strchr(label, ','))) {
            *comma = '\0';
        }
        if (options->label_count == RP_MAX_LEVELS || !*skip_blanks(label)) {
            return FAIL(error, RP_INVALID,
                        "--label takes 1 to %d names between commas, and none may be empty",
                        RP_MAX_LEVELS);
        }
        options->labels[options->label_count++] = text_trim(label);
    }
    return options->label_text ? RP_OK : FAIL_MEMORY(error);
}

rp_status read_data_options(const arguments *args, const problem_spec *spec, data_options *options,
                            rp_error *error) {
    const char *const *values = args->values;
    *options = (data_options){
        .reading = {.time = values[KEY_TIME] ? spec->time : NAN,
                    .has_axis = values[FLAG_AXIS],
                    .has_gas_constant = spec->gas_constants[0] > 0 || spec->gas_constants[1] > 0},
        .window = {-INFINITY, INFINITY}};
    TRY(column_map_parse(values[FLAG_COLUMNS], &options->reading.columns, error));
    TRY(values[FLAG_AXIS] ? read_axis(values[FLAG_AXIS], options->axis, error) : RP_OK);
    TRY(values[FLAG_WINDOW] ? read_window(values[FLAG_WINDOW], options->window, error) : RP_OK);
    return values[FLAG_LABEL] ? read_labels(values[FLAG_LABEL], options, error) : RP_OK;
}

void data_options_free(data_options *options) {
    column_map_free(&options->reading.columns);
    free(options->label_text);
}

void write_data_flags(FILE *stream, const arguments *args) {
    static const flag flags[] = {FLAG_COLUMNS, FLAG_AXIS, FLAG_WINDOW, FLAG_LABEL};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        const char *value = args->values[flags[i]];
        if (value) {
            fprintf(stream, " --%s%c", flag_at(flags[i]).choice.name, *value == '-' ? '=' : ' ');
            write_shell_word(stream, value);
        }
    }
}
