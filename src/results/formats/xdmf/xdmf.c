/* XDMF 2 and 3: a tree of grids. Those of one time that have attributes are the blocks, and those
 * that share a mesh are one. */
#include "results/formats/readers.h"
#include "results/formats/xdmf/xdmf_file.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <string.h>

enum { DEEPEST_GRID = 8 };

/* A collection may list the times of its grids, or give their start and stride. */
static rp_status find_time(xdmf_file *file, const xml_element *grid, number_list *listed,
                           double *time, rp_error *error) {
    const xml_element *element = xml_child(grid, "Time");
    if (*xml_attribute(element, "Value", "")) {
        return xml_numbers(element, "Value", 1, time, error);
    }
    const char *type = xdmf_type(element, "TimeType", "Single");
    TRY(element && element->child && !text_matches(type, "Range")
            ? xdmf_read_item(file, element, 0, listed, error)
            : RP_OK);
    *time = listed->count == 1 ? listed->values[0] : *time;
    return RP_OK;
}

static rp_status list_grids(xdmf_file *file, const xml_element *parent, double time, int depth,
                            rp_error *error);

static rp_status list_children(xdmf_file *file, const xml_element *parent,
                               const number_list *listed, double time, int depth, rp_error *error) {
    const bool is_slab =
        text_matches(xdmf_type(xml_child(parent, "Time"), "TimeType", ""), "HyperSlab") &&
        listed->count > 1;
    const bool is_temporal = text_matches(xml_attribute(parent, "CollectionType", ""), "Temporal");
    number_list *times = &file->grids.times;
    size_t number = 0, first = times->count;
    for (const xml_element *at = parent->child, *grid; at; at = at->sibling) {
        TRY(xdmf_resolve(file, at, "Grid", &grid, error));
        if (!grid) {
            continue;
        }
        if (is_temporal && times->count > first && isnan(times->values[times->count - 1])) {
            times->count = first;
            notes_add(&file->tree.input->results->notes, NOTE_REMARK,
                      "its snapshots state no times; the last one is taken");
        }
        const double in_list = number < listed->count ? listed->values[number] : time;
        const double own =
            is_slab ? listed->values[0] + (double)number * listed->values[1] : in_list;
        TRY(list_grids(file, grid, own, depth + 1, error));
        number++;
    }
    return RP_OK;
}

static rp_status list_grids(xdmf_file *file, const xml_element *parent, double time, int depth,
                            rp_error *error) {
    if (depth > DEEPEST_GRID || file->grids.times.count == MOST_BLOCKS) {
        return FAIL(error, RP_INVALID,
                    "it has more than %d grids, or they are nested more than %d deep", MOST_BLOCKS,
                    DEEPEST_GRID);
    }
    const char *type = xml_attribute(parent, "GridType", "Uniform");
    SCOPED(numbers_free) number_list listed = {0};
    TRY(find_time(file, parent, &listed, &time, error));
    if (depth == 0 || text_matches(type, "Collection") || text_matches(type, "Tree")) {
        return list_children(file, parent, &listed, time, depth, error);
    }
    return xml_child(parent, "Attribute") ? timed_list_add(&file->grids, parent, time, error)
                                          : RP_OK;
}

static rp_status read_attribute(xdmf_file *file, const xml_element *attribute, dataset *data,
                                rp_error *error) {
    const char *centre = xml_attribute(attribute, "Center", "Node"),
               *name = xml_attribute(attribute, "Name", "");
    const location where =
        text_matches(centre, "Cell") && data->grid.cell_count > 0 ? AT_CELLS : AT_POINTS;
    column_set *set = &data->at[where];
    const xml_element *item;
    array_shape shape;
    TRY(xdmf_child(file, attribute, "DataItem", 0, &item, error));
    TRY(xdmf_shape(item, "Dimensions", &shape, error));
    const double stated = shape_size(&shape) / (double)set->count;
    const bool is_vector = text_matches(xdmf_type(attribute, "AttributeType", ""), "Vector");
    const size_t declared = is_vector && !(stated == 1 && item && !item->child) ? SPACE : 1;
    const size_t first = set->width,
                 components = stated == 2 || stated == SPACE ? (size_t)stated : declared;
    if (set->count == 0 || (!text_matches(centre, "Cell") && !text_matches(centre, "Node"))) {
        return RP_OK;
    }

    TRY(columns_add(set, name, components, error));
    want_columns(file->tree.input->results, data, where);
    if (!columns_are_wanted(set, first, components)) {
        return RP_OK;
    }
    SCOPED(numbers_free) number_list read = {0};
    TRY_AT(xdmf_read_item(file, attribute, 0, &read, error), error,
           "the Attribute '%.*s': ", SHOWN(name));
    if (read.count != components * set->count) {
        return FAIL(error, RP_INVALID, "the Attribute '%.*s': it has %zu values, where %zu are due",
                    SHOWN(name), read.count, components * set->count);
    }
    return columns_take_tuples(set, first, components, read.values, error);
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

static rp_status read_grids(xdmf_file *file, double time, rp_error *error) {
    const result_input *input = file->tree.input;
    const xml_element *topology = NULL, *geometry = NULL;
    dataset *data = NULL;
    for (size_t i = 0; i < file->grids.times.count; i++) {
        if (!is_listed_at(&file->grids, i, time)) {
            continue;
        }
        const xml_element *grid = file->grids.items[i], *earlier[] = {topology, geometry},
                          *attribute;
        TRY(xdmf_child(file, grid, "Topology", 0, &topology, error));
        TRY(xdmf_child(file, grid, "Geometry", 0, &geometry, error));
        if (!data || !are_same(file, topology, earlier[0]) ||
            !are_same(file, geometry, earlier[1])) {
            TRY(input_add_block(input, &data, error));
            TRY(xdmf_read_mesh(file, topology, geometry, &data->grid, error));
            TRY(dataset_finish_mesh(data, error));
        }
        facts_add_time(&data->facts, TIME_STATED, file->grids.times.values[i]);
        for (const xml_element *at = xml_child(grid, "Attribute"); at; at = xml_next(at)) {
            TRY(xdmf_resolve(file, at, "Attribute", &attribute, error));
            TRY(read_attribute(file, attribute, data, error));
        }
        report_progress(input->results, input->share / (double)file->grids.times.count);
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

static void close_file(xdmf_file *file) {
    piece_close(&file->heavy);
    xml_free(&file->tree);
    timed_list_free(&file->grids);
}

rp_status xdmf_read(result_input *input, rp_error *error) {
    SCOPED(close_file) xdmf_file file = {0};
    TRY(xml_read(input, &file.tree, error));
    TRY(guard_heavy_files(&file, error));
    for (const xml_element *at = xml_child(file.tree.root, "Domain"); at; at = xml_next(at)) {
        TRY(list_grids(&file, at, NAN, 0, error));
    }

    double time;
    TRY(pick_time(input->results, &file.grids.times, &time, error));
    return file.grids.times.count > 0
               ? read_grids(&file, time, error)
               : FAIL(error, RP_INVALID, "none of its grids has an Attribute");
}
