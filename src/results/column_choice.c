#include "results/column_choice.h"

#include "text/characters.h"

#include <string.h>

static const char own_names[] = "x rho u p e momentum energy sound mach entropy";

static file_column *find(file_columns *data, quantity meaning) {
    for (size_t i = 0; i < data->width; i++) {
        if (data->columns[i].meaning == meaning) {
            return &data->columns[i];
        }
    }
    return NULL;
}

static bool use(file_columns *data, quantity meaning) {
    file_column *column = find(data, meaning);
    if (column) {
        column->is_used = true;
    }
    data->used[meaning] = column;
    return column;
}

/* rpkit's CSV has no mark but its names. */
static bool is_named_as_own(const file_columns *data) {
    for (size_t i = 0; i < data->width; i++) {
        if (!text_among(data->columns[i].name, i == 0 ? "x" : own_names)) {
            return false;
        }
    }
    return true;
}

static quantity own_energy(const char *name, quantity otherwise) {
    return strcmp(name, "e") == 0        ? QUANTITY_INTERNAL_ENERGY
           : strcmp(name, "energy") == 0 ? QUANTITY_TOTAL_ENERGY
                                         : otherwise;
}

/* Beside the momentum, an energy is the third conserved variable; beside the velocity, e is the
 * primitive one. An "internal energy" is per mass in some codes and per volume in others. */
static quantity settle_energy(file_columns *data, const file_column *column) {
    if (is_named_as_own(data)) {
        return own_energy(column->name, column->meaning);
    }
    if (column->meaning == QUANTITY_SOME_INTERNAL) {
        return column->meaning;
    }

    const bool is_e = *column->name == 'e' && (!column->name[1] || strchr(" ([", column->name[1]));
    const bool seems_internal = is_e && data->used[QUANTITY_VELOCITY];
    if (find(data, QUANTITY_MOMENTUM)) {
        return seems_internal ? column->meaning : QUANTITY_TOTAL_ENERGY;
    }
    return seems_internal ? QUANTITY_INTERNAL_ENERGY : column->meaning;
}

static bool use_definite_energy(file_columns *data) {
    const bool has_motion = data->used[QUANTITY_VELOCITY] || data->used[QUANTITY_MOMENTUM];
    return use(data, QUANTITY_INTERNAL_ENERGY) || use(data, QUANTITY_INTERNAL_DENSITY) ||
           (has_motion && (use(data, QUANTITY_TOTAL_ENERGY) || use(data, QUANTITY_SPECIFIC_TOTAL)));
}

static void use_energy(file_columns *data) {
    static const char fix[] = "in --columns, e is the specific internal energy and energy the "
                              "total per volume";
    if (use_definite_energy(data)) {
        return;
    }

    const file_column *unsettled = NULL;
    for (quantity vague = QUANTITY_SOME_TOTAL; vague <= QUANTITY_SOME_ENERGY; vague++) {
        for (file_column *column = data->columns; column < data->columns + data->width; column++) {
            if (column->meaning == vague) {
                column->meaning = settle_energy(data, column);
                unsettled = column;
            }
        }
        if (use_definite_energy(data)) {
            columns_note(data, "from the other columns, '%.*s' is taken for the %s; %s",
                         SHOWN(energy_column(data)->name),
                         data->used[QUANTITY_TOTAL_ENERGY] ? "total energy per volume"
                                                           : "specific internal energy",
                         fix);
            return;
        }
    }
    if (unsettled) {
        columns_note(data,
                     "'%.*s' is left out, and the pressure with it: the other columns do not tell "
                     "whether it is total or internal, per volume or per mass; %s",
                     SHOWN(unsettled->name), fix);
    }
}

static void use_fields(file_columns *data) {
    use(data, QUANTITY_X);
    const bool has_density = use(data, QUANTITY_DENSITY);

    file_column *v = find(data, QUANTITY_V);
    if (v && !find(data, QUANTITY_VELOCITY) && !(has_density && find(data, QUANTITY_MOMENTUM))) {
        v->meaning = QUANTITY_VELOCITY;
    }
    if (!use(data, QUANTITY_VELOCITY) && has_density) {
        use(data, QUANTITY_MOMENTUM);
    }

    const bool has_pressure = use(data, QUANTITY_PRESSURE);
    if (has_density && !has_pressure) {
        use_energy(data);
    } else if (has_pressure && !has_density) {
        use(data, QUANTITY_INTERNAL_ENERGY);
    }
}

static bool checks_an_assumption(const file_columns *data, quantity meaning) {
    switch (meaning) {
    case QUANTITY_TIME:
    case QUANTITY_V:
        return true;
    case QUANTITY_CROSS_FLOW:
        return energy_column(data);
    case QUANTITY_OTHER_AXIS:
    case QUANTITY_INDEX:
    case QUANTITY_UNKNOWN:
        return !data->used[QUANTITY_X];
    default:
        return data->used[meaning];
    }
}

rp_status split_column_list(const file_columns *data, char *list, size_t width, size_t other_width,
                            cell_list *names, rp_error *error) {
    cells_split(list, strchr(list, ',') ? ',' : SEPARATOR_BLANKS, names);
    if (names->count > MOST_COLUMNS || (names->count != width && names->count != other_width)) {
        return FAIL_AT(error, data->name, 0,
                       "--columns names %zu, but the file has %zu columns; write - for one to skip",
                       names->count, width);
    }
    return RP_OK;
}

static rp_status take_name(const file_columns *data, const char *name, file_column *column,
                           rp_error *error) {
    column->name = strdup(name);
    if (!column->name) {
        return FAIL_MEMORY(error);
    }

    const bool is_listed = data->request->columns;
    column->meaning = is_listed && text_among(name, "- _") ? QUANTITY_UNUSED : quantity_named(name);
    if (is_listed || data->facts.is_own) {
        column->meaning = own_energy(name, column->meaning);
    }
    if (!is_listed && data->facts.is_athena && strcmp(name, "eint") == 0) {
        column->meaning = QUANTITY_INTERNAL_DENSITY; /* as AthenaK writes it */
    }
    if (is_listed && column->meaning == QUANTITY_UNKNOWN) {
        return FAIL(error, RP_INVALID,
                    "--columns: unknown name '%.*s'; use x, rho, u, p, momentum, energy, e, "
                    "or - to skip a column",
                    SHOWN(name));
    }
    return RP_OK;
}

rp_status choose_columns(file_columns *data, const cell_list *names, size_t width,
                         rp_error *error) {
    data->width = width;
    for (size_t i = 0; i < width; i++) {
        data->columns[i].meaning = QUANTITY_UNKNOWN;
        const rp_status status =
            names->count ? take_name(data, names->text[i], &data->columns[i], error) : RP_OK;
        if (status != RP_OK) {
            return status;
        }
    }

    use_fields(data);
    const bool keeps_all = !columns_give_a_field(data);
    for (size_t i = 0; i < data->width; i++) {
        data->columns[i].is_kept =
            keeps_all || checks_an_assumption(data, data->columns[i].meaning);
    }
    return RP_OK;
}

file_column *energy_column(const file_columns *data) {
    for (quantity meaning = QUANTITY_TOTAL_ENERGY; meaning <= QUANTITY_INTERNAL_DENSITY;
         meaning++) {
        if (data->used[meaning] && !data->used[QUANTITY_PRESSURE]) {
            return data->used[meaning];
        }
    }
    return NULL;
}

bool columns_give_a_field(const file_columns *data) {
    return data->used[QUANTITY_DENSITY] || data->used[QUANTITY_VELOCITY] ||
           data->used[QUANTITY_PRESSURE];
}
