/* The numbers of XDMF's DataItem: in the XML, in HDF5 or in a raw file; a slab of another; or
 * several joined. */
#include "results/formats/xdmf/xdmf_file.h"

#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/decoding/number_array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <string.h>

enum { DEEPEST_ITEM = 3, MOST_JOINED = SPACE };

rp_status xdmf_shape(const xml_element *element, const char *attribute, array_shape *shape,
                     rp_error *error) {
    const char *text = xml_attribute(element, attribute, ""), *at = skip_blanks(text);
    for (*shape = (array_shape){0}; *at; at = skip_blanks(at), shape->rank++) {
        at = shape->rank < MOST_RANK ? numeral_scan_plain(at, &shape->lengths[shape->rank]) : NULL;
        if (!at || !is_count(shape->lengths[shape->rank])) {
            return FAIL(error, RP_INVALID, "%s must be counts, not '%.*s'", attribute, SHOWN(text));
        }
    }
    return RP_OK;
}

static rp_status open_heavy(xdmf_file *file, const char *name, rp_error *error) {
    file_path path;
    TRY(path_beside(file->tree.input->path, name, &path, error));
    return piece_open(&file->heavy, file->tree.input, &path, error);
}

/* The text is FILE:/DATASET. A slab in the dataset's own shape is read alone, and then set to NULL.
 */
static rp_status read_hdf5(xdmf_file *file, char *text, const array_shape *stated,
                           const array_slab **slab, number_list *read, rp_error *error) {
    if (!HAVE_HDF5) {
        return FAIL(
            error, RP_INVALID,
            "its numbers are in HDF5, which this build cannot read; build rpkit with libhdf5-dev");
    }
    text += text_starts(text, "FILE:") ? strlen("FILE:") : 0;
    char *colon = strchr(text, ':');
    if (!colon) {
        return FAIL(error, RP_INVALID, "'%.*s' is not FILE:/DATASET", SHOWN(text));
    }
    *colon = '\0';
    array_shape shape = {0};
    TRY(open_heavy(file, text_trim(text), error));
    TRY(hdf5_open(&file->heavy.input, error));
    hdf5_shape(&file->heavy.input, colon + 1, &shape);
    const bool is_direct = *slab && shape.rank == stated->rank;
    const array_slab wanted = is_direct ? **slab : slab_of(&shape, NULL);
    *slab = is_direct ? NULL : *slab;
    TRY(hdf5_read_slab(&file->heavy.input, colon + 1, &wanted, &read->values, error));
    read->count = (size_t)slab_size(&wanted, shape.rank);
    return RP_OK;
}

static rp_status read_raw(xdmf_file *file, const xml_element *item, const char *name,
                          number_list *read, rp_error *error) {
    const char *kind = xml_attribute(item, "NumberType", xml_attribute(item, "DataType", "Float"));
    const bool is_signed = !text_starts(kind, "F") && !text_starts(kind, "U");
    number_type type = {lower_case((char)(is_signed ? 'i' : *kind)),
                        text_contains(kind, "Char") ? 1 : sizeof(float),
                        text_matches(xml_attribute(item, "Endian", ""), "Big")};
    size_t seek = 0;
    TRY(xml_count(item, "Precision", &type.size, error));
    TRY(xml_count(item, "Seek", &seek, error));
    if (!text_matches(xml_attribute(item, "Compression", "Raw"), "Raw")) {
        return FAIL(error, RP_INVALID, "compressed raw data are not read; write them as HDF5");
    }
    byte_stream *stream = &file->heavy.stream;
    TRY(open_heavy(file, name, error));
    TRY(stream_skip(stream, seek, error));
    return read_numbers(binary_source(stream, type), read->count, &read->values, error);
}

static rp_status read_text(const xdmf_file *file, const xml_element *item, number_list *read,
                           rp_error *error) {
    byte_stream stream;
    stream_open(&stream, file->tree.input, item->text_start, item->text_end, false);
    for (;;) {
        TRY(stream_skip_blanks(&stream, error));
        if (stream_left(&stream) == 0) {
            return RP_OK;
        }
        double value;
        TRY(stream_number(&stream, &value, error));
        TRY(numbers_append(read, value, error));
    }
}

/* The slab's values come in their order, so they are gathered in place. */
static rp_status cut_slab(const array_slab *slab, const array_shape *shape, number_list *read,
                          rp_error *error) {
    const array_slab whole = slab_of(shape, NULL);
    if (!read->values || !slab_fits(slab, shape) ||
        slab_size(&whole, shape->rank) > (double)read->count) {
        return FAIL(error, RP_INVALID, "a HyperSlab reaches beyond its data");
    }
    read->count = (size_t)slab_size(slab, shape->rank);
    for (size_t i = 0; i < read->count; i++) {
        size_t from = 0, rest = i, stride = 1;
        for (int d = shape->rank - 1; d >= 0 && slab->count[d] > 0;
             stride *= whole.count[d], rest /= slab->count[d--]) {
            from += stride * (slab->start[d] + rest % slab->count[d] * slab->stride[d]);
        }
        read->values[i] = read->values[from];
    }
    return RP_OK;
}

