/* After the mark, the version and its own length, the header is a Python dictionary:
 * {'descr': '<f8', 'fortran_order': False, 'shape': (50, 4), }. For records, descr is a list such
 * as
 * [('x', '<f8'), ('rho', '<f4')]. */
#include "results/formats/arrays/npy_array.h"

#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

enum {
    MARK_SIZE = 6,
    LONGEST_HEADER = 1 << 16,
    LONGEST_RECORD = 1 << 16,
    MOST_FIELDS = 256,
    NAME_SIZE = 64,
    UCS4 = 4
};

typedef struct {
    char name[NAME_SIZE];
    number_type type;
    size_t offset;
} npy_field;

typedef struct {
    array_shape shape;
    size_t field_count, record_size;
    npy_field fields[MOST_FIELDS];
} npy_header;

static const char *value_of(const char *text, const char *key) {
    const char *at = strstr(text, key), *colon = at ? strchr(at, ':') : NULL;
    return colon ? skip_blanks(colon + 1) : "";
}

/* Returns the place after it, or NULL. */
static const char *read_quoted(const char *at, char text[NAME_SIZE]) {
    at = skip_blanks(at);
    const char *end = *at == '\'' || *at == '"' ? strchr(at + 1, *at) : NULL;
    if (end) {
        snprintf(text, NAME_SIZE, "%.*s", (int)(end - at - 1), at + 1);
    }
    return end ? skip_blanks(end + 1) : NULL;
}

static const char *read_field(const char *at, npy_header *header) {
    char code[NAME_SIZE] = "";
    at = read_quoted(at, code);
    if (!at || !*code || !code[1] || header->field_count == MOST_FIELDS) {
        return NULL;
    }

    const size_t size = code[1] == 'O' ? sizeof(void *) : strtoul(code + 2, NULL, 10);
    npy_field *field = &header->fields[header->field_count++];
    field->type = (number_type){code[1], size, *code == '>'};
    field->offset = header->record_size;
    header->record_size += size * (code[1] == 'U' ? UCS4 : 1);
    return size <= LONGEST_RECORD && header->record_size <= LONGEST_RECORD ? at : NULL;
}

static bool read_fields(const char *at, npy_header *header) {
    if (*at != '[') {
        return read_field(at, header);
    }
    for (at = skip_blanks(at + 1); *at == '(' && header->field_count < MOST_FIELDS;
         at += strspn(at, "), ")) {
        at = read_quoted(at + 1, header->fields[header->field_count].name);
        at = at && *at == ',' ? read_field(at + 1, header) : NULL;
        if (!at || *at != ')') {
            return false;
        }
    }
    return *at == ']';
}

static bool read_shape(const char *at, array_shape *shape) {
    if (*at != '(') {
        return false;
    }
    for (at = skip_blanks(at + 1); is_digit(*at) && shape->rank < MOST_RANK;
         at += strspn(at, "L, ")) {
        char *end;
        shape->lengths[shape->rank++] = (double)strtoull(at, &end, 10);
        at = end;
    }
    return *at == ')';
}

static rp_status take_bytes(number_source *source, void *bytes, size_t count, rp_error *error) {
    if (count > source->bytes) {
        return FAIL(error, RP_INVALID, "the header is cut off");
    }
    source->bytes -= count;
    return source->read(source->context, bytes, count, error);
}

static rp_status open_member(const npy_members *members, size_t member, number_source *source,
                             npy_header *header, rp_error *error) {
    unsigned char start[MARK_SIZE + 2], bytes[sizeof(uint32_t)];
    char text[LONGEST_HEADER + 1];
    TRY(members->open(members->context, member, source, error));
    TRY(take_bytes(source, start, sizeof start, error));
    const number_type length_type = {'u',
                                     start[MARK_SIZE] == 1 ? sizeof(uint16_t) : sizeof(uint32_t)};
    TRY(take_bytes(source, bytes, length_type.size, error));

    const size_t length = (size_t)decode_number(bytes, length_type);
    if (memcmp(start, "\x93NUMPY", MARK_SIZE) != 0 || length > LONGEST_HEADER) {
        return FAIL(error, RP_INVALID, "the header is not NumPy's, or is damaged");
    }
    TRY(take_bytes(source, text, length, error));
    text[length] = '\0';

    const char *order = value_of(text, "'fortran_order'");
    *header = (npy_header){.shape.is_fortran = text_starts(order, "True")};
    if (!read_shape(value_of(text, "'shape'"), &header->shape) ||
        !read_fields(value_of(text, "'descr'"), header) ||
        !(header->shape.is_fortran || text_starts(order, "False"))) {
        return FAIL(error, RP_INVALID, "the header is damaged, or states nested records: %.*s",
                    SHOWN(text));
    }
    return RP_OK;
}

/* A byte_supply for one field of each record. */
typedef struct {
    const number_source *records;
    const npy_field *field;
    size_t record_size;
} field_picker;

static rp_status pick_field(void *context, void *bytes, size_t count, rp_error *error) {
    const field_picker *picker = context;
    char record[LONGEST_RECORD];
    for (size_t done = 0; done < count; done += picker->field->type.size) {
        TRY(picker->records->read(picker->records->context, record, picker->record_size, error));
        memcpy((char *)bytes + done, record + picker->field->offset, picker->field->type.size);
    }
    return RP_OK;
}

static rp_status load(void *members, const bare_array *array, double **values, rp_error *error) {
    number_source source;
    npy_header header;
    TRY(open_member(members, array->number / MOST_FIELDS, &source, &header, error));
    const npy_field *field = &header.fields[array->number % MOST_FIELDS];
    source.type = field->type;
    if (header.field_count == 1 || !is_readable_type(field->type)) {
        return read_numbers(&source, array->size, values, error);
    }

    field_picker picker = {&source, field, header.record_size};
    const size_t bytes = source.bytes / header.record_size * field->type.size;
    return read_numbers(&(number_source){field->type, pick_field, &picker, bytes}, array->size,
                        values, error);
}

static rp_status list_fields(npy_members *members, size_t member, const char *name,
                             rp_error *error) {
    number_source source;
    npy_header header;
    TRY(open_member(members, member, &source, &header, error));
    for (size_t i = 0; i < header.field_count; i++) {
        if (header.fields[i].type.kind == 'O') {
            const bool is_needed = !*name || classify_name(name) <= NAME_NEEDED;
            return is_needed ? FAIL(error, RP_INVALID,
                                    "it holds Python objects, which are never read; save arrays of "
                                    "numbers")
                             : RP_OK;
        }
    }

    for (size_t i = 0; i < header.field_count; i++) {
        const npy_field *field = &header.fields[i];
        char path[FILENAME_MAX] = "";
        text_append(path, sizeof path, "%s%s%s", name, *name && *field->name ? "/" : "",
                    field->name);
        if (!field->type.kind || !strchr("SUV", field->type.kind)) {
            TRY(add_bare_array(&members->all, path, &header.shape, NULL, member * MOST_FIELDS + i,
                               error));
        }
    }
    return RP_OK;
}

rp_status npy_list(npy_members *members, size_t member, const char *name, rp_error *error) {
    members->all.load = load;
    members->all.context = members;
    const rp_status status = list_fields(members, member, name, error);
    if (status == RP_INVALID && *name) {
        error_prepend(error, "the array '%.*s': ", SHOWN(name));
    }
    return status;
}
