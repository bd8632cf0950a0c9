/* --help and --list. */
#include "cli/program.h"

#include "plot/figure.h"
#include "text/embedded.h"

#include <string.h>

enum { TEXT_COLUMN = 22, VALUE_WIDTH = 11, PRESET_WIDTH = 16 };

/* Figures of errors need numerical solutions. */
static size_t count_values(flag_row row, unsigned modes) {
    if (row.values == &FIGURE_KINDS && !(modes & RPVERIFY_MODES)) {
        return FIGURE_CONVERGENCE;
    }
    return row.values ? row.values->count : 0;
}

static void write_flag(FILE *stream, flag_row row, unsigned modes) {
    const char *text = strchr(row.choice.summary, '\t') + 1;
    const int form_length = (int)(text - 1 - row.choice.summary);
    const int used =
        fprintf(stream, "  --%s %.*s", row.choice.name, form_length, row.choice.summary);
    fprintf(stream, "%*s%s\n", used < TEXT_COLUMN ? TEXT_COLUMN - used : 1, "", text);

    for (size_t i = 0; i < count_values(row, modes); i++) {
        const choice *value = choice_at(row.values, i);
        fprintf(stream, "%*s  %-*s %s\n", TEXT_COLUMN, "", VALUE_WIDTH, value->name,
                value->summary);
    }
}

/* The lines of a text that hold `words`, indented alike. */
static void write_lines_with(FILE *stream, const char *text, const char *words,
                             const char *prefix) {
    for (const char *line = text; *line; line += strcspn(line, "\n") + 1) {
        const char *found = strstr(line, words);
        if (found && found < line + strcspn(line, "\n")) {
            fprintf(stream, "%s%.*s\n", prefix, (int)strcspn(found, "\n"), found);
        }
    }
}

void write_help(FILE *stream, const program *self, const command *only) {
    const unsigned modes = only ? only->mode : self->modes;
    char words[TEXT_COLUMN];
    snprintf(words, sizeof words, "%s %s", self->name, only ? only->name : "");
    if (only) {
        write_lines_with(stream, self->usage, words, "Usage: ");
    } else {
        fputs(self->usage, stream);
    }

    const char *heading = NULL;
    for (flag id = 0; id < ALL_FLAGS; id++) {
        flag_row row = flag_at(id);
        if (modes == MODE_STRESS && id == KEY_GAMMA) {
            row.choice.summary = "G\tthe ratio of specific heats (1.4)";
        }
        heading = row.heading ? row.heading : heading;
        if (row.modes & modes) {
            if (heading) {
                fprintf(stream, "\n%s:\n", heading);
            }
            heading = NULL;
            write_flag(stream, row, modes);
        }
    }

    fprintf(stream, "\nDefaults are in brackets. A number may be a fraction, such as 5/3.\n%s",
            flag_at((flag)KEY_LEFT).modes & modes ? "Flags override a preset or a file.\n" : "");
    if (modes & MODE_RUN) {
        fputs("In run's command and templates: {cells} {h} {x_min} {x_max} {x0} {time} {gamma} "
              "{rho_l}\n"
              "{u_l} {p_l} {T_l}, the same with _r, {steps} {dt} {here} {dir}, and the manual's "
              "others.\n",
              stream);
    }
    fputs("\nExamples:\n", stream);
    write_lines_with(stream, self->examples, words, "  ");
    fputs("\nExit status: 0 done; 1 a run failed or a gate was missed; 2 bad usage or input;\n"
          "3 no solution; 4 the system failed.\n",
          stream);
}

/* Only a preset starts a line, so that scripts can cut out their names. */
void write_presets(FILE *stream) {
    for (size_t i = 0; i < PRESETS.count; i++) {
        const choice *preset = choice_at(&PRESETS, i);
        fprintf(stream, "%-*s %s\n", PRESET_WIDTH, preset->name, preset->summary);
    }
    fputs("  Materials, for --eos KIND:KEY=VALUE,...; defaults are in brackets:\n", stream);
    write_material_kinds(stream);
}
