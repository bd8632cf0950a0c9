#include "cli/help.h"

#include "text/embedded.h"

#include <string.h>

enum { TEXT_COLUMN = 22, VALUE_WIDTH = 11, PRESET_WIDTH = 16 };

static void write_flag(FILE *stream, flag_row row) {
    if (row.heading) {
        fprintf(stream, "\n%s:\n", row.heading);
    }

    const char *text = strchr(row.choice.summary, '\t') + 1;
    const int form_length = (int)(text - 1 - row.choice.summary);
    const int used =
        fprintf(stream, "  --%s %.*s", row.choice.name, form_length, row.choice.summary);
    fprintf(stream, "%*s%s\n", used < TEXT_COLUMN ? TEXT_COLUMN - used : 1, "", text);

    for (size_t i = 0; row.values && i < row.values->count; i++) {
        const choice *value = choice_at(row.values, i);
        fprintf(stream, "%*s  %-*s %s\n", TEXT_COLUMN, "", VALUE_WIDTH, value->name,
                value->summary);
    }
}

void write_help(FILE *stream, const program *self) {
    fputs(self->usage, stream);
    for (flag id = 0; id < ALL_FLAGS; id++) {
        const flag_row row = flag_at(id);
        if (row.modes & self->modes) {
            write_flag(stream, row);
        }
    }
    fprintf(stream,
            "\nDefaults are in brackets. A number may be a fraction, such as 5/3.\n"
            "\nExamples:\n%s"
            "\nExit status: 0 done; 1 a run failed or a gate was missed; 2 bad usage or input;\n"
            "3 no solution; 4 the system failed.\n",
            self->examples);
}

void write_presets(FILE *stream) {
    for (size_t i = 0; i < PRESETS.count; i++) {
        const choice *preset = choice_at(&PRESETS, i);
        fprintf(stream, "%-*s %s\n", PRESET_WIDTH, preset->name, preset->summary);
    }
}
