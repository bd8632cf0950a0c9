/* A material as users write it: `kind:key=value,...`, or `plugin:FILE.so`. */
#ifndef PROBLEM_MATERIAL_TEXT_H
#define PROBLEM_MATERIAL_TEXT_H

#include "material/material.h"

#include <stdio.h>

enum { MATERIAL_TEXT_SIZE = 1024 };

typedef struct {
    rp_material material;
    char plugin[MATERIAL_TEXT_SIZE / 2]; /* its file; empty for any other material */
} stated_material;

/* `plugin:` loads the file if `may_load`, which is only for text that comes from a flag. */
rp_status material_parse(const char *text, bool may_load, stated_material *stated, rp_error *error);

/* From a user's shared object, which stays loaded. */
rp_status material_plugin_load(const char *path, rp_material *material, rp_error *error);

/* For a host that outlives a rebuild, before its first load. Plugins are then loaded from private
 * copies, so that writing over one cannot harm the solutions that use it. */
void material_plugins_may_change(void);

/* Text that reads back as the same material. */
void material_format(const stated_material *stated, char text[MATERIAL_TEXT_SIZE]);

/* Each kind with its keys, for --list. */
void write_material_kinds(FILE *stream);

#endif
