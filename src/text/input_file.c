#include "text/input_file.h"

#include "base/error.h"
#include "text/file_guard.h"

#include <errno.h>
#include <string.h>

const char *input_name(const char *path) {
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

rp_status input_open(const char *path, FILE **file, rp_error *error) {
    *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!*file) {
        return FAIL(error, errno == ENOMEM ? RP_SYSTEM : RP_INVALID, "%.500s: cannot open it: %s",
                    path, strerror(errno));
    }

    const rp_status status = guard_input(regular_file_at(fileno(*file)), input_name(path), error);
    if (status != RP_OK) {
        input_close(*file);
        *file = NULL;
    }
    return status;
}

void input_close(FILE *file) {
    if (file && file != stdin) {
        fclose(file);
    }
}
