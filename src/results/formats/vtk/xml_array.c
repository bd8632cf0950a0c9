/* Binary data start with their length. Compressed data start with the number of blocks, the size of
 * a block, that of the last one (0 if it is full), and each block's compressed size. */
#include "results/formats/vtk/xml_array.h"

#include "results/formats/vtk/vtk_arrays.h"
#include "text/characters.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#ifdef HAVE_LIBDEFLATE
#include <libdeflate.h>
#endif
#ifdef HAVE_LZ4
#include <lz4.h>
#endif

struct xml_array {
    bool is_text, is_lz4;
    size_t left; /* bytes, once decompressed */
    size_t block_size, next_block;
    double *packed_sizes;
    char *packed, *block;
    size_t at, filled;
    struct libdeflate_decompressor *inflater;
    byte_stream stream;
};

static number_type type_named(const char *name, bool is_big_endian) {
    const char *kind = text_starts(name, "Float")  ? "f"
                       : text_starts(name, "Int")  ? "i"
                       : text_starts(name, "UInt") ? "u"
                                                   : "";
    return (number_type){*kind, strtoul(name + strcspn(name, "123456789"), NULL, 10) / CHAR_BIT,
                         is_big_endian};
}

static rp_status choose_compressor(xml_array *array, const char *name, rp_error *error) {
    array->is_lz4 = strcmp(name, "vtkLZ4DataCompressor") == 0;
    if (array->is_lz4) {
#ifdef HAVE_LZ4
        return RP_OK;
#else
        return FAIL(
            error, RP_INVALID,
            "it is compressed by LZ4, which this build cannot read; build rpkit with liblz4-dev");
#endif
    }
    if (strcmp(name, "vtkZLibDataCompressor") != 0) {
        return FAIL(error, RP_INVALID,
                    "its compressor, %.*s, is not supported; write it with zlib or LZ4",
                    SHOWN(name));
    }
#ifdef HAVE_LIBDEFLATE
    array->inflater = libdeflate_alloc_decompressor();
    return array->inflater ? RP_OK : FAIL_MEMORY(error);
#else
    return FAIL(
        error, RP_INVALID,
        "it is compressed by zlib, which this build cannot read; build rpkit with libdeflate-dev");
#endif
}

static bool decompress(xml_array *array, size_t packed_size) {
#ifdef HAVE_LZ4
    if (array->is_lz4) {
        return packed_size <= INT_MAX && array->filled <= INT_MAX &&
               LZ4_decompress_safe(array->packed, array->block, (int)packed_size,
                                   (int)array->filled) == (int)array->filled;
    }
#endif
#ifdef HAVE_LIBDEFLATE
    return libdeflate_zlib_decompress(array->inflater, array->packed, packed_size, array->block,
                                      array->filled, NULL) == LIBDEFLATE_SUCCESS;
#else
    (void)array, (void)packed_size;
    return false;
#endif
}

static rp_status next_block(xml_array *array, rp_error *error) {
    const size_t packed_size = (size_t)array->packed_sizes[array->next_block++];
    array->at = 0;
    array->filled = array->left < array->block_size ? array->left : array->block_size;
    if (array->filled / MOST_COMPRESSION <= packed_size) {
        TRY(resize_array(&array->packed, packed_size, 1, error));
        TRY(resize_array(&array->block, array->filled, 1, error));
        TRY(stream_read(&array->stream, array->packed, packed_size, error));
        if (decompress(array, packed_size)) {
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID, "its compressed block %zu is damaged", array->next_block);
}

/* read_tuples() asks for no more than there is. */
static rp_status supply(void *context, void *bytes, size_t count, rp_error *error) {
    xml_array *array = context;
    if (!array->packed_sizes) {
        array->left -= count;
        return stream_read(&array->stream, bytes, count, error);
    }

    for (size_t done = 0, step; done < count; done += step) {
        TRY(array->at == array->filled ? next_block(array, error) : RP_OK);
        step = count - done < array->filled - array->at ? count - done : array->filled - array->at;
        memcpy((char *)bytes + done, array->block + array->at, step);
        array->at += step;
        array->left -= step;
    }
    return RP_OK;
}

static rp_status read_sizes(xml_array *array, number_type type, size_t count, double *sizes,
                            rp_error *error) {
    for (size_t i = 0; i < count; i++) {
        unsigned char bytes[sizeof(uint64_t)];
        TRY(stream_read(&array->stream, bytes, type.size, error));
        sizes[i] = decode_number(bytes, type);
    }
    return RP_OK;
}

static rp_status require_room(const xml_array *array, double bytes, rp_error *error) {
    return bytes <= stream_left(&array->stream)
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "the data are cut off: %.15g bytes are stated, and %zu are left", bytes,
                      stream_left(&array->stream));
}

