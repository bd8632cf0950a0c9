/* From bare arrays to a dataset: which are the fields, and how they lie on the coordinates. */
#include "base/array.h"
#include "results/naming/arrays.h"
#include "results/naming/selection.h"
#include "text/characters.h"

#include <string.h>

typedef struct {
    result_file *file;
    const column_map *map;
    bare_arrays *all;
    dataset *data;
    const bare_array *model; /* the field that the coordinates are first matched to */
    const bare_array *coordinates[SPACE], *time;
    bool has_vector_coordinates, takes_midpoints[SPACE];
    coordinate_lengths along;
    size_t snapshot;
} assembly;

static bare_array *find_array(const bare_arrays *all, quantity meaning) {
    for (size_t i = 0; i < all->count; i++) {
        if (all->arrays[i].meaning == meaning) {
            return &all->arrays[i];
        }
    }
    return NULL;
}

static bool may_be_vector(const bare_array *array) {
    return is_vector(array->meaning) || array->meaning == QUANTITY_V;
}

static rp_status match(const assembly *parts, const bare_array *array, array_layout *layout,
                       rp_error *error) {
    size_t count = find_layouts(array, false, &parts->along, layout);
    count = count == 0 && may_be_vector(array) ? find_layouts(array, true, &parts->along, layout)
                                               : count;
    if (count == 1) {
        return RP_OK;
    }

    char shape[RP_MESSAGE_SIZE / 4] = "";
    for (int d = 0; d < array->rank; d++) {
        text_append(shape, sizeof shape, "%s%zu", d ? " x " : "", array->shape[d]);
    }
    return FAIL(error, RP_INVALID,
                count ? "the array '%.*s' (%s) fits the coordinates in several ways; name them in "
                        "the order of its dimensions, as in --columns y=NAME,x=NAME"
                      : "the array '%.*s' (%s) does not fit the lengths of the coordinates; each "
                        "dimension needs an array of positions or times in the file, which "
                        "--columns x=NAME,t=NAME can name",
                SHOWN(array->path), shape);
}

static bool has_length(const bare_array *array, size_t length) {
    bool has = false;
    for (int d = 0; d < array->rank; d++) {
        has |= array->shape[d] == length;
    }
    return has;
}

/* Coordinates for every point may be one array of vectors, with the components last or first. */
static void assume_pointwise(assembly *parts, const bare_array *listed) {
    const size_t times = parts->along.lengths[ROLE_TIME];
    const bool has_steps =
        times > 0 && has_length(parts->model, times) && !has_length(listed, times);
    const size_t size = parts->model->size / (has_steps ? times : 1);
    const bool has_more = listed->size > size / (parts->model->rank - has_steps > 1 ? SPACE : 1) &&
                          listed->size != size;
    const bool is_alone =
        listed->meaning == QUANTITY_X && !parts->coordinates[1] && !parts->coordinates[2];
    const bool is_last = listed->shape[listed->rank - 1] <= SPACE;
    parts->has_vector_coordinates = is_alone && (has_more || may_be_vector(parts->model)) &&
                                    listed->rank > 1 && (is_last || listed->shape[0] <= SPACE);

    const int rank = listed->rank - parts->has_vector_coordinates,
              skipped = parts->has_vector_coordinates && !is_last;
    parts->along.is_pointwise = true;
    for (int k = 0; k < SPACE; k++) {
        parts->along.lengths[k] = k < rank ? listed->shape[skipped + rank - 1 - k] : 0;
        parts->along.places[k] = 0;
    }
}

static int place_in_map(const column_map *map, quantity meaning) {
    const column_entry *entry = entry_of_quantity(map, meaning);
    return entry ? (int)(entry - map->entries) + 1 : 0;
}

