/* From bare arrays to a dataset: which are the fields, and how they lie on the coordinates. */
#include "results/dataset/array_layout.h"
#include "results/naming/arrays.h"
#include "results/naming/columns.h"
#include "results/naming/selection.h"
#include "text/characters.h"

#include <math.h>
#include <stdlib.h>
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

/* A single number is a parameter, unless it is the time. */
static void give_meanings(const column_map *map, bare_arrays *all) {
    bool is_named[QUANTITY_UNKNOWN + 1] = {false};
    for (bare_array *array = all->arrays; array && array < all->arrays + all->count; array++) {
        const quantity meaning = array_meaning(map, array->path, leaf_of(array->path));
        array->meaning =
            array->size > 1 || array->fault || (array->size == 1 && meaning == QUANTITY_TIME)
                ? meaning
                : QUANTITY_UNUSED;
        is_named[array->meaning] = true;
    }
    for (bare_array *array = all->arrays; array && array < all->arrays + all->count; array++) {
        const quantity meaning = array->meaning == QUANTITY_UNKNOWN
                                     ? quantity_after_prefix(map->model, leaf_of(array->path))
                                     : QUANTITY_UNKNOWN;
        const bool is_stand_in =
            array->meaning >= QUANTITY_TEMPERATURE && array->meaning <= QUANTITY_SOME_ENERGY;
        if (meaning != QUANTITY_UNKNOWN && !is_named[meaning] && !entry_of_quantity(map, meaning)) {
            array->meaning = meaning;
        } else if (is_stand_in && is_named[QUANTITY_DENSITY] && is_named[QUANTITY_PRESSURE] &&
                   !entry_of_array(map, array->path)) {
            array->meaning = QUANTITY_UNUSED;
        }
    }
}

/* An array that cannot be read matters only if it has a meaning. */
static rp_status refuse_faulty(const bare_arrays *all, rp_error *error) {
    for (size_t i = 0; i < all->count; i++) {
        if (all->arrays[i].fault && (all->arrays[i].meaning <= QUANTITY_TIME || all->count == 1)) {
            return load_bare_array(all, &all->arrays[i], NULL, NULL, error);
        }
    }
    return RP_OK;
}

static rp_status refuse_rivals(const bare_arrays *all, rp_error *error) {
    const bare_array *first[QUANTITY_TIME] = {NULL};
    for (const bare_array *array = all->arrays; array && array < all->arrays + all->count;
         array++) {
        if (array->meaning >= QUANTITY_TIME) {
            continue;
        }
        const bare_array *rival = first[array->meaning];
        if (rival && (is_coordinate(array->meaning) ||
                      strcmp(leaf_of(rival->path), leaf_of(array->path)) == 0)) {
            return FAIL(
                error, RP_INVALID,
                "'%.*s' and '%.*s' name one quantity; choose one, as in --columns %.*s=%.*s",
                SHOWN(rival->path), SHOWN(array->path), SHOWN(leaf_of(array->path)),
                SHOWN(array->path));
        }
        first[array->meaning] = rival ? rival : array;
    }
    return RP_OK;
}

/* The model's, or else the only one. */
static const bare_array *choose_time(const assembly *work) {
    const bare_array *nearest = time_of_field(work->all, work->model), *any = NULL;
    size_t count = 0;
    for (size_t i = 0; i < work->all->count; i++) {
        if (work->all->arrays[i].meaning == QUANTITY_TIME && work->all->arrays[i].rank <= 1) {
            any = &work->all->arrays[i];
            count++;
        }
    }
    if (!nearest && count > 1) {
        notes_add(&work->file->notes, NOTE_REMARK,
                  "several groups state a time, so none is used; give --time");
    }
    return nearest || count > 1 ? nearest : any;
}

static bool may_be_vector(const bare_array *array) {
    return is_vector(array->meaning) || array->meaning == QUANTITY_V;
}

