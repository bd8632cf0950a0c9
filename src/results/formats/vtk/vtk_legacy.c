/* VTK's legacy files: a title, and then keywords, each with its numbers as text or big-endian. */
#include "base/array.h"
#include "results/formats/decoding/number_array.h"
#include "results/formats/readers.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { UNSTRUCTURED_LIST = POLYGONAL_LISTS, COLOUR_COMPONENTS = 4, HEXADECIMAL = 16 };

typedef struct {
    result_input *input;
    dataset *data;
    bool is_binary;
    location where; /* LOCATIONS before any POINT_DATA or CELL_DATA */
    size_t last_components, type_count, coordinate_counts[SPACE];
    double dimensions[SPACE], spacing[SPACE], first[SPACE], direction[SPACE * SPACE];
    corner_lists polygonal;
    corner_list cells;
    char word[LONGEST_WORD];
    byte_stream stream;
} legacy_reader;

/* VTK writes vtkIdType as int. */
static const struct {
    const char *names;
    number_type type;
} TYPES[] = {
    {"float", {'f', 4, true}},
    {"double", {'f', 8, true}},
    {"char signed_char vtktypeint8", {'i', 1, true}},
    {"unsigned_char vtktypeuint8", {'u', 1, true}},
    {"short vtktypeint16", {'i', 2, true}},
    {"unsigned_short vtktypeuint16", {'u', 2, true}},
    {"int vtkidtype vtktypeint32", {'i', 4, true}},
    {"unsigned_int vtktypeuint32", {'u', 4, true}},
    {"long vtktypeint64", {'i', 8, true}},
    {"unsigned_long vtktypeuint64", {'u', 8, true}},
    {"bit", {'b', 1}},
    {"string utf8_string", {'s', 1}},
};

static const number_type INT = {'i', 4, true}, BYTE = {'u', 1, true};

static rp_status next_word(legacy_reader *reader, rp_error *error) {
    TRY(stream_word(&reader->stream, reader->word, error));
    return *reader->word ? RP_OK : FAIL(error, RP_INVALID, "the file is cut off");
}

static rp_status read_count(legacy_reader *reader, size_t *count, rp_error *error) {
    TRY(next_word(reader, error));
    const double value = numeral_read(reader->word).value;
    *count = is_count(value) ? (size_t)value : 0;
    return is_count(value) ? RP_OK
                           : FAIL(error, RP_INVALID, "'%.*s' is no count", SHOWN(reader->word));
}

