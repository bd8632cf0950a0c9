#include "text/notes.h"

#include "base/allocation.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_NOTES = 1024 };

void notes_add(note_list *notes, note_kind kind, const char *format, ...) {
    char line[4 * RP_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    for (size_t i = 0; i < notes->count; i++) {
        if (strcmp(notes->items[i].text, line) == 0) {
            return;
        }
    }
    if (notes->count < MOST_NOTES &&
        grow_array(&notes->items, notes->count, sizeof *notes->items, NULL) == RP_OK) {
        notes->items[notes->count] = (note){kind, strdup(line)};
        notes->count += notes->items[notes->count].text != NULL;
    }
}

void notes_adopt(note_list *notes, const char *subject, const note_list *others) {
    for (size_t i = 0; i < others->count; i++) {
        notes_add(notes, others->items[i].kind, "%s: %s", subject, others->items[i].text);
    }
}

void notes_free(note_list *notes) {
    for (size_t i = 0; i < notes->count; i++) {
        free(notes->items[i].text);
    }
    free(notes->items);
    *notes = (note_list){0};
}

const char *note_prefix(note_kind kind) {
    static const char *const prefixes[] = {"", "note: ", "warning: ", "hint: "};
    return prefixes[kind];
}
