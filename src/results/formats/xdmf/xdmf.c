/* XDMF 2 and 3: a tree of grids. Those of one time that have attributes are the blocks, and those
 * that share a mesh are one. */
#include "results/formats/readers.h"
#include "results/formats/xdmf/xdmf_mesh.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_GRID = 8 };

typedef struct {
    xdmf_file file;
    size_t count;
    const xml_element **grids;
    double *times;
    xdmf_values read;
} xdmf_reader;

/* A collection may list the times of its grids, or give their start and stride. */
static rp_status find_time(xdmf_reader *reader, const xml_element *grid, xdmf_values *listed,
                           double *time, rp_error *error) {
    const xml_element *element = xml_child(grid, "Time");
    if (*xml_attribute(element, "Value", "")) {
        return xml_numbers(element, "Value", 1, time, error);
    }
    const char *type = xdmf_type(element, "TimeType", "Single");
    TRY(element && element->child && !text_matches(type, "Range")
            ? xdmf_read_item(&reader->file, element, 0, listed, error)
            : RP_OK);
    *time = listed->count == 1 ? listed->values[0] : *time;
    return RP_OK;
}

static rp_status list_grids(xdmf_reader *reader, const xml_element *parent, double time, int depth,
                            rp_error *error);

static rp_status list_children(xdmf_reader *reader, const xml_element *parent,
                               const xdmf_values *listed, double time, int depth, rp_error *error) {
    const bool is_slab =
        text_matches(xdmf_type(xml_child(parent, "Time"), "TimeType", ""), "HyperSlab") &&
        listed->count > 1;
    const bool is_temporal = text_matches(xml_attribute(parent, "CollectionType", ""), "Temporal");
    size_t number = 0, first = reader->count;
    for (const xml_element *at = parent->child, *grid; at; at = at->sibling) {
        TRY(xdmf_resolve(&reader->file, at, "Grid", &grid, error));
        if (!grid) {
            continue;
        }
        if (is_temporal && reader->count > first && isnan(reader->times[reader->count - 1])) {
            reader->count = first;
            notes_add(&reader->file.tree.input->results->notes, NOTE_REMARK,
                      "its snapshots state no times; the last one is taken");
        }
        const double own = is_slab ? listed->values[0] + (double)number * listed->values[1]
                           : number < listed->count ? listed->values[number]
                                                    : time;
        TRY(list_grids(reader, grid, own, depth + 1, error));
        number++;
    }
    return RP_OK;
}

static rp_status list_grids(xdmf_reader *reader, const xml_element *parent, double time, int depth,
                            rp_error *error) {
    if (depth > DEEPEST_GRID || reader->count == MOST_BLOCKS) {
        return FAIL(error, RP_INVALID,
                    "it has more than %d grids, or they are nested more than %d deep", MOST_BLOCKS,
                    DEEPEST_GRID);
    }
    const char *type = xml_attribute(parent, "GridType", "Uniform");
    const bool is_collection =
        depth == 0 || text_matches(type, "Collection") || text_matches(type, "Tree");
    xdmf_values listed = {0};
    rp_status status = find_time(reader, parent, &listed, &time, error);
    status = status == RP_OK && is_collection
                 ? list_children(reader, parent, &listed, time, depth, error)
                 : status;
    free(listed.values);
    if (status != RP_OK || is_collection || !xml_child(parent, "Attribute")) {
        return status;
    }
    TRY(grow_array(&reader->grids, reader->count, sizeof(xml_element *), error));
    TRY(grow_array(&reader->times, reader->count, sizeof(double), error));
    reader->grids[reader->count] = parent;
    reader->times[reader->count++] = time;
    return RP_OK;
}

static rp_status read_attribute(xdmf_reader *reader, const xml_element *attribute, dataset *data,
                                rp_error *error) {
    const char *centre = xml_attribute(attribute, "Center", "Node"),
               *name = xml_attribute(attribute, "Name", "");
    const location where =
        text_matches(centre, "Cell") && data->grid.cell_count > 0 ? AT_CELLS : AT_POINTS;
    column_set *set = &data->at[where];
    const xml_element *item;
    array_shape shape;
    TRY(xdmf_child(&reader->file, attribute, "DataItem", 0, &item, error));
    TRY(xdmf_shape(item, "Dimensions", &shape, error));
    const array_slab whole = slab_of(&shape, NULL);
    const double stated = slab_size(&whole, shape.rank) / (double)set->count;
    const bool is_vector = text_matches(xdmf_type(attribute, "AttributeType", ""), "Vector");
    const size_t first = set->width,
                 components = stated == 2 || stated == SPACE                        ? (size_t)stated
                              : is_vector && !(stated == 1 && item && !item->child) ? SPACE
                                                                                    : 1;
    if (set->count == 0 || (!text_matches(centre, "Cell") && !text_matches(centre, "Node"))) {
        return RP_OK;
    }

    TRY(columns_add(set, name, components, error));
    want_columns(reader->file.tree.input->results, data, where);
    if (!columns_are_wanted(set, first, components)) {
        return RP_OK;
    }
    const rp_status status = xdmf_read_item(&reader->file, attribute, 0, &reader->read, error);
    if (status == RP_OK && reader->read.count == components * set->count) {
        return columns_take_tuples(set, first, components, reader->read.values, error);
    }
    if (status == RP_OK) {
        error_write(error, "it has %zu values, where %zu are due", reader->read.count,
                    components * set->count);
    }
    error_prepend(error, "the Attribute '%.*s': ", SHOWN(name));
    return status == RP_OK ? RP_INVALID : status;
}

