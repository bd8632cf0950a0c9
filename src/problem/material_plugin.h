/* A material from a user's shared object. */
#ifndef PROBLEM_MATERIAL_PLUGIN_H
#define PROBLEM_MATERIAL_PLUGIN_H

#include <rpkit/material.h>

/* The object stays loaded. */
rp_status material_plugin_load(const char *path, rp_material *material, rp_error *error);

/* For a host that outlives a rebuild, before its first load. Plugins are then loaded from private
 * copies, so that writing over one cannot harm the solutions that use it. */
void material_plugins_may_change(void);

#endif
