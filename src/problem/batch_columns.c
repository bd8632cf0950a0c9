/* What the columns of a batch mean. */
#include "problem/batch_reader.h"

#include "problem/conversions.h"
#include "text/characters.h"
#include "text/column_names.h"

#include <string.h>

static const char USUAL_NAMES[] = "rho_l,u_l,p_l,rho_r,u_r,p_r";

/* The columns of a slot are named by a stem and a suffix. */
typedef struct {
    const char *stem, *alias; /* NULL for a slot without a column, and for no alias */
    const char *suffix, *long_suffix;
    bool is_joint; /* the stem alone sets it too */
} slot_names;

static size_t key_slot(problem_key key, size_t number) {
    return KEY_SLOTS + MOST_KEY_NUMBERS * (size_t)key + number;
}

static const key_row *row_of_slot(size_t slot) {
    return &KEY_ROWS[(slot - KEY_SLOTS) / MOST_KEY_NUMBERS];
}

static slot_names names_of(size_t slot) {
    static const char *const sides[] = {"_l", "_r"};
    if (slot >= KEY_SLOTS) {
        const key_row *row = row_of_slot(slot);
        const size_t i = (slot - KEY_SLOTS) % MOST_KEY_NUMBERS;
        const char *suffix = column_suffix(row, i);
        return (slot_names){i < row->most ? row->column : NULL, row->column_aliases, suffix,
                            row->most == 2 ? side_name((rp_side)i) : suffix, row->has_joint_column};
    }

    const size_t which = slot % SIDE_SLOTS;
    const rp_side side = (rp_side)(slot / SIDE_SLOTS);
    slot_names names = {which == SLOT_WALL ? "wall" : "eos", NULL, sides[side], side_name(side),
                        which == SLOT_EOS};
    if (which < STATED_COUNT) {
        names.stem = choice_at(&QUANTITIES, which)->name;
    }
    for (const choice_alias *alias = QUANTITIES.aliases; alias->name; alias++) {
        names.alias = alias->index == which ? alias->name : names.alias;
    }
    return names;
}

static name_key joined(const char *first, const char *second) {
    name_key name;
    snprintf(name.text, sizeof name.text, "%s%s", first, second);
    return name;
}

/* As messages spell it. */
static name_key slot_name(size_t slot) {
    return joined(names_of(slot).stem, names_of(slot).suffix);
}

/* A name is reduced without and with a component, such as [1]. */
static bool is_spelt(const name_key name[2], const char *first, const char *second) {
    if (name[1].text[0] != lower_case(*first)) {
        return false;
    }
    const name_key wanted = name_reduce(joined(first, second).text, false);
    return strcmp(name[0].text, wanted.text) == 0 || strcmp(name[1].text, wanted.text) == 0;
}

/* Marks the slots that a column of this name sets, and returns whether there are any. */
static bool mark_slots(const char *text, bool marks[SLOT_COUNT]) {
    const name_key name[] = {name_reduce(text, false), name_reduce(text, true)};
    bool has_any = false;
    for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
        const slot_names names = names_of(slot);
        const char *stems[] = {names.stem, names.alias};
        for (size_t i = 0; i < COUNT_OF(stems) && stems[i] && names.stem; i++) {
            if (is_spelt(name, stems[i], names.suffix) ||
                is_spelt(name, stems[i], names.long_suffix) ||
                (names.is_joint && is_spelt(name, stems[i], "")) ||
                (slot < KEY_SLOTS && names.is_joint &&
                 is_spelt(name, names.long_suffix, stems[i]))) {
                marks[slot] = has_any = true;
            }
        }
    }
    return has_any;
}

bool is_batch_name(const char *name) {
    bool unused[SLOT_COUNT];
    return mark_slots(name, unused);
}

/* To ignore such a column would silently solve another problem. */
static bool resembles_optional(const char *name, bool is_water) {
    static const char *const words[] = {"gamma", "gammal", "gammar", "pinfl", "pinfr"};
    const name_key key = name_reduce(name, false);
    if (is_water) {
        return text_starts(key.text, "bed") || text_starts(key.text, "grav") ||
               edit_distance(key.text, "bedl") <= 1 || edit_distance(key.text, "bedr") <= 1 ||
               text_among(key.text, "g z zl zr bl br zbl zbr");
    }
    if (key.text[0] == 'a' && strcmp(key.text, "area") != 0 && strlen(key.text) > 3 &&
        (edit_distance(key.text, "areal") <= 1 || edit_distance(key.text, "arear") <= 1)) {
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (edit_distance(key.text, words[i]) <= 1) {
            return true;
        }
    }
    return text_starts(key.text, "gam") || strstr(key.text, "gamma") || strstr(key.text, "pinf") ||
           (key.text[0] == 'k' && is_digit(key.text[1])) ||
           text_among(key.text, "k kl g gl gr kappa al ar");
}

