#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void error_write(rp_error *error, const char *format, ...) {
    if (!error) {
        return;
    }

    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}

void error_prepend(rp_error *error, const char *format, ...) {
    if (!error) {
        return;
    }
    const rp_error cause = *error;

    /* A long file name may take half the room, but never crowds out the cause. */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message / 2, format, arguments);
    va_end(arguments);

    const size_t used = strlen(error->message);
    const int room = (int)(sizeof error->message - used - 1);
    snprintf(error->message + used, sizeof error->message - used, "%.*s", room, cause.message);
}
