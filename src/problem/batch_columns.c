#include "problem/batch_columns.h"

#include "text/characters.h"
#include "text/column_names.h"

#include <limits.h>

#define AT(member) offsetof(rp_problem, member)
#define INDIRECT SIZE_MAX

/* Indexed by batch_member: the names of the columns that set each. */
static const struct {
    const char *name, *keys;
    size_t offset;
} MEMBERS[MEMBER_COUNT] = {
    {"rho_l", "rhol rholeft densityl densityleft", AT(left.rho)},
    {"u_l", "ul uleft velocityl velocityleft", AT(left.u)},
    {"p_l", "pl pleft pressurel pressureleft", AT(left.p)},
    {"e_l", "el eleft", INDIRECT},
    {"T_l", "tl tleft temperaturel temperatureleft", INDIRECT},
    {"wall_l", "walll wallleft", INDIRECT},
    {"gas_constant_l", "r rl rleft gasconstant gasconstantl gasconstantleft", INDIRECT},
    {"eos_l", "eos eosl eosleft lefteos", INDIRECT},
    {"gamma_l", "gamma gammal gammaleft", AT(left_gas.gamma)},
    {"pinf_l", "pinfl pinfleft", AT(left_gas.pinf)},

    {"rho_r", "rhor rhoright densityr densityright", AT(right.rho)},
    {"u_r", "ur uright velocityr velocityright", AT(right.u)},
    {"p_r", "pr pright pressurer pressureright", AT(right.p)},
    {"e_r", "er eright", INDIRECT},
    {"T_r", "tr tright temperaturer temperatureright", INDIRECT},
    {"wall_r", "wallr wallright", INDIRECT},
    {"gas_constant_r", "r rr rright gasconstant gasconstantr gasconstantright", INDIRECT},
    {"eos_r", "eos eosr eosright righteos", INDIRECT},
    {"gamma_r", "gamma gammar gammaright", AT(right_gas.gamma)},
    {"pinf_r", "pinfr pinfright", AT(right_gas.pinf)},

    {"k1", "k1", AT(source.k1)},
    {"k2", "k2", AT(source.k2)},
    {"k3", "k3", AT(source.k3)},
};

static const char USUAL_NAMES[] = "rho_l,u_l,p_l,rho_r,u_r,p_r";

static bool sets_member(const char *name, size_t member) {
    return text_among(name_reduce(name, false).text, MEMBERS[member].keys) ||
           text_among(name_reduce(name, true).text, MEMBERS[member].keys);
}

bool is_batch_name(const char *name) {
    for (size_t i = 0; i < MEMBER_COUNT; i++) {
        if (sets_member(name, i)) {
            return true;
        }
    }
    return false;
}

/* Whether two words have the same letters, in any order, but for one added, lost or changed. */
static bool has_nearly_same_letters(const char *first, const char *second) {
    int balance[UCHAR_MAX + 1] = {0}, added = 0, lost = 0;
    for (; *first; first++) {
        balance[(unsigned char)*first]++;
    }
    for (; *second; second++) {
        lost += balance[(unsigned char)*second]-- <= 0;
    }
    for (size_t i = 0; i < COUNT_OF(balance); i++) {
        added += balance[i] > 0 ? balance[i] : 0;
    }
    return added <= 1 && lost <= 1;
}

static bool resembles_optional(const char *name) {
    static const char *const words[] = {"gamma", "gammal", "gammar", "pinfl", "pinfr"};
    const name_key key = name_reduce(name, false);

    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (has_nearly_same_letters(key.text, words[i])) {
            return true;
        }
    }
    return text_starts(key.text, "gam") || strstr(key.text, "gamma") || strstr(key.text, "pinf") ||
           (key.text[0] == 'k' && is_digit(key.text[1])) ||
           text_among(key.text, "k kl g gl gr kappa");
}

#define FAIL_HEADER(error, table, ...)                                                             \
    FAIL_AT(error, (table)->lines.name, (table)->shape.header_line, __VA_ARGS__)

static bool has_column(const table_reader *table, size_t member) {
    for (size_t i = 0; i < table->names.count; i++) {
        if (sets_member(table->names.text[i], member)) {
            return true;
        }
    }
    return false;
}

/* Beside rho and p, columns of e, T and R are only remarks. So is R without T. */
static bool is_used(const table_reader *table, const problem_spec *defaults, size_t member) {
    const size_t which = member % SIDE_MEMBERS, first = member - which;
    if (member >= (size_t)2 * SIDE_MEMBERS ||
        !(which == STATED_E || which == STATED_T || which == MEMBER_R)) {
        return true;
    }
    const bool complete =
        has_column(table, first + STATED_RHO) && has_column(table, first + STATED_P);
    return !complete && (which != MEMBER_R || has_column(table, first + STATED_T) ||
                         defaults->states[first > 0].is_derived);
}

static rp_status ignore_column(const table_reader *table, size_t column, batch_columns *columns,
                               rp_error *error) {
    const char *name = table->names.text[column];
    if (!is_batch_name(name) && resembles_optional(name)) {
        return FAIL_HEADER(
            error, table,
            "the column '%.*s' resembles an optional one; name it k1, k2, k3, gamma, "
            "gamma_l, gamma_r, pinf_l or pinf_r, or something unlike them",
            SHOWN(name));
    }

    if (*columns->note) {
        text_append(columns->note, sizeof columns->note, ", ");
    } else {
        text_append(columns->note, sizeof columns->note,
                    "%s: ignored columns: ", table->lines.name);
    }
    text_append(columns->note, sizeof columns->note, "%.*s", SHOWN(*name ? name : "(unnamed)"));
    return RP_OK;
}

