#include "cli/rpverify/plugin.h"

#include "base/error.h"
#include "text/file_guard.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 40 };

/* The name goes into lists between commas and into file names. A pointer that was defined in place
 * of the array fails this test too. */
static int is_plain_name(const char *name) {
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_+.() ");
    return length > 0 && length <= LONGEST_NAME && name[length] == '\0';
}

rp_status plugin_load(const char *path, plugin *loaded, rp_error *error) {
    FILE *file;
    TRY(input_open(path, &file, error));
    input_close(&file);

    /* Without a slash, dlopen would search the system's libraries instead. */
    char local[PATH_MAX];
    snprintf(local, sizeof local, "%s%s", strchr(path, '/') ? "" : "./", path);
    void *library = dlopen(local, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        return FAIL(error, RP_INVALID, "%.900s", dlerror());
    }

    const char *name = dlsym(library, "rp_plugin_name");
    void *symbol = dlsym(library, "rp_plugin_fluxes");
    if (!symbol) {
        return FAIL(error, RP_INVALID,
                    "%.500s does not define rp_plugin_fluxes; see <rpkit/schemes.h>", path);
    }
    if (name && !is_plain_name(name)) {
        return FAIL(
            error, RP_INVALID,
            "%.500s: rp_plugin_name must be an array of 1 to %d letters, digits, blanks and -_+.()",
            path, LONGEST_NAME);
    }

    *loaded = (plugin){path, name ? name : "plugin"};
    memcpy((void *)&loaded->fluxes, (const void *)&symbol, sizeof symbol);
    return RP_OK;
}
