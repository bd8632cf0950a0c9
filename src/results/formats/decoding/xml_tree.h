/* The elements of an XML file. Their text stays in the file. */
#ifndef RESULTS_FORMATS_DECODING_XML_TREE_H
#define RESULTS_FORMATS_DECODING_XML_TREE_H

#include "results/formats/decoding/result_input.h"

typedef struct xml_element {
    struct xml_element *parent, *child, *last_child, *sibling;
    struct xml_element *following; /* in the file */
    size_t text_start, text_end;
    char words[]; /* the name, then each attribute's name and value, then an empty word */
} xml_element;

typedef struct {
    const result_input *input;
    xml_element *root;
    const xml_element *appended; /* NULL without appended data, which start at its text */
    char step[sizeof "18446744073709551615"]; /* the number of the time step to read, or empty */
} xml_tree;

/* Refuses a file that declares an entity. Call xml_free() whatever the outcome. */
rp_status xml_read(const result_input *input, xml_tree *tree, rp_error *error);
void xml_free(xml_tree *tree);

/* The next sibling of the same name. */
const xml_element *xml_next(const xml_element *element);

/* These accept NULL for an element. */
const xml_element *xml_child(const xml_element *element, const char *name);
const char *xml_attribute(const xml_element *element, const char *name, const char *otherwise);

/* These leave the result as it is if the attribute is absent. */
rp_status xml_numbers(const xml_element *element, const char *name, size_t count, double *values,
                      rp_error *error);
rp_status xml_count(const xml_element *element, const char *name, size_t *count, rp_error *error);

#endif
