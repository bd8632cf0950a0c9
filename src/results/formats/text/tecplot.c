/* Tecplot's ASCII files. Each zone is a block: rows, or a mesh if it has values at its cells. */
#include "base/array.h"
#include "results/formats/decoding/number_array.h"
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { RECORD_SIZE = 1 << 16, MOST_REPEATS = 1 << 20, NODES = SPACE, ELEMENTS, SIZES };

typedef struct {
    double sizes[SIZES]; /* I, J, K, and those of a finite-element zone; 0 unless stated */
    bool is_block, has_centred, is_exact;
    bool is_centred[MOST_COLUMNS];
    size_t corners; /* of an element; 0 in an ordered zone */
    double cell_type, title_time;
    stated_facts facts;
} zone_header;

typedef struct {
    result_input *input;
    table_reader *table;
    stated_facts facts; /* from the comments since the last zone */
    bool has_shape;
    char names[RECORD_SIZE], zone[RECORD_SIZE];

    const char *at; /* in the line of values */
    double repeated, repeats;
    double expansion; /* the repeats that the values written out do not account for */
} tecplot_reader;

static const struct {
    const char *name;
    size_t corners;
    double type;
} ELEMENT_TYPES[] = {{"LINESEG", 2, CELL_LINE},
                     {"TRIANGLE", 3, CELL_TRIANGLE},
                     {"QUADRILATERAL", 4, CELL_QUAD},
                     {"TETRAHEDRON", 4, CELL_TETRAHEDRON},
                     {"BRICK", 8, CELL_HEXAHEDRON}};

static bool starts_keyword(const char *line, const char *keyword) {
    line = skip_blanks(line);
    return text_starts(line, keyword) && strchr(" \t=,", line[strlen(keyword)]);
}

static bool starts_record(const char *line) {
    static const char *const records[] = {"TITLE", "FILETYPE",       "VARIABLES",
                                          "ZONE",  "DATASETAUXDATA", "VARAUXDATA"};
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        if (starts_keyword(line, records[i])) {
            return true;
        }
    }
    return false;
}

static bool starts_values(const char *line) {
    line = skip_blanks(line);
    return numeral_begins(line) || (*line && strchr("*-+", *line)) || text_starts(line, "nan") ||
           text_starts(line, "inf");
}

bool tecplot_recognise(const result_input *input) {
    line_reader preview = lines_preview(&input->table->lines);
    while (lines_next(&preview, NULL) == RP_OK && preview.text && !starts_values(preview.text)) {
        if (starts_keyword(preview.text, "VARIABLES") && strchr(preview.text, '=')) {
            return true;
        }
    }
    return false;
}

/* Commas and equals signs outside quotes only separate. */
static char *blank_punctuation(char *line) {
    char quote = 0;
    for (char *at = line; *at; at++) {
        if (quote ? *at == quote : *at == '"' || *at == '\'') {
            quote = (char)(quote ? 0 : *at);
        } else if (!quote && (*at == ',' || *at == '=')) {
            *at = ' ';
        }
    }
    return line;
}

/* Gathers the VARIABLES and ZONE records, up to the first line of values. */
static rp_status read_records(tecplot_reader *reader, rp_error *error) {
    line_reader *lines = &reader->table->lines;
    char *record = NULL;
    *reader->zone = '\0';
    for (size_t size = 0; size <= (size_t)PREVIEW_MIB * MIB;) {
        TRY(table_next_line(reader->table, error));
        if (!lines->text || starts_values(lines->text)) {
            return RP_OK;
        }

        size += strlen(lines->text) + 1;
        char *line = text_trim(blank_punctuation(lines->text));
        if (starts_record(line)) {
            record = starts_keyword(line, "VARIABLES") ? reader->names
                     : starts_keyword(line, "ZONE")    ? reader->zone
                                                       : NULL;
            line += strcspn(line, " \t");
            if (record) {
                *record = '\0';
            }
        }
        if (record) {
            text_append(record, RECORD_SIZE, " %s", line);
        }
    }
    return FAIL_LINE(error, lines, "no values follow in %d MiB of records", PREVIEW_MIB);
}