static rp_status read_type(legacy_reader *reader, number_type *type, rp_error *error) {
    TRY(next_word(reader, error));
    text_to_lower(reader->word);
    for (size_t i = 0; i < COUNT_OF(TYPES); i++) {
        if (text_among(reader->word, TYPES[i].names)) {
            *type = TYPES[i].type;
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID, "the type '%.*s' is not supported", SHOWN(reader->word));
}

/* Binary data start on the next line. */
static rp_status start_data(legacy_reader *reader, number_type type, number_source *source,
                            rp_error *error) {
    TRY(reader->is_binary || type.kind == 's' ? stream_line(&reader->stream, reader->word, error)
                                              : RP_OK);
    *source = (number_source){type, reader->is_binary ? stream_read : NULL, &reader->stream,
                              stream_left(&reader->stream)};
    return RP_OK;
}

static rp_status start_typed_data(legacy_reader *reader, number_source *source, rp_error *error) {
    number_type type;
    TRY(read_type(reader, &type, error));
    return start_data(reader, type, source, error);
}

/* In binary, the top two bits of a string's length say whether that takes 8, 4, 2 or 1 bytes. */
static rp_status skip_string(legacy_reader *reader, rp_error *error) {
    if (!reader->is_binary) {
        return stream_line(&reader->stream, reader->word, error);
    }
    unsigned char bytes[sizeof(uint64_t)];
    TRY(stream_read(&reader->stream, bytes, 1, error));
    const number_type type = {'u', sizeof bytes >> (bytes[0] >> (CHAR_BIT - 2)), true};
    bytes[0] &= UCHAR_MAX >> 2;
    TRY(stream_read(&reader->stream, bytes + 1, type.size - 1, error));
    return stream_skip(&reader->stream, (size_t)decode_number(bytes, type), error);
}

static rp_status skip_data(legacy_reader *reader, number_type type, double count, rp_error *error) {
    if (count / CHAR_BIT > stream_left(&reader->stream)) {
        return FAIL(error, RP_INVALID, "the data are cut off");
    }
    const size_t values = (size_t)count;
    if (reader->is_binary && type.kind != 's') {
        return stream_skip(
            &reader->stream,
            type.kind == 'b' ? (values + CHAR_BIT - 1) / CHAR_BIT : values * type.size, error);
    }
    for (size_t i = 0; i < values; i++) {
        double unused;
        TRY(type.kind == 's' ? skip_string(reader, error)
                             : stream_number(&reader->stream, &unused, error));
    }
    return RP_OK;
}

/* Blanks and other bytes are written as %20. */
static rp_status read_name(legacy_reader *reader, char name[LONGEST_WORD], rp_error *error) {
    TRY(next_word(reader, error));
    for (const char *at = reader->word; *at; at++) {
        const bool is_code = *at == '%' && strspn(at + 1, "0123456789abcdefABCDEF") >= 2;
        *name++ = (char)(is_code ? strtol((char[]){at[1], at[2], '\0'}, NULL, HEXADECIMAL) : *at);
        at += is_code ? 2 : 0;
    }
    *name = '\0';
    return RP_OK;
}

static rp_status read_array(legacy_reader *reader, const char *name, number_type type,
                            size_t components, size_t tuples, rp_error *error) {
    number_source source;
    TRY(start_data(reader, type, &source, error));
    reader->last_components = components;
    const bool is_numeric = is_readable_type(type) && components > 0;
    column_set *set = reader->where < LOCATIONS ? &reader->data->at[reader->where] : NULL;

    if (is_numeric && components == 1 && tuples == 1 && evidence_of_array(name) != TIME_UNSTATED) {
        SCOPED(free_array) double *time = NULL;
        TRY(read_numbers(source, 1, &time, error));
        facts_add_time(&reader->data->facts, evidence_of_array(name),
                       isfinite(*time) ? *time : NAN);
        return RP_OK;
    }
    if (is_numeric && set && tuples == set->count) {
        const size_t first = set->width;
        TRY(columns_add(set, name, components, error));
        want_columns(reader->input->results, reader->data, reader->where);
        if (columns_are_wanted(set, first, components)) {
            return read_tuples(
                source, (tuple_target){tuples, components, .columns = set->columns + first}, error);
        }
    }
    return skip_data(reader, type, (double)components * (double)tuples, error);
}

/* Passes the keyword if it comes next, and otherwise nothing that could be binary data. */
static rp_status accept_keyword(legacy_reader *reader, const char *keyword, bool *is_there,
                                rp_error *error) {
    const char *ahead;
    TRY(reader->is_binary ? RP_OK : stream_skip_blanks(&reader->stream, error));
    TRY(stream_peek(&reader->stream, &ahead, error));
    const char *start = skip_blanks(ahead);
    *is_there = text_starts(start, keyword) && is_blank(start[strlen(keyword)]);
    return *is_there ? next_word(reader, error) : RP_OK;
}

/* It ends at an empty line, but the name of a component may be empty too. */
static rp_status skip_metadata(legacy_reader *reader, size_t unused, rp_error *error) {
    (void)unused;
    TRY(stream_line(&reader->stream, reader->word, error));
    size_t names = 0;
    do {
        names = text_starts(reader->word, "COMPONENT_NAMES") ? reader->last_components + 1 : names;
        names -= names > 0;
        TRY(stream_line(&reader->stream, reader->word, error));
    } while ((names > 0 || *skip_blanks(reader->word)) && stream_left(&reader->stream) > 0);
    return RP_OK;
}

static rp_status pass_metadata(legacy_reader *reader, rp_error *error) {
    bool is_there = false;
    TRY(accept_keyword(reader, "METADATA", &is_there, error));
    return is_there ? skip_metadata(reader, 0, error) : RP_OK;
}

static rp_status read_field(legacy_reader *reader, size_t unused, rp_error *error) {
    size_t count = unused, components, tuples;
    TRY(next_word(reader, error));
    TRY(read_count(reader, &count, error));
    for (size_t i = 0; i < count; i++) {
        char name[LONGEST_WORD];
        number_type type;
        TRY(read_name(reader, name, error));
        if (strcmp(name, "NULL_ARRAY") != 0) {
            TRY(read_count(reader, &components, error));
            TRY(read_count(reader, &tuples, error));
            TRY(read_type(reader, &type, error));
            TRY(within_array(name, read_array(reader, name, type, components, tuples, error),
                             error));
            TRY(pass_metadata(reader, error));
        }
    }
    return RP_OK;
}

static size_t tuples_due(const legacy_reader *reader) {
    return reader->where < LOCATIONS ? reader->data->at[reader->where].count : 0;
}

/* `components` is 0 for SCALARS, which may state them and a lookup table. */
static rp_status read_attribute(legacy_reader *reader, size_t components, rp_error *error) {
    char name[LONGEST_WORD];
    number_type type;
    TRY(read_name(reader, name, error));
    TRY(read_type(reader, &type, error));
    if (components == 0) {
        const char *ahead;
        bool has_table = false;
        components = 1;
        TRY(stream_peek(&reader->stream, &ahead, error));
        TRY(is_digit(ahead[strspn(ahead, " \t")]) ? read_count(reader, &components, error) : RP_OK);
        TRY(accept_keyword(reader, "LOOKUP_TABLE", &has_table, error));
        TRY(has_table ? next_word(reader, error) : RP_OK);
    }
    return within_array(name, read_array(reader, name, type, components, tuples_due(reader), error),
                        error);
}

enum { COLOURS, COLOUR_TABLE, TEXTURE };

static rp_status skip_appearance(legacy_reader *reader, size_t kind, rp_error *error) {
    size_t count;
    number_type type = BYTE;
    number_source unused;
    TRY(next_word(reader, error));
    TRY(read_count(reader, &count, error));
    TRY(kind == TEXTURE ? read_type(reader, &type, error) : RP_OK);
    TRY(start_data(reader, type, &unused, error));
    return skip_data(reader, type,
                     (double)count *
                         (double)(kind == COLOUR_TABLE ? COLOUR_COMPONENTS : tuples_due(reader)),
                     error);
}

static rp_status start_attributes(legacy_reader *reader, size_t where, rp_error *error) {
    column_set *set = &reader->data->at[where];
    const size_t before = set->count;
    reader->where = (location)where;
    TRY(read_count(reader, &set->count, error));
    return set->width == 0 || set->count == before
               ? RP_OK
               : FAIL(error, RP_INVALID, "it is stated twice, with different counts");
}

enum { DIMENSIONS, ORIGIN, SPACING, DIRECTION, EXTENT };

static rp_status read_setting(legacy_reader *reader, size_t which, rp_error *error) {
    double extent[2 * SPACE] = {0};
    double *const targets[] = {reader->dimensions, reader->data->grid.origin, reader->spacing,
                               reader->direction, extent};
    const int counts[] = {SPACE, SPACE, SPACE, SPACE * SPACE, 2 * SPACE};
    for (int i = 0; i < counts[which]; i++) {
        TRY(stream_number(&reader->stream, &targets[which][i], error));
    }
    for (size_t k = 0; k < SPACE && which == EXTENT; k++) {
        reader->first[k] = extent[2 * k];
        reader->dimensions[k] = extent[2 * k + 1] - extent[2 * k] + 1;
    }
    return RP_OK;
}

static rp_status read_coordinates(legacy_reader *reader, size_t k, rp_error *error) {
    number_source source;
    reader->last_components = 1;
    TRY(read_count(reader, &reader->coordinate_counts[k], error));
    TRY(start_typed_data(reader, &source, error));
    return read_numbers(source, reader->coordinate_counts[k], &reader->data->grid.coordinates[k],
                        error);
}

static rp_status read_points(legacy_reader *reader, size_t components, rp_error *error) {
    number_source source;
    mesh *grid = &reader->data->grid;
    reader->last_components = components;
    TRY(read_count(reader, &grid->point_count, error));
    for (int k = 0; k < SPACE; k++) {
        reader->coordinate_counts[k] = grid->point_count;
    }
    TRY(start_typed_data(reader, &source, error));
    return read_tuples(source, (tuple_target){grid->point_count, components, grid->coordinates},
                       error);
}

/* Since version 5, the count is that of the offsets, of which the first is 0. */
static rp_status read_offset_cells(legacy_reader *reader, corner_list *list, rp_error *error) {
    number_source source;
    bool is_there = false;
    TRY(start_typed_data(reader, &source, error));
    TRY(read_numbers(source, list->count, &list->ends, error));
    list->count -= list->count > 0;
    memmove(list->ends, list->ends + 1, list->count * sizeof(double));

    TRY(pass_metadata(reader, error));
    TRY(accept_keyword(reader, "CONNECTIVITY", &is_there, error));
    TRY(is_there ? start_typed_data(reader, &source, error)
                 : FAIL(error, RP_INVALID, "CONNECTIVITY is missing"));
    return read_numbers(source, list->corner_count, &list->corners, error);
}

/* Before it, each cell is its number of corners and then those. */
static rp_status read_counted_cells(legacy_reader *reader, corner_list *list, rp_error *error) {
    number_source source;
    const size_t size = list->corner_count;
    TRY(start_data(reader, INT, &source, error));
    TRY(read_numbers(source, size, &list->corners, error));
    TRY(resize_array(&list->ends, list->count < size ? list->count : size, sizeof(double), error));

    list->corner_count = 0;
    for (size_t cell = 0, at = 0; cell < list->count; cell++) {
        if (at >= size || !is_count(list->corners[at]) || list->corners[at] >= size - at) {
            return FAIL(error, RP_INVALID, "cell %zu does not fit in the list", cell);
        }
        const size_t count = (size_t)list->corners[at++];
        memmove(list->corners + list->corner_count, list->corners + at, count * sizeof(double));
        at += count;
        list->corner_count += count;
        list->ends[cell] = (double)list->corner_count;
    }
    return RP_OK;
}

static rp_status read_cells(legacy_reader *reader, size_t which, rp_error *error) {
    corner_list *list = which == UNSTRUCTURED_LIST ? &reader->cells : &reader->polygonal[which];
    bool has_offsets = false;
    TRY(read_count(reader, &list->count, error));
    TRY(read_count(reader, &list->corner_count, error));
    TRY(accept_keyword(reader, "OFFSETS", &has_offsets, error));
    return (has_offsets ? read_offset_cells : read_counted_cells)(reader, list, error);
}

static rp_status read_cell_types(legacy_reader *reader, size_t unused, rp_error *error) {
    number_source source;
    (void)unused;
    TRY(read_count(reader, &reader->type_count, error));
    TRY(start_data(reader, INT, &source, error));
    return read_numbers(source, reader->type_count, &reader->data->grid.types, error);
}

static const struct {
    const char *name;
    rp_status (*read)(legacy_reader *reader, size_t argument, rp_error *error);
    size_t argument;
} KEYWORDS[] = {
    {"DIMENSIONS", read_setting, DIMENSIONS},
    {"ORIGIN", read_setting, ORIGIN},
    {"SPACING", read_setting, SPACING},
    {"ASPECT_RATIO", read_setting, SPACING},
    {"DIRECTION", read_setting, DIRECTION},
    {"EXTENT", read_setting, EXTENT},
    {"X_COORDINATES", read_coordinates, 0},
    {"Y_COORDINATES", read_coordinates, 1},
    {"Z_COORDINATES", read_coordinates, 2},
    {"POINTS", read_points, SPACE},
    {"VERTICES", read_cells, 0},
    {"LINES", read_cells, 1},
    {"POLYGONS", read_cells, 2},
    {"TRIANGLE_STRIPS", read_cells, 3},
    {"CELLS", read_cells, UNSTRUCTURED_LIST},
    {"CELL_TYPES", read_cell_types},
    {"POINT_DATA", start_attributes, AT_POINTS},
    {"CELL_DATA", start_attributes, AT_CELLS},
    {"FIELD", read_field},
    {"SCALARS", read_attribute, 0},
    {"VECTORS", read_attribute, 3},
    {"NORMALS", read_attribute, 3},
    {"TENSORS", read_attribute, 9},
    {"TENSORS6", read_attribute, 6},
    {"GLOBAL_IDS", read_attribute, 1},
    {"PEDIGREE_IDS", read_attribute, 1},
    {"EDGE_FLAGS", read_attribute, 1},
    {"COLOR_SCALARS", skip_appearance, COLOURS},
    {"LOOKUP_TABLE", skip_appearance, COLOUR_TABLE},
    {"TEXTURE_COORDINATES", skip_appearance, TEXTURE},
    {"METADATA", skip_metadata},
};

static rp_status read_sections(legacy_reader *reader, rp_error *error) {
    for (;;) {
        TRY(stream_word(&reader->stream, reader->word, error));
        if (!*reader->word) {
            return RP_OK;
        }
        size_t i = 0;
        while (i < COUNT_OF(KEYWORDS) && !text_matches(reader->word, KEYWORDS[i].name)) {
            i++;
        }
        if (i == COUNT_OF(KEYWORDS)) {
            return FAIL(error, RP_INVALID,
                        "'%.*s' stands where a keyword is due; a count before it may be wrong",
                        SHOWN(reader->word));
        }
        TRY_AT(KEYWORDS[i].read(reader, KEYWORDS[i].argument, error), error,
               "%s: ", KEYWORDS[i].name);
    }
}

static rp_status finish_lattice(legacy_reader *reader, const char *kind, rp_error *error) {
    mesh *grid = &reader->data->grid;
    const bool is_image = text_matches(kind, "STRUCTURED_POINTS"),
               is_curved = text_matches(kind, "STRUCTURED_GRID");
    if (!is_image && !is_curved && !text_matches(kind, "RECTILINEAR_GRID")) {
        return FAIL(error, RP_INVALID, "the DATASET %.*s is not supported", SHOWN(kind));
    }
    TRY(mesh_set_lattice(grid, is_curved ? MESH_CURVILINEAR : MESH_RECTILINEAR, reader->dimensions,
                         error));

    for (int k = 0; k < SPACE; k++) {
        const size_t listed = is_curved ? grid->point_count : grid->lattice[k];
        const size_t due = is_image ? 0 : listed;
        if (reader->coordinate_counts[k] != due || (is_image && grid->coordinates[k])) {
            return FAIL(error, RP_INVALID,
                        "it has %zu coordinates where its DIMENSIONS ask for %zu",
                        reader->coordinate_counts[k], due);
        }
    }
    if (is_image) {
        memcpy(grid->frame, reader->direction, sizeof grid->frame);
        mesh_place_image(grid, reader->spacing, reader->first);
    }
    return RP_OK;
}

static rp_status finish_cells(legacy_reader *reader, bool is_polygonal, rp_error *error) {
    mesh *grid = &reader->data->grid;
    grid->kind = MESH_UNSTRUCTURED;
    for (int k = 0; k < SPACE; k++) {
        if (reader->coordinate_counts[k] != grid->point_count) {
            return FAIL(error, RP_INVALID, "it has the coordinates of a rectilinear grid");
        }
    }
    if (is_polygonal) {
        return mesh_add_polygonal(grid, reader->polygonal, error);
    }

    if (reader->cells.count != reader->type_count) {
        return FAIL(error, RP_INVALID, "it has %zu CELLS, but %zu CELL_TYPES", reader->cells.count,
                    reader->type_count);
    }
    mesh_take_cells(grid, &reader->cells);
    return RP_OK;
}

/* A title may also say "time 0.2" or "Time: 0.2". */
static void take_title(char *title, stated_facts *facts) {
    for (char *at = title; *at; at++) {
        char *after = text_starts(at, "time") ? at + strlen("time") : at;
        if (after > at && (*after == ':' || *after == ' ') &&
            numeral_begins(skip_blanks(after + 1))) {
            *after = '=';
        }
    }
    facts_add_comment(facts, title + strspn(title, "# "));
}

static rp_status read_head(legacy_reader *reader, char kind[LONGEST_WORD], rp_error *error) {
    TRY(stream_line(&reader->stream, reader->word, error));
    TRY(stream_line(&reader->stream, reader->word, error));
    take_title(reader->word, &reader->data->facts);

    TRY(next_word(reader, error));
    reader->is_binary = text_matches(reader->word, "BINARY");
    if (!reader->is_binary && !text_matches(reader->word, "ASCII")) {
        return FAIL(error, RP_INVALID, "its third line must be ASCII or BINARY, not '%.*s'",
                    SHOWN(reader->word));
    }
    TRY(next_word(reader, error));
    return text_matches(reader->word, "DATASET") ? read_name(reader, kind, error)
                                                 : FAIL(error, RP_INVALID, "it has no DATASET");
}

/* The counts cannot show that the very last number was cut short. */
static rp_status note_open_end(const legacy_reader *reader, rp_error *error) {
    char last;
    TRY(input_read_at(reader->input, reader->input->size - 1, &last, 1, error));
    if (!reader->is_binary && !is_blank(last)) {
        notes_add(&reader->input->results->notes, NOTE_REMARK,
                  "no line end follows the last number of %.300s; is it cut off?",
                  reader->input->name);
    }
    return RP_OK;
}

static rp_status read_file(legacy_reader *reader, rp_error *error) {
    char kind[LONGEST_WORD];
    TRY(read_head(reader, kind, error));
    mesh *grid = &reader->data->grid;
    grid->kind = MESH_UNSTRUCTURED;
    TRY(read_sections(reader, error));
    TRY(note_open_end(reader, error));

    const bool is_polygonal = text_matches(kind, "POLYDATA");
    TRY(is_polygonal || text_matches(kind, "UNSTRUCTURED_GRID")
            ? finish_cells(reader, is_polygonal, error)
            : finish_lattice(reader, kind, error));
    for (location where = 0; where < LOCATIONS; where++) {
        const size_t due = where == AT_CELLS ? grid->cell_count : grid->point_count;
        if (reader->data->at[where].width > 0 && reader->data->at[where].count != due) {
            return FAIL(error, RP_INVALID, "%s states %zu, but its mesh has %zu",
                        where == AT_CELLS ? "CELL_DATA" : "POINT_DATA",
                        reader->data->at[where].count, due);
        }
    }
    TRY(claim_cells(reader->input->results,
                    (double)(grid->cell_count ? grid->cell_count : grid->point_count), error));
    return mesh_check(grid, error);
}

bool vtk_legacy_recognise(const result_input *input) {
    return text_starts(head_text(input), "# vtk DataFile");
}

rp_status vtk_legacy_read(result_input *input, rp_error *error) {
    legacy_reader reader = {input, .where = LOCATIONS, .spacing = {1, 1, 1},
                            .direction = {1, 0, 0, 0, 1, 0, 0, 0, 1}};
    stream_open(&reader.stream, input, (size_t)(head_text(input) - input->head), input->size,
                false);
    TRY(input_add_block(input, &reader.data, error));

    const rp_status status = read_file(&reader, error);
    corner_lists_free(&reader.polygonal);
    free(reader.cells.ends);
    free(reader.cells.corners);
    return status;
}
