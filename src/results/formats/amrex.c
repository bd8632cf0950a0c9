/* An AMReX plotfile. Header has the variables and the geometry. Each level has Cell_H, which lists
 * its boxes, and files Cell_D_*, in which a box has one variable after another. Each box is a
 * block. */
#include "results/formats/decoding/number_array.h"
#include "results/formats/decoding/pieces.h"
#include "results/formats/readers.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_LEVELS = 32, MOST_GHOSTS = 64, WITH_FAB_HEADERS = 1, LAST_VERSION = 4 };

/* The lowest and the highest cell, both included. 0 in the directions that a run lacks. */
typedef struct {
    int64_t low[SPACE], high[SPACE];
} index_box;

static inline int64_t box_length(const index_box *cells, int k) {
    return cells->high[k] - cells->low[k] + 1;
}

static inline double box_cells(const index_box *cells) {
    return (double)box_length(cells, 0) * (double)box_length(cells, 1) *
           (double)box_length(cells, 2);
}

typedef struct {
    index_box cells;
    size_t offset;
    char file[LONGEST_WORD / 4];
} stored_box;

typedef struct {
    index_box domain;
    double widths[SPACE];
    char name[LONGEST_WORD]; /* Level_0/Cell_H */
    size_t version, ghosts[SPACE], count;
    number_type type;
    stored_box *boxes; /* by their lowest x */
    int64_t longest;   /* of those, along x */
} level;

typedef struct {
    result_input *input;
    file_path header;
    piece file;
    column_set variables; /* their names */
    size_t dimension, level_count;
    double time, origin[SPACE];
    level levels[MOST_LEVELS];
} plotfile;

/* Passes the parentheses and commas before each number. */
static rp_status next_numbers(byte_stream *stream, size_t count, double *values, rp_error *error) {
    for (size_t i = 0; i < count; i++) {
        const char *ahead;
        TRY(stream_peek(stream, &ahead, error));
        TRY(stream_skip(stream, strspn(ahead, "(), \t\r\n"), error));
        TRY(stream_item(stream, &values[i], error));
    }
    return RP_OK;
}

static rp_status next_count(byte_stream *stream, size_t most, size_t *count, rp_error *error) {
    double value;
    TRY(next_numbers(stream, 1, &value, error));
    if (!is_count(value) || value > (double)most) {
        return FAIL(error, RP_INVALID, "%.15g stands where a count of at most %zu is due", value,
                    most);
    }
    *count = (size_t)value;
    return RP_OK;
}

/* ((0,0) (63,7) (0,0)), whose last part would mark nodes. */
static rp_status next_box(byte_stream *stream, size_t dimension, index_box *cells,
                          rp_error *error) {
    double values[3 * SPACE];
    TRY(next_numbers(stream, 3 * dimension, values, error));
    *cells = (index_box){0};
    for (size_t k = 0; k < dimension; k++) {
        const double low = values[k], high = values[dimension + k];
        if (!(low >= INT_MIN && low <= high && high <= INT_MAX) || values[2 * dimension + k] != 0) {
            return FAIL(error, RP_INVALID, "a box is damaged, or is one of nodes and not of cells");
        }
        cells->low[k] = (int64_t)low;
        cells->high[k] = (int64_t)high;
    }
    return RP_OK;
}

/* ((8, (64 11 52 0 1 12 0 1023)),(8, (8 7 6 5 4 3 2 1))): the format of the bits, and the bytes'
 * order. */
static rp_status next_real_type(byte_stream *stream, number_type *type, rp_error *error) {
    enum { FORMAT_NUMBERS = 9 };
    double format[FORMAT_NUMBERS], order[sizeof(double)] = {0};
    size_t size = 0;
    TRY(next_numbers(stream, FORMAT_NUMBERS, format, error));
    TRY(next_count(stream, sizeof(double), &size, error));
    TRY(next_numbers(stream, size, order, error));

    *type = (number_type){'f', size, order[0] == 1};
    bool is_plain =
        size >= sizeof(float) && is_readable_type(*type) && format[1] == (double)(size * CHAR_BIT);
    for (size_t i = 0; i < size; i++) {
        is_plain &= order[i] == (double)(type->is_big_endian ? i + 1 : size - i);
    }
    return is_plain ? RP_OK
                    : FAIL(error, RP_INVALID,
                           "its numbers are neither float32 nor float64, in a usual order");
}

