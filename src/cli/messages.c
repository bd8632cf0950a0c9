#include "cli/messages.h"

#include "text/escape.h"

#include <errno.h>
#include <stdarg.h>

void say(const char *format, ...) {
    char line[4 * RP_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);

    fprintf(stderr, "%s: ", program_invocation_short_name);
    write_plain(stderr, line);
    fputc('\n', stderr);
}
