#include "cli/messages.h"

#include "text/escape.h"

#include <stdarg.h>

static const char *speaker = "rpkit";

void speak_as(const char *program) {
    speaker = program;
}

void say(const char *format, ...) {
    char line[4 * RP_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    fprintf(stderr, "%s: ", speaker);
    write_plain(stderr, line);
    fputc('\n', stderr);
}

void say_notes(note_list *notes) {
    for (size_t i = 0; i < notes->count; i++) {
        say("%s%s", note_prefix(notes->items[i].kind), notes->items[i].text);
    }
    notes_free(notes);
}
