#include "problem/material_plugin.h"

#include "base/error.h"
#include "text/input_file.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

typedef double plugin_function(double rho, double e);

/* A material's context. Like its library it is made once, and lasts as long as the process. */
typedef struct loaded_plugin {
    void *library;
    plugin_function *pressure, *sound_squared;
    struct loaded_plugin *next;
} loaded_plugin;

static loaded_plugin *loaded_plugins;
static pthread_mutex_t loaded_lock = PTHREAD_MUTEX_INITIALIZER;

static double call_pressure(void *context, double rho, double e) {
    return ((const loaded_plugin *)context)->pressure(rho, e);
}

static double call_sound_squared(void *context, double rho, double e) {
    return ((const loaded_plugin *)context)->sound_squared(rho, e);
}

static plugin_function *find_function(void *library, const char *name) {
    void *symbol = dlsym(library, name);
    plugin_function *function;
    memcpy((void *)&function, (const void *)&symbol, sizeof symbol);
    return function;
}

/* NULL if memory runs out. */
static loaded_plugin *context_of(void *library) {
    pthread_mutex_lock(&loaded_lock);
    loaded_plugin *plugin = loaded_plugins;
    while (plugin && plugin->library != library) {
        plugin = plugin->next;
    }
    if (!plugin) {
        plugin = malloc(sizeof *plugin);
        if (plugin) {
            *plugin =
                (loaded_plugin){library, find_function(library, "rp_plugin_pressure"),
                                find_function(library, "rp_plugin_sound_squared"), loaded_plugins};
            loaded_plugins = plugin;
        }
    }
    pthread_mutex_unlock(&loaded_lock);
    return plugin;
}

rp_status material_plugin_load(const char *path, rp_material *material, rp_error *error) {
    /* Without a slash, dlopen would search the system's libraries instead. */
    char local[PATH_MAX];
    snprintf(local, sizeof local, "%s%s", strchr(path, '/') ? "" : "./", path);
    FILE *file;
    const rp_status status = input_open(local, &file, error);
    input_close(file);
    if (status != RP_OK) {
        return status;
    }

    void *library = dlopen(local, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        return FAIL(error, RP_INVALID, "%.900s", dlerror());
    }
    loaded_plugin *plugin = context_of(library);
    if (!plugin) {
        return FAIL_MEMORY(error);
    }
    if (!plugin->pressure) {
        return FAIL(error, RP_INVALID,
                    "%.500s does not define rp_plugin_pressure; see <rpkit/material.h>", path);
    }

    *material = (rp_material){.kind = RP_MATERIAL_CALLBACK,
                              .pressure = call_pressure,
                              .sound_squared = plugin->sound_squared ? call_sound_squared : NULL,
                              .context = plugin};
    return RP_OK;
}