static rp_status skip_to(byte_stream *stream, const char *text, rp_error *error) {
    for (;;) {
        const char *ahead;
        TRY(stream_peek(stream, &ahead, error));
        if (strncmp(ahead, text, strlen(text)) == 0) {
            return RP_OK;
        }
        TRY(stream_skip(stream, 1, error));
    }
}

static rp_status read_level_places(plotfile *plot, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    for (level *at = plot->levels; at < plot->levels + plot->level_count; at++) {
        double unused[2 * SPACE];
        size_t boxes = 0;
        TRY(next_numbers(stream, 1, unused, error));
        TRY(next_count(stream, MOST_BLOCKS, &boxes, error));
        TRY(next_numbers(stream, 2, unused, error));
        for (size_t i = 0; i < boxes; i++) {
            TRY(next_numbers(stream, 2 * plot->dimension, unused, error));
        }
        TRY(stream_word(stream, at->name, error));
        text_append(at->name, sizeof at->name, "_H");
    }
    return RP_OK;
}

/* The ratios of refinement come from the levels' domains, since they may differ by direction. */
static rp_status read_geometry(plotfile *plot, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    double unused[MOST_LEVELS], system[2];
    TRY(next_numbers(stream, plot->dimension, plot->origin, error));
    TRY(skip_to(stream, "((", error));
    for (size_t i = 0; i < plot->level_count; i++) {
        TRY(next_box(stream, plot->dimension, &plot->levels[i].domain, error));
    }
    TRY(next_numbers(stream, plot->level_count, unused, error));
    for (size_t i = 0; i < plot->level_count; i++) {
        TRY(next_numbers(stream, plot->dimension, plot->levels[i].widths, error));
    }
    TRY(next_numbers(stream, 2, system, error));
    return system[0] == 0 ? read_level_places(plot, error)
                          : FAIL(error, RP_INVALID,
                                 "its coordinates are cylindrical or spherical; a shock tube needs "
                                 "Cartesian ones");
}

static rp_status read_header(plotfile *plot, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    char line[LONGEST_WORD];
    size_t count = 0;
    TRY(piece_open(&plot->file, plot->input, &plot->header, error));
    TRY(stream_line(stream, line, error));
    if (text_starts(line, "CheckPoint")) {
        return FAIL(error, RP_INVALID,
                    "this is an AMReX checkpoint, which is not read; pass a plotfile");
    }
    TRY(next_count(stream, MOST_ARRAYS, &count, error));
    TRY(stream_line(stream, line, error));
    for (size_t i = 0; i < count; i++) {
        TRY(stream_line(stream, line, error));
        TRY(columns_add(&plot->variables, text_trim(line), 1, error));
    }
    TRY(next_count(stream, SPACE, &plot->dimension, error));
    TRY(next_numbers(stream, 1, &plot->time, error));
    TRY(next_count(stream, MOST_LEVELS - 1, &plot->level_count, error));
    plot->level_count++;
    return plot->dimension > 0 && isfinite(plot->time)
               ? read_geometry(plot, error)
               : FAIL(error, RP_INVALID, "its dimension or time is damaged");
}

static int by_lowest_x(const void *first, const void *second) {
    const stored_box *a = first, *b = second;
    const int order = (a->cells.low[0] > b->cells.low[0]) - (a->cells.low[0] < b->cells.low[0]);
    return order ? order : (a->offset > b->offset) - (a->offset < b->offset);
}

static rp_status read_box_list(plotfile *plot, level *at, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    char word[LONGEST_WORD];
    size_t count = 0, again = 0;
    TRY(next_count(stream, MOST_BLOCKS, &count, error));
    TRY(next_count(stream, SIZE_MAX, &again, error));
    for (; at->count < count; at->count++) {
        TRY(grow_array(&at->boxes, at->count, sizeof *at->boxes, error));
        TRY(next_box(stream, plot->dimension, &at->boxes[at->count].cells, error));
        const int64_t length = box_length(&at->boxes[at->count].cells, 0);
        at->longest = length > at->longest ? length : at->longest;
    }
    for (size_t i = 0; i < count; i++) {
        TRY(skip_to(stream, "FabOnDisk:", error));
        TRY(stream_word(stream, word, error));
        TRY(stream_word(stream, word, error));
        *at->boxes[i].file = '\0';
        text_append(at->boxes[i].file, sizeof at->boxes[i].file, "%s", word);
        TRY(next_count(stream, SIZE_MAX, &at->boxes[i].offset, error));
    }
    if (count > 0) {
        qsort(at->boxes, count, sizeof *at->boxes, by_lowest_x);
    }
    return RP_OK;
}

