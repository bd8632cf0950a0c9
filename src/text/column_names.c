#include "text/column_names.h"

#include "base/array.h"
#include "text/characters.h"

#include <ctype.h>
#include <string.h>

static const char si_units[] = "m ms ms1 mps pa kgm3 jkg jm3 s";
static const char other_units[] =
    "cm mm km cms kms kpa mpa gpa bar atm psi gcm3 gcc k kg j erg sec "
    "nm2 1 none unit units nondim dimensionless";

static const struct {
    const char *symbol, *spelling;
} symbols[] = {{"\u03C1", "rho"}, {"\u03B3", "gamma"}, {"\u221E", "inf"},
               {"\u00B3", "3"},   {"\u00B2", "2"},     {"\u00B7", ""}};

/* Bars and primes are kept: |u| and p' are not u and p. */
static name_key spell(const char *text, const char *end) {
    name_key key = {""};
    for (size_t used = 0; text < end && used + sizeof "gamma" < sizeof key.text; text++) {
        size_t i = isascii(*text) ? COUNT_OF(symbols) : 0;
        while (i < COUNT_OF(symbols) && !text_starts(text, symbols[i].symbol)) {
            i++;
        }

        if (i < COUNT_OF(symbols)) {
            used = (size_t)(stpcpy(key.text + used, symbols[i].spelling) - key.text);
            text += strlen(symbols[i].symbol) - 1;
        } else if (!strchr(" \t_-.,:*^/\\$(){}[]<>\"", *text)) {
            key.text[used++] = lower_case(*text);
        }
    }
    return key;
}

const char *name_skip_number(const char *name) {
    const char *digits = name + (*name == '[' || *name == '(' || *name == '$');
    const char *after = digits + strspn(digits, "0123456789");
    const char *rest = after + strspn(after, ":)]=._ ");
    return after > digits && rest > after ? rest : name;
}

/* Where a unit starts that has no brackets, as in "p_Pa" and "x / m"; otherwise `end`. */
static const char *find_bare_unit(const char *name, const char *end) {
    for (const char *at = name + 1; at < end && at < name + NAME_KEY_SIZE; at++) {
        /* In "u_s" and "rho_m" the letter is more likely a subscript. */
        const name_key unit = strchr(" _/,", *at) ? spell(at, end) : (name_key){""};
        const bool is_subscript = *at == '_' && !unit.text[1] && lower_case(*name) != 'x';
        if (text_among(unit.text, si_units) && !is_subscript) {
            return at;
        }
    }
    return end;
}

name_key name_reduce(const char *name, bool keeps_component) {
    name = name_skip_number(name);
    if (!*name) {
        return (name_key){""};
    }

    const char *end = name + 1 + strcspn(name + 1, "([");
    if (keeps_component && *end && end[1] && (end[2] == ')' || end[2] == ']')) {
        return spell(name, end + 2);
    }
    return spell(name, find_bare_unit(name, end));
}

bool name_is_unit(const char *text) {
    const name_key key = spell(text, strchr(text, '\0'));
    if (!*key.text || text_among(key.text, si_units) || text_among(key.text, other_units)) {
        return !strchr(text, '1') || *text == '[' || is_letter(*text);
    }

    /* Accountants write -0.5 as (0.5). */
    const bool has_unit_signs = *text == '(' || *text == '[' || strpbrk(text, "/^");
    const bool starts_as_word = is_letter(*key.text) || text_starts(text + 1, "1/");
    return has_unit_signs && starts_as_word && !text_among(key.text, "na nan inf");
}
