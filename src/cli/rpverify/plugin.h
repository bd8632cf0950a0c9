/* A user's own scheme, from a shared object. It stays loaded until the program ends. */
#ifndef CLI_RPVERIFY_PLUGIN_H
#define CLI_RPVERIFY_PLUGIN_H

#include <rpkit/schemes.h>

typedef struct {
    const char *path, *name;
    rp_source_fluxes *fluxes;
} plugin;

rp_status plugin_load(const char *path, plugin *loaded, rp_error *error);

#endif