/* ([3-5 7] CELLCENTERED [1] NODAL), or a word for each variable, once the punctuation is gone. */
static void read_locations(const char *at, zone_header *zone) {
    bool is_listed[MOST_COLUMNS] = {false}, has_list = false;
    for (size_t next = 0; *at && *at != ')';) {
        char *end = (char *)at + 1;
        if (is_digit(*at)) {
            const size_t first = strtoul(at, &end, 10),
                         last = *end == '-' ? strtoul(end + 1, &end, 10) : first;
            for (size_t i = first; i >= 1 && i <= last && i <= MOST_COLUMNS; i++) {
                is_listed[i - 1] = has_list = true;
            }
        } else if (is_letter(*at)) {
            for (size_t i = 0; i < MOST_COLUMNS; is_listed[i++] = false) {
                zone->is_centred[i] |=
                    (has_list ? is_listed[i] : i == next) && text_starts(at, "CELL");
                zone->has_centred |= zone->is_centred[i];
            }
            next++;
            has_list = false;
            end += strcspn(end, " \t[)");
        }
        at = end;
    }
}

static rp_status read_element_type(const char *name, zone_header *zone, rp_error *error) {
    for (size_t i = 0; i < COUNT_OF(ELEMENT_TYPES); i++) {
        if (text_matches(name + (text_starts(name, "FE") ? 2 : 0), ELEMENT_TYPES[i].name)) {
            zone->corners = ELEMENT_TYPES[i].corners;
            zone->cell_type = ELEMENT_TYPES[i].type;
            return RP_OK;
        }
    }
    return text_matches(name, "ORDERED")
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "Tecplot's %.*s zones are not supported; save it as .vtu in ParaView",
                      SHOWN(name));
}

static rp_status read_setting(char *key, const char *value, zone_header *zone, rp_error *error) {
    static const char *const sizes[SIZES] = {"i", "j", "k", "n nodes", "e elements"};
    for (char *at = key; *at; at++) {
        *at = lower_case(*at);
    }

    const double number = numeral_read(value).value;
    for (size_t i = 0; i < SIZES; i++) {
        if (text_among(key, sizes[i]) &&
            !(is_count(number) && number >= 1 && number <= MOST_CELLS_IN_RUN)) {
            return FAIL(error, RP_INVALID, "a zone's size must be 1 to %d, not '%.*s'",
                        MOST_CELLS_IN_RUN, SHOWN(value));
        }
        zone->sizes[i] = text_among(key, sizes[i]) ? number : zone->sizes[i];
    }

    if (text_among(key, "varsharelist connectivitysharezone passivevarlist d")) {
        return FAIL(
            error, RP_INVALID,
            "a zone that shares or lacks variables is not supported; write each zone in full");
    }
    if (text_among(key, "f datapacking")) {
        zone->is_block = text_contains(value, "BLOCK");
    } else if (text_among(key, "solutiontime") && isfinite(number) && number >= 0) {
        facts_add_time(&zone->facts, TIME_STATED, number);
    } else if (text_among(key, "t")) {
        stated_facts title = {0};
        zone->is_exact = text_contains(value, "exact") || text_contains(value, "analyt");
        facts_add_comment(&title, value);
        zone->title_time =
            title.evidence != TIME_UNSTATED && !title.times_differ ? title.time : NAN;
    }
    return text_among(key, "zonetype et") ? read_element_type(value, zone, error) : RP_OK;
}

static rp_status read_zone_header(char *record, zone_header *zone, rp_error *error) {
    for (const char *at = record; *at; at++) {
        if (text_starts(at, "VARLOCATION")) {
            read_locations(at + strlen("VARLOCATION"), zone);
            break;
        }
    }

    cell_list words;
    cells_split(record, SEPARATOR_BLANKS, &words);
    for (size_t i = 0; i + 1 < words.count; i++) {
        TRY(read_setting(words.text[i], words.text[i + 1], zone, error));
        i += strcmp(words.text[i], "t") == 0;
    }
    zone->is_block |= zone->has_centred;
    if (zone->facts.evidence == TIME_UNSTATED && !isnan(zone->title_time)) {
        facts_add_time(&zone->facts, TIME_IN_PROSE, zone->title_time);
    }
    return RP_OK;
}

