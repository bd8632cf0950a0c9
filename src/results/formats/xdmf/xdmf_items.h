/* The numbers of XDMF's DataItem: in the XML, in HDF5 or in a raw file; a slab of another; or
 * several joined. */
#ifndef RESULTS_FORMATS_XDMF_XDMF_ITEMS_H
#define RESULTS_FORMATS_XDMF_XDMF_ITEMS_H

#include "results/formats/xdmf/xdmf_links.h"

typedef struct {
    size_t count;
    double *values;
} xdmf_values;

/* From its Dimensions, or from another attribute. The rank is 0 if that is absent. */
rp_status xdmf_shape(const xml_element *element, const char *attribute, array_shape *shape,
                     rp_error *error);

/* Reads the parent's DataItem of this number, in place of what `read` held. The caller frees the
 * values whatever the outcome. */
rp_status xdmf_read_item(xdmf_file *file, const xml_element *parent, size_t number,
                         xdmf_values *read, rp_error *error);

/* Passes `status` on. */
rp_status xdmf_close_heavy(xdmf_file *file, rp_status status, rp_error *error);

#endif
