#include "problem/batch_reader.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/column_names.h"
#include "text/table_reader.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define AT(member) offsetof(rp_problem, member)

/* Each member of the problem, and the names of the columns that set it. */
static const struct {
    const char *name, *keys;
    size_t offset;
} members[] = {
    {"rho_l", "rhol rholeft densityl densityleft", AT(left.rho)},
    {"u_l", "ul uleft velocityl velocityleft", AT(left.u)},
    {"p_l", "pl pleft pressurel pressureleft", AT(left.p)},
    {"rho_r", "rhor rhoright densityr densityright", AT(right.rho)},
    {"u_r", "ur uright velocityr velocityright", AT(right.u)},
    {"p_r", "pr pright pressurer pressureright", AT(right.p)},
    {"k1", "k1", AT(source.k1)},
    {"k2", "k2", AT(source.k2)},
    {"k3", "k3", AT(source.k3)},
    {"gamma_l", "gamma gammal gammaleft", AT(left_gas.gamma)},
    {"gamma_r", "gamma gammar gammaright", AT(right_gas.gamma)},
    {"pinf_l", "pinfl pinfleft", AT(left_gas.pinf)},
    {"pinf_r", "pinfr pinfright", AT(right_gas.pinf)},
};
enum { REQUIRED_MEMBERS = 6, MEMBER_COUNT = COUNT_OF(members) };

static const char required_names[] = "rho_l,u_l,p_l,rho_r,u_r,p_r";

struct batch_reader {
    table_reader table;
    rp_problem defaults;
    bool is_given[MEMBER_COUNT];
    size_t columns[MEMBER_COUNT];
    char note[RP_MESSAGE_SIZE];
};

static bool sets_member(const char *name, size_t member) {
    return text_among(name_reduce(name, false).text, members[member].keys) ||
           text_among(name_reduce(name, true).text, members[member].keys);
}

static bool is_batch_name(const char *name) {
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

static rp_status assign_column(batch_reader *reader, size_t column, rp_error *error) {
    const table_reader *table = &reader->table;
    const char *name = table->names.text[column];

    for (size_t i = 0; i < MEMBER_COUNT; i++) {
        if (!sets_member(name, i)) {
            continue;
        }
        if (reader->is_given[i]) {
            return FAIL_AT(error, table->lines.name, table->shape.header_line,
                           "the columns '%.*s' and '%.*s' both give %s; keep one",
                           SHOWN(table->names.text[reader->columns[i]]), SHOWN(name),
                           members[i].name);
        }
        reader->is_given[i] = true;
        reader->columns[i] = column;
    }
    return RP_OK;
}

static rp_status ignore_column(batch_reader *reader, size_t column, rp_error *error) {
    const table_reader *table = &reader->table;
    const char *name = table->names.text[column];
    if (resembles_optional(name)) {
        return FAIL_AT(error, table->lines.name, table->shape.header_line,
                       "the column '%.*s' resembles an optional one; name it k1, k2, k3, gamma, "
                       "gamma_l, gamma_r, pinf_l or pinf_r, or something unlike them",
                       SHOWN(name));
    }

    if (*reader->note) {
        text_append(reader->note, sizeof reader->note, ", ");
    } else {
        text_append(reader->note, sizeof reader->note, "%s: ignored columns: ", table->lines.name);
    }
    text_append(reader->note, sizeof reader->note, "%.*s", SHOWN(*name ? name : "(unnamed)"));
    return RP_OK;
}

static rp_status assign_columns(batch_reader *reader, rp_error *error) {
    table_reader *table = &reader->table;
    rp_status status = RP_OK;
    if (table->names.count == 0) {
        bool done = false;
        status = table_next(table, &done, error);
        return status != RP_OK ? status
                               : FAIL_LINE(error, &table->lines,
                                           "expected a header with the columns %s", required_names);
    }

    for (size_t i = 0; i < table->names.count && status == RP_OK; i++) {
        status = is_batch_name(table->names.text[i]) ? assign_column(reader, i, error)
                                                     : ignore_column(reader, i, error);
    }
    for (size_t i = 0; i < REQUIRED_MEMBERS && status == RP_OK; i++) {
        if (!reader->is_given[i]) {
            status = FAIL_AT(error, table->lines.name, table->shape.header_line,
                             "the column %s is missing; a batch needs %s", members[i].name,
                             required_names);
        }
    }
    return status;
}

rp_status batch_open(const char *path, const rp_problem *defaults, batch_reader **reader,
                     rp_error *error) {
    batch_reader *batch = calloc(1, sizeof *batch);
    rp_status status =
        batch ? table_open(path, (table_options){.is_known = is_batch_name}, &batch->table, error)
              : FAIL_MEMORY(error);

    if (status == RP_OK) {
        batch->defaults = *defaults;
        status = assign_columns(batch, error);
    }
    if (status != RP_OK) {
        batch_close(batch);
    }
    *reader = status == RP_OK ? batch : NULL;
    return status;
}

rp_status batch_next(batch_reader *reader, batch_row *row, bool *done, rp_error *error) {
    table_reader *table = &reader->table;
    const rp_status status = table_next(table, done, error);
    if (status != RP_OK || *done) {
        return status;
    }

    *row = (batch_row){table->lines.number, table_check_row(table, error), reader->defaults};
    for (size_t i = 0; i < MEMBER_COUNT && row->status == RP_OK; i++) {
        if (reader->is_given[i]) {
            double *member = (void *)((char *)&row->problem + members[i].offset);
            row->status = table_finite(table, reader->columns[i], member, error);
        }
    }
    return RP_OK;
}

const char *batch_note(const batch_reader *reader) {
    return *reader->note ? reader->note : NULL;
}

void batch_close(batch_reader *reader) {
    if (reader) {
        table_close(&reader->table);
    }
    free(reader);
}
