/* JSON: rpkit's own "columns" and "rows", an object of named arrays, or ParaView's .series. */
#include "base/array.h"
#include "results/dataset/bare_arrays.h"
#include "results/formats/decoding/pieces.h"
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "text/characters.h"
#include "text/json_file.h"
#include "text/numeral.h"

#include <errno.h>
#include <math.h>
#include <string.h>

enum { LARGEST_JSON_MIB = 100, MOST_DEPTH = 8 };

/* A pipe is measured before any of it is parsed. */
static rp_status read_text(result_input *input, char **text, size_t *size, rp_error *error) {
    const size_t most = (size_t)LARGEST_JSON_MIB * MIB;
    size_t count = 1, room = 0;
    for (; count > 0 && *size <= most && input->size <= most; *size += count) {
        if (*size == room) {
            room = input->size >= room + MIB ? input->size + 1 : 2 * room + MOST_TAKEN;
            TRY(resize_array(text, room + 1, 1, error));
        }
        TRY(lines_read_bytes(&input->table->lines, *text + *size, room - *size, &count, error));
    }
    if (count > 0) {
        return FAIL(error, RP_INVALID, "JSON may hold %d MiB at most; use CSV", LARGEST_JSON_MIB);
    }
    (*text)[*size] = '\0';
    return RP_OK;
}

/* Python writes NaN and Infinity, which JSON lacks. They become {}, which fits in their place. */
static void mask_non_finite(char *text) {
    for (char *at = text; *(at += strcspn(at, "\"NI")); at++) {
        if (*at == '"') {
            for (at++; *at && *at != '"'; at++) {
                at += *at == '\\' && at[1];
            }
            at -= !*at;
        } else if (text_starts(at, "NaN") || text_starts(at, "Infinity")) {
            at[-1] = (char)(at[-1] == '-' ? ' ' : at[-1]);
            memset(at, ' ', strlen(*at == 'N' ? "NaN" : "Infinity"));
            at[0] = '{';
            at[1] = '}';
        }
    }
}

/* jansson reports some failed allocations as errors of syntax. */
static rp_status parse(result_input *input, json_t **root, rp_error *error) {
    SCOPED(free_array) char *text = NULL;
    size_t size = 0;
    TRY(read_text(input, &text, &size, error));
    mask_non_finite(text);

    json_error_t fault;
    errno = 0;
    *root = json_loadb(text, size, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &fault);
    if (*root) {
        return RP_OK;
    }
    if (errno == ENOMEM || !*fault.text || json_error_code(&fault) == json_error_out_of_memory) {
        return FAIL_MEMORY(error);
    }
    return FAIL_AT(error, input->name, fault.line > 0 ? (size_t)fault.line : 0,
                   "the JSON is damaged or cut off: %s", fault.text);
}

/* Some writers quote their numbers. */
static bool is_number(const json_t *value) {
    const numeral quoted = numeral_read(json_is_string(value) ? json_string_value(value) : "-");
    return json_is_number(value) || (quoted.kind <= NUMERAL_NON_FINITE && quoted.mark != ',');
}

static bool is_value(const json_t *value) {
    return json_is_number(value) || json_is_null(value) ||
           (json_is_object(value) && json_object_size(value) == 0) || is_number(value);
}

static double value_of(const json_t *value) {
    if (json_is_number(value)) {
        return json_number_value(value);
    }
    return is_number(value) ? numeral_read(json_string_value(value)).value : NAN;
}

static rp_status read_rows(const json_t *rows, column_set *set, rp_error *error) {
    for (size_t row = 0; row < json_array_size(rows); row++) {
        const json_t *cells = json_array_get(rows, row);
        bool is_sound = json_array_size(cells) == set->width;
        for (size_t i = 0; i < set->width && is_sound; i++) {
            is_sound = is_value(json_array_get(cells, i));
            if (set->columns[i].is_wanted) {
                TRY(grow_array(&set->columns[i].values, row, sizeof(double), error));
                set->columns[i].values[row] = value_of(json_array_get(cells, i));
            }
        }
        if (!is_sound) {
            return FAIL(error, RP_INVALID, "row %zu: expected an array of %zu numbers", row + 1,
                        set->width);
        }
        set->count++;
    }
    return RP_OK;
}

/* A single value is the first item of a list. */
static const json_t *item_of(const json_t *value, size_t index, const char *key) {
    if (json_is_array(value) || json_is_object(value)) {
        return json_is_array(value) ? json_array_get(value, index) : json_object_get(value, key);
    }
    return index == 0 ? value : NULL;
}

/* Restates the problem as the header of a text profile does. */
static void take_problem(json_t *problem, note_list *header) {
    static const char *const primitives[] = {"rho", "h", "u", "p"};
    const char *key;
    const json_t *value;
    json_object_foreach(problem, key, value) {
        char text[RP_MESSAGE_SIZE] = "";
        for (size_t i = 0; i < COUNT_OF(primitives); i++) {
            const json_t *item = item_of(value, i, primitives[i]);
            if (json_is_number(item)) {
                text_append(text, sizeof text, "%s%.17g", *text ? ", " : "",
                            json_number_value(item));
            } else if (json_is_string(item) && strcmp(key, "eos") == 0) {
                notes_add(header, NOTE_REMARK, "%s-eos = %s", i ? "right" : "left",
                          json_string_value(item));
            }
        }
        if (*text && header->count < MOST_HEADER_LINES) {
            notes_add(header, NOTE_REMARK, "%s = %s", key, text);
        }
    }
}

