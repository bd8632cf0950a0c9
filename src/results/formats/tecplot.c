#include "results/formats/formats.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NAMES_SIZE = 1 << 16 };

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

/* Moves to the next line, unless it is the first row. */
static bool next_preamble_line(line_reader *lines) {
    line_reader preview = lines_preview(lines);
    if (lines_next(&preview, NULL) != RP_OK || !preview.text) {
        return false;
    }

    const char *text = skip_blanks(preview.text);
    if (numeral_begins(text) || strchr("*-+", *text ? *text : ' ') || text_starts(text, "nan") ||
        text_starts(text, "inf")) {
        return false;
    }
    return lines_next(lines, NULL) == RP_OK && lines->text;
}

bool tecplot_recognise(const line_reader *lines) {
    line_reader preview = lines_preview(lines);
    while (next_preamble_line(&preview)) {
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

static rp_status read_size(const char *text, preamble *found, rp_error *error) {
    const double size = numeral_read(text).value;
    if (!(size >= 1 && size <= FIELD_FILE_MOST_ROWS)) {
        return FAIL(error, RP_INVALID, "a zone's size must be 1 to %d, not '%.*s'",
                    FIELD_FILE_MOST_ROWS, SHOWN(text));
    }
    if (size > 1 && found->row_count > 1) {
        return FAIL(error, RP_INVALID, "the zone is 2D or 3D; extract one line of cells");
    }
    found->row_count = (size_t)fmax(size, found->row_count);
    return RP_OK;
}

static rp_status read_setting(const char *key, const char *value, file_columns *data,
                              preamble *found, rp_error *error) {
    const bool is_format = !strcasecmp(key, "F") || !strcasecmp(key, "DATAPACKING");
    if ((is_format && strcasecmp(value, "POINT") != 0) ||
        (!strcasecmp(key, "ZONETYPE") && strcasecmp(value, "ORDERED") != 0)) {
        return FAIL(error, RP_INVALID,
                    "Tecplot's %.*s layout is not supported; write an ordered zone with "
                    "DATAPACKING=POINT",
                    SHOWN(value));
    }

    const numeral number = numeral_read(value);
    if (!strcasecmp(key, "SOLUTIONTIME") && number.kind == NUMERAL_FINITE && number.value >= 0) {
        facts_add_time(&data->facts, TIME_STATED, number.value);
    }
    return text_among(key, "I J K i j k") ? read_size(value, found, error) : RP_OK;
}

static rp_status read_zone_line(char *line, file_columns *data, preamble *found, rp_error *error) {
    cell_list words;
    cells_split(line, SEPARATOR_BLANKS, &words);

    rp_status status = RP_OK;
    for (size_t i = 0; i + 1 < words.count && status == RP_OK; i++) {
        const bool is_title = !strcasecmp(words.text[i], "T");
        status = read_setting(words.text[i], words.text[i + 1], data, found, error);
        i += is_title;
    }
    return status;
}

static rp_status read_preamble(line_reader *lines, file_columns *data, preamble *found,
                               rp_error *error) {
    data->layout = "Tecplot";
    found->names = calloc(NAMES_SIZE, 1);
    rp_status status = found->names ? RP_OK : FAIL_MEMORY(error);
    bool in_variables = false, in_zone = false;

    while (status == RP_OK && next_preamble_line(lines)) {
        const char *comment = line_comment(lines->text);
        if (comment) {
            facts_add_comment(&data->facts, comment);
            continue;
        }

        char *line = text_trim(blank_punctuation(lines->text));
        if (starts_record(line)) {
            in_variables = starts_keyword(line, "VARIABLES");
            in_zone = starts_keyword(line, "ZONE");
            line += strcspn(line, " \t");
        }
        if (in_variables) {
            text_append(found->names, NAMES_SIZE, " %s", line);
        } else if (in_zone && (status = read_zone_line(line, data, found, error)) != RP_OK) {
            error_locate(error, lines->name, lines->number);
        }
    }
    return status;
}

rp_status tecplot_read(table_reader *table, file_columns *data, rp_error *error) {
    preamble found = {0};
    rp_status status = read_preamble(&table->lines, data, &found, error);
    status = status == RP_OK ? read_under_preamble(table, data, found, error) : status;
    free(found.names);
    return status;
}
