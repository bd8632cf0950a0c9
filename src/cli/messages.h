/* What the programs say on standard error. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "text/notes.h"
#include "verify/study.h"

void speak_as(const char *program);

/* One line, after the program's name. Control characters in users' text are not passed on. */
PRINTF_LIKE(1) void say(const char *format, ...);

/* Says each, and empties the list. */
void say_notes(note_list *notes);

/* Shows a bar, if this is a terminal and the work takes over a second. `weight` is the share of all
 * the work that the listener's next whole stands for; call again to change it. */
progress_listener show_progress(double weight);

/* Erases the bar, as anything that is said does too. */
void end_progress(void);

#endif
