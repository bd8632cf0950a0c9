/* NumPy's .npy: one table, or records with named fields.
 * After the mark, the version and its own length, the header is a Python dictionary:
 *     {'descr': '<f8', 'fortran_order': False, 'shape': (50, 4), }
 * For records, descr is a list, whose fields may be arrays or records themselves:
 *     [('x', '<f8'), ('u', '<f4', (3,)), ('gas', [('rho', '<f8')])] */
#include "results/formats/arrays/npy_array.h"

#include "results/formats/readers.h"
#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

enum {
    MARK_SIZE = 6,
    LONGEST_HEADER = 1 << 16,
    LONGEST_RECORD = 1 << 16,
    MOST_FIELDS = 256,
    NAME_SIZE = 64,
    DEEPEST_RECORD = 4,
    UCS4 = 4
};

typedef struct {
    char name[NAME_SIZE];
    number_type type;
    size_t offset, count;
    array_shape shape; /* of one record's values */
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

/* Returns the place after it, or NULL. */
static const char *read_shape(const char *at, array_shape *shape) {
    if (*at != '(') {
        return NULL;
    }
    for (at = skip_blanks(at + 1); is_digit(*at) && shape->rank < MOST_RANK;
         at += strspn(at, "L, ")) {
        char *end;
        shape->lengths[shape->rank++] = (double)strtoull(at, &end, 10);
        at = end;
    }
    return *at == ')' ? skip_blanks(at + 1) : NULL;
}

static const char *read_field(const char *at, const char *name, npy_header *header) {
    char code[NAME_SIZE] = "";
    at = read_quoted(at, code);
    if (!at || !*code || !code[1] || header->field_count == MOST_FIELDS) {
        return NULL;
    }
    const size_t size = code[1] == 'O' ? sizeof(void *) : strtoul(code + 2, NULL, 10);
    npy_field *field = &header->fields[header->field_count++];
    *field = (npy_field){"", {code[1], size, *code == '>'}, header->record_size};
    snprintf(field->name, sizeof field->name, "%s", name);

    at = *at == ',' && *skip_blanks(at + 1) == '(' ? read_shape(skip_blanks(at + 1), &field->shape)
                                                   : at;
    double count = 1;
    for (int d = 0; d < field->shape.rank; d++) {
        count *= field->shape.lengths[d];
    }
    const double end =
        (double)header->record_size + count * (double)size * (code[1] == 'U' ? UCS4 : 1);
    if (!(end <= LONGEST_RECORD && count <= LONGEST_RECORD)) {
        return NULL;
    }
    field->count = (size_t)count;
    header->record_size = (size_t)end;
    return at;
}

static const char *read_fields(const char *at, const char *group, int depth, npy_header *header) {
    if (*at != '[') {
        return read_field(at, group, header);
    }
    for (at = skip_blanks(at + 1); *at == '(' && depth < DEEPEST_RECORD;
         at += 1 + strspn(at + 1, ", ")) {
        char name[NAME_SIZE] = "", path[NAME_SIZE] = "";
        at = read_quoted(at + 1, name);
        text_append(path, sizeof path, "%s%s%s", group, *group ? "/" : "", name);
        at = at && *at == ',' ? read_fields(skip_blanks(at + 1), path, depth + 1, header) : NULL;
        if (!at || *at != ')') {
            return NULL;
        }
    }
    return *at == ']' ? skip_blanks(at + 1) : NULL;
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
        !read_fields(value_of(text, "'descr'"), "", 0, header) ||
        !(header->shape.is_fortran || text_starts(order, "False"))) {
        return FAIL(error, RP_INVALID, "the header is damaged, or states arrays of records: %.*s",
                    SHOWN(text));
    }
    return RP_OK;
}

/* A byte_supply for the same stretch of every period: a field of records, or a step of a series. */
typedef struct {
    number_source whole;
    size_t period, length;
    size_t to_skip, to_take;
} byte_picker;

static rp_status skip_bytes(const number_source *source, size_t count, rp_error *error) {
    if (source->read == stream_read) {
        return stream_skip(source->context, count, error);
    }
    char unused[LONGEST_HEADER / 4];
    for (size_t step; count > 0; count -= step) {
        step = count < sizeof unused ? count : sizeof unused;
        TRY(source->read(source->context, unused, step, error));
    }
    return RP_OK;
}