static rp_status read_block_sizes(xml_array *array, number_type type, rp_error *error) {
    enum { BLOCKS, FULL, LAST, HEAD };
    double head[HEAD], packed = 0;
    TRY(read_sizes(array, type, HEAD, head, error));
    TRY(require_room(array, head[BLOCKS] * type.size, error));
    const number_source sizes = {type, stream_read, &array->stream, stream_left(&array->stream)};
    TRY(read_numbers(&sizes, (size_t)head[BLOCKS], &array->packed_sizes, error));

    for (size_t i = 0; i < (size_t)head[BLOCKS]; i++) {
        packed += array->packed_sizes[i];
    }
    TRY(require_room(array, packed, error));
    const double total =
        head[BLOCKS] > 0 ? (head[BLOCKS] - 1) * head[FULL] + head[head[LAST] > 0 ? LAST : FULL] : 0;
    if (head[LAST] > head[FULL] || !is_count(head[FULL]) || total > MOST_COMPRESSION * packed) {
        return FAIL(error, RP_INVALID, "the sizes of its compressed blocks are damaged");
    }
    array->block_size = (size_t)head[FULL];
    array->left = (size_t)total;
    return RP_OK;
}

static rp_status read_header(const xml_element *root, xml_array *array, bool is_big_endian,
                             rp_error *error) {
    number_type type = type_named(xml_attribute(root, "header_type", "UInt32"), is_big_endian);
    type.kind = 'u';
    if (type.size != sizeof(uint32_t) && type.size != sizeof(uint64_t)) {
        return FAIL(error, RP_INVALID, "header_type must be UInt32 or UInt64");
    }

    const char *compressor = xml_attribute(root, "compressor", "");
    if (*compressor) {
        TRY(choose_compressor(array, compressor, error));
        return read_block_sizes(array, type, error);
    }

    double size = 0;
    TRY(read_sizes(array, type, 1, &size, error));
    TRY(require_room(array, size, error));
    array->left = (size_t)size;
    return RP_OK;
}

static rp_status open_stream(const xml_tree *tree, const xml_element *element, xml_array *array,
                             rp_error *error) {
    const char *format = xml_attribute(element, "format", "ascii");
    array->is_text = text_matches(format, "ascii");
    if (array->is_text || text_matches(format, "binary")) {
        stream_open(&array->stream, tree->input, element->text_start, element->text_end,
                    !array->is_text);
        return RP_OK;
    }
    if (!text_matches(format, "appended")) {
        return FAIL(error, RP_INVALID, "its format, '%.*s', is none of VTK's", SHOWN(format));
    }
    if (!tree->appended) {
        return FAIL(error, RP_INVALID, "the file has no AppendedData");
    }

    size_t offset = 0;
    TRY(xml_count(element, "offset", &offset, error));
    stream_open(&array->stream, tree->input, tree->appended->text_start + offset, SIZE_MAX,
                text_matches(xml_attribute(tree->appended, "encoding", ""), "base64"));
    return RP_OK;
}

rp_status xml_array_open(const xml_tree *tree, const xml_element *element, xml_array **array,
                         number_source *source, rp_error *error) {
    xml_array *opened = *array = calloc(1, sizeof **array);
    if (!opened || !element) {
        return opened ? FAIL(error, RP_INVALID, "it is missing") : FAIL_MEMORY(error);
    }

    TRY(open_stream(tree, element, opened, error));
    if (opened->is_text) {
        *source =
            (number_source){.context = &opened->stream, .bytes = stream_left(&opened->stream)};
        return RP_OK;
    }

    const bool is_big_endian =
        text_matches(xml_attribute(tree->root, "byte_order", ""), "BigEndian");
    TRY(read_header(tree->root, opened, is_big_endian, error));
    *source = (number_source){type_named(xml_attribute(element, "type", ""), is_big_endian), supply,
                              opened, opened->left};
    return RP_OK;
}

static rp_status require_end(xml_array *array, rp_error *error) {
    TRY(array->is_text ? stream_skip_blanks(&array->stream, error) : RP_OK);
    const size_t left = array->is_text ? stream_left(&array->stream) : array->left;
    return left == 0 ? RP_OK
                     : FAIL(error, RP_INVALID, "it has more values than the mesh has places for");
}

rp_status xml_array_close(xml_array *array, const char *name, rp_status status, rp_error *error) {
    status = status == RP_OK && !vtk_names_time(name) ? require_end(array, error) : status;
    if (status == RP_INVALID) {
        error_prepend(error, "the array '%.*s': ", SHOWN(name));
    }

    if (array) {
#ifdef HAVE_LIBDEFLATE
        libdeflate_free_decompressor(array->inflater);
#endif
        free(array->packed_sizes);
        free(array->packed);
        free(array->block);
    }
    free(array);
    return status;
}

rp_status xml_read_time(const xml_tree *tree, const xml_element *field_data, stated_facts *facts,
                        rp_error *error) {
    for (const xml_element *at = xml_child(field_data, "DataArray"); at;
         at = xml_find(at->sibling, "DataArray")) {
        const char *name = xml_attribute(at, "Name", "");
        if (vtk_names_time(name) && !text_matches(xml_attribute(at, "type", ""), "String")) {
            xml_array *array;
            number_source source;
            const rp_status status = xml_array_open(tree, at, &array, &source, error);
            TRY(xml_array_close(
                array, name, status == RP_OK ? vtk_read_time(&source, name, facts, error) : status,
                error));
        }
    }
    return RP_OK;
}
