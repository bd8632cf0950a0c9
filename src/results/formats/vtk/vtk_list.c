/* VTK's XML files that list others: the pieces of .pvt*, the blocks of .vtm, the times of .pvd. */
#include "results/dataset/sorting.h"
#include "results/formats/marks.h"
#include "results/formats/readers.h"
#include "results/formats/vtk/xml_array.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_LISTS = 8, TYPE_SIZE = 48 };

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

static rp_status check_piece(const result_input *input, const char *path, rp_error *error) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return FAIL(error, RP_INVALID, "its piece %.500s is missing: %s", path, strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        return FAIL(error, RP_INVALID, "its piece %.500s is not a file", path);
    }

    int depth = 0;
    for (const result_input *list = input; list; list = list->list, depth++) {
        if (list->status.st_dev == status.st_dev && list->status.st_ino == status.st_ino) {
            return FAIL(error, RP_INVALID, "the list %.500s names itself", path);
        }
    }
    if (depth > DEEPEST_LISTS || ++input->results->files_read > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "a run may have at most %d files, in lists at most %d deep",
                    MOST_FILES_IN_RUN, DEEPEST_LISTS);
    }
    return RP_OK;
}

/* A name is relative to the list's folder. No output may replace a piece of another time either. */
static rp_status take_piece(const result_input *input, const char *name, bool is_wanted,
                            rp_error *error) {
    const int folder = *name == '/' ? 0 : (int)(last_part(input->path) - input->path);
    char path[FILENAME_MAX];
    const int length = snprintf(path, sizeof path, "%.*s%s%s", folder, input->path,
                                !folder && *name == '-' ? "./" : "", name);
    if (length < 0 || (size_t)length >= sizeof path) {
        return FAIL(error, RP_INVALID, "the name of its piece '%.*s' is too long", SHOWN(name));
    }
    if (!is_wanted) {
        return guard_input(regular_file_named(path), path, error);
    }
    TRY(check_piece(input, path, error));
    return input->read_piece(path, input->results, input, error);
}

typedef struct {
    size_t count;
    double *times; /* of each element that names a file; NaN where it states none */
    double *distinct;
    uint32_t *order;
} listed_times;

static rp_status choose_time(const xml_tree *tree, listed_times *listed, double *time,
                             rp_error *error) {
    bool has_times = false;
    for (const xml_element *at = tree->root; at; at = at->following) {
        if (*file_of(at)) {
            TRY(grow_array(&listed->times, listed->count, sizeof(double), error));
            double *own = &listed->times[listed->count++];
            *own = NAN;
            TRY(*xml_attribute(at, "timestep", "") ? xml_numbers(at, "timestep", 1, own, error)
                                                   : RP_OK);
            has_times |= !isnan(*own);
        }
    }
    if (!has_times) {
        return RP_OK;
    }

    size_t count = 0, picked = 0;
    TRY(sorted_order(listed->times, listed->count, &listed->order, error));
    TRY(resize_array(&listed->distinct, listed->count, sizeof(double), error));
    for (size_t i = 0; i < listed->count; i++) {
        const double next = listed->times[listed->order[i]];
        if (!isnan(next) && (count == 0 || next > listed->distinct[count - 1])) {
            listed->distinct[count++] = next;
        }
    }
    TRY(pick_snapshot(tree->input->results, listed->distinct, count, &picked, error));
    *time = listed->distinct[picked];
    return RP_OK;
}

static rp_status read_list(result_input *input, const xml_tree *tree, listed_times *listed,
                           rp_error *error) {
    double time = NAN;
    stated_facts own = {0};
    TRY(choose_time(tree, listed, &time, error));
    TRY(xml_read_time(tree, xml_child(tree->root, "FieldData"), &own, error));

    size_t count = 0, index = 0;
    for (size_t i = 0; i < listed->count; i++) {
        count += isnan(listed->times[i]) || listed->times[i] == time;
    }
    if (count > MOST_FILES_IN_RUN) {
        return FAIL(error, RP_INVALID, "it lists %zu files; a run may have at most %d", count,
                    MOST_FILES_IN_RUN);
    }
    input->piece_share = input->share / (double)(count + !count);

    result_file *results = input->results;
    const size_t first = results->count;
    for (const xml_element *at = tree->root; at && index < listed->count; at = at->following) {
        if (*file_of(at)) {
            const double its_time = listed->times[index++];
            TRY(take_piece(input, file_of(at), isnan(its_time) || its_time == time, error));
        }
    }

    for (size_t i = first; i < results->count; i++) {
        if (!isnan(time)) {
            facts_add_time(&results->blocks[i].facts, TIME_IN_LIST, time);
        } else if (own.evidence != TIME_UNSTATED) {
            facts_add_time(&results->blocks[i].facts, TIME_IN_PROSE, own.time);
        }
    }
    return RP_OK;
}

rp_status vtk_list_read(result_input *input, rp_error *error) {
    xml_tree tree;
    listed_times listed = {0};
    rp_status status = xml_read(input, &tree, error);
    status = status == RP_OK ? read_list(input, &tree, &listed, error) : status;
    xml_free(&tree);
    free(listed.times);
    free(listed.distinct);
    free(listed.order);
    return status;
}
