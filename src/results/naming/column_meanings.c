/* What each column means, from its name and --columns, before its numbers are read. */
#include "results/naming/columns.h"

#include "results/naming/selection.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

enum { SUFFIX_SIZE = 24 };

/* As Q[2], Q:2 or Q_2. */
static bool names_component(const char *text, const data_column *column) {
    const size_t length = strlen(column->name);
    char spellings[3 * SUFFIX_SIZE];
    snprintf(spellings, sizeof spellings, "[%d] :%d _%d", column->component, column->component,
             column->component);
    return strncmp(text, column->name, length) == 0 && text_among(text + length, spellings);
}

static bool has_column_named(const column_set *set, const char *name) {
    size_t i = 0;
    while (i < set->width && !(set->columns[i].name && strcmp(set->columns[i].name, name) == 0)) {
        i++;
    }
    return i < set->width;
}

const column_entry *entry_of_column(const column_map *map, const dataset *data,
                                    const column_set *set, const data_column *column) {
    char number[SUFFIX_SIZE];
    for (size_t i = 0; i < map->count && !map->is_list; i++) {
        const char *array = map->entries[i].array;
        snprintf(number, sizeof number, "%zu", (size_t)(column - set->columns) + 1);
        if ((data->is_table && strcmp(array, number) == 0 && !has_column_named(set, array)) ||
            (column->component != NO_COMPONENT && names_component(array, column))) {
            return &map->entries[i];
        }
    }
    return column->name ? entry_of_array(map, column->name) : NULL;
}

static quantity component_of(quantity whole, int component) {
    if (component == NO_COMPONENT) {
        return whole;
    }
    whole = whole == QUANTITY_V ? QUANTITY_VELOCITY : whole;
    return is_vector(whole) && component < SPACE ? whole + (quantity)component : QUANTITY_UNKNOWN;
}

/* Beside vel_0, vel_1 is along y; on its own it is along x. */
static quantity counted_from_zero(flow_model model, const column_set *set, const char *name,
                                  quantity otherwise) {
    name_key key = name_reduce(name, true);
    const size_t length = strlen(key.text);
    const int digit = length > 1 ? key.text[length - 1] - '0' : 0;
    if (digit != 1 && digit != 2) {
        return otherwise;
    }

    key.text[length - 1] = '0';
    for (const data_column *other = set->columns; other && other < set->columns + set->width;
         other++) {
        if (other->name && strchr(other->name, '0') &&
            strcmp(name_reduce(other->name, true).text, key.text) == 0) {
            const quantity first = quantity_named(model, other->name);
            return is_vector(first) ? first + (quantity)digit : otherwise;
        }
    }
    return otherwise;
}

static quantity meaning_of_name(flow_model model, const dataset *data, const column_set *set,
                                const data_column *column) {
    const char *name = telling_name(column);
    if (data->facts.is_athena && strcmp(name, "eint") == 0) {
        return QUANTITY_INTERNAL_DENSITY; /* as AthenaK writes it */
    }
    const quantity named = quantity_named(model, name),
                   meaning = data->facts.is_own && named != QUANTITY_UNKNOWN
                                 ? own_energy(name, named)
                                 : named;
    return column->component == NO_COMPONENT ? counted_from_zero(model, set, name, meaning)
                                             : component_of(meaning, column->component);
}

static void name_column(const column_map *map, const dataset *data, column_set *set,
                        data_column *column) {
    const column_entry *entry = entry_of_column(map, data, set, column);
    column->is_named = true;
    column->is_chosen = entry;
    const char *name = entry ? entry->name : telling_name(column);
    column->holds_level = name_holds_level(map->model, name);
    if (entry) {
        const bool is_one =
            column->component == NO_COMPONENT || names_component(entry->array, column);
        column->meaning = is_one ? entry->meaning : component_of(entry->meaning, column->component);
        return;
    }

    column->meaning =
        column->name ? meaning_of_name(map->model, data, set, column) : QUANTITY_UNKNOWN;
    const bool is_in_vector = column->component > 0 && column->meaning < QUANTITY_UNKNOWN;
    const quantity whole =
        is_in_vector ? column->meaning - (quantity)column->component : column->meaning;
    const bool has_own_positions =
        data->grid.kind != MESH_NONE && (is_coordinate(whole) || whole == QUANTITY_TIME);
    if (entry_of_quantity(map, whole) || entry_of_quantity(map, column->meaning) ||
        has_own_positions) {
        column->meaning = QUANTITY_UNUSED;
    }
}

