#include "results/formats/decoding/byte_stream.h"

#include "text/characters.h"
#include "text/numeral.h"

#include <string.h>

enum { SEXTET = 6, OCTET = 8, QUARTET = 4 };

static size_t fewer(size_t a, size_t b) {
    return a < b ? a : b;
}

static rp_status fail_cut_off(rp_error *error) {
    return FAIL(error, RP_INVALID, "the data are cut off");
}

void stream_open(byte_stream *stream, const result_input *input, size_t start, size_t end,
                 bool is_base64) {
    stream->input = input;
    stream->end = fewer(end, input->size);
    stream->next = fewer(start, stream->end);
    stream->at = stream->filled = stream->bits = stream->bit_count = 0;
    stream->is_base64 = is_base64;
    stream->buffer[0] = '\0';
}

size_t stream_left(const byte_stream *stream) {
    return stream->end - stream->next + stream->filled - stream->at;
}

static rp_status top_up(byte_stream *stream, rp_error *error) {
    const size_t kept = stream->filled - stream->at;
    if (kept >= LONGEST_WORD || stream->next == stream->end) {
        return RP_OK;
    }

    const size_t count = fewer(STREAM_BUFFER - kept, stream->end - stream->next);
    memmove(stream->buffer, stream->buffer + stream->at, kept);
    TRY(input_read_at(stream->input, stream->next, stream->buffer + kept, count, error));
    input_advance(stream->input, count);
    stream->next += count;
    stream->at = 0;
    stream->filled = kept + count;
    stream->buffer[stream->filled] = '\0';
    return RP_OK;
}

rp_status stream_peek(byte_stream *stream, const char **ahead, rp_error *error) {
    TRY(top_up(stream, error));
    *ahead = stream->buffer + stream->at;
    return RP_OK;
}

rp_status stream_skip(byte_stream *stream, size_t count, rp_error *error) {
    if (count > stream_left(stream)) {
        return fail_cut_off(error);
    }
    const size_t buffered = fewer(count, stream->filled - stream->at);
    stream->at += buffered;
    stream->next += count - buffered;
    return RP_OK;
}

rp_status stream_skip_blanks(byte_stream *stream, rp_error *error) {
    do {
        stream->at = (size_t)(skip_blanks(stream->buffer + stream->at) - stream->buffer);
        TRY(top_up(stream, error));
    } while (is_blank(stream->buffer[stream->at]));
    return RP_OK;
}

/* One more than each letter's value, and 0 for other bytes. */
static const unsigned char SEXTETS[256] = {
    /* clang-format off */
    ['A'] = 1, ['B'] = 2, ['C'] = 3, ['D'] = 4, ['E'] = 5, ['F'] = 6, ['G'] = 7, ['H'] = 8,
    ['I'] = 9, ['J'] = 10, ['K'] = 11, ['L'] = 12, ['M'] = 13, ['N'] = 14, ['O'] = 15, ['P'] = 16,
    ['Q'] = 17, ['R'] = 18, ['S'] = 19, ['T'] = 20, ['U'] = 21, ['V'] = 22, ['W'] = 23, ['X'] = 24,
    ['Y'] = 25, ['Z'] = 26, ['a'] = 27, ['b'] = 28, ['c'] = 29, ['d'] = 30, ['e'] = 31, ['f'] = 32,
    ['g'] = 33, ['h'] = 34, ['i'] = 35, ['j'] = 36, ['k'] = 37, ['l'] = 38, ['m'] = 39, ['n'] = 40,
    ['o'] = 41, ['p'] = 42, ['q'] = 43, ['r'] = 44, ['s'] = 45, ['t'] = 46, ['u'] = 47, ['v'] = 48,
    ['w'] = 49, ['x'] = 50, ['y'] = 51, ['z'] = 52, ['0'] = 53, ['1'] = 54, ['2'] = 55, ['3'] = 56,
    ['4'] = 57, ['5'] = 58, ['6'] = 59, ['7'] = 60, ['8'] = 61, ['9'] = 62, ['+'] = 63, ['/'] = 64,
    /* clang-format on */
};

static size_t decode_quartets(byte_stream *stream, unsigned char *out, size_t room) {
    const unsigned char *in = (const unsigned char *)stream->buffer + stream->at;
    const size_t most = fewer(room / 3, (stream->filled - stream->at) / QUARTET);
    size_t done = 0;
    for (; done < most; done++, in += QUARTET, out += 3) {
        const unsigned a = SEXTETS[in[0]] - 1U, b = SEXTETS[in[1]] - 1U, c = SEXTETS[in[2]] - 1U,
                       d = SEXTETS[in[3]] - 1U;
        if ((a | b | c | d) >> SEXTET) {
            break;
        }
        const unsigned bits = a << 3 * SEXTET | b << 2 * SEXTET | c << SEXTET | d;
        out[0] = (unsigned char)(bits >> 2 * OCTET);
        out[1] = (unsigned char)(bits >> OCTET);
        out[2] = (unsigned char)bits;
    }
    stream->at += QUARTET * done;
    return 3 * done;
}

