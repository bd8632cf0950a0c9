#include "results/formats/decoding/xml_tree.h"

#include "results/formats/decoding/number_array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ELEMENTS = 4000000, LONGEST_TAG_MIB = 1 };

typedef struct {
    XML_Parser parser;
    xml_tree *tree;
    xml_element *open, *last;
    size_t count, reported; /* reported: the place of the last event */
    rp_status status;
    rp_error *error;
} tree_builder;

static void stop(tree_builder *builder, rp_status status) {
    builder->status = status;
    XML_StopParser(builder->parser, XML_FALSE);
}

static xml_element *new_element(const char *name, const char **attributes) {
    size_t size = strlen(name) + 2;
    for (const char **word = attributes; *word; word++) {
        size += strlen(*word) + 1;
    }

    xml_element *element = calloc(1, sizeof *element + size);
    char *out = element ? stpcpy(element->words, name) + 1 : NULL;
    for (const char **word = attributes; element && *word; word++) {
        out = stpcpy(out, *word) + 1;
    }
    return element;
}

static void on_start(void *context, const char *name, const char **attributes) {
    tree_builder *builder = context;
    xml_element *element = ++builder->count <= MOST_ELEMENTS ? new_element(name, attributes) : NULL;
    if (!element) {
        stop(builder,
             builder->count <= MOST_ELEMENTS
                 ? FAIL_MEMORY(builder->error)
                 : FAIL(builder->error, RP_INVALID, "it has more than %d elements", MOST_ELEMENTS));
        return;
    }

    xml_element *parent = element->parent = builder->open;
    *(builder->last ? &builder->last->following : &builder->tree->root) = element;
    if (parent) {
        *(parent->child ? &parent->last_child->sibling : &parent->child) = element;
        parent->last_child = element;
    }
    builder->open = builder->last = element;
    builder->reported = (size_t)XML_GetCurrentByteIndex(builder->parser);

    /* What follows need not be XML. */
    if (strcmp(name, "AppendedData") == 0) {
        element->text_start = builder->reported + (size_t)XML_GetCurrentByteCount(builder->parser);
        builder->tree->appended = element;
        stop(builder, RP_OK);
    }
}

static void on_end(void *context, const char *name) {
    tree_builder *builder = context;
    (void)name;
    builder->open = builder->open ? builder->open->parent : NULL;
}

static void on_text(void *context, const char *text, int length) {
    tree_builder *builder = context;
    xml_element *element = builder->open;
    int blanks = 0;
    while (blanks < length && is_blank(text[blanks])) {
        blanks++;
    }

    builder->reported = (size_t)XML_GetCurrentByteIndex(builder->parser);
    if (element && blanks < length) {
        element->text_start = element->text_end ? element->text_start : builder->reported;
        element->text_end = builder->reported + (size_t)XML_GetCurrentByteCount(builder->parser);
    }
}

// NOLINTNEXTLINE(readability-function-size): expat fixes its parameters
static void on_entity(void *context, const char *name, int is_parameter, const char *value,
                      int length, const char *base, const char *system, const char *public,
                      const char *notation) {
    tree_builder *builder = context;
    (void)is_parameter, (void)value, (void)length, (void)base, (void)system, (void)public,
        (void)notation;
    stop(builder, FAIL(builder->error, RP_INVALID,
                       "it declares '%.*s', and XML entities are not expanded; xmllint --noent "
                       "--dropdtd writes it without them",
                       SHOWN(name)));
}

