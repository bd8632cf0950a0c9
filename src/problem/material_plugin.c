/* A material from a user's shared object. */
#include "problem/material_text.h"

#include "base/allocation.h"
#include "text/file_guard.h"
#include "text/folders.h"

#include <dlfcn.h>
#include <limits.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef void any_function(void);
typedef double scalar_function(double rho, double theta);
typedef void thermal_function(double rho, double temperature, double *p, double *e);

/* A material's context. Like its library it is made once, and lasts as long as the process. */
typedef struct loaded_plugin {
    struct stat file;
    scalar_function *pressure, *sound_squared;
    thermal_function *thermal;
    struct loaded_plugin *next;
} loaded_plugin;

static loaded_plugin *loaded_plugins;
static pthread_mutex_t loaded_lock = PTHREAD_MUTEX_INITIALIZER;
static bool loads_copies;

void material_plugins_may_change(void) {
    loads_copies = true;
}

static double call_pressure(void *context, double rho, double e) {
    return ((const loaded_plugin *)context)->pressure(rho, e);
}

static double call_sound_squared(void *context, double rho, double e) {
    return ((const loaded_plugin *)context)->sound_squared(rho, e);
}

static int call_thermal(void *context, double rho, double temperature, double *p, double *e,
                        double *sound_squared) {
    const loaded_plugin *plugin = context;
    plugin->thermal(rho, temperature, p, e);
    if (plugin->sound_squared && !isnan(*p)) {
        *sound_squared = plugin->sound_squared(rho, temperature);
    }
    return 0;
}

static any_function *find_function(void *library, const char *name) {
    void *symbol = dlsym(library, name);
    any_function *function;
    memcpy((void *)&function, (const void *)&symbol, sizeof symbol);
    return function;
}

static bool is_same_version(const struct stat *a, const struct stat *b) {
#ifdef __APPLE__
    const bool same_time = a->st_ctimespec.tv_nsec == b->st_ctimespec.tv_nsec;
#else
    const bool same_time = a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
#endif
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_ctime == b->st_ctime && same_time;
}

/* NULL if the copy cannot be made or loaded, as when it finds its libraries beside the original. */
static void *open_copy(FILE *file, size_t version) {
    char path[PATH_MAX], block[BUFSIZ];
    snprintf(path, sizeof path, "%s/rpkit-plugin-%zu-XXXXXX", temporary_folder(), version);
    const int copy = mkstemp(path);
    if (copy < 0) {
        return NULL;
    }

    bool whole = true;
    for (size_t size; whole && (size = fread(block, 1, sizeof block, file)) > 0;) {
        whole = write(copy, block, size) == (ssize_t)size;
    }
    whole = close(copy) == 0 && whole && !ferror(file);
    void *library = whole ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : NULL;
    unlink(path);
    return library;
}

/* dlopen() gives back whatever it has loaded under the same name, so each version gets a spelling
 * of its own. Without a slash it would search the system's libraries. */
static void *open_original(const char *path, size_t version) {
    char name[PATH_MAX] = "";
    size_t length = (size_t)snprintf(name, sizeof name, "%s", *path == '/' ? "" : "./");
    for (; version > 0 && length + 3 < sizeof name; version /= 2) {
        length += (size_t)snprintf(name + length, sizeof name - length, version % 2 ? "/./" : "/");
    }
    snprintf(name + length, sizeof name - length, "%s", path);
    return dlopen(name, RTLD_NOW | RTLD_LOCAL);
}

/* Under the lock. */
static rp_status find_or_load(const char *path, FILE *file, loaded_plugin **found,
                              rp_error *error) {
    loaded_plugin plugin = {.next = loaded_plugins};
    fstat(fileno(file), &plugin.file);
    size_t version = 0;
    for (*found = loaded_plugins; *found; *found = (*found)->next, version++) {
        if (is_same_version(&(*found)->file, &plugin.file)) {
            return RP_OK;
        }
    }

    void *library = loads_copies && S_ISREG(plugin.file.st_mode) ? open_copy(file, version) : NULL;
    library = library ? library : open_original(path, version);
    if (!library) {
        return FAIL(error, RP_INVALID, "%.900s", dlerror());
    }
    plugin.pressure = (scalar_function *)find_function(library, "rp_plugin_pressure");
    plugin.thermal = (thermal_function *)find_function(library, "rp_plugin_thermal");
    plugin.sound_squared = (scalar_function *)find_function(
        library, plugin.pressure ? "rp_plugin_sound_squared" : "rp_plugin_thermal_sound_squared");

    TRY(allocate_array(found, 1, sizeof plugin, error));
    **found = plugin;
    loaded_plugins = *found;
    return RP_OK;
}

rp_status material_plugin_load(const char *path, rp_material *material, rp_error *error) {
    char local[PATH_MAX];
    snprintf(local, sizeof local, "%s%s", strchr(path, '/') ? "" : "./", path);
    SCOPED(input_close) FILE *file = NULL;
    TRY(input_open(local, &file, error));

    loaded_plugin *plugin = NULL;
    pthread_mutex_lock(&loaded_lock);
    const rp_status status = find_or_load(path, file, &plugin, error);
    pthread_mutex_unlock(&loaded_lock);
    TRY(status);

    if (!plugin->pressure && !plugin->thermal) {
        return FAIL(error, RP_INVALID,
                    "%.500s does not define rp_plugin_pressure or rp_plugin_thermal; see "
                    "<rpkit/material.h>",
                    path);
    }
    *material =
        plugin->pressure
            ? (rp_material){.kind = RP_MATERIAL_CALLBACK,
                            .pressure = call_pressure,
                            .sound_squared = plugin->sound_squared ? call_sound_squared : NULL,
                            .context = plugin}
            : thermal_material(call_thermal, plugin);
    return RP_OK;
}