static rp_status read_uniform(xdmf_file *file, const xml_element *item, const array_slab *slab,
                              number_list *read, rp_error *error) {
    const char *format = xml_attribute(item, "Format", "XML");
    char text[FILENAME_MAX];
    array_shape shape;
    TRY(xdmf_shape(item, "Dimensions", &shape, error));
    const array_slab whole = slab_of(&shape, NULL);
    if (text_matches(format, "XML")) {
        TRY(read_text(file, item, read, error));
    } else if (text_starts(format, "HDF")) {
        TRY(xdmf_text(file, item, text, error));
        TRY(within_piece(&file->heavy, read_hdf5(file, text, &shape, &slab, read, error), error));
    } else if (text_matches(format, "Binary") && slab_fits(&whole, &shape)) {
        read->count = (size_t)shape_size(&shape);
        TRY(xdmf_text(file, item, text, error));
        TRY(within_piece(&file->heavy, read_raw(file, item, text, read, error), error));
    } else {
        return FAIL(error, RP_INVALID, "a DataItem of the Format '%.*s' is damaged or not read",
                    SHOWN(format));
    }
    return slab ? cut_slab(slab, &shape, read, error) : RP_OK;
}

static rp_status read_item(xdmf_file *file, const xml_element *parent, size_t number, int depth,
                           number_list *read, rp_error *error);

/* The first item has the starts, the strides and the counts, and the second the data. */
static rp_status read_slab(xdmf_file *file, const xml_element *item, int depth, number_list *read,
                           rp_error *error) {
    const xml_element *data;
    array_shape shape;
    TRY(read_item(file, item, 0, depth + 1, read, error));
    TRY(xdmf_child(file, item, "DataItem", 1, &data, error));
    TRY(xdmf_shape(data, "Dimensions", &shape, error));

    array_slab slab = {0};
    size_t *const rows[] = {slab.start, slab.stride, slab.count}, rank = (size_t)shape.rank;
    bool is_sound = read->values && rank > 0 && read->count == 3 * rank;
    for (size_t i = 0; is_sound && i < read->count; i++) {
        is_sound = is_count(read->values[i]);
        rows[i / rank][i % rank] = is_sound ? (size_t)read->values[i] : 0;
    }
    numbers_free(read);
    return is_sound
               ? read_uniform(file, data, &slab, read, error)
               : FAIL(error, RP_INVALID, "a HyperSlab does not fit the Dimensions of its data");
}

/* JOIN($0, $1, $2) makes a vector of its components. */
static rp_status read_join(xdmf_file *file, const xml_element *item, int depth, number_list *read,
                           rp_error *error) {
    const char *function = skip_blanks(xml_attribute(item, "Function", ""));
    size_t numbers[MOST_JOINED], count = 0;
    const char *at = text_starts(function, "JOIN") ? function + strlen("JOIN") : "?";
    for (; *(at += strspn(at, " (,)")) == '$' && is_digit(at[1]) && count < MOST_JOINED; at += 2) {
        numbers[count++] = (size_t)(at[1] - '0');
    }
    if (*at || count == 0) {
        return FAIL(error, RP_INVALID,
                    "the Function '%.*s' is not read, but only a JOIN of whole items; write the "
                    "values themselves",
                    SHOWN(function));
    }

    for (size_t k = 0; k < count; k++) {
        SCOPED(numbers_free) number_list part = {0};
        TRY(read_item(file, item, numbers[k], depth + 1, &part, error));
        if (k > 0 && part.count * count != read->count) {
            return FAIL(error, RP_INVALID, "the items of a JOIN differ in length");
        }
        read->count = part.count * count;
        TRY(resize_array(&read->values, read->count, sizeof(double), error));
        for (size_t i = 0; i < part.count; i++) {
            read->values[i * count + k] = part.values[i];
        }
    }
    return RP_OK;
}

static rp_status read_item(xdmf_file *file, const xml_element *parent, size_t number, int depth,
                           number_list *read, rp_error *error) {
    const xml_element *item;
    TRY(xdmf_child(file, parent, "DataItem", number, &item, error));
    if (!item || depth >= DEEPEST_ITEM) {
        return FAIL(error, RP_INVALID, "a DataItem is missing, or nested too deep");
    }
    const char *type = xdmf_type(item, "ItemType", "Uniform");
    if (text_matches(type, "HyperSlab")) {
        return read_slab(file, item, depth, read, error);
    }
    if (text_matches(type, "Function")) {
        return read_join(file, item, depth, read, error);
    }
    return xml_child(item, "DataItem")
               ? FAIL(error, RP_INVALID, "a DataItem of the type '%.*s' is not read", SHOWN(type))
               : read_uniform(file, item, NULL, read, error);
}

rp_status xdmf_read_item(xdmf_file *file, const xml_element *parent, size_t number,
                         number_list *read, rp_error *error) {
    numbers_free(read);
    return read_item(file, parent, number, 0, read, error);
}
