/* Deciding which columns give the positions and the fields, and what kind an energy is. */
#include "base/arithmetic.h"
#include "results/naming/columns.h"
#include "results/naming/spellings.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

/* A dual-energy scheme keeps the two apart in some cells: by this share of the kinetic energy. */
#define MOST_MISFIT 0.2
#define PRINTED 1e-5

static const char own_names[] = "x rho u p e momentum energy sound mach entropy";

static bool is_vague(const data_column *column) {
    return column->values && column->meaning >= QUANTITY_SOME_TOTAL &&
           column->meaning <= QUANTITY_SOME_ENERGY;
}

static double kinetic_energy(const column_set *set, size_t row, double rho) {
    double sum = 0;
    for (int k = 0; k < SPACE; k++) {
        const data_column *velocity = find_column(set, QUANTITY_VELOCITY + k),
                          *momentum = find_column(set, QUANTITY_MOMENTUM + k);
        if (velocity && velocity->values) {
            sum += rho * square(velocity->values[row]);
        } else if (momentum && momentum->values) {
            sum += square(momentum->values[row]) / rho;
        }
    }
    return sum / 2;
}

/* `form` counts how many of the two are per mass, from the internal one. At rest, nothing shows. */
static bool differ_by_kinetic(const column_set *set, const data_column *total,
                              const data_column *internal, int form) {
    double misfit = 0, kinetic = 0, size = 0;
    for (size_t row = 0; row < set->count; row++) {
        const double rho = set->used[QUANTITY_DENSITY]->values[row],
                     own = kinetic_energy(set, row, rho);
        const double whole = total->values[row] * (form > 1 ? rho : 1),
                     off = whole - internal->values[row] * (form > 0 ? rho : 1) - own;
        if (isfinite(off) && !is_ghost(set, row)) {
            misfit += fabs(off);
            kinetic += own;
            size += fabs(whole);
        }
    }
    return kinetic > PRINTED * size && misfit < MOST_MISFIT * kinetic;
}

/* For a set whose density and motion are chosen: gives its meaning to an energy that exceeds
 * another by the kinetic energy, and returns whether there is one. */
static bool settle_energies_by_values(column_set *set) {
    enum { MOST_ENERGIES = 4, FORMS = 3 };
    data_column *energies[MOST_ENERGIES];
    size_t count = 0;
    for (size_t i = 0; i < set->width && count < MOST_ENERGIES; i++) {
        energies[count] = &set->columns[i];
        count += is_vague(&set->columns[i]);
    }
    for (size_t i = 0; i < count * count * FORMS; i++) {
        data_column *total = energies[i % count], *internal = energies[i / count % count];
        const int form = (int)(i / count / count);
        if (total != internal && differ_by_kinetic(set, total, internal, form)) {
            total->meaning = form > 1 ? QUANTITY_SPECIFIC_TOTAL : QUANTITY_TOTAL_ENERGY;
            internal->meaning = QUANTITY_UNUSED;
            return true;
        }
    }
    return false;
}

/* rpkit's CSV has no mark but its names. */
static bool is_named_as_own(const column_set *set) {
    for (size_t i = 0; i < set->width; i++) {
        if (!set->columns[i].name || !text_among(set->columns[i].name, i == 0 ? "x" : own_names)) {
            return false;
        }
    }
    return true;
}

static const data_column *find_vector(const column_set *set, quantity first) {
    const data_column *found = NULL;
    for (int k = 0; k < SPACE && !found; k++) {
        found = find_column(set, first + k);
    }
    return found;
}

/* Beside the momentum, an energy is the third conserved variable, but for two that codes write
 * beside that one. Quokka's gasEnergy, beside x-GasMomentum, is the total. */
static quantity beside_momentum(const data_column *energy, const data_column *momentum) {
    const name_key key = name_reduce(telling_name(energy), false);
    if (strcmp(key.text, "gasenergy") == 0 && !text_contains(telling_name(momentum), "gas")) {
        const bool is_cholla = strcmp(telling_name(energy), "GasEnergy") == 0;
        return is_cholla ? QUANTITY_INTERNAL_DENSITY : energy->meaning;
    }
    const bool is_amrex =
        strcmp(key.text, "rhoe") == 0 && text_among(telling_name(momentum), "xmom ymom zmom");
    return is_amrex ? QUANTITY_INTERNAL_DENSITY : QUANTITY_TOTAL_ENERGY;
}

