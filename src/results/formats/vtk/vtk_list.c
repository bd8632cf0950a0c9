/* VTK's XML files that list others: the pieces of .pvt*, the blocks of .vtm, the times of .pvd. */
#include "results/formats/decoding/pieces.h"
#include "results/formats/marks.h"
#include "results/formats/readers.h"
#include "results/formats/vtk/xml_array.h"
#include "text/characters.h"

#include <math.h>
#include <string.h>

enum { TYPE_SIZE = 48 };

static const char list_types[] =
    "PImageData PRectilinearGrid PStructuredGrid PUnstructuredGrid PPolyData Collection "
    "vtkMultiBlockDataSet vtkMultiPieceDataSet vtkPartitionedDataSet "
    "vtkPartitionedDataSetCollection vtkNonOverlappingAMR";

bool vtk_list_recognise(const result_input *input) {
    const char *at = is_vtk_xml(input) ? strstr(input->head, "<VTKFile") : "";
    while (*at && !(is_blank(*at) && text_starts(at + 1, "type"))) {
        at++;
    }
    at += strcspn(at, "'\"");
    at += *at != '\0';

    char type[TYPE_SIZE];
    snprintf(type, sizeof type, "%.*s", (int)strcspn(at, "'\""), at);
    return text_among(type, list_types);
}

/* Empty for an element that names no file. */
static const char *file_of(const xml_element *element) {
    return text_among(element->words, "Piece DataSet")
               ? xml_attribute(element, "Source", xml_attribute(element, "file", ""))
               : "";
}

static rp_status list_files(const xml_tree *tree, file_list *list, rp_error *error) {
    for (const xml_element *at = tree->root; at; at = at->following) {
        double time = NAN;
        if (*file_of(at)) {
            TRY(*xml_attribute(at, "timestep", "") ? xml_numbers(at, "timestep", 1, &time, error)
                                                   : RP_OK);
            TRY(file_list_add(list, file_of(at), time, error));
        }
    }
    return RP_OK;
}

rp_status vtk_list_read(result_input *input, rp_error *error) {
    xml_tree tree;
    file_list list = {0};
    stated_facts own = {0};
    const size_t first = input->results->count;
    rp_status status = xml_read(input, &tree, error);
    status = status == RP_OK ? xml_read_time(&tree, xml_child(tree.root, "FieldData"), &own, error)
                             : status;
    status = file_list_read(input, &list,
                            status == RP_OK ? list_files(&tree, &list, error) : status, error);
    xml_free(&tree);

    for (size_t i = first; i < input->results->count && own.evidence != TIME_UNSTATED; i++) {
        facts_add_time(&input->results->blocks[i].facts, TIME_IN_PROSE, own.time);
    }
    return status;
}