/* 3*0.5 stands for three values. */
static rp_status next_value(tecplot_reader *reader, double *value, rp_error *error) {
    line_reader *lines = &reader->table->lines;
    while (reader->repeats < 1 && !*(reader->at = skip_list_separators(reader->at))) {
        TRY(table_next_line(reader->table, error));
        if (!lines->text || starts_record(lines->text)) {
            return FAIL_LINE(error, lines,
                             "the zone is cut off: it has fewer values than its header states");
        }
        reader->at = lines->text;
    }

    if (reader->repeats < 1) {
        const char *star = reader->at + strspn(reader->at, "0123456789");
        const bool repeats = star > reader->at && *star == '*';
        reader->repeats = repeats ? (double)strtoull(reader->at, NULL, 10) : 1;
        reader->expansion += repeats ? reader->repeats : -MOST_COMPRESSION;
        if (reader->repeats < 1 || reader->expansion > MOST_REPEATS) {
            return FAIL_LINE(
                error, lines,
                "a value is repeated %.15g times, which is none or too many for the file's length",
                reader->repeats);
        }
        reader->at =
            next_listed_number(lines, repeats ? star + 1 : reader->at, &reader->repeated, error);
    }
    reader->repeats--;
    *value = reader->repeated;
    return reader->at ? RP_OK : RP_INVALID;
}

/* The array grows with the values that are really there. NULL passes one over. */
static rp_status append_value(tecplot_reader *reader, double **values, size_t index,
                              rp_error *error) {
    double unused;
    TRY(values ? grow_array(values, index, sizeof(double), error) : RP_OK);
    return next_value(reader, values ? &(*values)[index] : &unused, error);
}

static double **target_of(data_column *column) {
    return column->is_wanted ? &column->values : NULL;
}

/* Moves the columns at the cells' centres to the cells, and the coordinates to the mesh. */
static rp_status make_mesh(const zone_header *zone, dataset *data, rp_error *error) {
    column_set *points = &data->at[AT_POINTS], *cells = &data->at[AT_CELLS];
    const size_t width = points->width;
    TRY(resize_array(&cells->columns, width, sizeof *cells->columns, error));
    points->width = 0;
    for (size_t i = 0; i < width; i++) {
        data_column column = points->columns[i];
        const int along = direction_of_column(&column);
        if (along >= 0 && !zone->is_centred[i] && !data->grid.coordinates[along]) {
            data->grid.coordinates[along] = column.values;
            column.values = NULL;
        }
        withdraw_if_placing(&column);
        column_set *set = zone->is_centred[i] ? cells : points;
        set->columns[set->width++] = column;
    }
    return mesh_check(&data->grid, error);
}

static rp_status read_elements(tecplot_reader *reader, const zone_header *zone, mesh *grid,
                               rp_error *error) {
    for (size_t cell = 0; cell < (size_t)zone->sizes[ELEMENTS]; cell++) {
        for (size_t i = 0; i < zone->corners && !zone->has_centred; i++) {
            TRY(append_value(reader, NULL, 0, error));
        }
        for (size_t i = 0; i < zone->corners && zone->has_centred; i++) {
            TRY(append_value(reader, &grid->corners, grid->corner_count, error));
            grid->corners[grid->corner_count++] -= 1;
        }
        if (zone->has_centred) {
            TRY(grow_array(&grid->ends, cell, sizeof(double), error));
            TRY(grow_array(&grid->types, cell, sizeof(double), error));
            grid->ends[cell] = (double)grid->corner_count;
            grid->types[cell] = zone->cell_type;
        }
    }
    return RP_OK;
}

static rp_status read_values(tecplot_reader *reader, const zone_header *zone, dataset *data,
                             size_t nodes, rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    mesh *grid = &data->grid;
    const double sizes[] = {fmax(zone->sizes[0], 1), fmax(zone->sizes[1], 1),
                            fmax(zone->sizes[2], 1)};
    if (zone->has_centred && zone->corners) {
        *grid = (mesh){MESH_UNSTRUCTURED, nodes, (size_t)zone->sizes[ELEMENTS]};
    }
    TRY(zone->has_centred && !zone->corners ? mesh_set_lattice(grid, MESH_CURVILINEAR, sizes, error)
                                            : RP_OK);
    TRY(claim_cells(reader->input->results, (double)(zone->has_centred ? grid->cell_count : nodes),
                    error));

    reader->at = "";
    for (size_t i = 0; zone->is_block && i < rows->width; i++) {
        for (size_t row = 0; row < (zone->is_centred[i] ? grid->cell_count : nodes); row++) {
            TRY(append_value(reader, target_of(&rows->columns[i]), row, error));
        }
    }
    for (size_t i = 0; !zone->is_block && i < nodes * rows->width; i++) {
        TRY(append_value(reader, target_of(&rows->columns[i % rows->width]), i / rows->width,
                         error));
    }
    TRY(zone->corners ? read_elements(reader, zone, grid, error) : RP_OK);
    if (reader->repeats >= 1 || *skip_list_separators(reader->at)) {
        return FAIL_LINE(error, &reader->table->lines,
                         "the zone has more values than its header states");
    }

    rows->count = nodes;
    data->at[AT_CELLS].count = grid->cell_count;
    return zone->has_centred ? make_mesh(zone, data, error) : RP_OK;
}