/* The column's meaning as it is, if the names beside it do not tell. Beside the velocity, e is the
 * primitive variable. An "internal energy" is per mass in some codes and per volume in others. */
static quantity settle_energy_by_names(const column_set *set, const data_column *column) {
    if (is_named_as_own(set)) {
        return own_energy(column->name, column->meaning);
    }
    if (column->meaning == QUANTITY_SOME_INTERNAL) {
        return column->meaning;
    }
    const char *name = telling_name(column);
    const bool is_e = *name == 'e' && (!name[1] || strchr(" ([", name[1]));
    const bool seems_internal = is_e && find_vector(set, QUANTITY_VELOCITY);
    const data_column *momentum = find_vector(set, QUANTITY_MOMENTUM);
    if (momentum) {
        return seems_internal ? column->meaning : beside_momentum(column, momentum);
    }
    return seems_internal ? QUANTITY_INTERNAL_ENERGY : column->meaning;
}

static bool use(column_set *set, quantity meaning) {
    data_column *column = find_column(set, meaning);
    column = column && column->values ? column : NULL;
    if (column) {
        column->is_used = true;
    }
    set->used[meaning] = column;
    return column;
}

void stop_using(column_set *set, quantity meaning) {
    if (set->used[meaning]) {
        set->used[meaning]->is_used = false;
    }
    set->used[meaning] = NULL;
}

static bool uses_vector(const column_set *set, quantity first) {
    return set->used[first] || set->used[first + 1] || set->used[first + 2];
}

void choose_coordinates(column_set *rows) {
    for (quantity along = QUANTITY_X; along <= QUANTITY_Z; along++) {
        use(rows, along);
    }
}

static bool use_definite_energy(column_set *set) {
    const bool has_motion = columns_give(set, RP_U);
    return use(set, QUANTITY_INTERNAL_ENERGY) || use(set, QUANTITY_INTERNAL_DENSITY) ||
           (has_motion && (use(set, QUANTITY_TOTAL_ENERGY) || use(set, QUANTITY_SPECIFIC_TOTAL)));
}

static void use_energy(result_file *file, column_set *set) {
    static const char fix[] = "in --columns, " ENERGY_NAMES;
    if (use_definite_energy(set) || (settle_energies_by_values(set) && use_definite_energy(set))) {
        return;
    }

    const data_column *unsettled = NULL;
    for (quantity vague = QUANTITY_SOME_TOTAL; vague <= QUANTITY_SOME_ENERGY; vague++) {
        for (data_column *column = set->columns; column && column < set->columns + set->width;
             column++) {
            if (column->meaning == vague) {
                column->meaning = settle_energy_by_names(set, column);
                unsettled = column;
            }
        }
        if (use_definite_energy(set)) {
            notes_add(&file->notes, NOTE_REMARK,
                      "from the other columns, '%.*s' is taken for the %s; %s",
                      SHOWN(column_name(energy_column(set))),
                      quantity_role(set->model, energy_column(set)->meaning, false), fix);
            return;
        }
    }
    if (unsettled) {
        notes_add(&file->notes, NOTE_REMARK,
                  "'%.*s' is left out, and the pressure with it: the other columns do not tell "
                  "whether it is total or internal, per volume or per mass; %s",
                  SHOWN(column_name(unsettled)), fix);
    }
}

/* In a line along x, a v on its own is the velocity whatever the other columns, and hv the
 * discharge. */
static void settle_v(const dataset *data, column_set *set) {
    data_column *v = find_column(set, QUANTITY_V);
    const bool has_u = find_column(set, QUANTITY_VELOCITY);
    const bool has_momentum =
        find_column(set, QUANTITY_DENSITY) && find_column(set, QUANTITY_MOMENTUM);
    const bool has_y = data->grid.kind != MESH_NONE ? data->grid.dimension != 1 || has_u
                                                    : find_column(set, QUANTITY_Y) != NULL;
    const bool is_along_y =
        data->is_line ? has_u && (has_y || find_column(set, QUANTITY_VELOCITY_Z)) : has_y;

    if (v && is_along_y && !find_column(set, QUANTITY_VELOCITY_Y)) {
        v->meaning = QUANTITY_VELOCITY_Y;
    } else if (v && !has_u && !has_momentum) {
        v->meaning = QUANTITY_VELOCITY;
    }

    data_column *hv = set->model == MODEL_WATER ? find_column(set, QUANTITY_MOMENTUM_Y) : NULL;
    if (hv && !has_y && !has_u && !find_column(set, QUANTITY_MOMENTUM)) {
        hv->meaning = QUANTITY_MOMENTUM;
    }
}