static rp_status read_level_header(plotfile *plot, level *at, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    file_path path;
    size_t unused = 0, variables = 0;
    const char *ahead;
    TRY(path_beside(plot->header.text, at->name, &path, error));
    TRY(piece_open(&plot->file, plot->input, &path, error));
    TRY(next_count(stream, LAST_VERSION, &at->version, error));
    TRY(next_count(stream, SIZE_MAX, &unused, error));
    TRY(next_count(stream, MOST_ARRAYS, &variables, error));
    if (variables != plot->variables.width) {
        return FAIL(error, RP_INVALID, "it has %zu variables, but the Header %zu", variables,
                    plot->variables.width);
    }

    TRY(stream_skip_blanks(stream, error));
    TRY(stream_peek(stream, &ahead, error));
    const bool is_vector = *ahead == '(';
    for (size_t k = 0; k < plot->dimension; k++) {
        at->ghosts[k] = at->ghosts[0];
        TRY(k == 0 || is_vector ? next_count(stream, MOST_GHOSTS, &at->ghosts[k], error) : RP_OK);
    }
    TRY(read_box_list(plot, at, error));
    if (at->version == WITH_FAB_HEADERS) {
        return RP_OK;
    }
    TRY(skip_to(stream, "((", error));
    return next_real_type(stream, &at->type, error);
}

/* The cells of one level that a box of the next covers. */
static index_box coarsened(const level *coarse, const index_box *fine) {
    index_box cells;
    for (int k = 0; k < SPACE; k++) {
        const double ratio =
            (double)box_length(&coarse[1].domain, k) / (double)box_length(&coarse->domain, k);
        cells.low[k] = coarse->domain.low[k] +
                       (int64_t)ceil((double)(fine->low[k] - coarse[1].domain.low[k]) / ratio);
        cells.high[k] =
            coarse->domain.low[k] +
            (int64_t)floor((double)(fine->high[k] + 1 - coarse[1].domain.low[k]) / ratio) - 1;
    }
    return cells;
}

/* Marks the cells of `whole` that are in `part`. */
static void mark_part(const index_box *whole, index_box part, bool mark, bool *marks) {
    for (int k = 0; k < SPACE; k++) {
        part.low[k] = (part.low[k] > whole->low[k] ? part.low[k] : whole->low[k]) - whole->low[k];
        part.high[k] =
            (part.high[k] < whole->high[k] ? part.high[k] : whole->high[k]) - whole->low[k];
    }
    for (int64_t k = part.low[2]; k <= part.high[2] && part.low[0] <= part.high[0]; k++) {
        for (int64_t j = part.low[1]; j <= part.high[1]; j++) {
            memset(marks + part.low[0] + box_length(whole, 0) * (j + box_length(whole, 1) * k),
                   mark, (size_t)box_length(&part, 0));
        }
    }
}

/* Makes ghosts of the stored cells that are outside the box, or under a finer one. */
static rp_status mark_ghosts(const plotfile *plot, const level *at, const index_box *own,
                             const index_box *stored, column_set *cells, rp_error *error) {
    const bool is_finest = at + 1 == plot->levels + plot->level_count;
    if (is_finest && box_cells(own) == box_cells(stored)) {
        return RP_OK;
    }
    TRY(columns_allow_ghosts(cells, error));
    mark_part(stored, *stored, true, cells->ghosts);
    mark_part(stored, *own, false, cells->ghosts);

    size_t first = 0;
    for (size_t end = is_finest ? 0 : at[1].count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        index_box reach = at[1].boxes[middle].cells;
        reach.high[0] = reach.low[0] + at[1].longest;
        if (coarsened(at, &reach).high[0] < own->low[0]) {
            first = middle + 1;
        } else {
            end = middle;
        }
    }
    for (size_t i = first; !is_finest && i < at[1].count; i++) {
        const index_box covered = coarsened(at, &at[1].boxes[i].cells);
        if (covered.low[0] > own->high[0]) {
            break;
        }
        mark_part(stored, covered, true, cells->ghosts);
    }
    return RP_OK;
}