/* Without coordinates, the arrays are uniform cells: on the file's grid, or on the domain. */
static rp_status assume_uniform(assembly *parts, rp_error *error) {
    const bare_array *model = parts->model;
    const array_grid *grid = &parts->all->grid;
    array_layout layout;
    if (grid->rank == 0) {
        TRY(refuse_connectivity(parts->all, error));
        TRY(refuse_hidden_geometry(parts->map, parts->all, model, error));
        parts->along.lengths[0] = model->shape[model->rank - 1];
        if (model->rank > SPACE ||
            find_layouts(model, may_be_vector(model), &parts->along, &layout) > 0) {
            return RP_OK;
        }
        TRY(imply_grid(parts->file, parts->all, model, error));
    }
    parts->along.is_pointwise = true;
    for (int k = 0; k < SPACE; k++) {
        parts->along.lengths[k] = k < grid->rank ? grid->lengths[grid->rank - 1 - k] : 0;
    }
    return RP_OK;
}

static rp_status match_coordinates(assembly *parts, array_layout *layout, rp_error *error) {
    const bare_array *listed = NULL;
    bool is_separable = true;
    for (int k = SPACE - 1; k >= 0; k--) {
        const bare_array *along = parts->coordinates[k] =
            parts->all->grid.rank > 0 ? NULL : find_array(parts->all, QUANTITY_X + k);
        listed = along ? along : listed;
        is_separable &= !along || along->rank == 1;
        parts->along.lengths[k] = along ? along->size : 0;
        parts->along.names[k] = along ? along->dimension_names[0] : 0;
        parts->along.places[k] = place_in_map(parts->map, QUANTITY_X + k);
    }
    parts->along.lengths[ROLE_TIME] = parts->time && parts->time->rank == 1 ? parts->time->size : 0;
    parts->along.names[ROLE_TIME] = parts->time ? parts->time->dimension_names[0] : 0;
    parts->along.places[ROLE_TIME] = place_in_map(parts->map, QUANTITY_TIME);

    if (!listed) {
        TRY(assume_uniform(parts, error));
    } else if (!is_separable || find_layouts(parts->model, may_be_vector(parts->model),
                                             &parts->along, layout) == 0) {
        assume_pointwise(parts, listed);
    }
    TRY(match(parts, parts->model, layout, error));

    /* Faces in only some directions give no cells. */
    const bool is_mixed = count_between_faces(layout, &parts->along) < count_directions(layout);
    for (int k = 0; k < SPACE && !parts->along.is_pointwise; k++) {
        parts->coordinates[k] = layout->lengths[k] ? parts->coordinates[k] : NULL;
        parts->takes_midpoints[k] = is_mixed && layout->lengths[k] < parts->along.lengths[k];
        parts->along.lengths[k] =
            is_mixed || !layout->lengths[k] ? layout->lengths[k] : parts->along.lengths[k];
    }
    return claim_cells(parts->file, (double)layout_size(layout), error);
}

static rp_status read_time(assembly *parts, const array_layout *layout, rp_error *error) {
    if (!parts->time || (parts->time->size > 1 && !layout->lengths[ROLE_TIME])) {
        return RP_OK;
    }

    SCOPED(numbers_free) number_list times = {parts->time->size};
    TRY(load_bare_array(parts->all, parts->time, NULL, &times.values, error));
    if (layout->lengths[ROLE_TIME]) {
        TRY(drop_unwritten_steps(parts->all, parts->model, layout, &times, error));
    }
    if (times.count < parts->time->size) {
        notes_add(&parts->file->notes, NOTE_REMARK, "its last %zu of %zu steps were never written",
                  parts->time->size - times.count, parts->time->size);
    }
    return pick_step(parts->file, &times, TIME_STATED, &parts->data->facts, &parts->snapshot,
                     error);
}

