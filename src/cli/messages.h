/* What the programs say on standard error. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "text/notes.h"

void speak_as(const char *program);

/* One line, after the program's name. Control characters in users' text are not passed on. */
PRINTF_LIKE(1) void say(const char *format, ...);

/* Says each, and empties the list. */
void say_notes(note_list *notes);

#endif
