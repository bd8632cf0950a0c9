/* Binary data start with their length. Compressed data start with the number of blocks, the size of
 * a block, that of the last one (0 if it is full), and each block's compressed size. */
#include "results/formats/vtk/xml_array.h"

#include "text/characters.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#if HAVE_LIBDEFLATE
#include <libdeflate.h>
#endif
#if HAVE_LZ4
#include <lz4.h>
#endif

typedef struct {
    bool is_text, is_lz4;
    size_t left; /* bytes, once decompressed */
    size_t block_size, next_block;
    double *packed_sizes;
    char *packed, *block;
    size_t at, filled;
    struct libdeflate_decompressor *inflater;
    byte_stream stream;
} xml_array;

static number_type type_named(const char *name, bool is_big_endian) {
    const bool is_known =
        text_starts(name, "Float") || text_starts(name, "Int") || text_starts(name, "UInt");
    return (number_type){lower_case((char)(is_known ? *name : 0)),
                         strtoul(name + strcspn(name, "123456789"), NULL, 10) / CHAR_BIT,
                         is_big_endian};
}

static rp_status choose_compressor(xml_array *array, const char *name, rp_error *error) {
    array->is_lz4 = strcmp(name, "vtkLZ4DataCompressor") == 0;
    if (!array->is_lz4 && strcmp(name, "vtkZLibDataCompressor") != 0) {
        return FAIL(error, RP_INVALID,
                    "its compressor, %.*s, is not supported; write it with zlib or LZ4",
                    SHOWN(name));
    }
    const bool can_read[] = {HAVE_LIBDEFLATE, HAVE_LZ4};
    if (!can_read[array->is_lz4]) {
        return FAIL(error, RP_INVALID,
                    "it is compressed by %s, which this build cannot read; build rpkit with %s",
                    array->is_lz4 ? "LZ4" : "zlib",
                    array->is_lz4 ? "liblz4-dev" : "libdeflate-dev");
    }
#if HAVE_LIBDEFLATE
    array->inflater = libdeflate_alloc_decompressor();
    return array->inflater ? RP_OK : FAIL_MEMORY(error);
#else
    return RP_OK;
#endif
}

static bool decompress(xml_array *array, size_t packed_size) {
#if HAVE_LZ4
    if (array->is_lz4) {
        return packed_size <= INT_MAX && array->filled <= INT_MAX &&
               LZ4_decompress_safe(array->packed, array->block, (int)packed_size,
                                   (int)array->filled) == (int)array->filled;
    }
#endif
#if HAVE_LIBDEFLATE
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
    TRY(stream_binary(&array->stream, type, HEAD, head, error));
    TRY(require_room(array, head[BLOCKS] * type.size, error));
    TRY(read_numbers(binary_source(&array->stream, type), (size_t)head[BLOCKS],
                     &array->packed_sizes, error));

    for (size_t i = 0; i < (size_t)head[BLOCKS]; i++) {
        packed += array->packed_sizes[i];
    }
    TRY(require_room(array, packed, error));
    const double last = head[LAST] > 0 ? head[LAST] : head[FULL];
    const double total = head[BLOCKS] > 0 ? (head[BLOCKS] - 1) * head[FULL] + last : 0;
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
    TRY(stream_binary(&array->stream, type, 1, &size, error));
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

static void close_array(xml_array *array) {
#if HAVE_LIBDEFLATE
    libdeflate_free_decompressor(array->inflater);
#endif
    free(array->packed_sizes);
    free(array->packed);
    free(array->block);
}

/* `has_more` tells whether values are left over. */
static rp_status read_values(const xml_tree *tree, const xml_element *element, tuple_target target,
                             bool *has_more, rp_error *error) {
    SCOPED(close_array) xml_array array = {0};
    TRY(element ? open_stream(tree, element, &array, error)
                : FAIL(error, RP_INVALID, "it is missing"));
    if (array.is_text) {
        TRY(read_tuples(text_source(&array.stream), target, error));
        TRY(stream_skip_blanks(&array.stream, error));
        *has_more = stream_left(&array.stream) > 0;
        return RP_OK;
    }

    const bool is_big_endian =
        text_matches(xml_attribute(tree->root, "byte_order", ""), "BigEndian");
    const number_type type = type_named(xml_attribute(element, "type", ""), is_big_endian);
    TRY(read_header(tree->root, &array, is_big_endian, error));
    TRY(read_tuples((number_source){type, supply, &array, array.left}, target, error));
    *has_more = array.left > 0;
    return RP_OK;
}

rp_status xml_read_array(const xml_tree *tree, const xml_element *element, const char *name,
                         tuple_target target, rp_error *error) {
    bool has_more = false;
    rp_status status = read_values(tree, element, target, &has_more, error);
    if (has_more && evidence_of_array(name) == TIME_UNSTATED) {
        status = FAIL(error, RP_INVALID, "it has more values than the mesh has places for");
    }
    return within_array(name, status, error);
}
