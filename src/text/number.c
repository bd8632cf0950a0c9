#include "text/number.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <string.h>

enum { EXPECTATION_SIZE = 80 };

static const char blanks[] = " \t\n\v\f\r";

static const char *malformed_hint(const char *text) {
    if (text_starts(text + (*text == '-' || *text == '+'), "0x")) {
        return "; write it in decimal, not hexadecimal";
    }
    return numeral_begins(text) ? "; it has stray characters after the digits" : "";
}

static rp_status parse_item(const char *text, bool allows_comma, double *value, rp_error *error) {
    if (!*text) {
        return FAIL(error, RP_INVALID, "expected a number, but the text is empty");
    }

    const numeral number = numeral_read(text);
    if (number.kind != NUMERAL_FINITE) {
        return FAIL(error, RP_INVALID, "'%.*s' %s%s", SHOWN(text), numeral_fault(number.kind),
                    number.kind == NUMERAL_MALFORMED ? malformed_hint(text) : "");
    }
    if (number.mark == ',' && !allows_comma) {
        return FAIL(error, RP_INVALID,
                    "'%.*s' is not one number; use a decimal point, and no comma", SHOWN(text));
    }

    *value = number.value;
    return RP_OK;
}

static rp_status copy_simplified(const char *text, char **copy, rp_error *error) {
    TRY(copy_text(text, copy, error));
    text_simplify(*copy);
    return RP_OK;
}

rp_status number_parse(const char *text, double *value, rp_error *error) {
    SCOPED(free_array) char *copy = NULL;
    TRY(copy_simplified(text, &copy, error));
    return parse_item(text_trim(copy), false, value, error);
}

static char *strip_brackets(char *text) {
    static const char opening[] = "([{", closing[] = ")]}";
    const char *bracket = *text ? strchr(opening, *text) : NULL;
    const size_t length = strlen(text);

    if (!bracket || text[length - 1] != closing[bracket - opening]) {
        return text;
    }
    text[length - 1] = '\0';
    return text_trim(text + 1);
}

/* Cuts the list into items that each end in a NUL, and counts them. */
static size_t cut_items(char *list, const char *separators, bool *has_empty) {
    size_t count = 0;
    for (char *rest = *list ? list : NULL; rest; count++) {
        rest += skip_blanks(rest) - rest;
        char *end = rest + strcspn(rest, separators);
        *has_empty |= end == rest;
        rest = *end ? end + 1 : NULL;
        *end = '\0';
    }
    return count;
}

static rp_status fail_count(size_t fewest, size_t most, size_t found, bool has_empty,
                            rp_error *error) {
    char expected[EXPECTATION_SIZE] = "";
    if (fewest < most) {
        text_append(expected, sizeof expected, "%zu %s ", fewest, most > fewest + 1 ? "to" : "or");
    }
    text_append(expected, sizeof expected, "%zu number%s", most, most == 1 ? "" : "s");

    if (has_empty) {
        return FAIL(error, RP_INVALID, "expected %s, but an item is empty", expected);
    }
    return FAIL(error, RP_INVALID, "expected %s, but found %zu", expected, found);
}

rp_status number_list_parse(const char *text, size_t fewest, size_t most, double *values,
                            size_t *count, rp_error *error) {
    SCOPED(free_array) char *copy = NULL;
    TRY(copy_simplified(text, &copy, error));
    char *list = strip_brackets(text_trim(copy));
    const bool has_semicolon = strchr(list, ';'), has_comma = strchr(list, ',');
    if (has_semicolon && has_comma && strchr(list, '.')) {
        return FAIL(error, RP_INVALID,
                    "'%.*s' mixes semicolons, commas and points; write it like 1, 0.5 or 1; 0,5",
                    SHOWN(list));
    }

    bool has_empty = false;
    const char *usual_separators = has_comma ? "," : blanks;
    const size_t found = cut_items(list, has_semicolon ? ";" : usual_separators, &has_empty);
    if (has_empty || found < fewest || found > most) {
        return fail_count(fewest, most, found, has_empty, error);
    }

    for (size_t i = 0; i < found; i++) {
        char *item = list;
        list += strlen(list) + 1;
        TRY(parse_item(text_trim(item), has_semicolon, &values[i], error));
    }
    if (count) {
        *count = found;
    }
    return RP_OK;
}

/* Ends the value that `rest` starts with. Returns the item after it, or NULL if there is none. */
static char *cut_value(char *rest) {
    char *name = strchr(rest, '=');
    if (!name) {
        return NULL;
    }
    while (name > rest && is_blank(name[-1])) {
        name--;
    }
    while (name > rest && !is_blank(name[-1]) && name[-1] != ',' && name[-1] != ';') {
        name--;
    }

    char *end = name;
    while (end > rest && is_blank(end[-1])) {
        end--;
    }
    end -= end > rest && (end[-1] == ',' || end[-1] == ';');
    if (end == name) {
        return NULL;
    }
    *end = '\0';
    return name;
}

rp_status named_numbers_parse(const char *text, const choice_list *names, double *values,
                              rp_error *error) {
    SCOPED(free_array) char *copy = NULL;
    TRY(copy_simplified(text, &copy, error));
    for (size_t i = 0; i < names->count; i++) {
        values[i] = NAN;
    }

    char *item = strip_brackets(text_trim(copy));
    const bool allows_comma = strchr(item, ';') && !strchr(item, '.');
    while (item && *item) {
        char *equals = strchr(item, '=');
        if (!equals || strcspn(item, ",;") < (size_t)(equals - item)) {
            return FAIL(error, RP_INVALID, "expected NAME=NUMBER, but found '%.*s'", SHOWN(item));
        }
        *equals = '\0';
        char *next = cut_value(equals + 1);

        size_t index;
        TRY(choice_find(names, text_trim(item), &index, error));
        const char *name = choice_at(names, index)->name;
        if (!isnan(values[index])) {
            return FAIL(error, RP_INVALID, "%s is given twice", name);
        }
        TRY_AT(parse_item(text_trim(equals + 1), allows_comma, &values[index], error), error,
               "%s: ", name);
        item = next;
    }
    return RP_OK;
}
