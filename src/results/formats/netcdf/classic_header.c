/* After "CDF" and the version come the number of records and the lists of dimensions, attributes
 * and variables. All is big-endian, and padded to four bytes. */
#include "results/formats/netcdf/netcdf_file.h"

#include "results/formats/decoding/number_array.h"

#include <math.h>

enum { WORD = 4, LONG_WORD = 8, WITH_LONG_COUNTS = 5 };

typedef struct {
    byte_stream stream;
    size_t count_size, offset_size;
    number_list lengths;                       /* of the dimensions; 0 for that of the records */
    double record_size, record_end, fixed_end; /* the ends of the data, in the first record */
    size_t record_variables;
} header_walk;

static rp_status read_whole(header_walk *walk, size_t size, double most, size_t *value,
                            rp_error *error) {
    double number;
    TRY(stream_binary(&walk->stream, (number_type){'u', size, true}, 1, &number, error));
    *value = is_count(number) && number <= most ? (size_t)number : 0;
    return (double)*value == number ? RP_OK : RP_INVALID;
}

static rp_status read_count(header_walk *walk, size_t *count, rp_error *error) {
    return read_whole(walk, walk->count_size, (double)stream_left(&walk->stream), count, error);
}

static double padded(double bytes) {
    return WORD * ceil(bytes / WORD);
}

static rp_status skip_name(header_walk *walk, rp_error *error) {
    size_t length = 0;
    TRY(read_whole(walk, walk->count_size, NC_MAX_NAME, &length, error));
    return stream_skip(&walk->stream, (size_t)padded((double)length), error);
}

static rp_status read_type_size(header_walk *walk, double *size, rp_error *error) {
    static const double sizes[] = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    size_t type = 0;
    TRY(read_whole(walk, WORD, NC_UINT64, &type, error));
    *size = sizes[type];
    return type > 0 ? RP_OK : RP_INVALID;
}

typedef rp_status item_reader(header_walk *walk, rp_error *error);

static rp_status walk_list(header_walk *walk, item_reader *read_item, rp_error *error) {
    size_t count = 0;
    TRY(stream_skip(&walk->stream, WORD, error));
    TRY(read_count(walk, &count, error));
    for (size_t i = 0; i < count; i++) {
        TRY(skip_name(walk, error));
        TRY(read_item(walk, error));
    }
    return RP_OK;
}

static rp_status read_dimension(header_walk *walk, rp_error *error) {
    size_t length = 0;
    TRY(read_whole(walk, walk->count_size, INFINITY, &length, error));
    return numbers_append(&walk->lengths, (double)length, error);
}

static rp_status read_attribute(header_walk *walk, rp_error *error) {
    double size = 0;
    size_t count = 0;
    TRY(read_type_size(walk, &size, error));
    TRY(read_count(walk, &count, error));
    return stream_skip(&walk->stream, (size_t)padded(size * (double)count), error);
}

static rp_status read_variable(header_walk *walk, rp_error *error) {
    size_t rank = 0, number = 0;
    double count = 1, size = 0;
    bool has_records = false;
    TRY(read_whole(walk, walk->count_size, NC_MAX_VAR_DIMS, &rank, error));
    for (size_t d = 0; d < rank; d++) {
        TRY(read_whole(walk, walk->count_size, INFINITY, &number, error));
        if (number >= walk->lengths.count) {
            return RP_INVALID;
        }
        has_records |= walk->lengths.values[number] == 0;
        count *= fmax(walk->lengths.values[number], 1);
    }
    TRY(walk_list(walk, read_attribute, error));
    TRY(read_type_size(walk, &size, error));
    TRY(stream_skip(&walk->stream, walk->count_size, error));
    TRY(read_whole(walk, walk->offset_size, INFINITY, &number, error));

    double *end = has_records ? &walk->record_end : &walk->fixed_end;
    *end = fmax(*end, (double)number + count * size);
    if (has_records) {
        /* The records of a single variable are not padded. */
        walk->record_size = walk->record_variables++ == 0
                                ? count * size
                                : padded(walk->record_size) + padded(count * size);
    }
    return RP_OK;
}

static rp_status walk_header(header_walk *walk, size_t file_size, rp_error *error) {
    size_t records = 0;
    TRY(read_whole(walk, walk->count_size, INFINITY, &records, error));
    TRY(walk_list(walk, read_dimension, error));
    TRY(walk_list(walk, read_attribute, error));
    TRY(walk_list(walk, read_variable, error));
    const double end =
        records > 0 ? walk->record_end + (double)(records - 1) * walk->record_size : 0;
    return fmax(end, walk->fixed_end) <= (double)file_size ? RP_OK : RP_INVALID;
}

rp_status check_classic_netcdf(const result_input *input, rp_error *error) {
    const char version = input->head[WORD - 1];
    header_walk walk = {.count_size = version == WITH_LONG_COUNTS ? LONG_WORD : WORD,
                        .offset_size = version > 1 ? LONG_WORD : WORD};
    stream_open(&walk.stream, input, WORD, SIZE_MAX, false);
    const rp_status status = walk_header(&walk, input->size, error);
    numbers_free(&walk.lengths);
    return status == RP_INVALID ? FAIL(error, status, "the netCDF file is damaged or cut off")
                                : status;
}