static void use_motion(column_set *set, quantity first, quantity last) {
    for (quantity k = first; k <= last; k++) {
        const bool has_velocity = use(set, QUANTITY_VELOCITY + k);
        if (set->model == MODEL_WATER || (!has_velocity && set->used[QUANTITY_DENSITY])) {
            use(set, QUANTITY_MOMENTUM + k);
        }
    }
}

static void use_temperature(result_file *file, column_set *set) {
    if (file->request->has_gas_constant) {
        use(set, QUANTITY_TEMPERATURE);
    } else if (find_column(set, QUANTITY_TEMPERATURE)) {
        notes_add(&file->notes, NOTE_REMARK,
                  "it has no density; --gas-constant R gives one from p and T");
    }
}

static void use_fields(result_file *file, const dataset *data, column_set *set) {
    const bool has_density = use(set, QUANTITY_DENSITY), has_pressure = use(set, QUANTITY_PRESSURE);
    settle_v(data, set);
    use_motion(set, 0, is_bare_line(data) ? 0 : SPACE - 1);

    if (has_density && set->used[QUANTITY_DENSITY]->holds_level) {
        use(set, QUANTITY_LEVEL);
    }
    if (has_density && !has_pressure) {
        use_energy(file, set);
    } else if (has_pressure && !has_density && !use(set, QUANTITY_INTERNAL_ENERGY)) {
        use_temperature(file, set);
    }
    if (holds_total_energy(set)) {
        use_motion(set, 1, SPACE - 1);
    }
}

void choose_fields(result_file *file, dataset *data) {
    column_set *cells = &data->at[AT_CELLS], *points = &data->at[AT_POINTS];
    cells->model = points->model = file->request->columns.model;
    use_fields(file, data, cells);

    bool is_lacking = false;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        is_lacking |= !columns_give(cells, field);
    }
    if (is_lacking) {
        use_fields(file, data, points);
    }

    bool adds_a_field = false;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        adds_a_field |= columns_give(points, field) && !columns_give(cells, field);
    }
    for (quantity meaning = QUANTITY_DENSITY; is_of_flow(meaning) && !adds_a_field; meaning++) {
        stop_using(points, meaning);
    }
}

data_column *energy_column(const column_set *set) {
    for (quantity meaning = QUANTITY_TOTAL_ENERGY; meaning <= QUANTITY_INTERNAL_DENSITY;
         meaning++) {
        if (set->used[meaning] && !set->used[QUANTITY_PRESSURE]) {
            return set->used[meaning];
        }
    }
    return NULL;
}

data_column *motion_along(const column_set *set, int k) {
    return set->used[QUANTITY_VELOCITY + k] ? set->used[QUANTITY_VELOCITY + k]
                                            : set->used[QUANTITY_MOMENTUM + k];
}

bool holds_total_energy(const column_set *set) {
    return set->used[QUANTITY_TOTAL_ENERGY] || set->used[QUANTITY_SPECIFIC_TOTAL];
}

bool columns_give(const column_set *set, int field) {
    const bool has_velocity = uses_vector(set, QUANTITY_VELOCITY),
               has_momentum = uses_vector(set, QUANTITY_MOMENTUM);
    if (field == RP_U) {
        return has_velocity || (has_momentum && set->used[QUANTITY_DENSITY]);
    }
    if (field == RP_P && set->model == MODEL_WATER) {
        return has_momentum || (has_velocity && set->used[QUANTITY_DENSITY]);
    }
    return field == RP_RHO ? set->used[QUANTITY_DENSITY] || set->used[QUANTITY_INTERNAL_ENERGY] ||
                                 set->used[QUANTITY_TEMPERATURE]
                           : set->used[QUANTITY_PRESSURE] || energy_column(set);
}

bool columns_give_a_field(const column_set *set) {
    return columns_give(set, RP_RHO) || columns_give(set, RP_U) || columns_give(set, RP_P);
}
