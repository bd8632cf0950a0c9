/* Text files that are built into the programs, so that they need nothing from the checkout. */
#ifndef TEXT_EMBEDDED_H
#define TEXT_EMBEDDED_H

#include "text/choice.h"

typedef struct {
    choice choice; /* the file's name without its extension, and its first comment line */
    const char *text;
} embedded_file;

/* Lists of embedded_file, made by scripts/embed.py. */
extern const choice_list PRESETS;
extern const choice_list SUITE_PROBLEMS; /* named SUITE/PROBLEM */
extern const choice_list PLOT_TEMPLATES;

static inline const embedded_file *embedded_at(const choice_list *list, size_t index) {
    return (const embedded_file *)choice_at(list, index);
}

#endif