static rp_status parse(tree_builder *builder, const result_input *input, rp_error *error) {
    for (size_t at = 0, count; at < input->size; at += count) {
        char chunk[STREAM_BUFFER];
        count = input->size - at < sizeof chunk ? input->size - at : sizeof chunk;
        TRY(input_read_at(input, at, chunk, count, error));
        if (XML_Parse(builder->parser, chunk, (int)count, at + count == input->size) !=
            XML_STATUS_OK) {
            break;
        }
        if (at > builder->reported + (size_t)LONGEST_TAG_MIB * MIB) {
            return FAIL(error, RP_INVALID, "it has a tag or comment of over %d MiB",
                        LONGEST_TAG_MIB);
        }
    }

    const enum XML_Error fault = XML_GetErrorCode(builder->parser);
    if (fault == XML_ERROR_NONE || fault == XML_ERROR_ABORTED) {
        return builder->status;
    }
    return fault == XML_ERROR_NO_MEMORY
               ? FAIL_MEMORY(error)
               : FAIL(error, RP_INVALID, "the XML is damaged or cut off at line %lu: %s",
                      (unsigned long)XML_GetCurrentLineNumber(builder->parser),
                      XML_ErrorString(fault));
}

static rp_status pass_underscore(const result_input *input, xml_element *appended,
                                 rp_error *error) {
    byte_stream stream;
    char mark = 0;
    stream_open(&stream, input, appended->text_start, input->size, false);
    TRY(stream_skip_blanks(&stream, error));
    TRY(stream_read(&stream, &mark, 1, error));
    appended->text_start = input->size - stream_left(&stream);
    return mark == '_' || mark == '<'
               ? RP_OK
               : FAIL(error, RP_INVALID, "its appended data do not start with _");
}

rp_status xml_read(const result_input *input, xml_tree *tree, rp_error *error) {
    *tree = (xml_tree){input};
    tree_builder builder = {XML_ParserCreate(NULL), tree, .error = error};
    if (!builder.parser) {
        return FAIL_MEMORY(error);
    }

    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, on_start, on_end);
    XML_SetCharacterDataHandler(builder.parser, on_text);
    XML_SetEntityDeclHandler(builder.parser, on_entity);
    const rp_status status = parse(&builder, input, error);
    XML_ParserFree(builder.parser);
    TRY(status);
    return tree->appended ? pass_underscore(input, builder.last, error) : RP_OK;
}

void xml_free(xml_tree *tree) {
    while (tree->root) {
        xml_element *next = tree->root->following;
        free(tree->root);
        tree->root = next;
    }
}

static const xml_element *find_sibling(const xml_element *element, const char *name) {
    while (element && strcmp(element->words, name) != 0) {
        element = element->sibling;
    }
    return element;
}

const xml_element *xml_child(const xml_element *element, const char *name) {
    return element ? find_sibling(element->child, name) : NULL;
}

const xml_element *xml_next(const xml_element *element) {
    return find_sibling(element->sibling, element->words);
}

static const char *next_word(const char *word) {
    return word + strlen(word) + 1;
}

const char *xml_attribute(const xml_element *element, const char *name, const char *otherwise) {
    for (const char *word = element ? next_word(element->words) : ""; *word;
         word = next_word(next_word(word))) {
        if (text_matches(word, name)) {
            return next_word(word);
        }
    }
    return otherwise;
}

rp_status xml_numbers(const xml_element *element, const char *name, size_t count, double *values,
                      rp_error *error) {
    const char *text = xml_attribute(element, name, NULL), *at = text;
    if (!text) {
        return RP_OK;
    }
    for (size_t i = 0; i < count && at; i++) {
        at = i == 0 || is_blank(*at) ? numeral_scan_plain(skip_blanks(at), &values[i]) : NULL;
    }
    if (at && !*skip_blanks(at)) {
        return RP_OK;
    }
    return FAIL(error, RP_INVALID, "%s must be %zu number%s, not '%.*s'", name, count,
                count == 1 ? "" : "s", SHOWN(text));
}

rp_status xml_count(const xml_element *element, const char *name, size_t *count, rp_error *error) {
    double value = (double)*count;
    TRY(*xml_attribute(element, name, "") ? xml_numbers(element, name, 1, &value, error) : RP_OK);
    if (!is_count(value)) {
        return FAIL(error, RP_INVALID, "%s must be a count, not %.17g", name, value);
    }
    *count = (size_t)value;
    return RP_OK;
}
