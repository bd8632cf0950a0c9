/* Tecplot's ASCII files. Each zone is a block: rows, or a mesh if it has values at its cells. */
#include "results/formats/decoding/number_array.h"
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "results/formats/text/tecplot_records.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_REPEATS = 1 << 20 };

typedef struct {
    result_input *input;
    table_reader *table;
    stated_facts facts; /* from the comments since the last zone */
    bool has_shape;
    tecplot_records records;

    const char *at; /* in the line of values */
    double repeated, repeats;
    double expansion; /* the repeats that the values written out do not account for */
} tecplot_reader;

/* 3*0.5 stands for three values. */
static rp_status next_value(tecplot_reader *reader, double *value, rp_error *error) {
    line_reader *lines = &reader->table->lines;
    reader->at = skip_list_separators(reader->at);
    while (reader->repeats < 1 && !*reader->at) {
        TRY(table_next_line(reader->table, error));
        if (!lines->text || tecplot_starts_record(lines->text)) {
            return FAIL_LINE(error, lines,
                             "the zone is cut off: it has fewer values than its header states");
        }
        reader->at = skip_list_separators(lines->text);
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
        reader->at = repeats ? star + 1 : reader->at;
        TRY(next_listed_number(lines, &reader->at, &reader->repeated, error));
    }
    reader->repeats--;
    *value = reader->repeated;
    return RP_OK;
}

/* The column grows with the values that are really there. */
static rp_status append_value(tecplot_reader *reader, data_column *column, size_t row,
                              rp_error *error) {
    double unused;
    TRY(column->is_wanted ? grow_array(&column->values, row, sizeof(double), error) : RP_OK);
    return next_value(reader, column->is_wanted ? &column->values[row] : &unused, error);
}

/* The elements of a surface or volume give h even where the values are at the nodes. */
static bool is_mesh(const zone_header *zone) {
    return zone->has_centred || (zone->corners && zone->dimension > 1);
}

/* Moves the columns at the cells' centres to the cells, and the coordinates to the mesh. */
static rp_status make_mesh(const zone_header *zone, dataset *data, rp_error *error) {
    column_set *points = &data->at[AT_POINTS], *cells = &data->at[AT_CELLS];
    const size_t width = points->width;
    TRY(resize_array(&cells->columns, width, sizeof *cells->columns, error));
    points->width = 0;
    for (size_t i = 0; i < width; i++) {
        data_column column = points->columns[i];
        const quantity along = column.meaning;
        if (is_coordinate(along) && !zone->is_centred[i] &&
            !data->grid.coordinates[along - QUANTITY_X]) {
            data->grid.coordinates[along - QUANTITY_X] = column.values;
            column.values = NULL;
        }
        column.meaning = is_coordinate(along) || along == QUANTITY_TIME ? QUANTITY_UNUSED : along;
        column_set *set = zone->is_centred[i] ? cells : points;
        set->columns[set->width++] = column;
    }
    return mesh_check(&data->grid, error);
}

static rp_status read_elements(tecplot_reader *reader, const zone_header *zone, mesh *grid,
                               rp_error *error) {
    for (size_t cell = 0; cell < (size_t)zone->sizes[ELEMENTS]; cell++) {
        for (size_t i = 0; i < zone->corners; i++) {
            double corner;
            TRY(next_value(reader, &corner, error));
            TRY(is_mesh(zone) ? mesh_add_corners(grid, &corner, 1, 1, error) : RP_OK);
        }
        TRY(is_mesh(zone) ? mesh_end_cell(grid, zone->cell_type, error) : RP_OK);
    }
    return RP_OK;
}

