/* A material from a user's shared object. */
#ifndef PROBLEM_MATERIAL_PLUGIN_H
#define PROBLEM_MATERIAL_PLUGIN_H

#include <rpkit/material.h>

/* The object stays loaded. */
rp_status material_plugin_load(const char *path, rp_material *material, rp_error *error);

#endif
