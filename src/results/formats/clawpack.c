#include "results/formats/formats.h"

#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The labels differ between versions, so the values are read by position. */
enum { PATCH, LEVEL, CELLS, LOWER_EDGE, CELL_WIDTH, HEAD_LINES };

/* The value on the next line that is not blank, if a label follows it; otherwise NaN. */
static double next_labelled_value(line_reader *lines) {
    while (lines_next(lines, NULL) == RP_OK && lines->text && !*skip_blanks(lines->text)) {
    }
    if (!lines->text) {
        return NAN;
    }

    cell_list cells;
    cells_split(lines->text, SEPARATOR_BLANKS, &cells);
    const bool has_label = cells.count == 2 && is_letter(*cells.text[1]) &&
                           numeral_read(cells.text[1]).kind == NUMERAL_MALFORMED;
    const double value = has_label ? numeral_read(cells.text[0]).value : NAN;
    return isfinite(value) ? value : NAN;
}

static bool read_head(line_reader *lines, double head[HEAD_LINES]) {
    for (size_t i = 0; i < HEAD_LINES; i++) {
        head[i] = next_labelled_value(lines);
        if (isnan(head[i]) || (i <= CELLS && head[i] != floor(head[i]))) {
            return false;
        }
    }
    return true;
}

bool clawpack_recognise(const line_reader *lines) {
    line_reader preview = lines_preview(lines);
    double head[HEAD_LINES];
    return read_head(&preview, head);
}

/* The time of fort.q0009 is the first value in fort.t0009. */
static rp_status read_time(file_columns *data, rp_error *error) {
    char *path = strdup(data->name);
    if (!path) {
        return FAIL_MEMORY(error);
    }

    double time = NAN;
    char *extension = strrchr(path, '.');
    if (extension && extension[1] == 'q' && is_digit(extension[2]) && !strchr(extension, '/')) {
        extension[1] = 't';
        line_reader lines;
        time = lines_open(path, &lines, NULL) == RP_OK ? next_labelled_value(&lines) : NAN;
        lines_close(&lines);
    }
    free(path);

    if (time >= 0) {
        facts_add_time(&data->facts, TIME_STATED, time);
    } else {
        columns_note(data, "the time is unknown: no fort.t file of the same number states it");
    }
    return RP_OK;
}

static rp_status read_preamble(line_reader *lines, file_columns *data, preamble *found,
                               rp_error *error) {
    double head[HEAD_LINES] = {0};
    read_head(lines, head);

    line_reader preview = lines_preview(lines);
    if (!isnan(next_labelled_value(&preview))) {
        return FAIL_LINE(error, &preview, "Clawpack output in 2D or 3D is not supported");
    }
    if (head[CELLS] < 1 || head[CELLS] > FIELD_FILE_MOST_ROWS || head[CELL_WIDTH] <= 0) {
        return FAIL_LINE(error, lines,
                         "expected Clawpack's fort.q, with 1 to %d cells of positive width",
                         FIELD_FILE_MOST_ROWS);
    }

    data->layout = "Clawpack";
    data->grid_start = head[LOWER_EDGE];
    data->grid_step = head[CELL_WIDTH];
    *found = (preamble){strdup("rho rhou rhoE"), (size_t)head[CELLS]};
    return found->names ? read_time(data, error) : FAIL_MEMORY(error);
}

rp_status clawpack_read(table_reader *table, file_columns *data, rp_error *error) {
    preamble found = {0};
    rp_status status = read_preamble(&table->lines, data, &found, error);
    status = status == RP_OK ? read_under_preamble(table, data, found, error) : status;
    free(found.names);
    return status;
}
