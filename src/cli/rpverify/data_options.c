#include "cli/rpverify/data_options.h"

#include "results/dataset/mesh.h"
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

rp_status read_labels(const arguments *args, label_list *labels, rp_error *error) {
    const char *text = args->values[FLAG_LABEL];
    *labels = (label_list){.text = text ? strdup(text) : NULL};
    for (char *label = labels->text, *comma; label; label = comma ? comma + 1 : NULL) {
        if ((comma = strchr(label, ','))) {
            *comma = '\0';
        }
        if (labels->count == RP_MAX_LEVELS || !*skip_blanks(label)) {
            return FAIL(error, RP_INVALID,
                        "--label takes 1 to %d names between commas, and none may be empty",
                        RP_MAX_LEVELS);
        }
        labels->names[labels->count++] = text_trim(label);
    }
    return labels->text || !text ? RP_OK : FAIL_MEMORY(error);
}

rp_status read_data_options(const arguments *args, data_options *options, rp_error *error) {
    const char *const *values = args->values;
    *options = (data_options){values[FLAG_COLUMNS], .window = {-INFINITY, INFINITY}};
    TRY(values[FLAG_AXIS] ? read_axis(values[FLAG_AXIS], options->axis, error) : RP_OK);
    return values[FLAG_WINDOW] ? read_window(values[FLAG_WINDOW], options->window, error) : RP_OK;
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
