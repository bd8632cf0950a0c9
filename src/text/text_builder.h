/* Text that is composed with stdio and then used as a string. */
#ifndef TEXT_TEXT_BUILDER_H
#define TEXT_TEXT_BUILDER_H

#include "base/error.h"

#include <stdio.h>

/* Start from {0}. It must not move between opening and closing. */
typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} text_builder;

rp_status text_open(text_builder *builder, rp_error *error);

/* Ends one string and starts another in the same text. Returns its offset. */
long text_next_part(text_builder *builder);

/* Ends the writing. `text` is then whole, or NULL on failure. */
rp_status text_close(text_builder *builder, rp_error *error);

/* The same, and gives the text to the caller to free. The builder is left empty. */
rp_status text_take(text_builder *builder, char **text, rp_error *error);

/* For SCOPED too, whether it is open or closed. */
void text_free(text_builder *builder);

#endif
