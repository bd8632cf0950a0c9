/* Text that is composed with stdio and then used as a string. */
#ifndef TEXT_TEXT_BUILDER_H
#define TEXT_TEXT_BUILDER_H

#include <rpkit/status.h>

#include <stdio.h>

/* It must not move between opening and closing. */
typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} text_builder;

rp_status text_open(text_builder *builder, rp_error *error);

/* Ends one string and starts another in the same text. Returns its offset. */
long text_next_part(text_builder *builder);

/* Ends the writing. The caller frees `text`, which is NULL on failure. */
rp_status text_close(text_builder *builder, rp_error *error);

#endif