static rp_status match(const assembly *work, const bare_array *array, array_layout *layout,
                       rp_error *error) {
    size_t count = find_layouts(array, false, &work->along, layout);
    count = count == 0 && may_be_vector(array) ? find_layouts(array, true, &work->along, layout)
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
static void assume_pointwise(assembly *work, const bare_array *listed) {
    const size_t times = work->along.lengths[ROLE_TIME];
    const bool has_steps =
        times > 0 && has_length(work->model, times) && !has_length(listed, times);
    const size_t size = work->model->size / (has_steps ? times : 1);
    const bool has_more = listed->size > size / (work->model->rank - has_steps > 1 ? SPACE : 1) &&
                          listed->size != size;
    const bool is_alone =
        listed->meaning == QUANTITY_X && !work->coordinates[1] && !work->coordinates[2];
    const bool is_last = listed->shape[listed->rank - 1] <= SPACE;
    work->has_vector_coordinates = is_alone && (has_more || may_be_vector(work->model)) &&
                                   listed->rank > 1 && (is_last || listed->shape[0] <= SPACE);

    const int rank = listed->rank - work->has_vector_coordinates,
              skipped = work->has_vector_coordinates && !is_last;
    work->along.is_pointwise = true;
    for (int k = 0; k < SPACE; k++) {
        work->along.lengths[k] = k < rank ? listed->shape[skipped + rank - 1 - k] : 0;
        work->along.places[k] = 0;
    }
}

static int place_in_map(const column_map *map, quantity meaning) {
    const column_entry *entry = entry_of_quantity(map, meaning);
    return entry ? (int)(entry - map->entries) + 1 : 0;
}

static rp_status refuse_connectivity(const bare_arrays *all, rp_error *error) {
    const bare_array *corners = find_connectivity(all);
    return corners ? FAIL(error, RP_INVALID,
                          "'%.*s' shows a mesh, but not its kind of cell; describe it in an XDMF "
                          "file, or give "
                          "--columns x=NAME for an array with a position for each value",
                          SHOWN(corners->path))
                   : RP_OK;
}

/* Without coordinates, the arrays are uniform cells: on the file's grid, or on the domain. */
static rp_status assume_uniform(assembly *work, rp_error *error) {
    const bare_array *model = work->model;
    const array_grid *grid = &work->all->grid;
    array_layout layout;
    if (grid->rank == 0) {
        TRY(refuse_connectivity(work->all, error));
        TRY(refuse_hidden_geometry(work->map, work->all, model, error));
        work->along.lengths[0] = model->shape[model->rank - 1];
        if (model->rank > SPACE ||
            find_layouts(model, may_be_vector(model), &work->along, &layout) > 0) {
            return RP_OK;
        }
        TRY(imply_grid(work->file, work->all, model, error));
    }
    work->along.is_pointwise = true;
    for (int k = 0; k < SPACE; k++) {
        work->along.lengths[k] = k < grid->rank ? grid->lengths[grid->rank - 1 - k] : 0;
    }
    return RP_OK;
}

static rp_status match_coordinates(assembly *work, array_layout *layout, rp_error *error) {
    const bare_array *listed = NULL;
    bool is_separable = true;
    for (int k = SPACE - 1; k >= 0; k--) {
        const bare_array *along = work->coordinates[k] =
            work->all->grid.rank > 0 ? NULL : find_array(work->all, QUANTITY_X + k);
        listed = along ? along : listed;
        is_separable &= !along || along->rank == 1;
        work->along.lengths[k] = along ? along->size : 0;
        work->along.names[k] = along ? along->dimension_names[0] : 0;
        work->along.places[k] = place_in_map(work->map, QUANTITY_X + k);
    }
    work->along.lengths[ROLE_TIME] = work->time && work->time->rank == 1 ? work->time->size : 0;
    work->along.names[ROLE_TIME] = work->time ? work->time->dimension_names[0] : 0;
    work->along.places[ROLE_TIME] = place_in_map(work->map, QUANTITY_TIME);

    if (!listed) {
        TRY(assume_uniform(work, error));
    } else if (!is_separable ||
               find_layouts(work->model, may_be_vector(work->model), &work->along, layout) == 0) {
        assume_pointwise(work, listed);
    }
    TRY(match(work, work->model, layout, error));

    /* Faces in only some directions give no cells. */
    const bool is_mixed = count_between_faces(layout, &work->along) < count_directions(layout);
    for (int k = 0; k < SPACE && !work->along.is_pointwise; k++) {
        work->coordinates[k] = layout->lengths[k] ? work->coordinates[k] : NULL;
        work->takes_midpoints[k] = is_mixed && layout->lengths[k] < work->along.lengths[k];
        work->along.lengths[k] =
            is_mixed || !layout->lengths[k] ? layout->lengths[k] : work->along.lengths[k];
    }
    return claim_cells(work->file, (double)layout_size(layout), error);
}

static rp_status read_time(assembly *work, const array_layout *layout, rp_error *error) {
    if (!work->time || (work->time->size > 1 && !layout->lengths[ROLE_TIME])) {
        return RP_OK;
    }

    double *times = NULL;
    rp_status status = load_bare_array(work->all, work->time, NULL, &times, error);
    size_t count = work->time->size;
    if (status == RP_OK && layout->lengths[ROLE_TIME]) {
        status = count_written_steps(work->all, work->model, layout, times, &count, error);
    }
    if (status == RP_OK && count < work->time->size) {
        notes_add(&work->file->notes, NOTE_REMARK, "its last %zu of %zu steps were never written",
                  work->time->size - count, work->time->size);
    }
    status =
        status == RP_OK ? pick_snapshot(work->file, times, count, &work->snapshot, error) : status;
    if (status == RP_OK && isfinite(times[work->snapshot])) {
        facts_add_time(&work->data->facts, TIME_STATED, times[work->snapshot]);
    }
    free(times);
    return status;
}

static rp_status locate(const assembly *work, const bare_array *array, array_layout *layout,
                        location *where, rp_error *error) {
    TRY(match(work, array, layout, error));
    const int between = count_between_faces(layout, &work->along);
    *where = between ? AT_CELLS : AT_POINTS;

    size_t due = 1;
    for (int k = 0; k < SPACE; k++) {
        due *= work->along.lengths[k] ? work->along.lengths[k] - (between > 0) : 1;
    }
    const bool has_coordinates =
        work->coordinates[0] || work->coordinates[1] || work->coordinates[2];
    if (layout_size(layout) != due ||
        (between && (!has_coordinates || is_coordinate(array->meaning)))) {
        return FAIL(error, RP_INVALID,
                    "the array '%.*s' lies neither at the cells nor at the points; choose the "
                    "arrays with --columns",
                    SHOWN(array->path));
    }
    return RP_OK;
}

static rp_status add_columns(assembly *work, const bare_array *array, rp_error *error) {
    array_layout layout;
    location where;
    TRY(locate(work, array, &layout, &where, error));
    column_set *set = &work->data->at[where];
    const size_t first = set->width,
                 components = layout.lengths[ROLE_COMPONENT] ? layout.lengths[ROLE_COMPONENT] : 1;
    set->count = layout_size(&layout);
    TRY(columns_add(set, array->path, components, error));

    double *all = NULL;
    rp_status status = load_at_time(work->all, array, work->snapshot, &layout, &all, error);
    for (size_t k = 0; k < components && status == RP_OK; k++) {
        data_column *column = &set->columns[first + k];
        column->usual_name = leaf_of(column->name);
        status = gather_values(all, &layout, k, &column->values, error);
    }
    free(all);
    return status;
}

static rp_status add_lattice(assembly *work, rp_error *error) {
    mesh *grid = &work->data->grid;
    double sizes[SPACE];
    for (int k = 0; k < SPACE; k++) {
        sizes[k] = work->along.lengths[k] ? (double)work->along.lengths[k] : 1;
    }
    TRY(mesh_set_lattice(grid, work->along.is_pointwise ? MESH_CURVILINEAR : MESH_RECTILINEAR,
                         sizes, error));

    for (int k = 0; k < SPACE && !work->along.is_pointwise; k++) {
        TRY(work->coordinates[k] ? load_bare_array(work->all, work->coordinates[k], NULL,
                                                   &grid->coordinates[k], error)
                                 : RP_OK);
        for (size_t i = 0; work->takes_midpoints[k] && work->coordinates[k] && i < grid->lattice[k];
             i++) {
            grid->coordinates[k][i] = grid->coordinates[k][i] / 2 + grid->coordinates[k][i + 1] / 2;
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

static rp_status finish_rows(assembly *work, const array_layout *layout, rp_error *error) {
    column_set *rows = &work->data->at[AT_POINTS];
    if (count_directions(layout) == 2 && work->coordinates[0] && !work->coordinates[1] &&
        !work->coordinates[2] && !work->has_vector_coordinates) {
        return order_by_elements(rows, rows->columns[rows->width - 1].values, layout->lengths[0],
                                 error);
    }
    const bool has_time_column = work->time && !layout->lengths[ROLE_TIME] &&
                                 count_directions(layout) == 1 &&
                                 work->time->size == layout_size(layout);
    work->along.lengths[ROLE_TIME] = 0;
    return has_time_column ? add_columns(work, work->time, error) : RP_OK;
}

static rp_status add_geometry(assembly *work, const array_layout *layout, rp_error *error) {
    dataset *data = work->data;
    const bool is_pointwise = work->along.is_pointwise;
    const bool is_mesh =
        data->at[AT_CELLS].width > 0 || (!is_pointwise && count_directions(layout) > 1);
    const size_t first = data->at[AT_POINTS].width;
    for (int k = 0; k < SPACE && (is_pointwise || !is_mesh); k++) {
        TRY(work->coordinates[k] ? add_columns(work, work->coordinates[k], error) : RP_OK);
    }
    if (!is_mesh) {
        return finish_rows(work, layout, error);
    }

    TRY(is_pointwise ? refuse_connectivity(work->all, error) : RP_OK);
    TRY(add_lattice(work, error));
    if (is_pointwise) {
        take_listed_points(data, first, work->coordinates);
    }
    return mesh_check(&data->grid, error);
}

/* A name of one letter often has another meaning, as the weights w of a quadrature do. */
static bool is_unrelated(const assembly *work, const bare_array *array) {
    array_layout layout;
    const char *name = leaf_of(array->path);
    const bool is = text_among(name, "v w e E T d a A b") && array != work->model &&
                    !entry_of_array(work->map, array->path) &&
                    find_layouts(array, true, &work->along, &layout) == 0;
    if (is) {
        notes_add(&work->file->notes, NOTE_REMARK,
                  "'%.*s' does not have the shape of a field, and is ignored", SHOWN(array->path));
    }
    return is;
}

static rp_status assemble_fields(assembly *work, rp_error *error) {
    array_layout layout;
    TRY(refuse_rivals(work->all, error));
    TRY(require_one_time(work->all, error));
    work->time = choose_time(work);
    TRY(match_coordinates(work, &layout, error));
    TRY(read_time(work, &layout, error));

    for (const bare_array *array = work->all->arrays;
         array && array < work->all->arrays + work->all->count; array++) {
        TRY(is_of_flow(array->meaning) && !is_unrelated(work, array)
                ? add_columns(work, array, error)
                : RP_OK);
    }
    return work->all->grid.rank > 0 ? add_uniform_cells(&work->all->grid, work->data, error)
                                    : add_geometry(work, &layout, error);
}

/* The variables are in rows only if --columns fits those and not the columns; without a list, the
 * shorter side is shown as the columns. */
static rp_status assemble_table(assembly *work, const bare_array *array, rp_error *error) {
    const size_t lengths[] = {array->shape[0], array->rank > 1 ? array->shape[1] : 1};
    const bool by_rows =
        array->rank > 1 &&
        (work->map->is_list && (work->map->count == lengths[0] || work->map->count == lengths[1])
             ? work->map->count != lengths[1]
             : lengths[0] < lengths[1]);
    const size_t width = lengths[!by_rows];
    const array_layout layout = {
        {lengths[by_rows]}, {array->strides[by_rows], [ROLE_COMPONENT] = array->strides[!by_rows]}};
    if (width > MOST_COLUMNS) {
        return FAIL(error, RP_INVALID, "its one array has %zu x %zu values, and no coordinates",
                    lengths[0], lengths[1]);
    }
    if (work->map->is_list && work->map->count != width) {
        return FAIL(error, RP_INVALID,
                    "--columns names %zu, but the array has %zu rows and %zu columns; write - for "
                    "one to skip",
                    work->map->count, lengths[0], lengths[1]);
    }

    column_set *rows = &work->data->at[AT_POINTS];
    rows->count = layout_size(&layout);
    TRY(claim_cells(work->file, (double)rows->count, error));
    TRY(name_table_columns(work->file, work->data, &(cell_list){0}, width, error));
    work->model = array;
    work->time = choose_time(work);
    TRY(read_time(work, &layout, error));

    double *all = NULL;
    rp_status status = load_bare_array(work->all, array, NULL, &all, error);
    for (size_t i = 0; i < width && status == RP_OK; i++) {
        status = rows->columns[i].is_wanted
                     ? gather_values(all, &layout, i, &rows->columns[i].values, error)
                     : RP_OK;
    }
    free(all);
    return status;
}

/* A scalar, if there is one, since a vector's components could be taken for a direction. */
static const bare_array *choose_model(const bare_arrays *all) {
    static const quantity order[] = {QUANTITY_DENSITY,    QUANTITY_PRESSURE, QUANTITY_VELOCITY_Y,
                                     QUANTITY_VELOCITY_Z, QUANTITY_VELOCITY, QUANTITY_V};
    const bare_array *model = NULL;
    for (size_t i = 0; i < sizeof order / sizeof *order && !model; i++) {
        model = find_array(all, order[i]);
    }
    return model;
}

static rp_status refuse_unnamed(const assembly *work, const column_entry *missing,
                                rp_error *error) {
    char list[RP_MESSAGE_SIZE / 2] = "";
    for (size_t i = 0; i < work->all->count; i++) {
        text_append(list, sizeof list, "%s'%.*s'", i ? ", " : "", SHOWN(work->all->arrays[i].path));
    }
    const model_words *words = words_of(work->map->model);
    return missing ? FAIL(error, RP_INVALID, "--columns %s=%.*s: it has no such array; it has %s",
                          missing->name, SHOWN(missing->array), *list ? list : "none")
                   : FAIL(error, RP_INVALID,
                          "no array is named as %s; choose with --columns %s from its arrays: %s",
                          words->fields, words->example, *list ? list : "it has none");
}

static const column_entry *find_missing_entry(const assembly *work) {
    for (size_t i = 0; i < work->map->count && !work->map->is_list; i++) {
        if (!find_array(work->all, work->map->entries[i].meaning) &&
            work->map->entries[i].meaning != QUANTITY_UNUSED) {
            return &work->map->entries[i];
        }
    }
    return NULL;
}

rp_status assemble_bare_arrays(result_file *file, bare_arrays *all, dataset *data,
                               rp_error *error) {
    const read_request *request = file->request;
    assembly work = {file, &request->columns, all, data};
    give_meanings(work.map, all);
    TRY(keep_chosen_group(request, all, error));
    TRY(refuse_faulty(all, error));

    const bare_array *only = NULL;
    size_t large = 0;
    for (size_t i = 0; i < all->count; i++) {
        only = all->arrays[i].size > 1 ? &all->arrays[i] : only;
        large += all->arrays[i].size > 1;
    }

    work.model = choose_model(all);
    if (large == 1 && only->rank <= 2 && (!work.model || work.map->is_list)) {
        return assemble_table(&work, only, error);
    }
    if (!work.model || find_missing_entry(&work)) {
        return refuse_unnamed(&work, find_missing_entry(&work), error);
    }

    TRY(assemble_fields(&work, error));
    for (location where = 0; where < LOCATIONS; where++) {
        want_columns(file, work.data, where);
    }
    return RP_OK;
}