static rp_status read_own(result_input *input, const json_t *root, rp_error *error) {
    const json_t *columns = json_object_get(root, "columns");
    cell_list names = {.count = json_array_size(columns)};
    for (size_t i = 0; i < names.count; i++) {
        if (i == MOST_COLUMNS ||
            !(names.text[i] = (char *)json_string_value(json_array_get(columns, i)))) {
            return FAIL(error, RP_INVALID, "\"columns\" must hold at most %d names", MOST_COLUMNS);
        }
    }

    dataset *data;
    input->format = "rpkit JSON";
    TRY(input_add_block(input, &data, error));
    const double time = value_of(json_object_get(json_object_get(root, "problem"), "time"));
    if (time >= 0) {
        facts_add_time(&data->facts, TIME_STATED, time);
    }
    take_problem(json_object_get(root, "problem"), &input->results->header);
    facts_add_values(&data->facts, json_text_in(root, "values"));

    TRY(name_table_columns(input->results, data, &names, names.count, error));
    return read_rows(json_object_get(root, "rows"), &data->at[AT_POINTS], error);
}

/* The first items give the shape, which the others are held to when they are read. */
static bool find_shape(const json_t *value, array_shape *shape) {
    *shape = (array_shape){0};
    for (; json_is_array(value) && shape->rank < MOST_RANK; value = json_array_get(value, 0)) {
        shape->lengths[shape->rank++] = (double)json_array_size(value);
    }
    return shape->rank > 0 ? is_value(value) : is_number(value);
}

static rp_status flatten(const json_t *value, const array_shape *shape, int depth,
                         number_list *flat, rp_error *error) {
    if (depth == shape->rank ? !is_value(value) : json_array_size(value) != shape->lengths[depth]) {
        return FAIL(error, RP_INVALID, "it is ragged, or holds something other than numbers");
    }
    TRY(depth == shape->rank ? numbers_append(flat, value_of(value), error) : RP_OK);
    for (size_t i = 0; i < json_array_size(value); i++) {
        TRY(flatten(json_array_get(value, i), shape, depth + 1, flat, error));
    }
    return RP_OK;
}

static rp_status load(void *unused, const bare_array *array, const array_part *step,
                      double **values, rp_error *error) {
    array_shape shape;
    number_list flat = {0};
    (void)unused;
    find_shape(array->handle, &shape);
    const rp_status status = flatten(array->handle, &shape, 0, &flat, error);
    *values = flat.values;
    for (size_t i = 0, kept = 0; step && i < flat.count; i++) {
        if (i / array->strides[step->dimension] % array->shape[step->dimension] == step->first) {
            (*values)[kept++] = (*values)[i];
        }
    }
    return status;
}

static rp_status list_arrays(json_t *object, const char *group, int depth, bare_arrays *all,
                             rp_error *error) {
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        json_t *value = json_object_iter_value(at);
        char path[RP_MESSAGE_SIZE] = "";
        text_append(path, sizeof path, "%s%s%s", group, depth ? "/" : "", json_object_iter_key(at));

        array_shape shape;
        if (find_shape(value, &shape)) {
            TRY(add_bare_array(all, path, &shape, value, 0, error));
        } else if (json_is_object(value) && depth < MOST_DEPTH) {
            TRY(list_arrays(value, path, depth + 1, all, error));
        }
    }
    return RP_OK;
}

static rp_status read_series(result_input *input, const json_t *files, rp_error *error) {
    SCOPED(timed_list_free) timed_list names = {0};
    for (size_t i = 0; i < json_array_size(files); i++) {
        const char *name = json_string_value(json_object_get(json_array_get(files, i), "name"));
        const double time = value_of(json_object_get(json_array_get(files, i), "time"));
        if (!name || !isfinite(time)) {
            return FAIL(error, RP_INVALID,
                        "entry %zu of its \"files\" needs a \"name\" and a \"time\"", i + 1);
        }
        TRY(timed_list_add(&names, name, time, error));
    }
    return read_listed_files(input, &names, error);
}

rp_status json_read(result_input *input, rp_error *error) {
    SCOPED(json_decrefp) json_t *root = NULL;
    TRY(parse(input, &root, error));
    if (json_array_size(json_object_get(root, "columns")) > 0 &&
        json_is_array(json_object_get(root, "rows"))) {
        return read_own(input, root, error);
    }
    if (json_object_get(root, "file-series-version")) {
        return read_series(input, json_object_get(root, "files"), error);
    }

    SCOPED(bare_arrays_free) bare_arrays all = {load};
    TRY(list_arrays(root, "", 0, &all, error));
    return input_add_arrays(input, &all, error);
}