/* Beside rho and p, columns of e, T and R are only remarks. So is R without T, and in a gas so are
 * h, surface, q and gravity. */
static bool is_used(const batch_reader *batch, size_t slot) {
    const bool is_constant = slot >= KEY_SLOTS && row_of_slot(slot) == &KEY_ROWS[KEY_GAS_CONSTANT];
    const size_t which = slot < KEY_SLOTS ? slot % SIDE_SLOTS : SIDE_SLOTS;
    if (slot >= KEY_SLOTS ? row_of_slot(slot) == &KEY_ROWS[KEY_GRAVITY]
                          : which >= STATED_H && which < STATED_COUNT) {
        return batch->columns.is_water;
    }
    if (!is_constant && which != STATED_E && which != STATED_T) {
        return true;
    }

    const rp_side side =
        (rp_side)(is_constant ? slot - key_slot(KEY_GAS_CONSTANT, 0) : slot / SIDE_SLOTS);
    const bool complete = batch->columns.is_named[side_slot(STATED_RHO, side)] &&
                          batch->columns.is_named[side_slot(STATED_P, side)];
    return !complete && (!is_constant || batch->columns.is_named[side_slot(STATED_T, side)] ||
                         batch->defaults.states[side].is_derived);
}

static rp_status ignore_column(batch_reader *batch, size_t column, rp_error *error) {
    batch_columns *columns = &batch->columns;
    const char *name = batch->table.names.text[column];
    if (!is_batch_name(name) && resembles_optional(name, columns->is_water)) {
        return FAIL(
            error, RP_INVALID,
            "the column '%.*s' resembles an optional one; name it %s, or something unlike them",
            SHOWN(name),
            columns->is_water
                ? "bed_l, bed_r or gravity"
                : "k1, k2, k3, area_l, area_r, gamma, gamma_l, gamma_r, pinf_l or pinf_r");
    }

    if (*columns->note) {
        text_append(columns->note, sizeof columns->note, ", ");
    } else {
        text_append(columns->note, sizeof columns->note,
                    "%s: ignored columns: ", batch->table.lines.name);
    }
    text_append(columns->note, sizeof columns->note, "%.*s", SHOWN(*name ? name : "(unnamed)"));
    return RP_OK;
}

static rp_status assign_column(batch_reader *batch, size_t column, rp_error *error) {
    batch_columns *columns = &batch->columns;
    const char *name = batch->table.names.text[column];
    bool sets[SLOT_COUNT] = {false};
    mark_slots(name, sets);
    bool used = false;
    for (size_t i = 0; i < SLOT_COUNT; i++) {
        if (!sets[i] || !is_used(batch, i)) {
            continue;
        }
        if (columns->is_given[i]) {
            return FAIL(error, RP_INVALID, "the columns '%.*s' and '%.*s' both give %s; keep one",
                        SHOWN(batch->table.names.text[columns->indices[i]]), SHOWN(name),
                        slot_name(i).text);
        }
        if (i < KEY_SLOTS && i % SIDE_SLOTS == STATED_E && *name_skip_number(name) == 'E') {
            return FAIL(
                error, RP_INVALID,
                "the column '%.*s' could be the total energy; name the specific internal energy %s",
                SHOWN(name), slot_name(i).text);
        }
        used = columns->is_given[i] = true;
        columns->indices[i] = column;
    }
    return used ? RP_OK : ignore_column(batch, column, error);
}

static rp_status check_water(const bool *given, rp_side side, rp_error *error) {
    for (size_t i = 0; i < STATED_H; i++) {
        if (i != STATED_U && given[i]) {
            return FAIL(error, RP_INVALID,
                        "the column %s belongs to a gas; shallow water takes h_l,u_l,h_r,u_r",
                        slot_name(side_slot(i, side)).text);
        }
    }
    if (given[STATED_H] == given[STATED_SURFACE] || given[STATED_U] == given[STATED_Q]) {
        return FAIL(error, RP_INVALID,
                    "the %s side takes one column of h and surface, and one of u and q, as "
                    "in h_l,u_l,h_r,u_r",
                    side_name(side));
    }
    return RP_OK;
}