/* Leaves the stream at the box's first value. It is stored with its ghost cells. */
static rp_status open_box(plotfile *plot, level *at, const stored_box *listed, index_box *stored,
                          rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    file_path list, path;
    TRY(path_beside(plot->header.text, at->name, &list, error));
    TRY(path_beside(list.text, listed->file, &path, error));
    TRY(piece_open(&plot->file, plot->input, &path, error));
    TRY(stream_skip(stream, listed->offset, error));

    for (int k = 0; k < SPACE; k++) {
        stored->low[k] = listed->cells.low[k] - (int64_t)at->ghosts[k];
        stored->high[k] = listed->cells.high[k] + (int64_t)at->ghosts[k];
    }
    if (at->version == WITH_FAB_HEADERS) {
        char line[LONGEST_WORD];
        index_box stated;
        size_t variables = 0;
        TRY(stream_word(stream, line, error));
        TRY(strcmp(line, "FAB") == 0
                ? next_real_type(stream, &at->type, error)
                : FAIL(error, RP_INVALID, "it is cut off, or has no FAB at byte %zu",
                       listed->offset));
        TRY(next_box(stream, plot->dimension, &stated, error));
        TRY(next_count(stream, MOST_ARRAYS, &variables, error));
        TRY(stream_read(stream, line, 1, error));
        if (memcmp(&stated, stored, sizeof stated) != 0 || variables != plot->variables.width) {
            return FAIL(error, RP_INVALID, "its FAB at byte %zu is not the one that %s lists",
                        listed->offset, at->name);
        }
    }
    return box_cells(stored) * (double)(at->type.size * plot->variables.width) <=
                   (double)stream_left(stream)
               ? RP_OK
               : FAIL(error, RP_INVALID, "the box at byte %zu is cut off", listed->offset);
}

static rp_status read_box(plotfile *plot, level *at, const stored_box *listed, rp_error *error) {
    byte_stream *stream = &plot->file.stream;
    index_box stored;
    dataset *data;
    TRY(open_box(plot, at, listed, &stored, error));
    TRY(claim_cells(plot->input->results, box_cells(&stored), error));
    TRY(input_add_block(plot->input, &data, error));
    facts_add_time(&data->facts, TIME_STATED, plot->time);

    double sizes[SPACE], first[SPACE];
    for (int k = 0; k < SPACE; k++) {
        sizes[k] = (double)box_length(&stored, k) + ((size_t)k < plot->dimension);
        first[k] = (double)(stored.low[k] - at->domain.low[k]);
        data->grid.origin[k] = plot->origin[k];
    }
    TRY(mesh_set_lattice(&data->grid, MESH_RECTILINEAR, sizes, error));
    mesh_place_image(&data->grid, at->widths, first);

    column_set *cells = &data->at[AT_CELLS];
    cells->count = data->grid.cell_count;
    TRY(mark_ghosts(plot, at, &listed->cells, &stored, cells, error));
    for (size_t i = 0; i < plot->variables.width; i++) {
        TRY(columns_add(cells, plot->variables.columns[i].name, 1, error));
    }
    want_columns(plot->input->results, data, AT_CELLS);
    for (size_t i = 0; i < cells->width; i++) {
        TRY(cells->columns[i].is_wanted
                ? read_numbers(binary_source(stream, at->type), cells->count,
                               &cells->columns[i].values, error)
                : stream_skip(stream, cells->count * at->type.size, error));
    }
    return mesh_check(&data->grid, error);
}

static rp_status read_plotfile(plotfile *plot, rp_error *error) {
    result_input *input = plot->input;
    file_path folder;
    TRY(input_is_folder(input)
            ? path_in(input->path, "Header", &plot->header, error)
            : path_beside(input->path, leaf_of(input->path), &plot->header, error));
    TRY(path_beside(plot->header.text, ".", &folder, error));
    TRY(guard_input_folder(folder.text, error));

    TRY(read_header(plot, error));
    for (size_t i = 0; i < plot->level_count; i++) {
        TRY(read_level_header(plot, &plot->levels[i], error));
    }
    for (level *at = plot->levels; at < plot->levels + plot->level_count; at++) {
        for (size_t i = 0; i < at->count; i++) {
            TRY(read_box(plot, at, &at->boxes[i], error));
            report_progress(input->results, input->share / (double)(at->count * plot->level_count));
        }
    }
    return RP_OK;
}

bool amrex_recognise(const result_input *input) {
    return input_is_folder(input) && path_exists(input->path, "Header");
}

rp_status amrex_read(result_input *input, rp_error *error) {
    plotfile plot = {input};
    const rp_status status = within_piece(&plot.file, read_plotfile(&plot, error), error);
    piece_close(&plot.file);
    columns_clear(&plot.variables);
    for (size_t i = 0; i < MOST_LEVELS; i++) {
        free(plot.levels[i].boxes);
    }
    return status;
}