static rp_status locate(const assembly *parts, const bare_array *array, array_layout *layout,
                        location *where, rp_error *error) {
    TRY(match(parts, array, layout, error));
    const int between = count_between_faces(layout, &parts->along);
    *where = between ? AT_CELLS : AT_POINTS;

    size_t due = 1;
    for (int k = 0; k < SPACE; k++) {
        due *= parts->along.lengths[k] ? parts->along.lengths[k] - (between > 0) : 1;
    }
    const bool has_coordinates =
        parts->coordinates[0] || parts->coordinates[1] || parts->coordinates[2];
    if (layout_size(layout) != due ||
        (between && (!has_coordinates || is_coordinate(array->meaning)))) {
        return FAIL(error, RP_INVALID,
                    "the array '%.*s' lies neither at the cells nor at the points; choose the "
                    "arrays with --columns",
                    SHOWN(array->path));
    }
    return RP_OK;
}

static rp_status add_columns(assembly *parts, const bare_array *array, rp_error *error) {
    array_layout layout;
    location where;
    TRY(locate(parts, array, &layout, &where, error));
    column_set *set = &parts->data->at[where];
    const size_t first = set->width,
                 components = layout.lengths[ROLE_COMPONENT] ? layout.lengths[ROLE_COMPONENT] : 1;
    set->count = layout_size(&layout);
    TRY(columns_add(set, array->path, components, error));

    SCOPED(free_array) double *all = NULL;
    TRY(load_at_time(parts->all, array, parts->snapshot, &layout, &all, error));
    for (size_t k = 0; k < components; k++) {
        data_column *column = &set->columns[first + k];
        column->usual_name = leaf_of(column->name);
        TRY(gather_values(all, &layout, k, &column->values, error));
    }
    return RP_OK;
}

static rp_status add_lattice(assembly *parts, rp_error *error) {
    mesh *grid = &parts->data->grid;
    double sizes[SPACE];
    for (int k = 0; k < SPACE; k++) {
        sizes[k] = parts->along.lengths[k] ? (double)parts->along.lengths[k] : 1;
    }
    TRY(mesh_set_lattice(grid, parts->along.is_pointwise ? MESH_CURVILINEAR : MESH_RECTILINEAR,
                         sizes, error));

    for (int k = 0; k < SPACE && !parts->along.is_pointwise; k++) {
        if (parts->coordinates[k]) {
            TRY(load_bare_array(parts->all, parts->coordinates[k], NULL, &grid->coordinates[k],
                                error));
            double *x = grid->coordinates[k];
            for (size_t i = 0; parts->takes_midpoints[k] && i < grid->lattice[k]; i++) {
                x[i] = x[i] / 2 + x[i + 1] / 2;
            }
        }
    }
    return RP_OK;
}

/* Moves the columns from `first` on to the mesh. */
static void take_listed_points(dataset *data, size_t first,
                               const bare_array *const coordinates[SPACE]) {
    column_set *points = &data->at[AT_POINTS];
    for (data_column *column = points->columns + first; column < points->columns + points->width;
         column++) {
        for (int k = 0; k < SPACE; k++) {
            const int along = column->component > 0 ? column->component : k;
            if (coordinates[k] && strcmp(coordinates[k]->path, column->name) == 0 &&
                !data->grid.coordinates[along]) {
                data->grid.coordinates[along] = column->values;
                column->values = NULL;
            }
        }
    }
}

/* The arrays were matched as points, with their last dimension first. */
static rp_status add_uniform_cells(const array_grid *stated, dataset *data, rp_error *error) {
    double sizes[SPACE] = {1, 1, 1};
    for (int k = 0; k < stated->rank; k++) {
        sizes[k] = (double)stated->lengths[stated->rank - 1 - k] + 1;
    }
    mesh *grid = &data->grid;
    TRY(mesh_set_lattice(grid, MESH_RECTILINEAR, sizes, error));
    memcpy(grid->origin, stated->origin, sizeof grid->origin);
    memset(grid->frame, 0, sizeof grid->frame);
    for (int k = 0; k < stated->rank; k++) {
        const int direction = stated->directions[stated->rank - 1 - k];
        grid->frame[direction][k] = stated->widths[direction];
    }
    data->at[AT_CELLS] = data->at[AT_POINTS];
    data->at[AT_POINTS] = (column_set){0};
    return mesh_check(grid, error);
}

