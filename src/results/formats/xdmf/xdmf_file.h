/* The parts of an XDMF file: its links, its DataItems and its meshes. */
#ifndef RESULTS_FORMATS_XDMF_XDMF_FILE_H
#define RESULTS_FORMATS_XDMF_XDMF_FILE_H

#include "results/formats/decoding/pieces.h"
#include "results/formats/decoding/xml_tree.h"

typedef struct {
    xml_tree tree;
    piece heavy;      /* the file of numbers that was used last */
    timed_list grids; /* that have attributes */
    size_t visited;   /* elements, which bounds the work of links that multiply */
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

/* From its Dimensions, or from another attribute. The rank is 0 if that is absent. */
rp_status xdmf_shape(const xml_element *element, const char *attribute, array_shape *shape,
                     rp_error *error);

/* Reads the parent's DataItem of this number, in place of what `read` held. The caller frees the
 * values whatever the outcome. */
rp_status xdmf_read_item(xdmf_file *file, const xml_element *parent, size_t number,
                         number_list *read, rp_error *error);

rp_status xdmf_read_mesh(xdmf_file *file, const xml_element *topology, const xml_element *geometry,
                         mesh *grid, rp_error *error);

#endif