/* A period is read to its end, where an archive tests its checksum. */
static rp_status pick_bytes(void *context, void *bytes, size_t count, rp_error *error) {
    byte_picker *picker = context;
    for (size_t done = 0, step; done < count; done += step) {
        TRY(picker->to_take == picker->length ? skip_bytes(&picker->whole, picker->to_skip, error)
                                              : RP_OK);
        step = count - done < picker->to_take ? count - done : picker->to_take;
        TRY(picker->whole.read(picker->whole.context, (char *)bytes + done, step, error));
        picker->to_take -= step;
        if (picker->to_take == 0) {
            picker->to_take = picker->length;
            TRY(skip_bytes(&picker->whole, picker->period - picker->length - picker->to_skip,
                           error));
        }
    }
    return RP_OK;
}

static void narrow_source(number_source *source, byte_picker *picker, size_t period, size_t offset,
                          size_t length) {
    *picker = (byte_picker){*source, period, length, offset, length};
    if (length > 0 && length < period) {
        *source =
            (number_source){source->type, pick_bytes, picker, source->bytes / period * length};
    }
}

rp_status npy_load(void *members, const bare_array *array, const array_part *step, double **values,
                   rp_error *error) {
    number_source source;
    npy_header header;
    TRY(open_member(members, array->number / MOST_FIELDS, &source, &header, error));
    const npy_field *field = &header.fields[array->number % MOST_FIELDS];
    source.type = field->type;

    byte_picker of_field, of_step;
    narrow_source(&source, &of_field, header.record_size, field->offset,
                  field->count * field->type.size);
    if (step) {
        const size_t length = array->strides[step->dimension] * field->type.size;
        narrow_source(&source, &of_step, length * array->shape[step->dimension],
                      length * step->first, length);
    }
    return read_numbers(source, loaded_size(array, step), values, error);
}

static rp_status list_field(bare_arrays *all, const npy_header *header, size_t number,
                            const char *path, rp_error *error) {
    const npy_field *field = &header->fields[number % MOST_FIELDS];
    array_shape shape = header->shape;
    shape.is_fortran &= shape.rank > 1;
    if (field->shape.rank > 0 && (shape.is_fortran || shape.rank + field->shape.rank > MOST_RANK)) {
        return add_faulty_array(all, path, "its records hold arrays, but are not in C's order",
                                error);
    }
    for (int d = 0; d < field->shape.rank; d++) {
        shape.lengths[shape.rank++] = field->shape.lengths[d];
    }
    return add_bare_array(all, path, &shape, NULL, number, error);
}

rp_status npy_list(bare_arrays *all, size_t member, const char *name, rp_error *error) {
    number_source source;
    npy_header header;
    const rp_status opened = open_member(all->context, member, &source, &header, error);
    if (opened == RP_INVALID && *name) {
        return add_faulty_array(all, name, "it is damaged, or packed in a way that is not read",
                                error);
    }
    TRY(opened);

    for (size_t i = 0; i < header.field_count; i++) {
        if (header.fields[i].type.kind == 'O') {
            return add_faulty_array(
                all, name, "it holds Python objects, which are never read; save arrays of numbers",
                error);
        }
    }
    for (size_t i = 0; i < header.field_count; i++) {
        const npy_field *field = &header.fields[i];
        if (!strchr("SUV", field->type.kind)) {
            TRY(list_field(all, &header, member * MOST_FIELDS + i,
                           path_in_group(name, field->name).text, error));
        }
    }
    return RP_OK;
}

static rp_status open_file(void *context, size_t member, number_source *source, rp_error *error) {
    byte_stream *stream = context;
    (void)member, (void)error;
    stream_open(stream, stream->input, 0, SIZE_MAX, false);
    *source = binary_source(stream, (number_type){0});
    return RP_OK;
}

rp_status npy_read(result_input *input, rp_error *error) {
    byte_stream stream = {input};
    npy_members members = {open_file, &stream};
    SCOPED(bare_arrays_free) bare_arrays all = {npy_load, &members};
    TRY(npy_list(&all, 0, "", error));
    return input_add_arrays(input, &all, error);
}
