/* The numbers of a DataArray in a VTK XML file, in whichever encoding. */
#ifndef RESULTS_FORMATS_VTK_XML_ARRAY_H
#define RESULTS_FORMATS_VTK_XML_ARRAY_H

#include "results/formats/decoding/number_array.h"
#include "results/formats/decoding/xml_tree.h"

/* A message calls it `name`. It is an error if `element` is NULL, or if values are left over in any
 * array but that of the time. */
rp_status xml_read_array(const xml_tree *tree, const xml_element *element, const char *name,
                         tuple_target target, rp_error *error);

#endif