static rp_status read_values(tecplot_reader *reader, const zone_header *zone, dataset *data,
                             size_t nodes, rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    mesh *grid = &data->grid;
    const double sizes[] = {fmax(zone->sizes[0], 1), fmax(zone->sizes[1], 1),
                            fmax(zone->sizes[2], 1)};
    if (is_mesh(zone) && zone->corners) {
        *grid = (mesh){MESH_UNSTRUCTURED, nodes};
    }
    TRY(zone->has_centred && !zone->corners ? mesh_set_lattice(grid, MESH_CURVILINEAR, sizes, error)
                                            : RP_OK);
    const size_t cells = zone->corners ? (size_t)zone->sizes[ELEMENTS] : grid->cell_count;
    TRY(claim_cells(reader->input->results, (double)(zone->has_centred ? cells : nodes), error));

    reader->at = "";
    for (size_t i = 0; zone->is_block && i < rows->width; i++) {
        for (size_t row = 0; row < (zone->is_centred[i] ? cells : nodes); row++) {
            TRY(append_value(reader, &rows->columns[i], row, error));
        }
    }
    for (size_t i = 0; !zone->is_block && i < nodes * rows->width; i++) {
        TRY(append_value(reader, &rows->columns[i % rows->width], i / rows->width, error));
    }
    TRY(zone->corners ? read_elements(reader, zone, grid, error) : RP_OK);
    if (reader->repeats >= 1 || *skip_list_separators(reader->at)) {
        return FAIL_LINE(error, &reader->table->lines,
                         "the zone has more values than its header states");
    }

    rows->count = nodes;
    data->at[AT_CELLS].count = grid->cell_count;
    return is_mesh(zone) ? make_mesh(zone, data, error) : RP_OK;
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
    const double ordered_nodes = sizes[0] + sizes[1] + sizes[2] > 0 ? lattice : 0;
    const double nodes = zone->corners ? sizes[NODES] : ordered_nodes;
    TRY(table_set_names(table, reader->records.names, error));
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
        TRY(table_set_names(table, reader->records.names, error));
        reader->has_shape = true;
    }
    if (has_rows) {
        fit_width_to_list(reader->input);
    }

    dataset *data;
    TRY(input_add_block(reader->input, &data, error));
    data->facts = zone->facts;
    data->zone_dimension = zone->dimension;
    TRY(name_table_columns(reader->input->results, data, &table->names, table->width, error));
    return has_rows ? read_table_rows(reader->input, data,
                                      (row_extent){(size_t)nodes, tecplot_starts_record}, error)
                    : read_values(reader, zone, data, (size_t)nodes, error);
}

static rp_status read_zones(tecplot_reader *reader, rp_error *error) {
    line_reader *lines = &reader->table->lines;
    stated_facts opening = {0};
    bool has_exact = false, has_other = false;
    for (size_t count = 0;; count++) {
        TRY(tecplot_read_records(reader->table, &reader->records, error));
        if (!lines->text) {
            return count > 0 && *reader->records.zone
                       ? FAIL_LINE(error, lines, "the last zone is cut off")
                       : RP_OK;
        }
        if (count > 0 && !*reader->records.zone) {
            return FAIL_LINE(error, lines,
                             "the file goes on after the values that its header states");
        }

        opening = count == 0 ? reader->facts : opening;
        zone_header zone = {.facts = reader->facts, .title_time = NAN, .solution_time = NAN};
        reader->facts = (stated_facts){0};
        if (tecplot_zone_header(reader->records.zone, &zone, error) != RP_OK) {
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

/* A wall has a lower dimension than the flow. A zone that states no size has 0, and is kept. */
static void drop_boundaries(result_file *results, size_t first) {
    int highest = 0;
    for (size_t i = first; i < results->count; i++) {
        const int dimension = results->blocks[i].zone_dimension;
        highest = dimension > highest ? dimension : highest;
    }
    for (size_t i = first; i < results->count; i++) {
        if (results->blocks[i].zone_dimension > 0 && results->blocks[i].zone_dimension < highest) {
            dataset_free(&results->blocks[i]);
        }
    }
    close_up_blocks(results);
}

rp_status tecplot_read(result_input *input, rp_error *error) {
    const size_t first = input->results->count;
    SCOPED(free_array) tecplot_reader *reader = NULL;
    TRY(allocate_array(&reader, 1, sizeof *reader, error));
    reader->input = input;
    reader->table = input->table;
    input->table->options = (table_options){NULL, take_comment, &reader->facts};

    TRY(lines_allow_long_rows(&input->table->lines, error));
    TRY(read_zones(reader, error));
    drop_boundaries(input->results, first);
    return input->list ? RP_OK : keep_one_snapshot_of_blocks(input->results, error);
}
