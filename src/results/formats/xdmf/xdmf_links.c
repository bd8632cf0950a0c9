/* How one element of an XDMF file stands for another: by a Reference, or by an XInclude.
 * Of XPath, this knows what XDMF's writers use: /a, //a, a star for any name, [2], [@Name="b"] and
 * [self::a or self::b]; and element(/1/2). */
#include "results/formats/xdmf/xdmf_file.h"

#include "text/characters.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_VISITS = 50000000, LONGEST_CHAIN = 8, MOST_STEPS = 16, PART_SIZE = 256 };

rp_status xdmf_text(const xdmf_file *file, const xml_element *element, char text[FILENAME_MAX],
                    rp_error *error) {
    const size_t length = element->text_end - element->text_start;
    if (length >= FILENAME_MAX) {
        return FAIL(error, RP_INVALID, "the text of a %.*s is too long for a name",
                    SHOWN(element->words));
    }
    text[length] = '\0';
    TRY(input_read_at(file->tree.input, element->text_start, text, length, error));
    const char *trimmed = text_trim(text);
    memmove(text, trimmed, strlen(trimmed) + 1);
    return RP_OK;
}

const char *xdmf_type(const xml_element *element, const char *attribute, const char *otherwise) {
    return xml_attribute(element, attribute, xml_attribute(element, "Type", otherwise));
}

typedef struct {
    bool is_deep;
    char name[PART_SIZE], attribute[PART_SIZE], value[PART_SIZE]; /* "*" for any name */
    size_t position;                                              /* from 1; 0 for any */
} path_step;

static const char *copy_until(const char *at, const char *ends, char part[PART_SIZE]) {
    const size_t length = strcspn(at, ends);
    snprintf(part, PART_SIZE, "%.*s", (int)(length < PART_SIZE ? length : PART_SIZE - 1), at);
    return at + length;
}

/* Returns the place after it. Whoever asks for a name makes the test of self::a anyway. */
static const char *read_step(const char *at, path_step *step) {
    *step = (path_step){at[1] == '/'};
    at = copy_until(at + 1 + step->is_deep, "/[)", step->name);
    if (is_digit(*step->name)) {
        *step = (path_step){.name = "*", .position = strtoul(step->name, NULL, 10)};
    }
    for (; *at == '['; at += *at == ']') {
        at = skip_blanks(at + 1);
        if (*at == '@') {
            at = copy_until(at + 1, "= ]", step->attribute);
            at += strspn(at, "= ");
            if (*at == '"' || *at == '\'') {
                at = copy_until(at + 1, *at == '"' ? "\"" : "'", step->value);
            }
        }
        step->position = is_digit(*at) ? strtoul(at, NULL, 10) : step->position;
        at += strcspn(at, "]");
    }
    return at;
}

/* Searches among `first` and its siblings. */
static const xml_element *follow(xdmf_file *file, const xml_element *first, const char *path,
                                 const char *name, int depth) {
    path_step step;
    const char *rest = read_step(path, &step);
    size_t position = 0;
    const xml_element *found = NULL;
    file->visited += (size_t)(rest - path);
    for (const xml_element *at = first;
         at && !found && depth < MOST_STEPS && ++file->visited < MOST_VISITS; at = at->sibling) {
        const bool matches =
            (*step.name == '*' || strcmp(at->words, step.name) == 0) &&
            (!*step.attribute || strcmp(xml_attribute(at, step.attribute, ""), step.value) == 0);
        if (matches && (++position == step.position || step.position == 0)) {
            const xml_element *itself = strcmp(at->words, name) == 0 ? at : NULL;
            found = *rest == '/' ? follow(file, at->child, rest, name, depth + 1) : itself;
        }
        found = !found && step.is_deep && at->child ? follow(file, at->child, path, name, depth + 1)
                                                    : found;
    }
    return found;
}

static bool is_include(const xml_element *element) {
    const char *colon = strchr(element->words, ':');
    return strcmp(colon ? colon + 1 : element->words, "include") == 0;
}

rp_status xdmf_resolve(xdmf_file *file, const xml_element *element, const char *name,
                       const xml_element **found, rp_error *error) {
    for (int links = 0; links < LONGEST_CHAIN && ++file->visited < MOST_VISITS; links++) {
        const bool includes = is_include(element);
        const char *link = xml_attribute(element, includes ? "xpointer" : "Reference", "");
        *found = strcmp(element->words, name) == 0 ? element : NULL;
        if (includes && *xml_attribute(element, "href", "")) {
            return FAIL(error, RP_INVALID,
                        "it includes %.300s, which is not followed; pass that file, or join them "
                        "with xmllint --xinclude",
                        xml_attribute(element, "href", ""));
        }
        if (!*link || (!*found && !includes)) {
            return RP_OK;
        }
        char text[FILENAME_MAX];
        TRY(strcmp(link, "XML") == 0 ? xdmf_text(file, element, text, error) : RP_OK);
        const char *path = strchr(strcmp(link, "XML") == 0 ? text : link, '/');
        *found = element = path ? follow(file, file->tree.root, path, name, 0) : NULL;
        if (!element) {
            return includes && file->visited < MOST_VISITS
                       ? RP_OK
                       : FAIL(error, RP_INVALID,
                              "the link to a %s leads nowhere, or there are too many", name);
        }
    }
    return FAIL(error, RP_INVALID, "its references go round in a circle, or are too many");
}

rp_status xdmf_child(xdmf_file *file, const xml_element *parent, const char *name, size_t number,
                     const xml_element **found, rp_error *error) {
    for (const xml_element *at = parent ? parent->child : NULL; at; at = at->sibling) {
        TRY(xdmf_resolve(file, at, name, found, error));
        if (*found && number-- == 0) {
            return RP_OK;
        }
    }
    *found = NULL;
    return RP_OK;
}
