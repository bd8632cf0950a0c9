#include "text/text_builder.h"

#include <stdbool.h>
#include <stdlib.h>

rp_status text_open(text_builder *builder, rp_error *error) {
    *builder = (text_builder){0};
    builder->stream = open_memstream(&builder->text, &builder->length);
    return builder->stream ? RP_OK : FAIL_MEMORY(error);
}

long text_next_part(text_builder *builder) {
    fputc('\0', builder->stream);
    return ftell(builder->stream);
}

rp_status text_close(text_builder *builder, rp_error *error) {
    const bool is_written = !ferror(builder->stream);
    const bool is_closed = fclose(builder->stream) == 0;
    builder->stream = NULL;
    if (!is_written || !is_closed || !builder->text) {
        text_free(builder);
        return FAIL_MEMORY(error);
    }
    return RP_OK;
}

rp_status text_take(text_builder *builder, char **text, rp_error *error) {
    TRY(text_close(builder, error));
    *text = builder->text;
    builder->text = NULL;
    return RP_OK;
}

void text_free(text_builder *builder) {
    if (builder->stream) {
        fclose(builder->stream);
    }
    free(builder->text);
    *builder = (text_builder){0};
}
