#include "results/formats/openfoam/foam_file.h"

#include "text/characters.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char PUNCTUATION[] = "(){};";

static rp_status skip_past(byte_stream *stream, const char *end, rp_error *error) {
    const char *ahead = "";
    while (stream_left(stream) > 0) {
        TRY(stream_peek(stream, &ahead, error));
        const bool is_end = strncmp(ahead, end, strlen(end)) == 0;
        TRY(stream_skip(stream, is_end ? strlen(end) : 1, error));
        if (is_end) {
            break;
        }
    }
    return RP_OK;
}

static rp_status skip_comments(foam_file *from, const char **ahead, rp_error *error) {
    byte_stream *stream = &from->file.stream;
    for (;;) {
        TRY(stream_skip_blanks(stream, error));
        TRY(stream_peek(stream, ahead, error));
        if (**ahead != '/' || ((*ahead)[1] != '/' && (*ahead)[1] != '*')) {
            return RP_OK;
        }
        TRY(skip_past(stream, (*ahead)[1] == '/' ? "\n" : "*/", error));
    }
}

rp_status foam_word(foam_file *from, rp_error *error) {
    const char *ahead;
    TRY(skip_comments(from, &ahead, error));
    size_t length = *ahead != '\0';
    const char *ends = *ahead == '"' ? "\"" : " \t\r\n(){};";
    while (length + 2 < LONGEST_WORD && !strchr(PUNCTUATION, *ahead) &&
           !strchr(ends, ahead[length])) {
        length++;
    }
    length += *ahead == '"' && ahead[length] == '"';
    memcpy(from->word, ahead, length);
    from->word[length] = '\0';
    return stream_skip(&from->file.stream, length, error);
}

rp_status foam_find(foam_file *from, const char *word, rp_error *error) {
    do {
        TRY(foam_word(from, error));
    } while (*from->word && strcmp(from->word, word) != 0);
    return RP_OK;
}

rp_status foam_expect(foam_file *from, const char *mark, rp_error *error) {
    TRY(foam_word(from, error));
    return strcmp(from->word, mark) == 0
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "'%.*s' stands where %s is due; the file is cut off or damaged",
                      SHOWN(from->word), mark);
}

static rp_status read_number(foam_file *from, double *value, rp_error *error) {
    const char *ahead;
    TRY(skip_comments(from, &ahead, error));
    return *ahead == '$' || *ahead == '#'
               ? FAIL(error, RP_INVALID,
                      "its macros are not expanded; pass a time that the solver wrote")
               : stream_item(&from->file.stream, value, error);
}

rp_status foam_count(foam_file *from, size_t *count, rp_error *error) {
    double value;
    TRY(read_number(from, &value, error));
    *count = is_count(value) ? (size_t)value : 0;
    return is_count(value) ? RP_OK : FAIL(error, RP_INVALID, "%g is no count", value);
}

static rp_status read_tuple(foam_file *from, size_t components, double *values, rp_error *error) {
    TRY(components > 1 ? foam_expect(from, "(", error) : RP_OK);
    for (size_t k = 0; k < components; k++) {
        TRY(read_number(from, &values[k], error));
    }
    return components > 1 ? foam_expect(from, ")", error) : RP_OK;
}

rp_status foam_uniform(foam_file *from, size_t components, size_t count, double *values,
                       rp_error *error) {
    double tuple[SPACE];
    TRY(read_tuple(from, components, tuple, error));
    for (size_t i = 0; i < count; i++) {
        memcpy(values + i * components, tuple, components * sizeof(double));
    }
    return RP_OK;
}

/* As in "LSB;label=32;scalar=64". */
static void take_architecture(foam_file *from) {
    const char *label = strstr(from->word, "label="), *scalar = strstr(from->word, "scalar=");
    from->label.is_big_endian = from->scalar.is_big_endian = strstr(from->word, "MSB");
    from->label.size =
        label ? strtoul(strchr(label, '=') + 1, NULL, 10) / CHAR_BIT : from->label.size;
    from->scalar.size =
        scalar ? strtoul(strchr(scalar, '=') + 1, NULL, 10) / CHAR_BIT : from->scalar.size;
}

static rp_status read_header(foam_file *from, rp_error *error) {
    from->label = (number_type){'i', sizeof(int32_t)};
    from->scalar = (number_type){'f', sizeof(double)};

    TRY(foam_word(from, error));
    if (strcmp(from->word, "FoamFile") != 0) {
        return RP_OK;
    }
    for (char key[LONGEST_WORD]; *from->word && *from->word != '}';) {
        memcpy(key, from->word, sizeof key);
        TRY(foam_word(from, error));
        from->is_binary |= strcmp(key, "format") == 0 && strcmp(from->word, "binary") == 0;
        if (strcmp(key, "arch") == 0) {
            take_architecture(from);
        } else if (strcmp(key, "class") == 0) {
            memcpy(from->class, from->word, sizeof from->class);
        }
    }
    return *from->word ? RP_OK : FAIL(error, RP_INVALID, "its header is cut off");
}

rp_status foam_open(foam_file *from, const result_input *owner, const char *folder,
                    const char *name, rp_error *error) {
    file_path path;
    TRY(path_in(folder, name, &path, error));
    TRY(piece_open(&from->file, owner, &path, error));
    return within_piece(&from->file, read_header(from, error), error);
}

void foam_close(foam_file *from) {
    piece_close(&from->file);
}

/* N(a b ...), or N{a} for equal items. An empty list in binary may be its 0 alone. */
rp_status foam_read_list(foam_file *from, number_type type, size_t components, size_t most,
                         foam_list *list, rp_error *error) {
    size_t count;
    TRY(foam_count(from, &count, error));
    if (count == 0 && from->is_binary) {
        return RP_OK;
    }
    TRY(foam_word(from, error));
    const bool is_uniform = *from->word == '{' && count <= most;
    if (!is_uniform &&
        (*from->word != '(' || count > stream_left(&from->file.stream) / components)) {
        return FAIL(error, RP_INVALID, "its list of %zu items is cut off or damaged", count);
    }

    const size_t start = list->count * components, end = start + count * components;
    if (end >= list->room) {
        list->room = end > 2 * list->room ? end + 1 : 2 * list->room + 1;
        TRY(resize_array(&list->values, list->room, sizeof(double), error));
    }
    list->count += count;
    double *values = list->values + start;
    if (is_uniform) {
        TRY(foam_uniform(from, components, count, values, error));
    } else if (from->is_binary) {
        TRY(stream_binary(&from->file.stream, type, end - start, values, error));
    } else {
        for (size_t i = 0; i < count; i++) {
            TRY(read_tuple(from, components, values + i * components, error));
        }
    }
    return foam_expect(from, is_uniform ? "}" : ")", error);
}
