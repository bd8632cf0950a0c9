#include "results/formats/text/tecplot_records.h"

#include "base/array.h"
#include "results/formats/readers.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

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

bool tecplot_starts_record(const char *line) {
    static const char *const records[] = {"TITLE", "FILETYPE",       "VARIABLES",
                                          "ZONE",  "DATASETAUXDATA", "VARAUXDATA",
                                          "TEXT",  "GEOMETRY",       "CUSTOMLABELS"};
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

/* Several records may share a line. A keyword there is followed by a value or a setting, which a
 * variable of its name is not. */
static bool opens_inner_record(const char *at) {
    const char *rest = skip_blanks(at + strcspn(at, " \t=,"));
    if (starts_keyword(at, "VARIABLES") || starts_keyword(at, "TITLE") ||
        starts_keyword(at, "FILETYPE")) {
        return *rest == '=';
    }
    const char *after = skip_blanks(rest + strcspn(rest, " \t=,"));
    return tecplot_starts_record(at) && ((is_letter(*rest) && *after == '=') ||
                                         (!*rest && strncmp(at, "ZONE", strlen("ZONE")) == 0));
}

static size_t length_of_record(const char *line) {
    char quote = 0;
    size_t at = 0;
    for (; line[at]; at++) {
        if (!quote && at > 0 && is_letter(line[at]) && strchr(" \t,\"", line[at - 1]) &&
            opens_inner_record(line + at)) {
            break;
        }
        if (quote ? line[at] == quote && line[at - 1] != '\\'
                  : line[at] == '"' || line[at] == '\'') {
            quote = (char)(quote ? 0 : line[at]);
        }
    }
    return at;
}

bool tecplot_recognise(const result_input *input) {
    line_reader preview = lines_preview(&input->table->lines);
    bool is_drawing = false;
    while (lines_next(&preview, NULL) == RP_OK && preview.text &&
           (is_drawing || !starts_values(preview.text))) {
        const char *at = skip_blanks(preview.text);
        for (; tecplot_starts_record(at); at += length_of_record(at)) {
            if (starts_keyword(at, "VARIABLES") && strchr(at, '=')) {
                return true;
            }
            is_drawing = starts_keyword(at, "GEOMETRY");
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

typedef struct {
    char *text;      /* of the open record; NULL if it is passed over */
    bool is_drawing; /* a GEOMETRY record, whose points follow as numbers */
} open_record;

static void take_piece(char *piece, tecplot_records *records, open_record *open) {
    if (tecplot_starts_record(piece)) {
        open->is_drawing = starts_keyword(piece, "GEOMETRY");
        char *zone = starts_keyword(piece, "ZONE") ? records->zone : NULL;
        open->text = starts_keyword(piece, "VARIABLES") ? records->names : zone;
        piece += strcspn(piece, " \t=,");
        if (open->text) {
            *open->text = '\0';
        }
    }
    if (open->text) {
        text_append(open->text, RECORD_SIZE, " %s", text_trim(blank_punctuation(piece)));
    }
}

rp_status tecplot_read_records(table_reader *table, tecplot_records *records, rp_error *error) {
    line_reader *lines = &table->lines;
    open_record open = {0};
    *records->zone = '\0';
    for (size_t size = 0; size <= (size_t)PREVIEW_MIB * MIB;) {
        TRY(table_next_line(table, error));
        if (!lines->text || (starts_values(lines->text) && !open.is_drawing)) {
            return RP_OK;
        }
        size += strlen(lines->text) + 1;
        for (char *piece = text_trim(lines->text), *next; *piece; piece = next) {
            next = piece + length_of_record(piece);
            const char first = *next;
            *next = '\0';
            take_piece(piece, records, &open);
            *next = first;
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
    text_to_lower(key);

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
        zone->solution_time = number;
    } else if (text_among(key, "strandid")) {
        zone->is_static = number == 0;
    } else if (text_among(key, "t")) {
        stated_facts title = {0};
        zone->is_exact = text_contains(value, "exact") || text_contains(value, "analyt");
        facts_add_comment(&title, value);
        zone->title_time = facts_time(&title);
    }
    return text_among(key, "zonetype et") ? read_element_type(value, zone, error) : RP_OK;
}

rp_status tecplot_zone_header(char *record, zone_header *zone, rp_error *error) {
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
    zone->dimension = zone->corners
                          ? cell_type_of(zone->cell_type)->dimension
                          : (zone->sizes[0] > 1) + (zone->sizes[1] > 1) + (zone->sizes[2] > 1);

    /* Tecplot writes the time 0 for a zone that has none. */
    if (zone->solution_time > 0 || (zone->solution_time == 0 && !zone->is_static)) {
        facts_add_time(&zone->facts, TIME_STATED, zone->solution_time);
    }
    if (zone->facts.evidence == TIME_UNSTATED) {
        facts_add_time(&zone->facts, TIME_IN_PROSE, zone->title_time);
    }
    return RP_OK;
}
