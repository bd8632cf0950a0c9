#include "text/json_file.h"

#include "text/lines.h"

enum { LARGEST_FILE_MIB = 32 };

typedef struct {
    line_reader *lines;
    size_t taken;
    rp_status status;
    rp_error *error;
} json_source;

static size_t take_bytes(void *buffer, size_t room, void *context) {
    json_source *source = context;
    size_t count = 0;
    source->status = lines_read_bytes(source->lines, buffer, room, &count, source->error);
    source->taken += count;
    if (source->taken > (size_t)LARGEST_FILE_MIB * MIB) {
        source->status = FAIL_AT(source->error, source->lines->name, 0, "it is larger than %d MiB",
                                 LARGEST_FILE_MIB);
    }
    return source->status == RP_OK ? count : (size_t)-1;
}

rp_status json_file_read(const char *path, json_t **contents, rp_error *error) {
    SCOPED(lines_close) line_reader lines = {0};
    *contents = NULL;
    TRY(lines_open(path, &lines, error));

    json_source source = {&lines, .error = error};
    json_error_t fault;
    *contents = json_load_callback(take_bytes, &source, JSON_DECODE_INT_AS_REAL, &fault);
    TRY(source.status);
    const size_t line = !*contents && fault.line > 0 ? (size_t)fault.line : 0;
    return *contents ? RP_OK : FAIL_AT(error, lines.name, line, "it is not JSON: %s", fault.text);
}

const char *json_text_in(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}
