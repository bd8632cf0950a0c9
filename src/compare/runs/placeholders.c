/* Placeholders in a text, and what they pass on to a program. */
#include "compare/runs/program_run.h"

#include "text/characters.h"
#include "text/text_builder.h"

#include <string.h>

/* Shorter words in braces are too often something else, such as {x} in a line of Python. */
enum { SHORTEST_MISSPELLING = 3 };

/* Counts up to here are written without an exponent, for programs that read them as integers. */
#define LARGEST_COUNT 1e15

/* The length of the word between the braces that open at `at`, or 0. */
static size_t word_length(const char *text, size_t length, size_t at) {
    if (text[at] != '{' || (at > 0 && text[at - 1] == '$')) {
        return 0;
    }
    size_t end = at + 1;
    while (end < length && end - at < PLACEHOLDER_NAME_SIZE &&
           (is_letter(text[end]) || is_digit(text[end]) || text[end] == '_' || text[end] == '-')) {
        end++;
    }
    return end < length && text[end] == '}' ? end - at - 1 : 0;
}

/* Their count if there is none. */
static size_t index_of(const program_run *one, const char *word, size_t length) {
    size_t i = 0;
    while (i < one->count &&
           (strncmp(one->items[i].name, word, length) != 0 || one->items[i].name[length])) {
        i++;
    }
    return i;
}

static void write_value(FILE *stream, const placeholder *item) {
    if (item->text) {
        fprintf(stream, "%s%s%s", item->text, item->file ? "/" : "", item->file ? item->file : "");
    } else if (item->number == floor(item->number) && fabs(item->number) < LARGEST_COUNT) {
        fprintf(stream, "%.0f", 0 + item->number);
    } else {
        write_number(stream, item->number);
    }
}

void write_filled(FILE *stream, const char *text, size_t length, const program_run *one) {
    size_t written = 0;
    for (size_t at = 0; at < length; at++) {
        const size_t letters = word_length(text, length, at);
        const size_t index = letters > 0 ? index_of(one, text + at + 1, letters) : one->count;
        if (index < one->count) {
            fwrite(text + written, 1, at - written, stream);
            write_value(stream, &one->items[index]);
            written = at + letters + 2;
        }
    }
    fwrite(text + written, 1, length - written, stream);
}

rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error) {
    text_builder builder;
    TRY(text_open(&builder, error));
    write_filled(builder.stream, text, strlen(text), one);
    return text_take(&builder, filled, error);
}

static rp_status refuse_misspelling(const program_run *one, const char *start, size_t letters,
                                    rp_error *error) {
    char word[PLACEHOLDER_NAME_SIZE];
    snprintf(word, sizeof word, "%.*s", (int)letters, start);
    for (size_t edits = 0; edits <= 1 && letters >= SHORTEST_MISSPELLING; edits++) {
        for (size_t i = 0; i < one->count; i++) {
            if (edit_distance(word, one->items[i].name) == edits) {
                return FAIL(error, RP_INVALID, "{%s} is no placeholder; did you mean {%s}?", word,
                            one->items[i].name);
            }
        }
    }
    return RP_OK;
}

rp_status mark_placeholders(const char *text, size_t length, const program_run *one,
                            bool marks[MOST_PLACEHOLDERS], rp_error *error) {
    rp_status status = RP_OK;
    for (size_t at = 0; at < length; at++) {
        const size_t letters = word_length(text, length, at);
        const size_t index = letters > 0 ? index_of(one, text + at + 1, letters) : one->count;
        if (index < one->count) {
            marks[index] = true;
        } else if (letters > 0 && status == RP_OK) {
            status = refuse_misspelling(one, text + at + 1, letters, error);
        }
    }
    return status;
}

bool uses_any(const program_run *one, const char *ways) {
    bool has_all = true;
    while (*ways) {
        const size_t length = strcspn(ways, "+ "), index = index_of(one, ways, length);
        has_all = has_all && index < one->count && one->campaign->is_used[index];
        if (ways[length] != '+' && has_all) {
            return true;
        }
        has_all = has_all || ways[length] != '+';
        ways += length + (ways[length] != '\0');
    }
    return false;
}

static bool differs(const placeholder *item, const placeholder *other) {
    if (item->text && other->text) {
        return strcmp(item->text, other->text) != 0;
    }
    return item->number != other->number && !(isnan(item->number) && isnan(other->number));
}

/* {gamma} for {gamma_l}, where both sides have one value. */
static const char *shortest_name(const program_run *one, const placeholder *item) {
    const size_t joint = index_of(one, item->name, strcspn(item->name, "_"));
    return joint < one->count && !differs(item, &one->items[joint]) ? one->items[joint].name
                                                                    : item->name;
}

rp_status require_passed(const program_run *one, const program_run *first, rp_error *error) {
    char missing[RP_MESSAGE_SIZE / 4] = "";
    for (size_t i = 0; i < one->count; i++) {
        const placeholder *item = &one->items[i];
        if (one->campaign->is_used[i] && !item->text && isnan(item->number)) {
            return FAIL(error, RP_INVALID, "it has no value for {%s}", item->name);
        }
        if (item->also_passed_by && differs(item, &first->items[i]) && !one->campaign->is_used[i] &&
            !uses_any(one, item->also_passed_by) && !uses_any(one, "problem")) {
            const char *name = shortest_name(one, item);
            char word[PLACEHOLDER_NAME_SIZE + 3];
            snprintf(word, sizeof word, " {%s}", name);
            text_append(missing, sizeof missing, "%s", strstr(missing, word) ? "" : word);
        }
    }
    return *missing ? FAIL(error, RP_INVALID, "the program is not given%s", missing) : RP_OK;
}