/* Whether two elements are one, or name the same dataset. */
static bool are_same(const xdmf_file *file, const xml_element *a, const xml_element *b) {
    char first[FILENAME_MAX], second[FILENAME_MAX];
    const xml_element *items[] = {xml_child(a, "DataItem"), xml_child(b, "DataItem")};
    return a == b || (items[0] && items[1] && !items[0]->sibling &&
                      text_starts(xml_attribute(items[0], "Format", ""), "HDF") &&
                      xdmf_text(file, items[0], first, NULL) == RP_OK &&
                      xdmf_text(file, items[1], second, NULL) == RP_OK && *first &&
                      strcmp(first, second) == 0);
}

static rp_status read_grids(xdmf_reader *reader, result_input *input, double time,
                            rp_error *error) {
    const xml_element *topology = NULL, *geometry = NULL;
    dataset *data = NULL;
    for (size_t i = 0; i < reader->count; i++) {
        if (!isnan(reader->times[i]) && reader->times[i] != time) {
            continue;
        }
        const xml_element *grid = reader->grids[i], *earlier[] = {topology, geometry}, *attribute;
        TRY(xdmf_child(&reader->file, grid, "Topology", 0, &topology, error));
        TRY(xdmf_child(&reader->file, grid, "Geometry", 0, &geometry, error));
        if (!data || !are_same(&reader->file, topology, earlier[0]) ||
            !are_same(&reader->file, geometry, earlier[1])) {
            TRY(input_add_block(input, &data, error));
            TRY(xdmf_read_mesh(&reader->file, topology, geometry, &data->grid, error));
            data->at[AT_CELLS].count = data->grid.cell_count;
            data->at[AT_POINTS].count = data->grid.point_count;
        }
        if (!isnan(reader->times[i])) {
            facts_add_time(&data->facts, TIME_STATED, time);
        }
        for (const xml_element *at = xml_child(grid, "Attribute"); at;
             at = xml_find(at->sibling, "Attribute")) {
            TRY(xdmf_resolve(&reader->file, at, "Attribute", &attribute, error));
            TRY(read_attribute(reader, attribute, data, error));
        }
        report_progress(input->results, input->share / (double)reader->count);
    }
    return RP_OK;
}

/* No output may replace the numbers of another time either. */
static rp_status guard_heavy_files(const xdmf_file *file, rp_error *error) {
    char text[FILENAME_MAX], last[FILENAME_MAX] = "";
    for (const xml_element *at = file->tree.root; at; at = at->following) {
        file_path path;
        if (!text_matches(xml_attribute(at, "Format", "XML"), "XML") &&
            xdmf_text(file, at, text, NULL) == RP_OK) {
            text[strcspn(text, ":")] = '\0';
            TRY(strcmp(text, last) != 0 &&
                        path_beside(file->tree.input->path, text, &path, NULL) == RP_OK
                    ? guard_input(regular_file_named(path.text), path.text, error)
                    : RP_OK);
            memcpy(last, text, strlen(text) + 1);
        }
    }
    return RP_OK;
}

static rp_status read_domains(xdmf_reader *reader, result_input *input, rp_error *error) {
    TRY(xml_read(input, &reader->file.tree, error));
    TRY(guard_heavy_files(&reader->file, error));
    for (const xml_element *at = xml_child(reader->file.tree.root, "Domain"); at;
         at = xml_find(at->sibling, "Domain")) {
        TRY(list_grids(reader, at, NAN, 0, error));
    }
    double time;
    TRY(pick_time(input->results, reader->times, reader->count, &time, error));
    return reader->count > 0 ? read_grids(reader, input, time, error)
                             : FAIL(error, RP_INVALID, "none of its grids has an Attribute");
}

rp_status xdmf_read(result_input *input, rp_error *error) {
    xdmf_reader reader = {0};
    const rp_status status = read_domains(&reader, input, error);
    xdmf_close_heavy(&reader.file, RP_OK, error);
    xml_free(&reader.file.tree);
    free(reader.grids);
    free(reader.times);
    free(reader.read.values);
    return status;
}