static rp_status finish_rows(assembly *parts, const array_layout *layout, rp_error *error) {
    column_set *rows = &parts->data->at[AT_POINTS];
    if (count_directions(layout) == 2 && parts->coordinates[0] && !parts->coordinates[1] &&
        !parts->coordinates[2] && !parts->has_vector_coordinates) {
        return order_by_elements(rows, rows->columns[rows->width - 1].values, layout->lengths[0],
                                 error);
    }
    const bool has_time_column = parts->time && !layout->lengths[ROLE_TIME] &&
                                 count_directions(layout) == 1 &&
                                 parts->time->size == layout_size(layout);
    parts->along.lengths[ROLE_TIME] = 0;
    return has_time_column ? add_columns(parts, parts->time, error) : RP_OK;
}

static rp_status add_geometry(assembly *parts, const array_layout *layout, rp_error *error) {
    dataset *data = parts->data;
    const bool is_pointwise = parts->along.is_pointwise;
    const bool is_mesh =
        data->at[AT_CELLS].width > 0 || (!is_pointwise && count_directions(layout) > 1);
    const size_t first = data->at[AT_POINTS].width;
    for (int k = 0; k < SPACE && (is_pointwise || !is_mesh); k++) {
        TRY(parts->coordinates[k] ? add_columns(parts, parts->coordinates[k], error) : RP_OK);
    }
    if (!is_mesh) {
        return finish_rows(parts, layout, error);
    }

    TRY(is_pointwise ? refuse_connectivity(parts->all, error) : RP_OK);
    TRY(add_lattice(parts, error));
    if (is_pointwise) {
        take_listed_points(data, first, parts->coordinates);
    }
    return mesh_check(&data->grid, error);
}

/* A name of one letter often has another meaning, as the weights w of a quadrature do. */
static bool is_unrelated(const assembly *parts, const bare_array *array) {
    array_layout layout;
    const char *name = leaf_of(array->path);
    const bool is = text_among(name, "v w e E T d a A b") && array != parts->model &&
                    !entry_of_array(parts->map, array->path) &&
                    find_layouts(array, true, &parts->along, &layout) == 0;
    if (is) {
        notes_add(&parts->file->notes, NOTE_REMARK,
                  "'%.*s' does not have the shape of a field, and is ignored", SHOWN(array->path));
    }
    return is;
}

static rp_status assemble_fields(assembly *parts, rp_error *error) {
    array_layout layout;
    TRY(require_one_snapshot(parts->all, error));
    parts->time = choose_time(parts->file, parts->all, parts->model);
    TRY(match_coordinates(parts, &layout, error));
    TRY(read_time(parts, &layout, error));

    for (const bare_array *array = parts->all->arrays;
         array && array < parts->all->arrays + parts->all->count; array++) {
        TRY(is_of_flow(array->meaning) && !is_unrelated(parts, array)
                ? add_columns(parts, array, error)
                : RP_OK);
    }
    return parts->all->grid.rank > 0 ? add_uniform_cells(&parts->all->grid, parts->data, error)
                                     : add_geometry(parts, &layout, error);
}

/* The variables are in rows only if --columns fits those and not the columns; without a list, the
 * shorter side is shown as the columns. */
