/* Clawpack's fort.q: one 1D patch of conserved variables. */
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <string.h>

/* The labels differ between versions, so the values are read by position. */
enum { PATCH, LEVEL, CELLS, LOWER_EDGE, CELL_WIDTH, HEAD_LINES };
enum { CONSERVED_IN_GAS = 3, MOST_VARIABLES = 100 };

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

bool clawpack_recognise(const result_input *input) {
    line_reader preview = lines_preview(&input->table->lines);
    double head[HEAD_LINES];
    return read_head(&preview, head);
}

/* The time of fort.q0009 is the first value in fort.t0009. */
static rp_status read_time(result_input *input, dataset *data, rp_error *error) {
    SCOPED(free_array) char *path = NULL;
    TRY(copy_text(input->path, &path, error));

    double time = NAN;
    char *extension = strrchr(path, '.');
    if (extension && extension[1] == 'q' && is_digit(extension[2]) && !strchr(extension, '/')) {
        extension[1] = 't';
        SCOPED(lines_close) line_reader lines = {0};
        if (lines_open(path, &lines, NULL) == RP_OK) {
            line_reader preview = lines_preview(&lines);
            time = next_labelled_value(&preview);
        }
    }

    if (time >= 0) {
        facts_add_time(&data->facts, TIME_STATED, time);
    } else {
        notes_add(&input->results->notes, NOTE_REMARK,
                  "the time is unknown: no fort.t file of the same number states it");
    }
    return RP_OK;
}

/* Unless --columns names an x. */
static rp_status add_centres(const result_input *input, dataset *data,
                             const double head[HEAD_LINES], rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    if (find_column(rows, QUANTITY_X)) {
        return RP_OK;
    }
    TRY(columns_add(rows, "xlow + (i - 1/2) dx", 1, error));
    data_column *x = &rows->columns[rows->width - 1];
    x->usual_name = "x";
    want_columns(input->results, data, AT_POINTS);
    TRY(resize_array(&x->values, rows->count, sizeof(double), error));
    for (size_t row = 0; row < rows->count; row++) {
        x->values[row] = head[LOWER_EDGE] + (row + 0.5) * head[CELL_WIDTH];
    }
    return RP_OK;
}

static size_t count_conserved(const result_input *input) {
    size_t count = 1;
    for (const char *at = conserved_names(input->results); *at; at++) {
        count += *at == ' ';
    }
    return count;
}

/* The file names nothing. Tracers, or GeoClaw's surface, follow the conserved variables. */
static rp_status name_variables(result_input *input, rp_error *error) {
    char names[RP_MESSAGE_SIZE] = "";
    text_append(names, sizeof names, "%s", conserved_names(input->results));
    for (size_t i = count_conserved(input); i < input->table->shape.width && i < MOST_VARIABLES;
         i++) {
        text_append(names, sizeof names, " q%zu", i + 1);
    }
    return table_set_names(input->table, names, error);
}

/* A gas's third may also be a momentum across the tube, with the energy after it. */
static rp_status check_third(const result_input *input, const column_set *rows, rp_error *error) {
    if (count_conserved(input) != CONSERVED_IN_GAS || rows->width <= CONSERVED_IN_GAS ||
        has_column_map(input->results)) {
        return RP_OK;
    }
    for (size_t row = 0; row < rows->count; row++) {
        if (rows->columns[CONSERVED_IN_GAS - 1].values[row] > 0) {
            notes_add(&input->results->notes, NOTE_REMARK,
                      "the variables after the third are taken for tracers; if not, name them all "
                      "with --columns");
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID,
                "the third of its %zu variables is nowhere positive; name them all with --columns",
                rows->width);
}

rp_status clawpack_read(result_input *input, rp_error *error) {
    table_reader *table = input->table;
    double head[HEAD_LINES] = {0};
    read_head(&table->lines, head);

    line_reader preview = lines_preview(&table->lines);
    if (!isnan(next_labelled_value(&preview))) {
        return FAIL_LINE(error, &preview,
                         "Clawpack output in 2D or 3D is not supported; write it as VTK");
    }
    if (head[CELLS] < 1 || head[CELLS] > MOST_CELLS_IN_RUN || head[CELL_WIDTH] <= 0) {
        return FAIL_LINE(error, &table->lines,
                         "expected Clawpack's fort.q, with 1 to %d cells of positive width",
                         MOST_CELLS_IN_RUN);
    }

    dataset *data;
    TRY(input_add_block(input, &data, error));
    TRY(read_time(input, data, error));
    TRY(table_start(table, (table_options){NULL, take_comment, &data->facts}, error));
    TRY(name_variables(input, error));
    fit_width_to_list(input);
    TRY(name_table_columns(input->results, data, &table->names, table->width, error));
    TRY(read_table_rows(input, data, (row_extent){(size_t)head[CELLS]}, error));

    TRY(table_next_line(table, error));
    if (table->lines.text) {
        return FAIL_LINE(error, &table->lines,
                         "the file goes on after the %.0f rows that its header states; a second "
                         "patch is not supported",
                         head[CELLS]);
    }
    TRY(check_third(input, &data->at[AT_POINTS], error));
    return add_centres(input, data, head, error);
}
