#include "text/text_builder.h"

#include "base/error.h"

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
    const bool failed = ferror(builder->stream);
    if (fclose(builder->stream) != 0 || failed || !builder->text) {
        free(builder->text);
        builder->text = NULL;
        return FAIL_MEMORY(error);
    }
    return RP_OK;
}