static rp_status assemble_table(assembly *parts, const bare_array *array, rp_error *error) {
    const size_t lengths[] = {array->shape[0], array->rank > 1 ? array->shape[1] : 1};
    const bool by_rows =
        array->rank > 1 &&
        (parts->map->is_list && (parts->map->count == lengths[0] || parts->map->count == lengths[1])
             ? parts->map->count != lengths[1]
             : lengths[0] < lengths[1]);
    const size_t width = lengths[!by_rows];
    const array_layout layout = {
        {lengths[by_rows]}, {array->strides[by_rows], [ROLE_COMPONENT] = array->strides[!by_rows]}};
    if (width > MOST_COLUMNS) {
        return FAIL(error, RP_INVALID, "its one array has %zu x %zu values, and no coordinates",
                    lengths[0], lengths[1]);
    }
    if (parts->map->is_list && parts->map->count != width) {
        return FAIL(error, RP_INVALID,
                    "--columns names %zu, but the array has %zu rows and %zu columns; write - for "
                    "one to skip",
                    parts->map->count, lengths[0], lengths[1]);
    }

    column_set *rows = &parts->data->at[AT_POINTS];
    rows->count = layout_size(&layout);
    TRY(claim_cells(parts->file, (double)rows->count, error));
    TRY(name_table_columns(parts->file, parts->data, &(cell_list){0}, width, error));
    parts->model = array;
    parts->time = choose_time(parts->file, parts->all, parts->model);
    TRY(read_time(parts, &layout, error));

    SCOPED(free_array) double *all = NULL;
    TRY(load_bare_array(parts->all, array, NULL, &all, error));
    for (size_t i = 0; i < width; i++) {
        data_column *column = &rows->columns[i];
        TRY(column->is_wanted ? gather_values(all, &layout, i, &column->values, error) : RP_OK);
    }
    return RP_OK;
}

/* A scalar, if there is one, since a vector's components could be taken for a direction. */
static const bare_array *choose_model(const bare_arrays *all) {
    static const quantity order[] = {QUANTITY_DENSITY,    QUANTITY_PRESSURE, QUANTITY_VELOCITY_Y,
                                     QUANTITY_VELOCITY_Z, QUANTITY_VELOCITY, QUANTITY_V};
    const bare_array *model = NULL;
    for (size_t i = 0; i < COUNT_OF(order) && !model; i++) {
        model = find_array(all, order[i]);
    }
    return model;
}

static rp_status refuse_unnamed(const assembly *parts, const column_entry *missing,
                                rp_error *error) {
    char list[RP_MESSAGE_SIZE / 2] = "";
    for (size_t i = 0; i < parts->all->count; i++) {
        text_append(list, sizeof list, "%s'%.*s'", i ? ", " : "",
                    SHOWN(parts->all->arrays[i].path));
    }
    if (missing) {
        return FAIL(error, RP_INVALID, "--columns %s=%.*s: it has no such array; it has %s",
                    missing->name, SHOWN(missing->array), *list ? list : "none");
    }
    const model_words *words = words_of(parts->map->model);
    return FAIL(error, RP_INVALID,
                "no array is named as %s; choose with --columns %s from its arrays: %s",
                words->fields, words->example, *list ? list : "it has none");
}

static const column_entry *find_missing_entry(const assembly *parts) {
    for (size_t i = 0; i < parts->map->count && !parts->map->is_list; i++) {
        if (!find_array(parts->all, parts->map->entries[i].meaning) &&
            parts->map->entries[i].meaning != QUANTITY_UNUSED) {
            return &parts->map->entries[i];
        }
    }
    return NULL;
}

rp_status assemble_bare_arrays(result_file *file, bare_arrays *all, dataset *data,
                               rp_error *error) {
    const read_request *request = file->request;
    assembly parts = {file, &request->columns, all, data};
    TRY(choose_arrays(request, all, error));

    const bare_array *only = NULL;
    size_t large = 0;
    for (size_t i = 0; i < all->count; i++) {
        only = all->arrays[i].size > 1 ? &all->arrays[i] : only;
        large += all->arrays[i].size > 1;
    }

    parts.model = choose_model(all);
    if (large == 1 && only->rank <= 2 && (!parts.model || parts.map->is_list)) {
        return assemble_table(&parts, only, error);
    }
    if (!parts.model || find_missing_entry(&parts)) {
        return refuse_unnamed(&parts, find_missing_entry(&parts), error);
    }

    TRY(assemble_fields(&parts, error));
    for (location where = 0; where < LOCATIONS; where++) {
        want_columns(file, parts.data, where);
    }
    return RP_OK;
}