static rp_status decode_base64(byte_stream *stream, unsigned char *out, size_t count,
                               rp_error *error) {
    for (const unsigned char *end = out + count; out < end;) {
        out += stream->bit_count == 0 ? decode_quartets(stream, out, (size_t)(end - out)) : 0;
        TRY(top_up(stream, error));
        if (out == end) {
            break;
        }

        const char letter = stream->buffer[stream->at];
        const unsigned value = SEXTETS[(unsigned char)letter];
        if (stream_left(stream) == 0 || letter == '<') {
            return fail_cut_off(error);
        }
        if (!value && letter != '=' && !is_blank(letter)) {
            return FAIL(error, RP_INVALID, "the data are not base64 (byte 0x%02X)",
                        (unsigned char)letter);
        }

        stream->at++;
        if (value) {
            stream->bits = stream->bits << SEXTET | (value - 1);
            stream->bit_count += SEXTET;
        } else if (letter == '=') {
            stream->bit_count = 0;
        }
        if (stream->bit_count >= OCTET) {
            stream->bit_count -= OCTET;
            *out++ = (unsigned char)(stream->bits >> stream->bit_count);
        }
    }
    return RP_OK;
}

rp_status stream_read(void *stream, void *bytes, size_t count, rp_error *error) {
    byte_stream *from = stream;
    if (from->is_base64) {
        return decode_base64(from, bytes, count, error);
    }

    TRY(count < LONGEST_WORD ? top_up(from, error) : RP_OK);
    const size_t buffered = fewer(count, from->filled - from->at), start = from->next;
    memcpy(bytes, from->buffer + from->at, buffered);
    TRY(stream_skip(from, count, error));
    if (count == buffered) {
        return RP_OK;
    }
    input_advance(from->input, count - buffered);
    return input_read_at(from->input, start, (char *)bytes + buffered, count - buffered, error);
}

rp_status stream_word(byte_stream *stream, char word[LONGEST_WORD], rp_error *error) {
    TRY(stream_skip_blanks(stream, error));
    const char *ahead = stream->buffer + stream->at;
    size_t length = 0;
    for (; length + 1 < LONGEST_WORD && ahead[length] && !is_blank(ahead[length]); length++) {
        word[length] = ahead[length];
    }
    word[length] = '\0';
    stream->at += length;

    if (stream_left(stream) > 0 && !is_blank(ahead[length])) {
        return FAIL(error, RP_INVALID,
                    "binary data or a word of over %d bytes stand where text is due",
                    LONGEST_WORD - 1);
    }
    return RP_OK;
}

rp_status stream_line(byte_stream *stream, char line[LONGEST_WORD], rp_error *error) {
    size_t length = 0;
    while (stream_left(stream) > 0) {
        TRY(top_up(stream, error));
        const char byte = stream->buffer[stream->at++];
        if (byte == '\n' || byte == '\r') {
            stream->at += byte == '\r' && stream->buffer[stream->at] == '\n';
            break;
        }
        line[length] = byte;
        length += length + 1 < LONGEST_WORD;
    }
    line[length] = '\0';
    return RP_OK;
}

rp_status stream_number(byte_stream *stream, double *value, rp_error *error) {
    TRY(stream_skip_blanks(stream, error));
    const char *end = numeral_scan_plain(stream->buffer + stream->at, value);
    if (end && is_blank(*end)) {
        stream->at = (size_t)(end - stream->buffer);
        return RP_OK;
    }

    char word[LONGEST_WORD];
    TRY(stream_word(stream, word, error));
    const numeral number = numeral_read(word);
    *value = number.value;
    if (!*word) {
        return fail_cut_off(error);
    }
    return number.kind <= NUMERAL_NON_FINITE && number.mark != ','
               ? RP_OK
               : FAIL(error, RP_INVALID, "'%.*s' is not a number; the array is cut off or damaged",
                      SHOWN(word));
}

rp_status stream_item(byte_stream *stream, double *value, rp_error *error) {
    TRY(stream_skip_blanks(stream, error));
    const char *start = stream->buffer + stream->at, *end = numeral_scan_plain(start, value);
    if (!end || is_letter(*end)) {
        char word[LONGEST_WORD / 4];
        snprintf(word, sizeof word, "%.*s",
                 (int)fewer(strcspn(start, " \t\r\n(){},;"), sizeof word - 1), start);
        const numeral number = numeral_read(word);
        if (stream_left(stream) == 0) {
            return fail_cut_off(error);
        }
        if (number.kind > NUMERAL_NON_FINITE) {
            return FAIL(error, RP_INVALID,
                        "'%.*s' stands where a number is due; the file is cut off or damaged",
                        *word ? (int)strlen(word) : 1, start);
        }
        *value = number.value;
        end = start + strlen(word);
    }
    stream->at += (size_t)(end - start);
    return RP_OK;
}