static bool holds_a_row(const char *line, size_t width) {
    size_t count = 0;
    for (; *(line = skip_list_separators(line)); count++) {
        line += 1 + strcspn(line + 1, " \t,;");
    }
    return count >= width;
}

/* The current line is the zone's first of values. */
static rp_status read_zone(tecplot_reader *reader, const zone_header *zone, rp_error *error) {
    table_reader *table = reader->table;
    const double *sizes = zone->sizes,
                 lattice = fmax(sizes[0], 1) * fmax(sizes[1], 1) * fmax(sizes[2], 1);
    const double nodes = zone->corners                        ? sizes[NODES]
                         : sizes[0] + sizes[1] + sizes[2] > 0 ? lattice
                                                              : 0;
    TRY(table_set_names(table, reader->names, error));
    const bool has_rows = !zone->is_block && !zone->corners &&
                          (nodes == 0 || holds_a_row(table->lines.text, table->width));
    if ((nodes == 0 && !has_rows) || nodes > MOST_CELLS_IN_RUN || table->width == 0) {
        return FAIL_LINE(error, &table->lines,
                         "the zone needs VARIABLES, and a size of 1 to %d points",
                         MOST_CELLS_IN_RUN);
    }

    lines_unread(&table->lines);
    if (has_rows && !reader->has_shape) {
        TRY(table_start(table, table->options, error));
        TRY(table_set_names(table, reader->names, error));
        reader->has_shape = true;
    }
    if (has_rows) {
        fit_width_to_list(reader->input);
    }

    dataset *data;
    TRY(input_add_block(reader->input, &data, error));
    data->facts = zone->facts;
    TRY(name_table_columns(reader->input->results, data, &table->names, table->width, error));
    return has_rows ? read_table_rows(reader->input, data,
                                      (row_extent){(size_t)nodes, starts_record}, error)
                    : read_values(reader, zone, data, (size_t)nodes, error);
}

static rp_status read_zones(tecplot_reader *reader, rp_error *error) {
    line_reader *lines = &reader->table->lines;
    stated_facts opening = {0};
    bool has_exact = false, has_other = false;
    for (size_t count = 0;; count++) {
        TRY(read_records(reader, error));
        if (!lines->text) {
            return count > 0 && *reader->zone ? FAIL_LINE(error, lines, "the last zone is cut off")
                                              : RP_OK;
        }
        if (count > 0 && !*reader->zone) {
            return FAIL_LINE(error, lines,
                             "the file goes on after the values that its header states");
        }

        opening = count == 0 ? reader->facts : opening;
        zone_header zone = {.facts = reader->facts, .title_time = NAN};
        reader->facts = (stated_facts){0};
        if (read_zone_header(reader->zone, &zone, error) != RP_OK) {
            error_locate(error, lines->name, lines->number - 1);
            return RP_INVALID;
        }
        zone.facts = zone.facts.evidence == TIME_UNSTATED ? opening : zone.facts;
        TRY(read_zone(reader, &zone, error));
        has_exact |= zone.is_exact;
        has_other |= !zone.is_exact;
        if (has_exact && has_other) {
            return FAIL(error, RP_INVALID,
                        "one of its zones is titled as the exact solution; give the result a file "
                        "of its own");
        }
    }
}

rp_status tecplot_read(result_input *input, rp_error *error) {
    result_file *results = input->results;
    tecplot_reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        return FAIL_MEMORY(error);
    }
    reader->input = input;
    reader->table = input->table;
    input->table->options = (table_options){NULL, take_comment, &reader->facts};

    rp_status status = lines_allow_long_rows(&input->table->lines, error);
    status = status == RP_OK ? read_zones(reader, error) : status;
    free(reader);
    if (status != RP_OK || results->count < 2 || input->list) {
        return status;
    }

    return keep_one_snapshot_of_blocks(results, error);
}
