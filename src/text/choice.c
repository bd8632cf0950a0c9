#include "text/choice.h"

#include "text/characters.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 48, MOST_LISTED = 20 };

const choice *choice_at(const choice_list *list, size_t index) {
    return (const void *)((const char *)list->rows + index * list->row_size);
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

size_t edit_distance(const char *typed, const char *name) {
    const size_t rows = strnlen(typed, LONGEST_NAME), columns = strnlen(name, LONGEST_NAME);
    size_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};

    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const size_t differs = lower_case(typed[i - 1]) != lower_case(name[j - 1]);
            cost[i][j] =
                least(cost[i - 1][j - 1] + differs, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && typed[i - 1] == name[j - 2] && typed[i - 2] == name[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][columns];
}

static const char *nearest_name(const choice_list *list, const char *typed) {
    const char *nearest = choice_at(list, 0)->name;
    for (size_t i = 1; i < list->count; i++) {
        const char *name = choice_at(list, i)->name;
        if (edit_distance(typed, name) < edit_distance(typed, nearest)) {
            nearest = name;
        }
    }
    return nearest;
}

static rp_status fail_unknown(const choice_list *list, const char *name, rp_error *error) {
    char names[RP_MESSAGE_SIZE / 2] = "";
    for (size_t i = 0; i < list->count && list->count <= MOST_LISTED; i++) {
        text_append(names, sizeof names, "%s%s", i ? ", " : " The choices are ",
                    choice_at(list, i)->name);
    }
    return FAIL(error, RP_INVALID, "unknown %s '%.100s'; did you mean '%s'?%s", list->noun, name,
                nearest_name(list, name), names);
}

rp_status choice_find(const choice_list *list, const char *name, size_t *index, rp_error *error) {
    for (size_t i = 0; i < list->count; i++) {
        if (text_matches(choice_at(list, i)->name, name)) {
            *index = i;
            return RP_OK;
        }
    }
    for (const choice_alias *alias = list->aliases; alias && alias->name; alias++) {
        if (text_matches(alias->name, name)) {
            *index = alias->index;
            return RP_OK;
        }
    }
    return fail_unknown(list, name, error);
}

bool next_list_item(const char **rest, char *item, size_t size) {
    if (!*rest) {
        return false;
    }
    const char *start = *rest + strspn(*rest, " \t"), *comma = strchr(start, ',');
    size_t length = strcspn(start, ",");
    while (length > 0 && start[length - 1] == ' ') {
        length--;
    }
    snprintf(item, size, "%.*s", (int)length, start);
    *rest = comma ? comma + 1 : NULL;
    return true;
}
