#include "results/column_choice.h"

#include "text/characters.h"

#include <string.h>

static const char own_names[] = "x rho u p e momentum energy sound mach entropy";

static draft_column *find(field_draft *draft, quantity meaning) {
    for (size_t i = 0; i < draft->width; i++) {
        if (draft->columns[i].meaning == meaning) {
            return &draft->columns[i];
        }
    }
    return NULL;
}

static bool use(field_draft *draft, quantity meaning) {
    draft_column *column = find(draft, meaning);
    if (column) {
        column->is_used = true;
    }
    draft->used[meaning] = column;
    return column;
}

/* rpkit's CSV has no mark but its names. */
static bool is_named_as_own(const field_draft *draft) {
    for (size_t i = 0; i < draft->width; i++) {
        if (!text_among(draft->columns[i].name, i == 0 ? "x" : own_names)) {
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
static quantity settle_energy(field_draft *draft, const draft_column *column) {
    if (is_named_as_own(draft)) {
        return own_energy(column->name, column->meaning);
    }
    if (column->meaning == QUANTITY_SOME_INTERNAL) {
        return column->meaning;
    }

    const bool is_e = *column->name == 'e' && (!column->name[1] || strchr(" ([", column->name[1]));
    const bool seems_internal = is_e && draft->used[QUANTITY_VELOCITY];
    if (find(draft, QUANTITY_MOMENTUM)) {
        return seems_internal ? column->meaning : QUANTITY_TOTAL_ENERGY;
    }
    return seems_internal ? QUANTITY_INTERNAL_ENERGY : column->meaning;
}

static bool use_definite_energy(field_draft *draft) {
    const bool has_motion = draft->used[QUANTITY_VELOCITY] || draft->used[QUANTITY_MOMENTUM];
    return use(draft, QUANTITY_INTERNAL_ENERGY) || use(draft, QUANTITY_INTERNAL_DENSITY) ||
           (has_motion &&
            (use(draft, QUANTITY_TOTAL_ENERGY) || use(draft, QUANTITY_SPECIFIC_TOTAL)));
}

static void use_energy(field_draft *draft) {
    static const char fix[] = "in --columns, e is the specific internal energy and energy the "
                              "total per volume";
    if (use_definite_energy(draft)) {
        return;
    }

    const draft_column *unsettled = NULL;
    for (quantity vague = QUANTITY_SOME_TOTAL; vague <= QUANTITY_SOME_ENERGY; vague++) {
        for (draft_column *column = draft->columns; column < draft->columns + draft->width;
             column++) {
            if (column->meaning == vague) {
                column->meaning = settle_energy(draft, column);
                unsettled = column;
            }
        }
        if (use_definite_energy(draft)) {
            draft_note(draft, "from the other columns, '%.*s' is taken for the %s; %s",
                       SHOWN(roles_energy(draft)->name),
                       draft->used[QUANTITY_TOTAL_ENERGY] ? "total energy per volume"
                                                          : "specific internal energy",
                       fix);
            return;
        }
    }
    if (unsettled) {
        draft_note(draft,
                   "'%.*s' is left out, and the pressure with it: the other columns do not tell "
                   "whether it is total or internal, per volume or per mass; %s",
                   SHOWN(unsettled->name), fix);
    }
}

static void use_fields(field_draft *draft) {
    use(draft, QUANTITY_X);
    const bool has_density = use(draft, QUANTITY_DENSITY);

    draft_column *v = find(draft, QUANTITY_V);
    if (v && !find(draft, QUANTITY_VELOCITY) && !(has_density && find(draft, QUANTITY_MOMENTUM))) {
        v->meaning = QUANTITY_VELOCITY;
    }
    if (!use(draft, QUANTITY_VELOCITY) && has_density) {
        use(draft, QUANTITY_MOMENTUM);
    }

    const bool has_pressure = use(draft, QUANTITY_PRESSURE);
    if (has_density && !has_pressure) {
        use_energy(draft);
    } else if (has_pressure && !has_density) {
        use(draft, QUANTITY_INTERNAL_ENERGY);
    }
}

static bool checks_an_assumption(const field_draft *draft, quantity meaning) {
    switch (meaning) {
    case QUANTITY_TIME:
    case QUANTITY_V:
        return true;
    case QUANTITY_CROSS_FLOW:
        return roles_energy(draft);
    case QUANTITY_OTHER_AXIS:
    case QUANTITY_INDEX:
    case QUANTITY_UNKNOWN:
        return !draft->used[QUANTITY_X];
    default:
        return draft->used[meaning];
    }
}

rp_status roles_split_list(const field_draft *draft, char *list, size_t width, size_t other_width,
                           cell_list *names, rp_error *error) {
    cells_split(list, strchr(list, ',') ? ',' : SEPARATOR_BLANKS, names);
    if (names->count > MOST_COLUMNS || (names->count != width && names->count != other_width)) {
        return FAIL_AT(error, draft->name, 0,
                       "--columns names %zu, but the file has %zu columns; write - for one to skip",
                       names->count, width);
    }
    return RP_OK;
}

static rp_status take_name(const field_draft *draft, const char *name, draft_column *column,
                           rp_error *error) {
    column->name = strdup(name);
    if (!column->name) {
        return FAIL_MEMORY(error);
    }

    const bool is_listed = draft->request->columns;
    column->meaning = is_listed && text_among(name, "- _") ? QUANTITY_UNUSED : quantity_named(name);
    if (is_listed || draft->facts.is_own) {
        column->meaning = own_energy(name, column->meaning);
    }
    if (!is_listed && draft->facts.is_athena && strcmp(name, "eint") == 0) {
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

rp_status roles_assign(field_draft *draft, const cell_list *names, size_t width, rp_error *error) {
    draft->width = width;
    for (size_t i = 0; i < width; i++) {
        draft->columns[i].meaning = QUANTITY_UNKNOWN;
        const rp_status status =
            names->count ? take_name(draft, names->text[i], &draft->columns[i], error) : RP_OK;
        if (status != RP_OK) {
            return status;
        }
    }

    use_fields(draft);
    const bool keeps_all = !roles_give_a_field(draft);
    for (size_t i = 0; i < draft->width; i++) {
        draft->columns[i].is_kept =
            keeps_all || checks_an_assumption(draft, draft->columns[i].meaning);
    }
    return RP_OK;
}

draft_column *roles_energy(const field_draft *draft) {
    for (quantity meaning = QUANTITY_TOTAL_ENERGY; meaning <= QUANTITY_INTERNAL_DENSITY;
         meaning++) {
        if (draft->used[meaning] && !draft->used[QUANTITY_PRESSURE]) {
            return draft->used[meaning];
        }
    }
    return NULL;
}

bool roles_give_a_field(const field_draft *draft) {
    return draft->used[QUANTITY_DENSITY] || draft->used[QUANTITY_VELOCITY] ||
           draft->used[QUANTITY_PRESSURE];
}
