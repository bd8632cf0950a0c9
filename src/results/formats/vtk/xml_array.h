/* The numbers of a DataArray in a VTK XML file, in whichever encoding. */
#ifndef RESULTS_FORMATS_VTK_XML_ARRAY_H
#define RESULTS_FORMATS_VTK_XML_ARRAY_H

#include "results/formats/decoding/number_array.h"
#include "results/formats/decoding/xml_tree.h"

typedef struct xml_array xml_array;

/* Call xml_array_close() whatever the outcome. `element` may be NULL, which is an error. */
rp_status xml_array_open(const xml_tree *tree, const xml_element *element, xml_array **array,
                         number_source *source, rp_error *error);

/* Passes `status` on, and names the array in a message. Values that are left over are an error. */
rp_status xml_array_close(xml_array *array, const char *name, rp_status status, rp_error *error);

/* Takes in the time of a FieldData element, which may be NULL. */
rp_status xml_read_time(const xml_tree *tree, const xml_element *field_data, stated_facts *facts,
                        rp_error *error);

#endif