/* A name with a prefix counts only where no plain one does. */
static void name_prefixed(const column_map *map, column_set *set) {
    for (data_column *column = set->columns; column && column < set->columns + set->width;
         column++) {
        if (column->meaning == QUANTITY_UNKNOWN && column->name) {
            const quantity meaning = component_of(
                quantity_after_prefix(map->model, telling_name(column)), column->component);
            const data_column *rival = find_column(set, meaning);
            const bool is_taken = entry_of_quantity(map, meaning) ||
                                  (rival && (!rival->name || quantity_is_known(rival->name)));
            column->meaning = is_taken ? QUANTITY_UNKNOWN : meaning;
        }
    }
}

/* The depth wins over the surface, and rho over rho A. */
static void prefer_plain(column_set *set) {
    for (size_t i = 0; i < set->width; i++) {
        data_column *column = &set->columns[i];
        for (size_t k = 0; k < set->width && column->holds_level; k++) {
            if (set->columns[k].meaning == column->meaning && !set->columns[k].holds_level) {
                column->meaning = QUANTITY_UNUSED;
            }
        }
    }
}

/* A source that --columns chooses wins over the usual one. */
static void prefer_chosen(column_set *set) {
    bool has_energy = false, has_momentum = false;
    for (const data_column *column = set->columns; column && column < set->columns + set->width;
         column++) {
        has_energy |= column->is_chosen && is_energy(column->meaning);
        has_momentum |= column->is_chosen && column->meaning == QUANTITY_MOMENTUM;
    }
    for (data_column *column = set->columns; column && column < set->columns + set->width;
         column++) {
        const bool is_velocity =
            column->meaning >= QUANTITY_VELOCITY && column->meaning <= QUANTITY_VELOCITY_Z;
        if (!column->is_chosen &&
            ((has_energy && is_energy(column->meaning)) || (has_momentum && is_velocity))) {
            column->meaning = QUANTITY_UNUSED;
        }
    }
}

void want_columns(const result_file *file, dataset *data, location where) {
    const column_map *map = &file->request->columns;
    column_set *set = &data->at[where];
    for (size_t i = 0; i < set->width; i++) {
        if (!set->columns[i].is_named) {
            name_column(map, data, set, &set->columns[i]);
        }
    }
    name_prefixed(map, set);
    prefer_plain(set);
    prefer_chosen(set);

    const bool has_density = find_column(set, QUANTITY_DENSITY),
               has_pressure = find_column(set, QUANTITY_PRESSURE);
    const bool has_field = has_density || has_pressure || find_column(set, QUANTITY_VELOCITY);
    const bool has_x = data->grid.kind != MESH_NONE || find_column(set, QUANTITY_X);
    for (data_column *column = set->columns; column && column < set->columns + set->width;
         column++) {
        if (data->is_table && !has_field) {
            column->is_wanted = true;
        } else if (column->meaning >= QUANTITY_INDEX) {
            column->is_wanted =
                data->is_table &&
                (!has_x || (data->facts.is_athena && column->meaning == QUANTITY_INDEX));
        } else {
            column->is_wanted = !(is_stand_in(column->meaning) && has_density && has_pressure);
        }
    }
}

rp_status name_table_columns(const result_file *file, dataset *data, const cell_list *names,
                             size_t width, rp_error *error) {
    const column_map *map = &file->request->columns;
    column_set *set = &data->at[AT_POINTS];
    data->is_table = true;
    if (map->is_list && width > 0 && map->count != width) {
        return FAIL_AT(error, data->name, 0,
                       "--columns names %zu, but the file has %zu columns; write - for one to skip",
                       map->count, width);
    }
    for (size_t i = 0; i < width; i++) {
        const char *own_name = names->count ? names->text[i] : NULL;
        TRY(columns_add(set, map->is_list ? map->entries[i].name : own_name, 1, error));
        if (map->is_list) {
            set->columns[i].meaning = map->entries[i].meaning;
            set->columns[i].holds_level = name_holds_level(map->model, map->entries[i].name);
            set->columns[i].is_named = true;
        }
    }
    want_columns(file, data, AT_POINTS);
    return RP_OK;
}

size_t listed_columns(const result_file *file) {
    return file->request->columns.is_list ? file->request->columns.count : 0;
}

bool has_column_map(const result_file *file) {
    return file->request->columns.count > 0;
}

name_class classify_name(const char *name) {
    const quantity meaning = quantity_in_any_model(name);
    if (meaning == QUANTITY_DENSITY || meaning == QUANTITY_VELOCITY ||
        meaning == QUANTITY_PRESSURE) {
        return NAME_OF_RESULT;
    }
    if (is_of_flow(meaning) || is_coordinate(meaning)) {
        return is_of_flow(meaning) ? NAME_OF_FLOW : NAME_OF_DATA;
    }
    return meaning == QUANTITY_TIME ? NAME_NEEDED : NAME_OF_OTHER;
}

const char *conserved_names(const result_file *file) {
    return file->request->columns.model == MODEL_WATER ? "h hu" : "rho rhou rhoE";
}
