/* How one element of an XDMF file stands for another: by a Reference, or by an XInclude. */
#ifndef RESULTS_FORMATS_XDMF_XDMF_LINKS_H
#define RESULTS_FORMATS_XDMF_XDMF_LINKS_H

#include "results/formats/decoding/pieces.h"
#include "results/formats/decoding/xml_tree.h"

typedef struct {
    xml_tree tree;
    piece heavy;    /* the file of numbers that was used last */
    size_t visited; /* elements, which bounds the work of links that multiply */
} xdmf_file;

/* An element's text, without the blanks around it. */
rp_status xdmf_text(const xdmf_file *file, const xml_element *element, char text[FILENAME_MAX],
                    rp_error *error);

/* What the element is or stands for, if that has this name; otherwise NULL. */
rp_status xdmf_resolve(xdmf_file *file, const xml_element *element, const char *name,
                       const xml_element **found, rp_error *error);

/* The same for the child of this number, from 0, among those of the name. */
rp_status xdmf_child(xdmf_file *file, const xml_element *parent, const char *name, size_t number,
                     const xml_element **found, rp_error *error);

/* As GridType, or else Type. */
const char *xdmf_type(const xml_element *element, const char *attribute, const char *otherwise);

#endif
