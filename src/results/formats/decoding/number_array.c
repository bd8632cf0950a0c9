#include "results/formats/decoding/number_array.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { CHUNK = MOST_ARRAYS };

static bool is_native_float(number_type type) {
    const uint16_t one = 1;
    return type.kind == 'f' && type.is_big_endian == (*(const unsigned char *)&one == 0);
}

/* A long double does not say how it is encoded, and is taken for this machine's. */
bool is_readable_type(number_type type) {
    const bool is_usual =
        type.size == sizeof(float) || type.size == sizeof(double) || type.size == 2;
    return type.kind == 'f'
               ? is_usual || (type.size == sizeof(long double) && is_native_float(type))
               : (type.kind == 'i' || type.kind == 'u') && (is_usual || type.size == 1);
}

static double decode_half(unsigned bits) {
    enum { FRACTION_BITS = 10, EXPONENTS = 32, BIAS = 15 };
    const int exponent = (int)(bits >> FRACTION_BITS) % EXPONENTS;
    const double fraction = ldexp(bits % (1U << FRACTION_BITS), -FRACTION_BITS);
    const double finite =
        exponent == 0 ? ldexp(fraction, 1 - BIAS) : ldexp(1 + fraction, exponent - BIAS);
    const double size = exponent == EXPONENTS - 1 ? NAN : finite;
    return bits >> FRACTION_BITS >= EXPONENTS ? -size : size;
}

double decode_number(const unsigned char *bytes, number_type type) {
    if (type.size > sizeof(double)) {
        long double longest;
        memcpy(&longest, bytes, sizeof longest);
        return (double)longest;
    }

    const bool is_negative =
        type.kind == 'i' && bytes[type.is_big_endian ? 0 : type.size - 1] > SCHAR_MAX;
    union {
        uint64_t bits;
        int64_t whole;
        double real;
    } wide = {is_negative ? UINT64_MAX : 0};
    for (size_t i = 0; i < type.size; i++) {
        wide.bits = wide.bits << CHAR_BIT | bytes[type.is_big_endian ? i : type.size - 1 - i];
    }

    const union {
        uint32_t bits;
        float real;
    } narrow = {(uint32_t)wide.bits};
    if (type.kind != 'f') {
        return is_negative ? (double)wide.whole : (double)wide.bits;
    }
    if (type.size == sizeof(double)) {
        return wide.real;
    }
    return type.size == sizeof(float) ? narrow.real : decode_half(narrow.bits);
}

rp_status stream_binary(byte_stream *stream, number_type type, size_t count, double *values,
                        rp_error *error) {
    if (!is_readable_type(type)) {
        return FAIL(error, RP_INVALID, "its type of number is not supported");
    }
    for (size_t i = 0; i < count; i++) {
        unsigned char bytes[sizeof(long double)];
        TRY(stream_read(stream, bytes, type.size, error));
        values[i] = decode_number(bytes, type);
    }
    return RP_OK;
}

static rp_status read_chunk(const number_source *source, size_t count, double values[CHUNK],
                            rp_error *error) {
    const number_type type = source->type;
    if (!source->read) {
        for (size_t i = 0; i < count; i++) {
            TRY(stream_number(source->context, &values[i], error));
        }
        return RP_OK;
    }
    if (is_native_float(type) && type.size == sizeof(double)) {
        return source->read(source->context, values, count * type.size, error);
    }

    float narrow[CHUNK * sizeof(long double) / sizeof(float)];
    TRY(source->read(source->context, narrow, count * type.size, error));
    const bool is_native = is_native_float(type) && type.size == sizeof(float);
    for (size_t i = 0; i < count; i++) {
        values[i] =
            is_native ? narrow[i] : decode_number((unsigned char *)narrow + i * type.size, type);
    }
    return RP_OK;
}

/* NULL for a component that is passed over. */
static double **array_of(const tuple_target *target, size_t k) {
    if (!target->columns) {
        return &target->arrays[k];
    }
    return target->columns[k].is_wanted ? &target->columns[k].values : NULL;
}

rp_status read_tuples(number_source source, tuple_target target, rp_error *error) {
    const size_t count = target.count, components = target.components;
    if (source.read && !is_readable_type(source.type)) {
        return FAIL(error, RP_INVALID, "its type of number is not supported");
    }
    const size_t most = source.read ? source.bytes / source.type.size : (source.bytes + 1) / 2;
    if (components == 0 || components > CHUNK || count > most / components) {
        return FAIL(error, RP_INVALID,
                    "the data are cut off: %zu x %zu values are due, and there is room for %zu",
                    count, components, most);
    }
    for (size_t k = 0; k < components; k++) {
        double **array = array_of(&target, k);
        TRY(array ? resize_array(array, count, sizeof(double), error) : RP_OK);
    }

    if (source.read && components == 1 && array_of(&target, 0) && is_native_float(source.type) &&
        source.type.size == sizeof(double)) {
        return source.read(source.context, *array_of(&target, 0), count * sizeof(double), error);
    }

    double values[CHUNK];
    for (size_t done = 0, step; done < count; done += step) {
        step = count - done < CHUNK / components ? count - done : CHUNK / components;
        TRY(read_chunk(&source, step * components, values, error));
        for (size_t k = 0; k < components; k++) {
            double *out = array_of(&target, k) ? *array_of(&target, k) + done : NULL;
            for (size_t i = 0; out && i < step; i++) {
                out[i] = values[i * components + k];
            }
        }
    }
    return RP_OK;
}

rp_status read_numbers(number_source source, size_t count, double **values, rp_error *error) {
    return read_tuples(source, (tuple_target){count, 1, values}, error);
}
