#include "cli/arguments.h"

#include "base/parallel.h"
#include "base/quoted.h"
#include "text/escape.h"
#include "text/number.h"

#include <ctype.h>
#include <string.h>

enum { NAME_SIZE = 128 };

typedef struct {
    choice choice;
    char name[NAME_SIZE];
    flag id;
} known_flag;

static rp_status find_flag(const char *word, unsigned modes, flag *id, rp_error *error) {
    known_flag known[ALL_FLAGS];
    choice_list list = {"flag", known, 0, sizeof known[0]};
    for (flag each = 0; each < ALL_FLAGS; each++) {
        if (flag_at(each).modes & modes) {
            known_flag *row = &known[list.count++];
            *row = (known_flag){.choice = {row->name}, .id = each};
            snprintf(row->name, sizeof row->name, "--%s", flag_at(each).choice.name);
        }
    }

    char name[NAME_SIZE];
    size_t index = 0;
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    TRY(choice_find(&list, strcmp(word, "-h") ? name : "--help", &index, error));
    *id = known[index].id;
    return RP_OK;
}

static bool is_long_flag(const char *word) {
    return strncmp(word, "--", 2) == 0 && isalpha((unsigned char)word[2]);
}

/* Reads the flag at `*word` and its value, and leaves `*word` on the last word that it used. */
static rp_status take_flag(char ***word, unsigned modes, arguments *args, rp_error *error) {
    flag id;
    TRY(find_flag(**word, modes, &id, error));

    const choice row = flag_at(id).choice;
    const int form_length = (int)strcspn(row.summary, "\t");
    const char *equals = strchr(**word, '='), *next = (*word)[1];
    if (form_length == 0) {
        args->values[id] = "";
        return equals ? FAIL(error, RP_INVALID, "--%s takes no value", row.name) : RP_OK;
    }

    const char *value = equals ? equals + 1 : NULL;
    if (!equals && next && !is_long_flag(next)) {
        value = next;
        ++*word;
    }
    if (id == FLAG_ALLOW && args->values[id]) {
        return FAIL(error, RP_INVALID, "--allow takes one list, with commas between its items");
    }
    args->values[id] = value;
    if (!value || (!value[0] && id != KEY_TITLE)) {
        return FAIL(error, RP_INVALID, "--%s needs a value: %.*s", row.name, form_length,
                    row.summary);
    }
    if (id == FLAG_TEMPLATE && args->template_count == MOST_TEMPLATES) {
        return FAIL(error, RP_INVALID, "--template may be given %d times; give a folder",
                    MOST_TEMPLATES);
    }
    if (id == FLAG_TEMPLATE) {
        args->templates[args->template_count++] = value;
    }
    return RP_OK;
}

rp_status arguments_parse(int argc, char **argv, unsigned modes, arguments *args, rp_error *error) {
    *args = (arguments){.operands = argv + 1};
    bool flags_ended = false;
    for (char **word = argv + 1; word < argv + argc; word++) {
        if (flags_ended || (*word)[0] != '-' || strcmp(*word, "-") == 0) {
            args->operands[args->operand_count++] = *word;
            args->after_dashes += flags_ended;
        } else if (strcmp(*word, "--") == 0) {
            flags_ended = true;
        } else {
            TRY(take_flag(&word, modes, args, error));
        }
    }
    return RP_OK;
}

rp_status arguments_fit_mode(arguments *args, run_mode chosen, const char *what, rp_error *error) {
    for (flag id = 0; id < ALL_FLAGS; id++) {
        for (flag twin = id + 1; twin < ALL_FLAGS && !(flag_at(id).modes & chosen); twin++) {
            if (args->values[id] &&
                strcmp(flag_at(twin).choice.name, flag_at(id).choice.name) == 0) {
                args->values[twin] = args->values[id];
                args->values[id] = NULL;
            }
        }
        if (args->values[id] && !(flag_at(id).modes & chosen)) {
            return FAIL(error, RP_INVALID, "--%s does not apply to %s", flag_at(id).choice.name,
                        what);
        }
    }
    return RP_OK;
}

rp_status blame_flag(flag id, rp_status status, rp_error *error) {
    TRY_AT(status == RP_OK ? RP_OK : RP_INVALID, error, "--%s: ", flag_at(id).choice.name);
    return RP_OK;
}

rp_status get_number(const arguments *args, flag id, double *value, rp_error *error) {
    const char *text = args->values[id];
    return text ? blame_flag(id, number_parse(text, value, error), error) : RP_OK;
}

rp_status get_whole(const arguments *args, flag id, size_t low, size_t high, size_t *value,
                    rp_error *error) {
    double number = (double)*value;
    TRY(get_number(args, id, &number, error));
    if (args->values[id] &&
        !(number >= (double)low && number <= (double)high && number == floor(number))) {
        return FAIL(error, RP_INVALID, "--%s: it must be a whole number from %zu to %zu, not %s",
                    flag_at(id).choice.name, low, high, QUOTED(number));
    }
    *value = (size_t)number;
    return RP_OK;
}

rp_status get_choice(const arguments *args, flag id, const choice_list *list, size_t *index,
                     rp_error *error) {
    const char *name = args->values[id];
    return name ? blame_flag(id, choice_find(list, name, index, error), error) : RP_OK;
}

rp_status get_choices(const arguments *args, flag id, const choice_list *list, size_t *indices,
                      size_t *count, rp_error *error) {
    const char *rest = args->values[id];
    *count = rest ? 0 : *count;
    char name[NAME_SIZE];
    while (next_list_item(&rest, name, sizeof name)) {
        size_t index = 0;
        TRY(blame_flag(id, choice_find(list, name, &index, error), error));
        for (size_t i = 0; i < *count; i++) {
            if (indices[i] == index) {
                return FAIL(error, RP_INVALID, "--%s: '%s' is listed twice",
                            flag_at(id).choice.name, name);
            }
        }
        indices[(*count)++] = index;
    }
    return RP_OK;
}

rp_status get_threads(const arguments *args, int *threads, rp_error *error) {
    size_t count = 0;
    TRY(get_whole(args, FLAG_THREADS, 1, MAX_THREADS, &count, error));
    *threads = (int)count;
    return RP_OK;
}

void write_given_flags(FILE *stream, const arguments *args, const flag *ids, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *value = args->values[ids[i]];
        if (value) {
            fprintf(stream, " --%s", flag_at(ids[i]).choice.name);
        }
        if (value && *value) {
            print_escaped(stream, write_shell_word, *value == '-' ? "=%s" : " %s", value);
        }
    }
}
