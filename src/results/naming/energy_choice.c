/* Telling whether an energy is total or internal, and per volume or per mass. */
#include "results/naming/columns.h"

#include "base/arithmetic.h"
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

bool settle_energies_by_values(column_set *set) {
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

/* Beside the velocity, e is the primitive variable. An "internal energy" is per mass in some codes
 * and per volume in others. */
quantity settle_energy_by_names(const column_set *set, const data_column *column) {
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