static rp_status check_state(batch_reader *batch, rp_side side, rp_error *error) {
    batch_columns *columns = &batch->columns;
    const size_t first = side_slot(0, side);
    const bool *given = &columns->is_given[first];
    const bool by_flag = batch->defaults.given[side == RP_LEFT ? KEY_LEFT : KEY_RIGHT];
    const int count = given[STATED_RHO] + given[STATED_P] + given[STATED_E] + given[STATED_T];
    columns->has_state[side] =
        count > 0 || given[STATED_U] || given[STATED_H] || given[STATED_SURFACE] || given[STATED_Q];
    if (by_flag && (columns->has_state[side] || given[SLOT_WALL])) {
        return FAIL(error, RP_INVALID, "the %s side is given by columns and by --%s; keep one",
                    side_name(side), side_name(side));
    }
    if (!columns->has_state[side] && (by_flag || given[SLOT_WALL])) {
        return RP_OK;
    }
    if (columns->is_water) {
        return check_water(given, side, error);
    }
    if (count > 2) {
        return FAIL(error, RP_INVALID,
                    "the %s side takes two of rho, p, e and T, and has too many columns",
                    side_name(side));
    }

    /* A named state is at rest, unless an ignored column might be its velocity. */
    const bool may_rest = (given[STATED_E] || given[STATED_T]) && !*columns->note;
    for (size_t i = STATED_RHO; i <= STATED_P; i++) {
        if (!given[i] && (i == STATED_U ? !may_rest : count < 2)) {
            return FAIL(
                error, RP_INVALID,
                "the column %s is missing; a batch needs %s, where e or T may stand for rho or p",
                slot_name(first + i).text, USUAL_NAMES);
        }
    }
    if (given[STATED_T] && !columns->is_given[key_slot(KEY_GAS_CONSTANT, side)] &&
        !columns->is_given[side_slot(SLOT_EOS, side)] && !knows_temperature(&batch->defaults)) {
        return FAIL(error, RP_INVALID,
                    "%s needs the gas constant R: give --gas-constant, or a column gas_constant",
                    slot_name(first + STATED_T).text);
    }
    return RP_OK;
}

static rp_status check_side(batch_reader *batch, rp_side side, rp_error *error) {
    batch_columns *columns = &batch->columns;
    const bool *given = &columns->is_given[side_slot(0, side)];
    const bool names_material = given[SLOT_EOS] || spec_material(&batch->defaults, side);
    if (given[SLOT_EOS] && columns->is_water) {
        return FAIL(error, RP_INVALID, "an equation of state is not supported with shallow water");
    }
    for (problem_key key = KEY_GAMMA; key <= KEY_PINF && names_material; key++) {
        if (columns->is_given[key_slot(key, side)]) {
            return FAIL(error, RP_INVALID,
                        "a side takes an equation of state or the column %s, not both",
                        slot_name(key_slot(key, side)).text);
        }
    }
    columns->all_direct &=
        (columns->is_water ? given[STATED_H] : given[STATED_RHO] && given[STATED_P]) &&
        !given[SLOT_WALL] && !given[SLOT_EOS];
    return check_state(batch, side, error);
}

/* The columns of keys count as given, so that a row is built as flags are. */
static void list_direct_columns(batch_reader *batch) {
    batch_columns *columns = &batch->columns;
    for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
        size_t place = 0;
        if (columns->is_given[slot] && slot >= KEY_SLOTS) {
            place = row_of_slot(slot)->places[(slot - KEY_SLOTS) % MOST_KEY_NUMBERS];
            batch->defaults.given[row_of_slot(slot) - KEY_ROWS] = true;
        } else if (columns->is_given[slot] && columns->all_direct) {
            place = offsetof(problem_spec, states[0].values) +
                    slot / SIDE_SLOTS * sizeof(stated_state) + slot % SIDE_SLOTS * sizeof(double);
        }
        if (place) {
            columns->direct[columns->direct_count].column = columns->indices[slot];
            columns->direct[columns->direct_count++].place = place;
        }
    }
}

/* If the flags do not say, a depth or a surface does, unless a gas's columns stand beside it. */
static bool holds_water(const batch_reader *batch) {
    bool has_gas = false, has_depth = false;
    for (size_t slot = 0; slot < KEY_SLOTS; slot++) {
        const size_t which = slot % SIDE_SLOTS;
        has_gas |= which < STATED_H && which != STATED_U && batch->columns.is_named[slot];
        has_depth |=
            (which == STATED_H || which == STATED_SURFACE) && batch->columns.is_named[slot];
    }
    return is_water(&batch->defaults.problem) ||
           (!batch->defaults.given[KEY_EQUATIONS] && has_depth && !has_gas);
}

static rp_status read_header(batch_reader *batch, rp_error *error) {
    for (size_t i = 0; i < batch->table.names.count; i++) {
        mark_slots(batch->table.names.text[i], batch->columns.is_named);
    }
    batch->columns.is_water = holds_water(batch);
    for (size_t i = 0; i < batch->table.names.count; i++) {
        TRY(assign_column(batch, i, error));
    }
    batch->columns.all_direct = true;
    TRY(check_side(batch, RP_LEFT, error));
    return check_side(batch, RP_RIGHT, error);
}

rp_status assign_batch_columns(batch_reader *batch, rp_error *error) {
    table_reader *table = &batch->table;
    if (table->names.count == 0) {
        bool done = false;
        TRY(table_next(table, &done, error));
        return FAIL_LINE(error, &table->lines, "expected a header with the columns %s",
                         USUAL_NAMES);
    }
    TRY_AT(read_header(batch, error), error, "%s:%zu: ", table->lines.name,
           table->shape.header_line);
    list_direct_columns(batch);
    return RP_OK;
}