static rp_status assign_column(const table_reader *table, const problem_spec *defaults,
                               size_t column, batch_columns *columns, rp_error *error) {
    const char *name = table->names.text[column];
    bool used = false;
    for (size_t i = 0; i < MEMBER_COUNT; i++) {
        if (!sets_member(name, i) || !is_used(table, defaults, i)) {
            continue;
        }
        if (columns->is_given[i]) {
            return FAIL_HEADER(error, table, "the columns '%.*s' and '%.*s' both give %s; keep one",
                               SHOWN(table->names.text[columns->indices[i]]), SHOWN(name),
                               MEMBERS[i].name);
        }
        if (i % SIDE_MEMBERS == STATED_E && *name_skip_number(name) == 'E') {
            return FAIL_HEADER(
                error, table,
                "the column '%.*s' could be the total energy; name the specific internal energy %s",
                SHOWN(name), MEMBERS[i].name);
        }
        used = columns->is_given[i] = true;
        columns->indices[i] = column;
    }
    return used ? RP_OK : ignore_column(table, column, columns, error);
}

static rp_status check_state(const table_reader *table, const problem_spec *defaults, rp_side side,
                             batch_columns *columns, rp_error *error) {
    const size_t first = side_member(0, side);
    const bool *given = &columns->is_given[first];
    const bool by_flag = defaults->given[side == RP_LEFT ? KEY_LEFT : KEY_RIGHT];
    const int count = given[STATED_RHO] + given[STATED_P] + given[STATED_E] + given[STATED_T];
    columns->has_state[side] = count > 0 || given[STATED_U];
    if (by_flag && (columns->has_state[side] || given[MEMBER_WALL])) {
        return FAIL_HEADER(error, table, "the %s side is given by columns and by --%s; keep one",
                           side_name(side), side_name(side));
    }
    if (!columns->has_state[side] && (by_flag || given[MEMBER_WALL])) {
        return RP_OK;
    }
    if (count > 2) {
        return FAIL_HEADER(error, table,
                           "the %s side takes two of rho, p, e and T, and has too many columns",
                           side_name(side));
    }

    /* A named state is at rest, unless an ignored column might be its velocity. */
    const bool may_rest = (given[STATED_E] || given[STATED_T]) && !*columns->note;
    for (size_t i = STATED_RHO; i <= STATED_P; i++) {
        if (!given[i] && (i == STATED_U ? !may_rest : count < 2)) {
            return FAIL_HEADER(
                error, table,
                "the column %s is missing; a batch needs %s, where e or T may stand for rho or p",
                MEMBERS[first + i].name, USUAL_NAMES);
        }
    }
    if (given[STATED_T] && !given[MEMBER_R] && defaults->gas_constants[side] == 0) {
        return FAIL_HEADER(
            error, table,
            "%s needs the gas constant R: give --gas-constant, or a column gas_constant",
            MEMBERS[first + STATED_T].name);
    }
    return RP_OK;
}

static rp_status check_side(const table_reader *table, const problem_spec *defaults, rp_side side,
                            batch_columns *columns, rp_error *error) {
    const size_t first = side_member(0, side);
    const bool *given = &columns->is_given[first];
    const bool names_material = given[MEMBER_EOS] || spec_material(defaults, side);
    if (names_material && (given[MEMBER_GAMMA] || given[MEMBER_PINF])) {
        return FAIL_HEADER(
            error, table, "a side takes an equation of state or the column %s, not both",
            MEMBERS[first + (given[MEMBER_GAMMA] ? MEMBER_GAMMA : MEMBER_PINF)].name);
    }
    columns->all_direct &=
        given[STATED_RHO] && given[STATED_P] && !given[MEMBER_WALL] && !names_material;
    return check_state(table, defaults, side, columns, error);
}

static void list_direct_columns(batch_columns *columns) {
    for (size_t i = 0; i < MEMBER_COUNT; i++) {
        const bool of_state = i < (size_t)2 * SIDE_MEMBERS && i % SIDE_MEMBERS < STATED_COUNT;
        if (columns->is_given[i] && MEMBERS[i].offset != INDIRECT &&
            (columns->all_direct || !of_state)) {
            columns->direct[columns->direct_count].column = columns->indices[i];
            columns->direct[columns->direct_count++].offset = MEMBERS[i].offset;
        }
    }
}

rp_status assign_batch_columns(table_reader *table, const problem_spec *defaults,
                               batch_columns *columns, rp_error *error) {
    rp_status status = RP_OK;
    if (table->names.count == 0) {
        bool done = false;
        status = table_next(table, &done, error);
        return status != RP_OK ? status
                               : FAIL_LINE(error, &table->lines,
                                           "expected a header with the columns %s", USUAL_NAMES);
    }

    for (size_t i = 0; i < table->names.count && status == RP_OK; i++) {
        status = assign_column(table, defaults, i, columns, error);
    }
    columns->all_direct = true;
    for (rp_side side = RP_LEFT; side <= RP_RIGHT && status == RP_OK; side++) {
        status = check_side(table, defaults, side, columns, error);
    }
    list_direct_columns(columns);
    return status;
}
