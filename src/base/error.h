/* Filling in an rp_error, and passing it up. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/strict_float.h"

#include <rpkit/status.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* Does nothing if `error` is NULL. */
PRINTF_LIKE(2) void error_write(rp_error *error, const char *format, ...);

/* Puts context, such as a flag or a file and line, before the message that `error` holds. */
PRINTF_LIKE(2) void error_prepend(rp_error *error, const char *format, ...);

/* For `return FAIL(error, RP_INVALID, "...", ...)`. A macro, so that analysers see the status. */
#define FAIL(error, status, ...) (error_write(error, __VA_ARGS__), (status))

#define FAIL_MEMORY(error) FAIL(error, RP_SYSTEM, "out of memory")

/* Returns at once unless the call gives RP_OK. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const rp_status try_status = (call);                                                       \
        if (try_status != RP_OK) {                                                                 \
            return try_status;                                                                     \
        }                                                                                          \
    } while (0)

/* The same, after error_prepend(error, format, ...) has said where the failure lies. */
#define TRY_AT(call, error, ...)                                                                   \
    do {                                                                                           \
        const rp_status try_status = (call);                                                       \
        if (try_status != RP_OK) {                                                                 \
            error_prepend(error, __VA_ARGS__);                                                     \
            return try_status;                                                                     \
        }                                                                                          \
    } while (0)

/* For a local variable: `release` gets its address when the block is left, by TRY or otherwise.
 * The variable needs an initialiser that `release` accepts. */
#define SCOPED(release) __attribute__((cleanup(release)))

#endif
